package dev.scissors.workbench.search.run;

import dev.scissors.platform.kernel.Simulation;
import dev.scissors.platform.kernel.snapshot.StateGraph;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.platform.schedule.Scheduler;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs one scenario again and again, each time from the state after boot. It belongs to one thread at a time. */
public final class Rerunner implements AutoCloseable {
    private final Simulation simulation;
    private final Simulation.Checkpoint start;
    private @Nullable StateGraph visited;

    /** The simulation stands at the scenario's first step. */
    public Rerunner(Simulation simulation) {
        this.simulation = simulation;
        start = simulation.checkpoint();
    }

    public Simulation rewound() {
        simulation.restore(start);
        return simulation;
    }

    public ScheduleOutcome run(Scheduler scheduler, long seed) {
        scheduler.begin(seed);
        List<Choice> choices = rewound().run(scheduler);
        return ScheduleOutcome.of(simulation, choices);
    }

    /** The same outcome as {@link #run}, for one of many schedules: what earlier ones have run is not run again. */
    public ScheduleOutcome sample(Scheduler scheduler, long seed) {
        if (visited == null) {
            visited = new StateGraph(rewound().snapshots(), simulation::decision);
        }
        scheduler.begin(seed);
        return ScheduleOutcome.of(simulation, visited.run(scheduler));
    }

    /** What the model has remarked on in any run so far. */
    public List<String> remarks() {
        return simulation.remarks();
    }

    @Override
    public void close() {
        simulation.close();
    }
}
