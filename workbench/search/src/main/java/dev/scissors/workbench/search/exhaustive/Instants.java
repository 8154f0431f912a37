package dev.scissors.workbench.search.exhaustive;

import dev.scissors.platform.kernel.Simulation;
import dev.scissors.platform.kernel.time.Unknowns;
import dev.scissors.workbench.search.exhaustive.instant.Arrival;
import dev.scissors.workbench.search.exhaustive.instant.InstantResult;
import dev.scissors.workbench.search.exhaustive.instant.InstantTask;
import dev.scissors.workbench.search.exhaustive.instant.Prefix;
import dev.scissors.workbench.search.exhaustive.zone.Zone;
import dev.scissors.workbench.search.run.Rerunner;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** The devices at rest that a search has met, and the instants that follow each. All its passes share them. */
final class Instants {
    final Effort effort;

    /** The device before the scenario's first step, and its times. */
    final Rest start;

    final Zone zone;

    private final Map<Long, Rest> rests = new HashMap<>();
    private final Jobs jobs;
    private final LongPredicate stop;
    private boolean stopped;

    /** @param stop is told the work so far */
    Instants(Rerunner runner, Jobs jobs, Effort effort, LongPredicate stop) {
        this.jobs = jobs;
        this.stop = stop;
        this.effort = effort;
        Simulation simulation = runner.rewound();
        long uptime = simulation.now();
        List<Unknowns.Value> kept = simulation.takeOutTimes();
        start = new Rest(null, kept, List.of());
        zone = Zone.at(uptime, kept);
    }

    boolean goesOn() {
        stopped = stopped || stop.test(effort.work);
        return !stopped;
    }

    boolean isStopped() {
        return stopped;
    }

    void stop() {
        stopped = true;
    }

    Rest restAfter(Rest from, Arrival arrival, InstantResult.Exit exit) {
        Rest rest = rests.get(exit.state());
        if (rest == null) {
            rest = new Rest(
                    new Prefix(rests.size(), from.prefix, arrival, exit.moves()), exit.kept(), exit.openRanges());
            rests.put(exit.state(), rest);
        }
        return rest;
    }

    /** Lets other jobs begin on it. */
    Rest.Instant expect(Rest rest, Arrival arrival, int budget) {
        Map<Arrival, Rest.Instant> instants = budget == InstantTask.UNBOUNDED ? rest.unbounded : rest.bounded;
        Rest.Instant known = instants.get(arrival);
        if (known != null && (known.task.instant.budget() >= budget || isFinal(known.result))) {
            return known;
        } else if (known != null) {
            known.task.abandon();
        }
        Rest.Instant instant = new Rest.Instant(new Jobs.Task(new InstantTask(rest.prefix, arrival, budget)));
        instants.put(arrival, instant);
        jobs.expect(instant.task);
        return instant;
    }

    private static boolean isFinal(@Nullable InstantResult result) {
        return result != null && (result.question() != null || !result.boundMattered());
    }

    /** Null if the search has been stopped. */
    @Nullable
    InstantResult resultOf(Rest rest, Arrival arrival, int budget) {
        Rest.Instant instant = expect(rest, arrival, budget);
        if (instant.result == null && !stopped) {
            InstantResult result = jobs.resultOf(instant.task, work -> stop.test(effort.work + work));
            // Where a task is stopped depends on who runs it, so one that goes past the limit never counts.
            if (result == null || stop.test(effort.work + result.work())) {
                stopped = true;
            } else {
                effort.searched(result);
                instant.result = result;
            }
        }
        return instant.result;
    }

    /** Nobody will ask for the instants with no bound that have not been searched. */
    void abandonUnbounded() {
        for (Rest rest : rests.values()) {
            rest.unbounded.values().forEach(instant -> instant.task.abandon());
            rest.unbounded.clear();
        }
    }
}
