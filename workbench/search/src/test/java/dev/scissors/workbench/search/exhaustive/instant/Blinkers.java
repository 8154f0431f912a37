package dev.scissors.workbench.search.exhaustive.instant;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.kernel.thread.Touch;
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
