package dev.scissors.workbench.search.explain;

import dev.scissors.platform.protocol.Entry;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.workbench.search.experiment.Experiment;
import dev.scissors.workbench.search.experiment.Laboratory;
import dev.scissors.workbench.search.experiment.Recipe;
import dev.scissors.workbench.search.experiment.StepNames;
import dev.scissors.workbench.search.experiment.TracedRun;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the two steps whose order decides a finding, by running the other order to its end. It changes one thing at a
 * time: the value of a range, the moment of an interruption, or the place of a turn. Once a change avoids the finding, it
 * is made as small as it can be, so that the steps that then change places are those that matter.
 */
final class RaceFinder {
    private static final int MOST_RANGES_TRIED = 12;
    private static final int MOST_RANGES_TOLD = 3;
    private static final int MOST_TURNS_TRIED = 60;

    /** @param ranges those whose values decide the finding, with the entries that set their timers */
    record Result(@Nullable Reversal reversal, List<Explanation.Range> ranges, List<Entry> openings) {
        static final Result NO_RACE = new Result(null, List.of(), List.of());
    }

    private final Laboratory laboratory;
    private final TracedRun shown;
    private final Concerns concerns;
    private final StepNames names;
    private final Recipe recipe;

    RaceFinder(Laboratory laboratory, TracedRun shown, Concerns concerns) {
        this.laboratory = laboratory;
        this.shown = shown;
        this.concerns = concerns;
        names = new StepNames(shown);
        recipe = shown.experiment().recipe();
    }

    Result find() {
        // A switch between threads is tied to its instant. Were a range moved, the switch would be lost and every other
        // value look safe.
        Result byTime = recipe.switches().isEmpty() ? byRanges() : Result.NO_RACE;
        if (byTime.reversal() != null) {
            return byTime;
        }
        Reversal reversal = byTurns();
        return new Result(reversal != null ? reversal : byDropping(), List.of(), List.of());
    }

    private Result byRanges() {
        Reversal reversal = null;
        List<Explanation.Range> ranges = new ArrayList<>();
        List<Entry> openings = new ArrayList<>();
        for (Recipe.Range range : candidateRanges()) {
            if (laboratory.isSpent() || ranges.size() == MOST_RANGES_TOLD || (reversal != null && !isOwn(range))) {
                break;
            }
            RangeScan scan = new RangeScan(laboratory, concerns, shown, range);
            Reversal found = scan.scan() ? clearest(scan.edges()) : null;
            if (found != null) {
                reversal = reversal == null ? found : reversal;
                ranges.add(scan.values());
                Optional.ofNullable(shown.opening(range)).ifPresent(openings::add);
            }
        }
        return new Result(reversal, ranges, openings);
    }

    private @Nullable Reversal clearest(List<Supplier<RangeScan.Edge>> edges) {
        Reversal best = null;
        for (int i = 0; i < edges.size() && (best == null || !best.isClear()); i++) {
            Reversal named = name(edges.get(i).get());
            best = best == null || (named != null && named.weight() > best.weight()) ? named : best;
        }
        return best;
    }

    /** Those that were open before the finding: its own first, then the latest. */
    private List<Recipe.Range> candidateRanges() {
        List<Recipe.Range> ranges = new ArrayList<>(shown.experiment().ranges().keySet());
        Collections.reverse(ranges);
        ranges.removeIf(range -> range.interrupts() && !recipe.ends().containsKey(range));
        ranges.removeIf(range -> Optional.ofNullable(shown.opening(range))
                .filter(opening -> opening.step() > concerns.report.step())
                .isPresent());
        Set<Recipe.Range> own = ranges.stream().filter(this::isOwn).collect(Collectors.toSet());
        ranges.sort(Comparator.comparing(range -> !own.contains(range)));
        return ranges.subList(0, Math.min(ranges.size(), MOST_RANGES_TRIED));
    }

    /** Whether the work that follows the range is on the finding's chains of causes. */
    private boolean isOwn(Recipe.Range range) {
        Entry opening = shown.opening(range);
        Entry action = opening == null ? null : shown.origin(opening);
        if (action == null) {
            return true;
        }
        return range.queued()
                ? concerns.isOnChain(action)
                : action.cause() > 0 && concerns.isOnChain(shown.at(action.cause()));
    }

    /** Going back from the finding, the first turn whose postponement avoids it is the point of no return. */
    private @Nullable Reversal byTurns() {
        Set<Long> leading = new HashSet<>();
        concerns.lastTouches().forEach(touch -> shown.causesOf(touch).forEach(cause -> leading.add(cause.step())));
        int tried = 0;
        for (int turn = shown.turns().size() - 1;
                turn >= 0 && tried < MOST_TURNS_TRIED && !laboratory.isSpent();
                turn--) {
            TracedRun.Turn one = shown.turns().get(turn);
            List<Entry> entries = shown.entriesOf(turn);
            boolean matters = entries.stream()
                    .anyMatch(entry -> concerns.isOnChain(entry)
                            || leading.contains(entry.step())
                            || concerns.weight(entry) >= Concerns.TELLING);
            if (one.before() < concerns.report.step()
                    && one.contested()
                    && one.choice() instanceof Choice.Run
                    && matters) {
                tried++;
                RangeScan.Edge edge = Postponement.shortest(laboratory, concerns.finding, shown, turn);
                Reversal reversal = edge == null ? null : name(edge);
                if (reversal != null) {
                    return reversal;
                }
            }
        }
        return null;
    }

    /** What is left is to do without something that the schedule forces, such as a stall. */
    private @Nullable Reversal byDropping() {
        for (Record part : recipe.parts().subList(0, Math.min(recipe.parts().size(), MOST_RANGES_TRIED))) {
            Experiment other = laboratory.run(recipe.without(List.of(part)));
            Fate otherwise = Fate.of(concerns.finding, shown.experiment(), other, 0);
            Reversal reversal =
                    otherwise.avoids() ? name(new RangeScan.Edge(shown.experiment(), other, otherwise)) : null;
            if (reversal != null) {
                return reversal;
            }
        }
        return null;
    }

    private @Nullable Reversal name(RangeScan.Edge edge) {
        TracedRun other = laboratory.trace(edge.safe());
        boolean closer =
                edge.failing().shows(concerns.finding) && !edge.failing().equals(shown.experiment());
        Reversal close = closer
                ? Reversal.between(concerns, names, laboratory.trace(edge.failing()), other, edge.otherwise())
                : null;
        if (close != null && close.second() != null) {
            return close;
        }
        Reversal far = Reversal.between(concerns, names, shown, other, edge.otherwise());
        return close == null
                        || (far != null
                                && far.second() != null
                                && far.weight() > close.weight()
                                && concerns.weight(far.second()) >= Concerns.CONCERNED)
                ? far
                : close;
    }
}
