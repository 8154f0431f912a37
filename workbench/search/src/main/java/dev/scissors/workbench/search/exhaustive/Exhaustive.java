package dev.scissors.workbench.search.exhaustive;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.kernel.thread.Ending;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.platform.schedule.Decision;
import dev.scissors.platform.schedule.ReplayScheduler;
import dev.scissors.platform.schedule.Scheduler;
import dev.scissors.workbench.search.exhaustive.instant.InstantParcel;
import dev.scissors.workbench.search.exhaustive.instant.InstantParcelResult;
import dev.scissors.workbench.search.exhaustive.instant.InstantTask;
import dev.scissors.workbench.search.exhaustive.instant.Job;
import dev.scissors.workbench.search.exhaustive.zone.Zone;
import dev.scissors.workbench.search.explain.Explainer;
import dev.scissors.workbench.search.run.Rerunner;
import dev.scissors.workbench.search.run.ScheduleOutcome;
import dev.scissors.workbench.text.Durations;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Every schedule within a bound on preemptions, with every length of every range.
 *
 * <p>A reduction that leaves out orders is not sound under such a bound (Coons, Musuvathi and McKinley, 2013). So the search
 * first makes a <em>survey</em> with the reduction and no bound, which tells what a schedule can come to at all. Only if it
 * then lacks a schedule within the bound for one of those outcomes does it make the passes of Musuvathi and Qadeer,
 * "Iterative Context Bounding for Systematic Testing of Multithreaded Programs", 2007, which leave out no order.
 *
 * <p>Code takes no time, so a run is a series of instants with the device at rest between them. What an instant can do
 * depends on which timers fire, and not on when, so a {@link Job} runs the model through it once for all times, and a {@link
 * Pass} does the rest on {@link Zone}s. Whatever is reported has been run again with real times, by {@link Witness}.
 */
public final class Exhaustive {
    /**
     * Work for another machine.
     *
     * @param handIn takes the result, from any thread, and answers whether it is the first
     */
    public record Lent(InstantParcel parcel, Predicate<InstantParcelResult> handIn) {}

    /** How far a search is. {@code millis} is the time in the scenario up to which this pass has got. */
    public record Progress(int bound, long millis, long states, long zones, long work) {
        public String describe(int mostPreemptions) {
            String pass =
                    bound == InstantTask.UNBOUNDED ? "all orders" : "preemptions " + bound + " of " + mostPreemptions;
            return "%s, at %s, %,d states".formatted(pass, Durations.seconds(millis), states + zones);
        }
    }

    /** All that a verdict or a report depends on. */
    private record Outcome(Ending ending, Set<String> findings, int interruptions) {
        static Outcome of(ScheduleOutcome schedule) {
            return new Outcome(
                    schedule.ending(),
                    schedule.findings().stream().map(RunFinding::identity).collect(Collectors.toSet()),
                    schedule.interruptions().size());
        }
    }

    private final IntFunction<Rerunner> runnerOfJob;
    private final Set<Rerunner> runners = ConcurrentHashMap.newKeySet();
    private final int jobCount;
    private final Set<String> findings = new HashSet<>();
    private final Set<Outcome> outcomes = new HashSet<>();
    private final Set<List<Choice>> reported = new HashSet<>();
    private final Set<Long> endings = new HashSet<>();

    /** What the survey has met, with its findings by identity, and for which outcomes no schedule within the bound is known. */
    private final Map<String, RunFinding> surveyed = new LinkedHashMap<>();

    private final Set<Outcome> lacking = new HashSet<>();
    private final Effort effort = new Effort();
    private int bound;
    private @Nullable Pass pass;
    private boolean lends;
    private volatile @Nullable Jobs running;

    public Exhaustive(Rerunner runner) {
        this(job -> runner, 1);
    }

    /** What it finds, and in which order, does not depend on the number of jobs. How much work that takes does. */
    public Exhaustive(IntFunction<Rerunner> runnerOfJob, int jobs) {
        this.runnerOfJob = job -> {
            Rerunner runner = runnerOfJob.apply(job);
            runners.add(runner);
            return runner;
        };
        this.jobCount = jobs;
    }

    /**
     * Covers every schedule with at most so many preemptions.
     *
     * @param ended is given a schedule for each set of findings that such a schedule can have, and some more with the same
     *     sets. The first job's simulation then stands at its end
     * @param stop asked often, with the work done so far. Once true, it must stay so
     * @return the most preemptions up to which all is covered; -1 if not even the schedules with none are
     */
    public int search(int preemptions, Consumer<ScheduleOutcome> ended, LongPredicate stop) {
        Rerunner runner = runnerOfJob.apply(0);
        if (stop.test(0)) {
            return -1;
        }
        ScheduleOutcome unforced = runner.run(Scheduler.UNFORCED, 0);
        report(unforced, ended);
        if (unforced.ending() == Ending.STEP_BOUND) {
            return -1;
        } else if (unforced.choices().isEmpty()) {
            return preemptions;
        }
        try (Jobs jobs = new Jobs(runnerOfJob, jobCount, lends)) {
            running = jobs;
            Run run = new Run(runner, new Instants(runner, jobs, effort, stop), ended, preemptions);
            boolean isSurveyed = run.survey();
            return run.instants.isStopped() ? -1 : run.passes(() -> isSurveyed && lacking.isEmpty());
        }
    }

    /** For the thread that searches, such as from {@code stop}. */
    public Progress progress() {
        return new Progress(bound, pass == null ? 0 : pass.millis, effort.states, effort.zones, effort.work);
    }

    /** For a search that has not covered everything: what cost the most. */
    public List<String> dearest() {
        return effort.dearest();
    }

    /** After the search: the findings that some schedule has, but none that was found within the bound. */
    public List<RunFinding> beyondTheBound() {
        return Lists.without(List.copyOf(surveyed.values()), finding -> findings.contains(finding.identity()));
    }

    /** After the search: what the model has remarked, on any job. */
    public List<String> remarksOfModel() {
        return runners.stream().flatMap(runner -> runner.remarks().stream()).toList();
    }

    /** Before the search: keeps work ready for {@link #lend}, even with one job. */
    public void shareWork() {
        lends = true;
    }

    /** For any thread. Null if there is nothing just now. The search does the work itself if it needs it before it is handed in. */
    public @Nullable Lent lend() {
        Jobs jobs = running;
        return jobs == null ? null : jobs.lend();
    }

    private void report(ScheduleOutcome schedule, Consumer<ScheduleOutcome> ended) {
        Outcome outcome = Outcome.of(schedule);
        findings.addAll(outcome.findings());
        outcomes.add(outcome);
        lacking.remove(outcome);
        if (reported.add(schedule.choices())) {
            ended.accept(schedule);
        }
    }

    /** A search whose jobs are at hand. */
    private final class Run {
        private final Rerunner runner;
        private final Instants instants;
        private final Consumer<ScheduleOutcome> ended;
        private final int preemptions;

        Run(Rerunner runner, Instants instants, Consumer<ScheduleOutcome> ended, int preemptions) {
            this.runner = runner;
            this.instants = instants;
            this.ended = ended;
            this.preemptions = preemptions;
        }

        /** Returns whether it got through. A schedule that never ends is left to the passes, which know if it is within the bound. */
        boolean survey() {
            boolean[] endless = {false};
            Pass survey = cover(InstantTask.UNBOUNDED, InstantTask.UNBOUNDED, way -> {
                endless[0] = way.exit().ending() == Ending.STEP_BOUND;
                if (!endless[0]) {
                    bringWithin(way);
                }
                return !endless[0];
            });
            instants.abandonUnbounded();
            return !endless[0] && !survey.boundMattered && !instants.isStopped();
        }

        /** The survey's own schedule has needless preemptions, and most outcomes need few or none. */
        private void bringWithin(Derivation.Passed way) {
            if (way.exit().ending() == null && knowsFindingsOf(way, surveyed.keySet())) {
                return;
            }
            ScheduleOutcome schedule = run(way);
            Outcome outcome = Outcome.of(schedule);
            schedule.findings().forEach(finding -> surveyed.putIfAbsent(finding.identity(), finding));
            if (outcomes.contains(outcome)) {
                report(schedule, ended);
            } else if (lacking.add(outcome)) {
                List<Choice> fewer = Explainer.shrink(
                        runner, schedule, other -> Outcome.of(other).equals(outcome));
                CountedReplay replay = new CountedReplay(fewer);
                ScheduleOutcome shrunk = runner.run(replay, 0);
                if (replay.preemptions <= preemptions) {
                    report(shrunk, ended);
                }
            }
        }

        int passes(BooleanSupplier isDone) {
            for (int most = 0; most <= preemptions && !isDone.getAsBoolean(); most++) {
                // Each search of an instant starts anew, so every other pass does the next one's too.
                Pass bounded = cover(most, Math.min(preemptions, most + most % 2), way -> {
                    witness(way);
                    return !isDone.getAsBoolean();
                });
                if (isDone.getAsBoolean()) {
                    break;
                } else if (instants.isStopped()) {
                    return most - 1;
                } else if (!bounded.boundMattered) {
                    break;
                }
            }
            return preemptions;
        }

        private void witness(Derivation.Passed way) {
            if (way.exit().ending() == null
                    ? !knowsFindingsOf(way, findings)
                    : endings.add(way.exit().state())) {
                ScheduleOutcome schedule = run(way);
                if (way.exit().ending() == Ending.STEP_BOUND || schedule.ending() == Ending.STEP_BOUND) {
                    instants.stop();
                }
                report(schedule, ended);
            }
        }

        private Pass cover(int most, int depth, Predicate<Derivation.Passed> notice) {
            bound = most;
            pass = new Pass(instants, most, depth, notice);
            pass.cover();
            return pass;
        }

        private static boolean knowsFindingsOf(Derivation.Passed way, Set<String> known) {
            return Lists.indexOf(way.exit().findings(), finding -> !known.contains(finding.identity())) < 0;
        }

        private ScheduleOutcome run(Derivation.Passed way) {
            ScheduleOutcome schedule = Witness.run(runner, way);
            effort.work += schedule.choices().size();
            return schedule;
        }
    }

    private static final class CountedReplay implements Scheduler {
        private final Scheduler replay;
        int preemptions;

        CountedReplay(List<Choice> choices) {
            replay = new ReplayScheduler(choices);
        }

        @Override
        public Choice choose(Decision decision) {
            Choice choice = replay.choose(decision);
            preemptions += decision.preempts(choice) ? 1 : 0;
            return choice;
        }
    }
}
