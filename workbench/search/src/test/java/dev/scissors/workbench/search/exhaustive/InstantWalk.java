package dev.scissors.workbench.search.exhaustive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scissors.platform.actor.Choreographer;
import dev.scissors.platform.kernel.Simulation;
import dev.scissors.platform.kernel.time.Unknowns;
import dev.scissors.workbench.search.exhaustive.instant.Arrival;
import dev.scissors.workbench.search.exhaustive.instant.Blinkers;
import dev.scissors.workbench.search.exhaustive.instant.InstantResult;
import dev.scissors.workbench.search.exhaustive.instant.InstantTask;
import dev.scissors.workbench.search.exhaustive.instant.Job;
import dev.scissors.workbench.search.exhaustive.instant.Prefix;
import dev.scissors.workbench.search.exhaustive.instant.Summaries;
import dev.scissors.workbench.search.exhaustive.zone.Question;
import dev.scissors.workbench.search.exhaustive.zone.Zone;
import dev.scissors.workbench.search.run.Rerunner;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** Goes from instant to instant by seeded choices, and searches each both with the reduction and with every order. */
final class InstantWalk {
    private static final long MOST_TURNS = Long.getLong("scissors.whole-turns", 40_000);
    private static final int MOST_INSTANTS = 25;

    /** More preemptions than an instant here has turns. */
    private static final int EVERY_ORDER = 120;

    record Both(InstantTask task, InstantResult reduced, InstantResult whole) {}

    final Job job;
    private final Random random;
    private Rest rest;
    private Zone zone;
    private int instants;

    InstantWalk(Rerunner runner, long seed) {
        random = new Random(seed);
        Simulation simulation = runner.rewound();
        long uptime = simulation.now();
        List<Unknowns.Value> kept = simulation.takeOutTimes();
        rest = new Rest(null, kept, List.of());
        zone = Zone.at(uptime, kept);
        job = new Job(runner, new Summaries());
    }

    Set<List<Object>> waysOut(InstantResult result, InstantTask task) {
        return result.exits().stream()
                .map(exit -> List.<Object>of(Blinkers.stateAt(exit, job, task), exit.kept()))
                .collect(Collectors.toSet());
    }

    /** Null at the end of the walk. An instant that is too large for one of the two is passed over. */
    Both next() {
        while (rest != null && instants++ < MOST_INSTANTS) {
            Rest.Part part = oneOf(rest.split(zone));
            Zone times = part.zone();
            Arrival arrival = new Arrival(part.due(), Map.of());
            InstantResult reduced = search(arrival, InstantTask.UNBOUNDED);
            for (; reduced != null && reduced.question() != null; reduced = search(arrival, InstantTask.UNBOUNDED)) {
                Question question = reduced.question();
                Zone asked = times;
                long answer = oneOf(question.answersIn(asked)
                        .filter(one -> question.where(asked, one) != null)
                        .limit(20)
                        .boxed()
                        .toList());
                times = question.where(asked, answer);
                arrival = arrival.answering(question, answer);
            }
            if (reduced == null || reduced.boundMattered()) {
                return null;
            }
            InstantResult whole = search(arrival, EVERY_ORDER);
            InstantTask task = new InstantTask(rest.prefix, arrival, InstantTask.UNBOUNDED);
            leave(times, arrival, oneOf(reduced.exits()));
            if (whole != null) {
                assertThat(whole.question()).isNull();
                return new Both(task, reduced, whole);
            }
        }
        return null;
    }

    private InstantResult search(Arrival arrival, int budget) {
        return job.search(new InstantTask(rest.prefix, arrival, budget), turns -> turns > MOST_TURNS);
    }

    private void leave(Zone times, Arrival arrival, InstantResult.Exit exit) {
        if (exit.ending() != null) {
            rest = null;
            return;
        }
        long now = times.earliest(Zone.NOW);
        long frame = Choreographer.nextVsync(now);
        rest = new Rest(new Prefix(instants, rest.prefix, arrival, exit.moves()), exit.kept(), exit.openRanges());
        zone = times.between(Zone.NOW, Zone.ZERO, now, frame - 1)
                .next(exit.kept(), frame, !exit.openRanges().isEmpty());
    }

    private <T> T oneOf(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
