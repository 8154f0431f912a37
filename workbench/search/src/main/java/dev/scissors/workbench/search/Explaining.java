package dev.scissors.workbench.search;

import dev.scissors.platform.actor.host.ActorRuntime;
import dev.scissors.platform.actor.host.Host;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.kernel.Simulation;
import dev.scissors.workbench.scenario.CheckedScenario;
import dev.scissors.workbench.search.explain.Explained;
import dev.scissors.workbench.search.explain.Explainer;
import dev.scissors.workbench.search.run.Rerunner;
import dev.scissors.workbench.search.run.Restartable;
import dev.scissors.workbench.search.run.ScheduleOutcome;
import dev.scissors.workbench.search.run.SearchPlan;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Explains the findings of one search, which share many of the runs that explain them. */
final class Explaining implements Restartable, AutoCloseable {
    /** All that an explanation is made from. */
    private record Question(RunFinding finding, ScheduleOutcome witness, Explainer.Seen seen) {
        static Question of(Exploration search, Exploration.Found found) {
            return new Question(
                    found.finding(),
                    found.witness(),
                    Explainer.Seen.of(found.schedules(), search.schedules(), search.exhausted()));
        }
    }

    private final Explainer explainer = new Explainer(this);
    private final SearchPlan plan;
    private final CheckedScenario scenario;
    private final Supplier<ActorRuntime> runtime;
    private final Deque<Question> askedAhead = new ArrayDeque<>();
    private final Deque<CompletableFuture<Explained>> answersAhead = new ArrayDeque<>();
    private CompletableFuture<?> lastAhead = CompletableFuture.completedFuture(null);
    private @Nullable Rerunner plain;
    private volatile boolean closed;

    Explaining(Exploration search, Supplier<ActorRuntime> runtime) {
        plan = search.plan();
        scenario = search.scenario();
        this.runtime = runtime;
    }

    /** Starts, on another thread, with the first findings of a search that goes on. More schedules can change what is said of one that all have shown. */
    void beginWith(Exploration soFar) {
        for (Exploration.Found found : soFar.findings()) {
            Question question = Question.of(soFar, found);
            if (found.schedules() == soFar.schedules()) {
                return;
            }
            CompletableFuture<Explained> answer = lastAhead.thenApplyAsync(
                    earlier -> answer(question), task -> new Thread(task, "scissors-explain").start());
            askedAhead.add(question);
            answersAhead.add(answer);
            lastAhead = answer;
        }
    }

    /**
     * An explanation may use the runs of earlier ones, which leaves it more of its budget. So a head start is kept only if
     * it began with just what would be explained first anyway, and then the words do not depend on the number of jobs.
     */
    boolean serves(Exploration search, Exploration.Found found) {
        if (!plan.equals(search.plan()) || !scenario.equals(search.scenario())) {
            return false;
        }
        return askedAhead.isEmpty()
                || search.findings().stream()
                        .dropWhile(other -> !other.equals(found))
                        .limit(askedAhead.size())
                        .map(other -> Question.of(search, other))
                        .toList()
                        .equals(List.copyOf(askedAhead));
    }

    Explained explain(Exploration search, Exploration.Found found) {
        if (askedAhead.poll() == null) {
            return answer(Question.of(search, found));
        }
        try {
            return answersAhead.remove().join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }

    ScheduleOutcome shrink(Exploration.Found found) {
        awaitHeadStart();
        return explainer.shrink(found.finding(), found.witness());
    }

    private Explained answer(Question question) {
        return explainer.explain(question.finding(), question.witness(), question.seen());
    }

    /** Only a run that keeps its events needs a boot of its own. */
    @Override
    public <T> T runOnce(Host host, Function<Simulation, T> driver) {
        if (closed) {
            throw new CancellationException();
        } else if (host.keepsEvents()) {
            try (Simulation simulation = plan.start(runtime.get(), host, scenario)) {
                return driver.apply(simulation);
            }
        } else if (plain == null) {
            plain = new Rerunner(plan.start(runtime.get(), Host.PLAIN, scenario));
        }
        return driver.apply(plain.rewound());
    }

    private void awaitHeadStart() {
        lastAhead.exceptionally(toldWhenAskedFor -> null).join();
    }

    @Override
    public void close() {
        closed = true;
        awaitHeadStart();
        if (plain != null) {
            plain.close();
        }
    }
}
