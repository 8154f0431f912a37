package dev.scissors.workbench.search.explain;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.platform.schedule.Decision;
import dev.scissors.workbench.search.experiment.Conductor;
import dev.scissors.workbench.search.experiment.Experiment;
import dev.scissors.workbench.search.experiment.Laboratory;
import dev.scissors.workbench.search.experiment.Recipe;
import dev.scissors.workbench.search.experiment.TracedRun;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The failing schedule up to one of its turns, which then has to let other turns of the same instant go first. */
final class Postponement implements Conductor.Steering {
    private final TracedRun failing;
    private final int turn;
    private final Choice postponed;
    private final Recipe afterwards;
    private final int most;
    private int letIn;
    private boolean resumed;

    private Postponement(TracedRun failing, int turn, int most) {
        this.failing = failing;
        this.turn = turn;
        this.most = most;
        postponed = failing.turns().get(turn).choice();
        Recipe recipe = failing.experiment().recipe();
        afterwards = recipe.without(recipe.switches().keySet());
    }

    /** The shortest postponement of the turn that avoids the finding; null if the longest does not. */
    static RangeScan.@Nullable Edge shortest(Laboratory laboratory, RunFinding finding, TracedRun failing, int turn) {
        Function<Experiment, Fate> compare = other -> Fate.of(finding, failing.experiment(), other, 0);
        Postponement longest = new Postponement(failing, turn, Integer.MAX_VALUE);
        Experiment good = laboratory.run(longest);
        if (!compare.apply(good).avoids()) {
            return null;
        }
        Experiment bad = failing.experiment();
        int tooFew = 0;
        for (int enough = longest.letIn; enough - tooFew > 1; ) {
            int middle = (tooFew + enough) / 2;
            Experiment trial = laboratory.run(new Postponement(failing, turn, middle));
            if (compare.apply(trial).avoids()) {
                good = trial;
                enough = middle;
            } else {
                bad = trial;
                tooFew = middle;
            }
        }
        return new RangeScan.Edge(bad, good, compare.apply(good));
    }

    @Override
    public Choice choose(Conductor run, Decision decision) {
        if (run.turn() < turn) {
            Choice same = failing.turns().get(run.turn()).choice();
            return decision.allows(same) ? same : decision.unforced();
        }
        Choice planned = run.follow(afterwards, decision);
        if (resumed) {
            return planned;
        }
        Choice other = planned.equals(postponed)
                ? Lists.find(decision.options(), option -> option instanceof Choice.Run && !option.equals(postponed))
                : planned;
        if (other != null && !(other instanceof Choice.Advance) && letIn < most) {
            letIn++;
            return other;
        }
        resumed = true;
        return decision.allows(postponed) ? postponed : planned;
    }
}
