package dev.scissors.workbench.search;

import com.typesafe.config.Config;
import dev.scissors.platform.core.Settings;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.kernel.Simulation;
import dev.scissors.platform.schedule.ReplayScheduler;
import dev.scissors.workbench.scenario.CheckedScenario;
import dev.scissors.workbench.scenario.ExploreSettings;
import dev.scissors.workbench.search.Exploration.Stop;
import dev.scissors.workbench.search.exhaustive.Exhaustive;
import dev.scissors.workbench.search.run.Rerunner;
import dev.scissors.workbench.search.run.ScheduleOutcome;
import dev.scissors.workbench.search.run.SearchPlan;
import dev.scissors.workbench.search.share.Crew;
import dev.scissors.workbench.search.share.SampleLedger;
import dev.scissors.workbench.search.share.SearchBrief;
import dev.scissors.workbench.search.share.UnitResult;
import dev.scissors.workbench.search.share.UnitSource;
import dev.scissors.workbench.search.share.WorkUnit;
import dev.scissors.workbench.search.strategy.Samples;
import dev.scissors.workbench.search.strategy.SingleSwitches;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One search of one scenario. The mixed strategy runs the unforced schedule, then samples for a while to find the
 * likely bugs, then tries to exhaust the scenario, and if that takes too much effort spends what is left on samples.
 */
final class Search implements AutoCloseable {
    private static final Config LIMITS = Settings.limits().getConfig("explore");
    private static final long OPENING_SAMPLES = LIMITS.getLong("opening-samples");
    private static final long EFFORT_PER_SCHEDULE = LIMITS.getLong("effort-per-schedule");

    /** Of a time limit, the part after which a mixed search gives up on exhausting. */
    private static final double TIME_FOR_EXHAUSTING = 0.85;

    /** Fewer schedules than this are over before another job has booted its device. */
    private static final int SCHEDULES_PER_JOB = 50;

    private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    /** Ends a run in its midst. */
    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final CheckedScenario scenario;
    private final SearchPlan plan;
    private final Watcher watcher;
    private final IntFunction<Simulation> boot;
    private final Map<Integer, Rerunner> runners = new ConcurrentHashMap<>();
    private final SearchTally tally;
    private final Crew crew;
    private final long started;
    private final long timeLimit;
    private volatile long lastProgress;
    private volatile boolean failed;
    private volatile boolean abandoned;
    private boolean outOfRoom;
    private @Nullable Exhaustive exhausting;
    private volatile UnitSource units = UnitSource.NONE;
    private List<RunFinding> beyondTheBound = List.of();
    private long nextSample;
    private int covered = -1;

    Search(CheckedScenario scenario, SearchPlan plan, Watcher watcher, IntFunction<Simulation> boot, Crew crew) {
        this.crew = crew;
        this.scenario = scenario;
        this.plan = plan;
        this.watcher = watcher;
        this.boot = boot;
        tally = new SearchTally(scenario.verdict());
        timeLimit = plan.time() == null ? Long.MAX_VALUE : plan.time().toNanos();
        // The clock starts once the device has booted.
        Rerunner unused = runnerOf(0);
        started = System.nanoTime();
        lastProgress = started;
    }

    /** Not computeIfAbsent, which could make one job wait for another's boot. */
    private Rerunner runnerOf(int job) {
        Rerunner runner = runners.get(job);
        if (runner == null) {
            Simulation simulation = boot.apply(job);
            simulation.whileRunIsLong(this::abandonIfOver);
            runner = new Rerunner(simulation);
            runners.put(job, runner);
        }
        return runner;
    }

    @Override
    public void close() {
        runners.values().forEach(Rerunner::close);
    }

    Exploration run() {
        Rerunner runner = runnerOf(0);
        crew.workOn(() -> SearchBrief.of(scenario, plan, runner), () -> units.next());
        try {
            runStrategy(runner);
        } catch (Abandoned unfinished) {
            units = UnitSource.NONE;
            tally.note("a long schedule was left unfinished, and is not counted");
        }
        crew.rest();
        runner.remarks().forEach(tally::note);
        for (RunFinding finding : beyondTheBound) {
            if (!tally.knowsEachOf(List.of(finding))) {
                tally.note("a schedule with more preemptions has a finding, which a higher --preemptions may show: "
                        + finding.headline());
            }
        }
        Stop stop = covered == plan.preemptions() && !tally.hitStepBound()
                ? Stop.EXHAUSTED
                : Objects.requireNonNullElse(reasonToStop(), Stop.ROOM);
        return tally.result(scenario, plan, tally.hitStepBound() ? -1 : covered, stop, elapsed() / 1e9);
    }

    private void runStrategy(Rerunner runner) {
        switch (plan.strategy()) {
            case EXHAUSTIVE -> {
                if (plan.interruptions().any()) {
                    interruptEachLull(runner);
                }
                exhaust(true, work -> false);
            }
            case RANDOM, PCT -> sample(Samples.of(plan, survey(runner)), plan.schedules());
            case MIXED -> mix(runner);
        }
    }

    /** With interruptions, exhausting is slow to reach the end of any run. These few schedules show most of what they cause. */
    private void interruptEachLull(Rerunner runner) {
        SingleSwitches switches = new SingleSwitches();
        tally.add(1, runner.run(switches, 0), true);
        for (SingleSwitches.Switch one : switches.inLongQuiet()) {
            if (shouldStop()) {
                return;
            }
            tally.add(tally.schedules() + 1, runner.run(one.scheduler(), 0), true);
        }
    }

    /** A plain random walk needs to know nothing of the unforced schedule. */
    private SingleSwitches survey(Rerunner runner) {
        SingleSwitches switches = new SingleSwitches();
        if (plan.strategy() != ExploreSettings.Strategy.RANDOM
                || plan.interruptions().any()) {
            runner.run(switches, 0);
        }
        return switches;
    }

    private void mix(Rerunner runner) {
        SingleSwitches switches = new SingleSwitches();
        ScheduleOutcome unforced = runner.run(switches, 0);
        tally.add(1, unforced, true);
        covered = unforced.choices().isEmpty() ? plan.preemptions() : -1;
        if (covered >= 0 || reasonToStop() != null) {
            return;
        }
        Samples samples = Samples.of(plan, switches);
        // Interruptions put most scenarios beyond exhausting, so each moment for one is tried first.
        long sweeping = plan.interruptions().any() ? Math.min(samples.untilSwept(), plan.schedules() / 2) : 0;
        sample(samples, Math.min(plan.schedules(), Math.max(OPENING_SAMPLES, sweeping)));
        double effort = (double) plan.schedules() * EFFORT_PER_SCHEDULE;
        // Jobs save each other work by chance, so a search that is to stop at the same place each time has one.
        boolean shared = plan.schedules() == SearchPlan.UNLIMITED;
        if (!shared && plan.jobs() > 1) {
            watcher.leavesJobsIdle(tally.result(scenario, plan, covered, Stop.SCHEDULES, elapsed() / 1e9));
        }
        exhaust(shared, work -> work > effort || elapsed() > timeLimit * TIME_FOR_EXHAUSTING);
        if (covered < plan.preemptions()) {
            sample(samples, plan.schedules());
        }
    }

    private void exhaust(boolean shared, LongPredicate giveUp) {
        Exhaustive search = new Exhaustive(this::runnerOf, shared ? plan.jobs() : 1);
        exhausting = search;
        if (shared && !crew.equals(Crew.NONE)) {
            search.shareWork();
            units = () -> ticketFor(search.lend());
        }
        covered = search.search(
                plan.preemptions(),
                outcome -> tally.add(tally.schedules() + 1, outcome),
                work -> shouldStop() || outOfRoom || giveUp.test(work));
        exhausting = null;
        units = UnitSource.NONE;
        search.remarksOfModel().forEach(tally::note);
        beyondTheBound = search.beyondTheBound();
        if (covered < plan.preemptions() && !tally.hitStepBound()) {
            search.dearest().forEach(tally::note);
        }
    }

    private UnitSource.@Nullable Ticket ticketFor(Exhaustive.@Nullable Lent lent) {
        return lent == null
                ? null
                : new UnitSource.Ticket(new WorkUnit.Instants(lent.parcel()), (worker, result) -> {
                    if (result instanceof UnitResult.Searched searched) {
                        // First, since the result may be the last one that the search needs.
                        searched.remarks().forEach(tally::note);
                        if (lent.handIn().test(searched.instants())) {
                            tally.credit(worker, searched.instants().schedules());
                        }
                    }
                });
    }

    /** Samples until the search has this many schedules in all. */
    private void sample(Samples samples, long total) {
        long wanted = total - tally.schedules();
        long first = nextSample;
        long end = wanted > Long.MAX_VALUE - first ? Long.MAX_VALUE : first + wanted;
        long numberOfFirst = tally.schedules() + 1;
        SampleLedger ledger = new SampleLedger(first, end);
        units = ledger;
        IntConsumer job = number -> {
            Rerunner runner = runnerOf(number);
            while (!shouldStop()) {
                SampleLedger.Sample next = ledger.take();
                if (next == null) {
                    break;
                }
                Samples.Sample sample = samples.get(next.index());
                long counted = numberOfFirst + next.index() - first;
                if (next.done() != null) {
                    count(counted, sample.single(), next.done(), runner);
                } else {
                    tally.add(counted, runner.sample(sample.scheduler(), sample.seed()), sample.single());
                }
            }
            runner.remarks().forEach(tally::note);
        };
        inParallel((int) Math.max(1, Math.min(plan.jobs(), wanted / SCHEDULES_PER_JOB)), job);
        units = UnitSource.NONE;
        nextSample = ledger.fresh();
    }

    /** A finding counts only once its choices have shown it here too. */
    private void count(long number, boolean single, SampleLedger.Done done, Rerunner runner) {
        ScheduleOutcome outcome = done.schedule().outcome();
        if (!tally.knowsEachOf(outcome.findings())) {
            outcome = runner.run(new ReplayScheduler(outcome.choices()), 0);
        }
        tally.add(number, outcome, single, done.schedule().hash());
        tally.credit(done.worker(), 1);
        done.remarks().forEach(tally::note);
    }

    private void inParallel(int jobs, IntConsumer job) {
        Executor ownThread = task -> new Thread(task, "scissors-search").start();
        CompletableFuture<?>[] running = new CompletableFuture<?>[jobs];
        for (int i = jobs - 1; i >= 0; i--) {
            int number = i;
            running[i] = CompletableFuture.runAsync(() -> job.accept(number), number == 0 ? Runnable::run : ownThread)
                    .whenComplete((done, failure) -> noteFailure(failure));
        }
        try {
            CompletableFuture.allOf(running).join();
        } catch (CompletionException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }

    private void noteFailure(@Nullable Throwable failure) {
        if (failure != null) {
            failed = true;
        }
    }

    private boolean shouldStop() {
        long now = System.nanoTime();
        if (now - lastProgress > PROGRESS_NANOS) {
            lastProgress = now;
            watcher.progress(tally.schedules(), tally.distinctFindings());
            if (exhausting != null) {
                watcher.exhausting(exhausting.progress().describe(plan.preemptions()));
                outOfRoom |= watcher.isShortOfMemory();
            }
        }
        return failed || reasonToStop() != null;
    }

    /** However soon it is told to stop, a search runs one schedule, unless that is a very long one. */
    private @Nullable Stop reasonToStop() {
        if (tally.hitStepBound()) {
            return Stop.STEP_BOUND;
        } else if (tally.schedules() >= plan.schedules()) {
            return Stop.SCHEDULES;
        }
        return tally.schedules() == 0 && !abandoned ? null : reasonFromOutside();
    }

    private void abandonIfOver() {
        if (reasonFromOutside() != null) {
            abandoned = true;
            throw new Abandoned();
        }
    }

    private @Nullable Stop reasonFromOutside() {
        return watcher.interrupted() ? Stop.INTERRUPTED : elapsed() > timeLimit ? Stop.TIME : null;
    }

    private long elapsed() {
        return System.nanoTime() - started;
    }
}
