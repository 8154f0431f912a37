package dev.scissors.workbench.search.experiment;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.kernel.Simulation;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.platform.schedule.Decision;
import dev.scissors.platform.schedule.Scheduler;
import dev.scissors.workbench.search.run.ScheduleOutcome;
import dev.scissors.workbench.search.strategy.SingleSwitches;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Drives one run, and keeps track of where it is in the terms of a {@link Recipe}. */
public final class Conductor {
    /** Makes every choice of a run, even where there is one option. */
    public interface Steering {
        Choice choose(Conductor run, Decision decision);

        static Steering by(Recipe recipe) {
            return (run, decision) -> run.follow(recipe, decision);
        }

        /** Ends the ranges as the recipe does, and runs the threads in a random order. */
        static Steering shuffling(Recipe recipe, long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            return (run, decision) -> {
                Choice planned = run.follow(recipe, decision);
                List<Choice> threads = Lists.without(decision.options(), option -> !(option instanceof Choice.Run));
                return planned instanceof Choice.Run ? threads.get(random.nextInt(threads.size())) : planned;
            };
        }

        static Steering by(Scheduler scheduler) {
            return (run, decision) -> decision.options().size() == 1 ? decision.unforced() : scheduler.choose(decision);
        }
    }

    private record Timer(ThreadId thread, boolean queued, long deadline) {}

    private final Simulation simulation;
    private final Map<Recipe.Range, Recipe.End> ends = new LinkedHashMap<>();
    private final Map<Recipe.Place, Choice> switches = new LinkedHashMap<>();
    private final Map<Recipe.Range, Experiment.Open> ranges = new LinkedHashMap<>();
    private final Map<Timer, List<Recipe.Range>> pending = new HashMap<>();
    private final Map<Recipe.Range, Integer> rangesMet = new HashMap<>();
    private final Map<Choice, Integer> occurrences = new HashMap<>();
    private final Map<Choice.EndRange, Recipe.Range> offered = new LinkedHashMap<>();
    private Recipe.@Nullable Place place;
    private long instant = -1;
    private int turnsInInstant;
    private int turns;

    public Conductor(Simulation simulation) {
        this.simulation = simulation;
    }

    Experiment run(Steering steering) {
        List<Choice> choices = new ArrayList<>();
        List<Long> foundAt = new ArrayList<>();
        List<Long> lulls = new ArrayList<>();
        long start = -1;
        long end = -1;
        for (Decision decision = simulation.decision(); decision != null; decision = simulation.decision()) {
            arriveAt(decision);
            start = start < 0 ? decision.now() : start;
            end = decision.latest();
            if (decision.latest() - decision.now() > SingleSwitches.LONG_QUIET) {
                lulls.add((decision.now() + decision.latest() + 1) / 2);
            }
            Choice choice = steering.choose(this, decision);
            if (decision.options().size() > 1) {
                choices.add(choice);
                note(choice, decision);
            }
            simulation.take(choice);
            turns++;
            turnsInInstant++;
            dateFindings(foundAt);
        }
        dateFindings(foundAt);
        return new Experiment(
                ScheduleOutcome.of(simulation, choices),
                new Recipe(ends, switches),
                foundAt,
                ranges,
                lulls,
                start,
                end);
    }

    /** How many turns have been taken. */
    public int turn() {
        return turns;
    }

    /** The choice that the recipe makes here. */
    public Choice follow(Recipe recipe, Decision decision) {
        Choice due = null;
        Recipe.End soonest = null;
        boolean quiet = decision.unforced() instanceof Choice.Advance;
        for (Map.Entry<Choice.EndRange, Recipe.Range> option : offered.entrySet()) {
            Recipe.End end = recipe.ends().get(option.getValue());
            if (end == null) {
                continue;
            }
            Recipe.End moment = new Recipe.End(open(option.getValue()).anchor() + end.offset(), end.turns());
            boolean isDue = quiet
                    ? moment.offset() <= decision.latest()
                    : moment.compareTo(new Recipe.End(instant, turnsInInstant)) <= 0;
            if (isDue && (soonest == null || moment.compareTo(soonest) < 0)) {
                soonest = moment;
                due = option.getKey().movedTo(Math.max(option.getKey().at(), moment.offset()));
            }
        }
        Choice forced = due != null
                ? due
                : recipe.switches().isEmpty() ? null : recipe.switches().get(place);
        return forced != null && decision.allows(forced) ? forced : decision.unforced();
    }

    private void arriveAt(Decision decision) {
        enter(decision.now());
        place = new Recipe.Place(instant, decision.unforced(), occurrences.merge(decision.unforced(), 1, Integer::sum));
        offered.clear();
        Map<Timer, Integer> alike = new HashMap<>();
        for (Choice option : decision.options()) {
            if (option instanceof Choice.EndRange end) {
                Timer timer = timerOf(end);
                offered.put(end, rangeOf(timer, alike.merge(timer, 1, Integer::sum) - 1, end.at()));
            }
        }
    }

    private void enter(long uptime) {
        if (uptime != instant) {
            instant = uptime;
            turnsInInstant = 0;
            occurrences.clear();
        }
    }

    private Timer timerOf(Choice.EndRange end) {
        return new Timer(end.thread(), end.range() > 0, simulation.deadlineOf(end));
    }

    /** Messages in one queue may share a deadline, and are then told apart by their order. */
    private Recipe.Range rangeOf(Timer timer, int among, long earliest) {
        List<Recipe.Range> known = pending.computeIfAbsent(timer, unused -> new ArrayList<>());
        if (among == known.size()) {
            int nth = rangesMet.merge(new Recipe.Range(timer.thread(), timer.queued(), 0), 1, Integer::sum) - 1;
            known.add(new Recipe.Range(timer.thread(), timer.queued(), nth));
            ranges.put(known.get(among), new Experiment.Open(turns, earliest, timer.deadline()));
        }
        return known.get(among);
    }

    private void note(Choice choice, Decision decision) {
        if (choice instanceof Choice.EndRange end) {
            offered.forEach((option, range) -> {
                if (option.movedTo(end.at()).equals(end)) {
                    enter(end.at());
                    ends.put(range, new Recipe.End(end.at() - open(range).anchor(), turnsInInstant));
                    Objects.requireNonNull(pending.get(timerOf(option))).remove(range);
                }
            });
        } else if (!choice.equals(decision.unforced())) {
            switches.put(Objects.requireNonNull(place), choice);
        }
    }

    private Experiment.Open open(Recipe.Range range) {
        return Objects.requireNonNull(ranges.get(range));
    }

    private void dateFindings(List<Long> foundAt) {
        while (foundAt.size() < simulation.findings().size()) {
            foundAt.add(instant);
        }
    }
}
