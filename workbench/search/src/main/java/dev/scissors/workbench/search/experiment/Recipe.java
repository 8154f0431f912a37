package dev.scissors.workbench.search.experiment;

import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.schedule.Choice;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A schedule, as what it forces. Unlike a list of choices, it still means something once a part of it is changed. */
public record Recipe(Map<Range, End> ends, Map<Place, Choice> switches) {
    public static final Recipe UNFORCED = new Recipe(Map.of(), Map.of());

    /** The n-th range, from 0, that a thread waits in or has in its queue. An interruption is one too. */
    public record Range(ThreadId thread, boolean queued, int nth) {
        public boolean interrupts() {
            return new Choice.EndRange(thread, 0, 0).interrupts();
        }
    }

    /**
     * Where a range ends.
     *
     * @param offset from its deadline, so that it keeps its length when an earlier range moves it; for an interruption, the uptime
     * @param turns how many turns of that millisecond go first
     */
    public record End(long offset, int turns) implements Comparable<End> {
        public static final End AT_DEADLINE = new End(0, 0);

        @Override
        public int compareTo(End other) {
            return offset != other.offset ? Long.compare(offset, other.offset) : Integer.compare(turns, other.turns);
        }
    }

    /** Where a thread is switched to or stalled. Unlike an index, it still names the place once an earlier switch is dropped. */
    public record Place(long now, Choice unforced, int occurrence) {}

    /** What can be left out: each {@link Range} and each {@link Place}, interruptions last. */
    public List<Record> parts() {
        List<Record> parts = new ArrayList<>(switches.keySet());
        ends.keySet().stream().sorted(Comparator.comparing(Range::interrupts)).forEach(parts::add);
        return parts;
    }

    public List<Range> interruptions() {
        return ends.keySet().stream().filter(Range::interrupts).toList();
    }

    /** How many switches it forces. Interruptions are counted apart. */
    public int forced() {
        return switches.size() + ends.size() - interruptions().size();
    }

    public Recipe ending(Range range, End end) {
        Map<Range, End> changed = new LinkedHashMap<>(ends);
        changed.put(range, end);
        changed.remove(range, End.AT_DEADLINE);
        return new Recipe(changed, switches);
    }

    public Recipe without(Collection<? extends Record> parts) {
        Set<Record> dropped = new HashSet<>(parts);
        Map<Place, Choice> keptSwitches = new LinkedHashMap<>(switches);
        keptSwitches.keySet().removeAll(dropped);
        Map<Range, End> keptEnds = new LinkedHashMap<>();
        Map<String, Integer> happened = new HashMap<>();
        ends.forEach((range, end) -> {
            if (!dropped.contains(range)) {
                keptEnds.put(range.interrupts() ? next(range.thread(), happened) : range, end);
            }
        });
        return new Recipe(keptEnds, keptSwitches);
    }

    /** An interruption's thread is numbered by how often its kind has happened before. */
    private static Range next(ThreadId kind, Map<String, Integer> happened) {
        return new Range(
                new ThreadId(kind.process(), kind.name(), happened.merge(kind.name(), 1, Integer::sum) - 1), false, 0);
    }
}
