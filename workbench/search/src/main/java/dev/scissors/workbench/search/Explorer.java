package dev.scissors.workbench.search;

import dev.scissors.platform.actor.host.ActorRuntime;
import dev.scissors.platform.actor.host.Host;
import dev.scissors.workbench.scenario.CheckedScenario;
import dev.scissors.workbench.scenario.ExploreSettings;
import dev.scissors.workbench.search.explain.Explained;
import dev.scissors.workbench.search.run.AddedStep;
import dev.scissors.workbench.search.run.SearchPlan;
import dev.scissors.workbench.search.share.Crew;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Searches scenarios. It keeps an actor system for each job from one scenario to the next. Not for two threads at once. */
public final class Explorer implements AutoCloseable {
    private static final int BESIDE_THE_JOBS = -1;

    private final Map<Integer, ActorRuntime> runtimes = new ConcurrentHashMap<>();
    private final Crew crew;
    private @Nullable Explaining explaining;

    public Explorer() {
        this(Crew.NONE);
    }

    /** The crew is closed with this. */
    public Explorer(Crew crew) {
        this.crew = crew;
    }

    public Exploration explore(CheckedScenario scenario, ExploreSettings flags) {
        return explore(scenario, flags, Watcher.NONE);
    }

    public Exploration explore(CheckedScenario scenario, ExploreSettings flags, Watcher watcher) {
        SearchPlan plan = SearchPlan.of(scenario, flags);
        try (Search search =
                new Search(scenario, plan, watcher, job -> plan.start(runtime(job), Host.PLAIN, scenario), crew)) {
            return search.run();
        }
    }

    /** Shrinks a finding's schedule, and finds what decides it. */
    public Explained explain(Exploration search, Exploration.Found found) {
        return explainingOf(search, found).explain(search, found);
    }

    /** For {@link Watcher#leavesJobsIdle}, if each finding is going to be explained, in their order. */
    public void explainAhead(Exploration soFar) {
        stopExplaining();
        explaining = new Explaining(soFar, () -> runtime(BESIDE_THE_JOBS));
        explaining.beginWith(soFar);
    }

    /** The interruptions that a finding needs, without the cost of explaining it. */
    public List<AddedStep> interruptionsOf(Exploration search, Exploration.Found found) {
        return found.witness().interruptions().isEmpty()
                ? List.of()
                : explainingOf(search, found).shrink(found).interruptions();
    }

    private Explaining explainingOf(Exploration search, Exploration.Found found) {
        if (explaining == null || !explaining.serves(search, found)) {
            stopExplaining();
            explaining = new Explaining(search, this::runtime);
        }
        return explaining;
    }

    private void stopExplaining() {
        if (explaining != null) {
            explaining.close();
            explaining = null;
        }
    }

    /** The first job's actor system, which is free between searches. */
    public ActorRuntime runtime() {
        return runtime(0);
    }

    private ActorRuntime runtime(int job) {
        return runtimes.computeIfAbsent(job, unused -> new ActorRuntime());
    }

    @Override
    public void close() {
        stopExplaining();
        runtimes.values().forEach(ActorRuntime::close);
        runtimes.clear();
        crew.close();
    }
}
