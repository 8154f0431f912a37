package dev.scissors.workbench.search.experiment;

import dev.scissors.platform.actor.host.Host;
import dev.scissors.platform.kernel.Simulation;
import dev.scissors.platform.protocol.Entry;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.platform.schedule.ReplayScheduler;
import dev.scissors.workbench.search.run.Restartable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs experiments on one subject, within a budget, and none of them twice. */
public final class Laboratory {
    private static final int MOST_KEPT = 1000;

    /** Turns and passes of loops for each allowance, which keeps a large scenario from being run as often as a small one. */
    private static final long WORK = 1_500_000;

    private final Restartable subject;
    private final Map<Recipe, Experiment> done = new HashMap<>();
    private @Nullable TracedRun lastShown;
    private int runsLeft;
    private long workLeft;

    public Laboratory(Restartable subject) {
        this.subject = subject;
    }

    /** Starts a new budget. It is the callers who stop when it is spent. */
    public void allow(int runs) {
        runsLeft = runs;
        workLeft = WORK;
    }

    public boolean isSpent() {
        return runsLeft <= 0 || workLeft <= 0;
    }

    int runsLeft() {
        return runsLeft;
    }

    public Experiment run(Recipe recipe) {
        Experiment experiment = done.get(recipe);
        if (experiment == null) {
            experiment = run(Conductor.Steering.by(recipe));
            if (done.size() >= MOST_KEPT) {
                done.clear();
            }
            done.put(recipe, experiment);
        }
        return experiment;
    }

    public Experiment run(Conductor.Steering steering) {
        return subject.runOnce(Host.PLAIN, simulation -> conduct(simulation, steering));
    }

    /** As {@link #trace}, for a schedule that is to be shown. Several findings often share one. */
    public TracedRun show(Experiment experiment) {
        if (lastShown == null
                || !lastShown
                        .experiment()
                        .outcome()
                        .choices()
                        .equals(experiment.outcome().choices())) {
            lastShown = trace(experiment);
        }
        return lastShown;
    }

    /** Runs it again with its events kept. */
    public TracedRun trace(Experiment experiment) {
        List<Entry> entries = new ArrayList<>();
        List<TracedRun.Turn> turns = new ArrayList<>();
        Conductor.Steering replay =
                Conductor.Steering.by(new ReplayScheduler(experiment.outcome().choices()));
        Experiment again = subject.runOnce(
                Host.watching(entries::add),
                simulation -> conduct(simulation, (run, decision) -> {
                    Choice choice = replay.choose(run, decision);
                    long runnable = decision.options().stream()
                            .filter(Choice.Run.class::isInstance)
                            .count();
                    turns.add(new TracedRun.Turn(choice, entries.size(), runnable > 1));
                    return choice;
                }));
        return new TracedRun(again, entries, turns);
    }

    private Experiment conduct(Simulation simulation, Conductor.Steering steering) {
        long before = simulation.work();
        Experiment experiment = new Conductor(simulation).run(steering);
        runsLeft--;
        workLeft -= simulation.work() - before;
        return experiment;
    }
}
