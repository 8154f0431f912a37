package dev.scissors.workbench.search.exhaustive.instant;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.kernel.snapshot.DeviceSnapshot;
import dev.scissors.platform.kernel.thread.Touch;
import dev.scissors.platform.kernel.time.Unknowns;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Searches an instant with a wrong rule of independence: one kind of touch goes unseen. */
public final class Blinkers {
    public record Rule(Touch.Aspect aspect, Touch.Mode mode) {
        static Rule of(Touch touch) {
            return new Rule(touch.subject().aspect(), touch.mode());
        }

        @Override
        public String toString() {
            return mode + " " + aspect;
        }
    }

    private Blinkers() {}

    public static Set<Rule> rulesIn(Job job, InstantTask task) {
        Set<Rule> rules = new HashSet<>();
        search(job, task, touch -> {
            rules.add(Rule.of(touch));
            return false;
        });
        return rules;
    }

    public static InstantResult searchWithout(Rule rule, Job job, InstantTask task) {
        return search(job, task, touch -> Rule.of(touch).equals(rule));
    }

    /** An exit's own hash also tells which Binder thread serves which call, and two searches need not agree on that. */
    public static long stateAt(InstantResult.Exit exit, Job job, InstantTask task) {
        Instant instant = job.arrive(task);
        DeviceSnapshot state = instant.start;
        for (Moves move : Moves.inOrder(exit.moves())) {
            state = instant.snapshots.after(state, move.choice());
        }
        instant.snapshots.load(state);
        instant.simulation.driftTo(Unknowns.ARRIVAL);
        instant.simulation.decision();
        instant.simulation.takeOutTimes();
        return instant.simulation.fingerprint();
    }

    private static InstantResult search(Job job, InstantTask task, Predicate<Touch> unseen) {
        Instant instant = job.arrive(task);
        Summaries summaries = new Summaries();
        return new ReducedSearch(
                        instant,
                        summaries,
                        touches -> Touched.of(
                                Lists.without(touches, unseen), instant.simulation::isScenery, summaries::bitOf),
                        turns -> false)
                .run();
    }
}
