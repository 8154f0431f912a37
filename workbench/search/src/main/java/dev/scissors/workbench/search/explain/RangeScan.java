package dev.scissors.workbench.search.explain;

import dev.scissors.platform.protocol.Entry;
import dev.scissors.platform.trace.KernelEvent;
import dev.scissors.workbench.search.experiment.Conductor;
import dev.scissors.workbench.search.experiment.Experiment;
import dev.scissors.workbench.search.experiment.Laboratory;
import dev.scissors.workbench.search.experiment.Recipe;
import dev.scissors.workbench.search.experiment.TracedRun;
import dev.scissors.workbench.text.Durations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Finds the values of one range, or the moments of one interruption, with which a finding happens. It runs the failing
 * schedule with the range ended at a few places, and halves the gap between any two that turn out differently.
 */
final class RangeScan {
    private static final int MOST_PROBES = 6;
    private static final int OTHER_ORDERS = 6;
    private static final int MOST_TURNS = 1 << 10;

    /** Two schedules that differ as little as can be. The first does not avoid the finding, and the second does. */
    record Edge(Experiment failing, Experiment safe, Fate otherwise) {}

    private final Laboratory laboratory;
    private final Concerns concerns;
    private final TracedRun shown;
    private final Experiment failing;
    private final Recipe.Range range;
    private final Experiment.Open open;
    private final Recipe.End witness;
    private final NavigableMap<Recipe.End, Fate> tried = new TreeMap<>();

    RangeScan(Laboratory laboratory, Concerns concerns, TracedRun shown, Recipe.Range range) {
        this.laboratory = laboratory;
        this.concerns = concerns;
        this.shown = shown;
        this.range = range;
        failing = shown.experiment();
        open = Objects.requireNonNull(failing.ranges().get(range));
        witness = failing.recipe().ends().getOrDefault(range, Recipe.End.AT_DEADLINE);
    }

    /** Whether any value that was tried avoids the finding. */
    boolean scan() {
        tried.put(witness, Fate.of(concerns.finding, failing, failing, 0));
        Experiment without = laboratory.run(failing.recipe().without(List.of(range)));
        long least = open.earliest() - open.anchor();
        long most = range.interrupts() ? Math.max(witness.offset(), without.end()) : 0;
        Stream<Long> ends = Stream.of(least, most, (least + most) / 2);
        Stream<Long> lulls = nearest(without.lulls().stream(), least, most);
        Stream<Long> actions = nearest(
                shown.entries().stream()
                        .skip(shown.booted())
                        .filter(entry -> entry.event() instanceof KernelEvent.Acted)
                        .flatMap(entry -> Stream.of(entry.time(), entry.time() + 1))
                        .map(time -> time + failing.start()),
                least,
                most);
        for (long offset :
                Stream.of(ends, lulls, actions).flatMap(offsets -> offsets).toList()) {
            if (!laboratory.isSpent()) {
                probe(new Recipe.End(offset, 0));
            }
        }
        if (witness.turns() > 0) {
            probe(new Recipe.End(witness.offset(), 0));
            probe(new Recipe.End(Math.min(witness.offset() + 1, most), 0));
        }
        if (tried.values().stream().noneMatch(Fate::avoids)) {
            return false;
        }
        bisect();
        return true;
    }

    private Stream<Long> nearest(Stream<Long> uptimes, long least, long most) {
        return uptimes.map(uptime -> uptime - open.anchor())
                .filter(offset -> least < offset && offset < most)
                .distinct()
                .sorted(Comparator.comparingLong(offset -> Math.abs(offset - witness.offset())))
                .limit(MOST_PROBES);
    }

    private void probe(Recipe.End end) {
        tried.computeIfAbsent(end, this::compare);
    }

    private Fate compare(Recipe.End end) {
        return Fate.of(concerns.finding, failing, run(end), Math.max(0, end.offset() - witness.offset()));
    }

    private Experiment run(Recipe.End end) {
        return end.equals(witness) ? failing : laboratory.run(failing.recipe().ending(range, end));
    }

    private void bisect() {
        Recipe.End low = tried.firstKey();
        for (Recipe.End high = tried.higherKey(low); high != null; high = tried.higherKey(low)) {
            if (high.offset() - low.offset() > 1 && !at(low).equals(at(high)) && !laboratory.isSpent()) {
                probe(new Recipe.End(Math.floorDiv(low.offset() + high.offset(), 2), 0));
            } else {
                low = high;
            }
        }
    }

    private Fate at(Recipe.End end) {
        return Objects.requireNonNull(tried.get(end));
    }

    /** The nearest ways out, below the failing value and above it. Each is worked out when it is asked for. */
    List<Supplier<Edge>> edges() {
        List<Supplier<Edge>> edges = new ArrayList<>();
        for (NavigableMap<Recipe.End, Fate> side :
                List.of(tried.headMap(witness, true).descendingMap(), tried.tailMap(witness, true))) {
            side.keySet().stream()
                    .filter(end -> at(end).avoids())
                    .findFirst()
                    .ifPresent(safe -> edges.add(() -> narrow(Objects.requireNonNull(side.lowerKey(safe)), safe)));
        }
        return edges;
    }

    /** Between two neighbouring milliseconds lie the turns of the earlier one, and the range can end between any two. */
    private Edge narrow(Recipe.End bad, Recipe.End good) {
        boolean goodFirst = good.compareTo(bad) < 0;
        Recipe.End low = goodFirst ? good : bad;
        Recipe.End high = goodFirst ? bad : good;
        if (high.offset() != low.offset()) {
            Recipe.End last = new Recipe.End(low.offset(), MOST_TURNS);
            if (compare(last).avoids() == goodFirst) {
                return edge(last, high, goodFirst);
            }
            high = Objects.requireNonNullElse(run(last).recipe().ends().get(range), last);
        }
        while (high.offset() == low.offset() && high.turns() - low.turns() > 1) {
            Recipe.End middle = new Recipe.End(low.offset(), (low.turns() + high.turns()) / 2);
            if (compare(middle).avoids() == goodFirst) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return edge(low, high, goodFirst);
    }

    private Edge edge(Recipe.End low, Recipe.End high, boolean goodFirst) {
        Recipe.End good = goodFirst ? low : high;
        return new Edge(run(goodFirst ? high : low), run(good), compare(good));
    }

    /** Every value so far was run with the threads in one order. Before a stretch is called safe, others are tried inside it. */
    private Explanation.Stretch inOtherOrders(Explanation.Stretch safe, long zero) {
        long middle = Math.floorDiv(safe.from() + safe.to(), 2);
        long[] values = {middle, Math.min(safe.from() + 1, middle), Math.max(safe.to() - 1, middle)};
        for (int seed = 0; seed < OTHER_ORDERS; seed++) {
            long value = values[seed % values.length];
            Recipe pinned = failing.recipe().ending(range, new Recipe.End(value + zero, 0));
            if (laboratory.run(Conductor.Steering.shuffling(pinned, seed)).shows(concerns.finding)) {
                String text = "%s, but at %s %s in another order of the threads"
                        .formatted(safe.text(), Durations.seconds(value), Fate.inWords(concerns.finding));
                return new Explanation.Stretch(safe.from(), safe.to(), Explanation.Outcome.UNKNOWN, text);
            }
        }
        return safe;
    }

    /** What was found, in the lengths that the user would write; for an interruption, in times of the run. */
    Explanation.Range values() {
        Entry opening = range.interrupts() ? null : shown.opening(range);
        Entry action = opening == null ? null : shown.origin(opening);
        long zero = failing.start() + (opening == null ? 0 : opening.time()) - open.anchor();
        List<Explanation.Stretch> stretches = new ArrayList<>();
        tried.forEach((end, fate) -> {
            long value = end.offset() - zero;
            Explanation.Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
            boolean goesOn = last != null && last.text().equals(fate.text());
            stretches.add(new Explanation.Stretch(
                    goesOn ? stretches.remove(stretches.size() - 1).from() : value,
                    value,
                    fate.outcome(),
                    fate.text()));
        });
        stretches.replaceAll(
                stretch -> stretch.outcome() == Explanation.Outcome.AVOIDS ? inOtherOrders(stretch, zero) : stretch);
        String text = action == null ? range.thread().name() : action.event().describe();
        return new Explanation.Range(
                action == null ? 0 : shown.lineOf(action),
                text,
                range.interrupts(),
                opening == null ? 0 : opening.time(),
                tried.size(),
                stretches);
    }
}
