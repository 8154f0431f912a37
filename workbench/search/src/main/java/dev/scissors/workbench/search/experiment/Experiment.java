package dev.scissors.workbench.search.experiment;

import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.kernel.thread.Wait;
import dev.scissors.workbench.search.run.ScheduleOutcome;
import java.util.List;
import java.util.Map;

/**
 * A schedule that was run to its end.
 *
 * @param recipe what it did force, which may be less than it was asked to
 * @param foundAt the uptime of each of the outcome's findings
 * @param ranges each that could have been ended, in the order in which that became possible
 * @param lulls the middle of each long time in which nothing ran, as an uptime
 * @param start the uptime of the first step
 * @param end the last uptime at which anything could be chosen
 */
public record Experiment(
        ScheduleOutcome outcome,
        Recipe recipe,
        List<Long> foundAt,
        Map<Recipe.Range, Open> ranges,
        List<Long> lulls,
        long start,
        long end) {
    /** A range, from the turn at which it could first be ended. Its ends are uptimes. */
    public record Open(int turn, long earliest, long deadline) {
        /** The uptime that a {@link Recipe.End} counts from. */
        public long anchor() {
            return deadline == Wait.NEVER ? 0 : deadline;
        }
    }

    public boolean shows(RunFinding finding) {
        return outcome.find(finding.identity()) != null;
    }

    public long timeOf(RunFinding finding) {
        return foundAt.get(outcome.findings().indexOf(outcome.find(finding.identity())));
    }
}
