package dev.scissors.workbench.search.exhaustive.instant;

import dev.scissors.platform.kernel.Simulation;
import dev.scissors.platform.kernel.snapshot.DeviceSnapshot;
import dev.scissors.platform.kernel.snapshot.Snapshots;
import dev.scissors.platform.kernel.thread.Touch;
import dev.scissors.platform.kernel.time.Unknowns;
import dev.scissors.workbench.search.run.Rerunner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Searches instants on one simulation. It reaches each by its prefix, and remembers where recent prefixes led. */
public final class Job {
    private static final int MOST_CHECKPOINTS = 10_000;
    private static final int MOST_ENCODED = 50_000;

    /** A device at rest, and its unknowns. */
    private record Resting(DeviceSnapshot state, Numbering numbering) {}

    private final Simulation simulation;
    private final Snapshots snapshots;
    private final Summaries summaries;
    private final IdentityHashMap<List<Touch>, Touched> encoded = new IdentityHashMap<>();
    private final Resting start;
    private final Map<Prefix, Resting> reached = new LinkedHashMap<>(16, 0.75f, true);

    public Job(Rerunner runner, Summaries summaries) {
        this.summaries = summaries;
        simulation = runner.rewound();
        snapshots = simulation.snapshots();
        start = comeToRest();
    }

    /** Returns null if it was stopped. */
    @Nullable
    public InstantResult search(InstantTask task, LongPredicate stop) {
        Instant instant = arrive(task);
        return task.budget() == InstantTask.UNBOUNDED
                ? new ReducedSearch(instant, summaries, this::touched, stop).run()
                : new BoundedSearch(instant, task.budget()).run(stop);
    }

    Instant arrive(InstantTask task) {
        return arrive(follow(task.prefix()), task.prefix(), task.arrival());
    }

    private Touched touched(List<Touch> touches) {
        Touched known = encoded.get(touches);
        if (known == null) {
            if (encoded.size() == MOST_ENCODED) {
                encoded.clear();
            }
            known = Touched.of(touches, simulation::isScenery, summaries::bitOf);
            encoded.put(touches, known);
        }
        return known;
    }

    private Resting follow(@Nullable Prefix prefix) {
        Deque<Prefix> ahead = new ArrayDeque<>();
        Prefix known = prefix;
        for (; known != null && !reached.containsKey(known); known = known.earlier) {
            ahead.addFirst(known);
        }
        Resting resting = known == null ? start : Objects.requireNonNull(reached.get(known));
        for (Prefix instant : ahead) {
            DeviceSnapshot state = arrive(resting, instant.earlier, instant.arrival).start;
            for (Moves move : Moves.inOrder(instant.moves)) {
                state = snapshots.after(state, move.choice());
            }
            snapshots.load(state);
            simulation.driftTo(Unknowns.ARRIVAL);
            resting = comeToRest();
            reached.put(instant, resting);
            if (reached.size() > MOST_CHECKPOINTS) {
                reached.remove(reached.keySet().iterator().next());
            }
        }
        return resting;
    }

    private Resting comeToRest() {
        Numbering numbering = new Numbering(simulation.takeOutTimes());
        return new Resting(snapshots.capture(), numbering);
    }

    private Instant arrive(Resting resting, @Nullable Prefix prefix, Arrival arrival) {
        snapshots.load(resting.state());
        return new Instant(simulation, resting.numbering(), arrival, prefix == null);
    }
}
