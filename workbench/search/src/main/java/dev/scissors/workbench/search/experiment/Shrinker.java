package dev.scissors.workbench.search.experiment;

import dev.scissors.platform.failure.RunFinding;
import dev.scissors.workbench.search.run.ScheduleOutcome;
import dev.scissors.workbench.search.strategy.SingleSwitches;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Cuts a schedule down to the interruptions and the forced switches that a finding needs, by delta debugging (Zeller and
 * Hildebrandt, 2002). It departs from the paper in trying the likeliest cuts first, and in looking for a single switch
 * elsewhere if several are left.
 */
public final class Shrinker {
    private static final Comparator<Recipe> CHEAPEST = Comparator.<Recipe>comparingInt(
                    recipe -> recipe.interruptions().size())
            .thenComparingInt(Recipe::forced);
    private static final int LULLS_TRIED = 2;

    /** In milliseconds: the next instant, and a frame or two away. */
    private static final List<Integer> NUDGES = List.of(1, -1, 17, -17, 34, -34);

    /** {@code fewest} if no schedule that forces fewer switches shows the finding. */
    public record Shrunk(Experiment experiment, boolean fewest) {}

    private final Laboratory laboratory;
    private final Predicate<ScheduleOutcome> wanted;
    private Experiment best;

    private Shrinker(Laboratory laboratory, Predicate<ScheduleOutcome> wanted, Experiment shown) {
        this.laboratory = laboratory;
        this.wanted = wanted;
        best = shown;
    }

    public static Shrunk shrink(Laboratory laboratory, RunFinding finding, Experiment shown) {
        Shrinker shrinker = new Shrinker(laboratory, outcome -> outcome.find(finding.identity()) != null, shown);
        shrinker.dropParts();
        shrinker.endRangesApart();
        boolean fewest = shrinker.searchForFewer();
        shrinker.best.recipe().interruptions().forEach(shrinker::moveToLull);
        return new Shrunk(shrinker.best, fewest);
    }

    /** Only leaves parts out. */
    public static Experiment cut(Laboratory laboratory, Predicate<ScheduleOutcome> wanted, Experiment shown) {
        Shrinker shrinker = new Shrinker(laboratory, wanted, shown);
        shrinker.dropParts();
        return shrinker.best;
    }

    private void dropParts() {
        tryWithout(best.recipe().parts());
        tryWithout(best.recipe().switches().keySet());
        tryWithout(best.recipe().interruptions());
        for (int chunk = (size() + 1) / 2; chunk > 0 && !laboratory.isSpent(); ) {
            int before = size();
            for (int end = before; end > 0 && !laboratory.isSpent(); end = Math.min(end - chunk, size())) {
                tryWithout(best.recipe().parts().subList(Math.max(0, end - chunk), end));
            }
            chunk = chunk == 1 && size() < before ? 1 : Math.min(chunk / 2, size());
        }
    }

    /**
     * The exhaustive search ends a range at the very edge of the values that fail, where the order within one millisecond
     * decides. A value beside it mostly fails with no switch between threads at all.
     */
    private void endRangesApart() {
        Recipe timed = best.recipe().without(best.recipe().switches().keySet());
        timed.ends().forEach((range, end) -> {
            for (int i = 0; i < NUDGES.size() && !best.recipe().switches().isEmpty() && !laboratory.isSpent(); i++) {
                keepIfBetter(laboratory.run(timed.ending(range, new Recipe.End(end.offset() + NUDGES.get(i), 0))));
            }
        });
    }

    private int size() {
        return best.recipe().parts().size();
    }

    private void tryWithout(Collection<? extends Record> parts) {
        if (!parts.isEmpty()) {
            keepIfBetter(laboratory.run(best.recipe().without(parts)));
        }
    }

    private void keepIfBetter(Experiment other) {
        if (wanted.test(other.outcome()) && CHEAPEST.compare(other.recipe(), best.recipe()) < 0) {
            best = other;
        }
    }

    /** Whether it is certain, afterwards, that no fewer switches will do. */
    private boolean searchForFewer() {
        if (size() <= 1 || best.recipe().forced() == 0) {
            return true;
        }
        SingleSwitches unforced = new SingleSwitches();
        boolean hasRanges =
                !laboratory.run(Conductor.Steering.by(unforced)).ranges().isEmpty();
        List<SingleSwitches.Switch> switches = unforced.all();
        if (switches.size() > laboratory.runsLeft()) {
            return false;
        }
        for (SingleSwitches.Switch one : switches) {
            if (size() <= 1 || laboratory.isSpent()) {
                return size() <= 1;
            }
            keepIfBetter(laboratory.run(Conductor.Steering.by(one.scheduler())));
        }
        // Of a range, only some values were tried.
        return size() <= 1 || (size() == 2 && !hasRanges);
    }

    /** An interruption in the midst of other work is hard to repeat by hand, and few findings need that. */
    private void moveToLull(Recipe.Range interruption) {
        Recipe recipe = best.recipe();
        Recipe.End end = recipe.ends().get(interruption);
        if (end == null) {
            return;
        }
        laboratory.run(recipe.without(List.of(interruption))).lulls().stream()
                .sorted(Comparator.comparingLong(lull -> Math.abs(lull - end.offset())))
                .limit(LULLS_TRIED)
                .map(lull -> laboratory.run(recipe.ending(interruption, new Recipe.End(lull, 0))))
                .filter(moved -> wanted.test(moved.outcome()) && CHEAPEST.compare(moved.recipe(), recipe) <= 0)
                .findFirst()
                .ifPresent(moved -> best = moved);
    }
}
