package dev.scissors.workbench.search.explain;

import dev.scissors.platform.actor.host.Host;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.kernel.Simulation;
import dev.scissors.platform.protocol.Entry;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.platform.schedule.ReplayScheduler;
import dev.scissors.platform.trace.KernelEvent;
import dev.scissors.workbench.search.experiment.Conductor;
import dev.scissors.workbench.search.experiment.Experiment;
import dev.scissors.workbench.search.experiment.Laboratory;
import dev.scissors.workbench.search.experiment.Recipe;
import dev.scissors.workbench.search.experiment.Shrinker;
import dev.scissors.workbench.search.experiment.TracedRun;
import dev.scissors.workbench.search.run.Rerunner;
import dev.scissors.workbench.search.run.Restartable;
import dev.scissors.workbench.search.run.ScheduleOutcome;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Shrinks the schedules of one subject's findings, and finds what decides each. It only ever runs the subject from its start. */
public final class Explainer {
    private static final int RUNS_TO_CUT = 100;
    private static final int RUNS_TO_SHRINK = 200;
    private static final int RUNS_TO_FIND_THE_RACE = 250;

    /** How widely the search saw a finding. */
    public enum Seen {
        SOMETIMES,
        IN_EVERY_SAMPLE,
        ALWAYS;

        private static final int CONVINCING = 100;

        public static Seen of(long showedIt, long schedules, boolean exhausted) {
            if (showedIt < schedules) {
                return SOMETIMES;
            }
            return exhausted ? ALWAYS : schedules >= CONVINCING ? IN_EVERY_SAMPLE : SOMETIMES;
        }
    }

    private final Laboratory laboratory;

    public Explainer(Restartable subject) {
        laboratory = new Laboratory(subject);
    }

    /** @throws NotRepeatable if the witness's choices do not show the finding again */
    public ScheduleOutcome shrink(RunFinding finding, ScheduleOutcome witness) {
        return shrunk(finding, witness).experiment().outcome();
    }

    /** The choices of a schedule that is still as wanted, and forces as little of this one as a short search can manage. */
    public static List<Choice> shrink(Rerunner runner, ScheduleOutcome schedule, Predicate<ScheduleOutcome> wanted) {
        Laboratory laboratory = new Laboratory(new Restartable() {
            @Override
            public <T> T runOnce(Host host, Function<Simulation, T> driver) {
                return driver.apply(runner.rewound());
            }
        });
        laboratory.allow(RUNS_TO_CUT);
        Experiment shown = laboratory.run(Conductor.Steering.by(new ReplayScheduler(schedule.choices())));
        return Shrinker.cut(laboratory, wanted, shown).outcome().choices();
    }

    private Shrinker.Shrunk shrunk(RunFinding finding, ScheduleOutcome witness) {
        laboratory.allow(RUNS_TO_SHRINK);
        Experiment unforced = laboratory.run(Recipe.UNFORCED);
        Experiment shown = unforced.shows(finding)
                ? unforced
                : laboratory.run(Conductor.Steering.by(new ReplayScheduler(witness.choices())));
        if (!shown.shows(finding)) {
            throw new NotRepeatable(finding);
        }
        return Shrinker.shrink(laboratory, finding, shown);
    }

    /** @throws NotRepeatable if the witness's choices do not show the finding again */
    public Explained explain(RunFinding finding, ScheduleOutcome witness, Seen seen) {
        Shrinker.Shrunk shrunk = shrunk(finding, witness);
        TracedRun shown = laboratory.show(shrunk.experiment());
        Entry report = shown.reportOf(finding);
        if (report == null) {
            throw new NotRepeatable(finding);
        }
        Concerns concerns = new Concerns(shown, report);
        laboratory.allow(RUNS_TO_FIND_THE_RACE);
        // What every schedule showed is no race, and looking for one would only take time.
        RaceFinder.Result found =
                seen == Seen.SOMETIMES ? new RaceFinder(laboratory, shown, concerns).find() : RaceFinder.Result.NO_RACE;
        Reversal reversal = found.reversal();
        Explanation.Race race = reversal == null ? null : race(shown, reversal, report);
        List<Entry> cycle = cycle(concerns);
        List<Explanation.Side> waits =
                cycle.stream().map(entry -> side(shown, entry)).toList();
        Experiment experiment = shown.experiment();
        Explanation.Row change = concerns.site == null ? null : KeySteps.row(concerns.site);
        String opening = race != null
                ? Sentences.race(race)
                : Sentences.noRace(
                        finding,
                        seen,
                        needsForcing(finding, experiment),
                        experiment.outcome().interruptions());
        return new Explained(
                concerns.finding,
                experiment.outcome(),
                reversal == null ? null : reversal.other().experiment().outcome(),
                new Explanation(
                        Sentences.summary(opening, waits, found.ranges()),
                        race,
                        experiment.recipe().forced(),
                        shrunk.fewest(),
                        rows(shown, concerns, found, cycle),
                        change,
                        found.ranges(),
                        waits,
                        experiment.outcome().interruptions()));
    }

    /** False if the schedule forces switches only to keep another failure from coming first. */
    private boolean needsForcing(RunFinding finding, Experiment shown) {
        Recipe recipe = shown.recipe();
        Experiment unforced =
                laboratory.run(recipe.without(Lists.without(recipe.parts(), recipe.interruptions()::contains)));
        return Fate.of(finding, shown, unforced, Integer.MAX_VALUE).avoids();
    }

    private static Explanation.Race race(TracedRun shown, Reversal reversal, Entry report) {
        Explanation.Side inTime = side(reversal.other(), reversal.inTime());
        Explanation.Side second = reversal.second() != null
                ? side(shown, reversal.second())
                : new Explanation.Side(
                        report.step(), inTime.thread(), inTime.text(), inTime.line(), inTime.action(), false);
        return new Explanation.Race(
                side(shown, reversal.first()), second, reversal.otherwise().text());
    }

    private static Explanation.Side side(TracedRun run, Entry entry) {
        Entry blamed = Concerns.blamedFor(run, entry);
        Entry origin = run.origin(blamed);
        return new Explanation.Side(
                entry.step(),
                entry.thread().toString(),
                entry.event().describe(),
                run.lineOf(blamed),
                origin == null ? null : origin.event().describe(),
                true);
    }

    private static List<Entry> cycle(Concerns concerns) {
        return concerns.finding.waits().stream()
                .flatMap(wait ->
                        Stream.concat(concerns.acquisitionsOf(wait).stream(), Stream.ofNullable(concerns.lastOf(wait))))
                .distinct()
                .sorted(Comparator.comparingLong(Entry::step))
                .toList();
    }

    private static List<Explanation.Row> rows(
            TracedRun shown, Concerns concerns, RaceFinder.Result found, List<Entry> cycle) {
        KeySteps steps = new KeySteps(shown);
        steps.keepWithCauses(concerns.report);
        if (concerns.site != null) {
            steps.keepWithCauses(concerns.site);
            steps.keepWhatPrecedes(concerns.site);
        }
        cycle.forEach(steps::keepWithCauses);
        found.openings().stream().map(shown::origin).filter(Objects::nonNull).forEach(steps::keepWithCauses);
        Reversal reversal = found.reversal();
        if (reversal != null) {
            Stream.of(reversal.first(), reversal.second())
                    .filter(Objects::nonNull)
                    .flatMap(side -> Stream.of(side, shown.origin(Concerns.blamedFor(shown, side))))
                    .filter(Objects::nonNull)
                    .forEach(steps::keepWithCauses);
        } else if (concerns.finding.kind() != RunFinding.Kind.LEAK && cycle.isEmpty()) {
            concerns.lastTouches().forEach(steps::keepWithCauses);
        }
        shown.entries().stream()
                .filter(entry -> entry.step() < concerns.report.step())
                .filter(entry -> entry.event() instanceof KernelEvent.ThreadStalled
                        || (entry.event() instanceof KernelEvent.Acted
                                && Concerns.isWorlds(entry)
                                && !entry.thread().equals(ThreadId.WORLD)))
                .forEach(steps::keepWithCauses);
        return steps.rows();
    }
}
