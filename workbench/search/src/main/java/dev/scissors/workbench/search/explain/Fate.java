package dev.scissors.workbench.search.explain;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.kernel.thread.Ending;
import dev.scissors.workbench.search.experiment.Experiment;
import java.util.List;
import java.util.Objects;

/**
 * What became of a finding in another schedule.
 *
 * @param text such as "it leaks"
 */
record Fate(Explanation.Outcome outcome, String text) {
    /** @param later how much later than in the failing schedule the finding might come in the other one */
    static Fate of(RunFinding finding, Experiment failing, Experiment other, long later) {
        if (other.shows(finding)) {
            return new Fate(Explanation.Outcome.FAILS, inWords(finding));
        }
        if (alike(finding, other) >= alike(finding, failing)) {
            return new Fate(Explanation.Outcome.UNKNOWN, inWords(finding) + " in another way");
        }
        if (other.outcome().ending() == Ending.STEP_BOUND) {
            return new Fate(Explanation.Outcome.UNKNOWN, "the run does not end");
        }
        List<RunFinding> fresh = Lists.without(other.outcome().findings(), failing::shows);
        RunFinding sameLine =
                Lists.find(fresh, one -> one.site() != null && Objects.equals(one.site(), finding.site()));
        RunFinding sooner = Lists.find(
                fresh,
                one -> endsTheWork(one, finding)
                        && !one.equals(sameLine)
                        && other.timeOf(one) <= failing.timeOf(finding) + later);
        if (sooner != null) {
            return new Fate(Explanation.Outcome.UNKNOWN, inWords(sooner) + " sooner" + atLine(sooner));
        }
        String absent = "there is no such " + Sentences.noun(finding);
        if (sameLine != null) {
            return new Fate(Explanation.Outcome.AVOIDS, inWords(sameLine) + " instead");
        }
        return new Fate(
                Explanation.Outcome.AVOIDS,
                fresh.isEmpty()
                        ? absent
                        : absent + " (but there is the " + Sentences.noun(fresh.get(0)) + atLine(fresh.get(0)) + ")");
    }

    boolean avoids() {
        return outcome == Explanation.Outcome.AVOIDS;
    }

    /** The same failure at the same place, with other words in its message, is not a way out. */
    private static long alike(RunFinding finding, Experiment experiment) {
        return experiment.outcome().findings().stream()
                .filter(one -> one.kind() == finding.kind() && Objects.equals(one.site(), finding.site()))
                .count();
    }

    private static boolean endsTheWork(RunFinding one, RunFinding finding) {
        return switch (one.kind()) {
            case CRASH, DEADLOCK, ANR ->
                one.process().equals(finding.process())
                        || one.process().equals(ProcessId.SYSTEM.name())
                        || finding.site() == null;
            case WATCHDOG -> true;
            case LEAK, EXPECTATION, INVARIANT, MISMATCH -> false;
        };
    }

    private static String atLine(RunFinding finding) {
        return finding.line() == 0 ? "" : " at line " + finding.line();
    }

    static String inWords(RunFinding finding) {
        return switch (finding.kind()) {
            case CRASH -> "it crashes";
            case LEAK -> "it leaks";
            case DEADLOCK -> "it deadlocks";
            case ANR -> "the app stops responding";
            case WATCHDOG -> "the Watchdog fires";
            case EXPECTATION -> "an expectation fails";
            case INVARIANT -> "the model breaks a rule of its own";
            case MISMATCH -> "the device and the model differ";
        };
    }
}
