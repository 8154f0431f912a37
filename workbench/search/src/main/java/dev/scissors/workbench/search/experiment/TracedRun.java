package dev.scissors.workbench.search.experiment;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.protocol.Entry;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.platform.trace.KernelEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A schedule run with its events kept in memory. */
public record TracedRun(Experiment experiment, List<Entry> entries, List<Turn> turns) {
    /**
     * @param before how many entries there were when it began
     * @param contested whether another thread could have run
     */
    public record Turn(Choice choice, int before, boolean contested) {
        /** Null if it only lets time pass or holds a thread back. */
        @Nullable
        public ThreadId thread() {
            if (choice instanceof Choice.EndRange end) {
                return end.range() == 0 ? end.thread() : null;
            }
            return choice instanceof Choice.Run run ? run.thread() : null;
        }
    }

    public Entry at(long step) {
        return entries.get((int) step - 1);
    }

    /** The last step of boot. */
    public int booted() {
        return turns.isEmpty() ? entries.size() : turns.get(0).before();
    }

    public List<Entry> entriesOf(int turn) {
        return entries.subList(
                turns.get(turn).before(),
                turn + 1 < turns.size() ? turns.get(turn + 1).before() : entries.size());
    }

    @Nullable
    public Entry reportOf(RunFinding finding) {
        String identity = finding.identity();
        return Lists.find(
                entries,
                entry -> entry.event() instanceof KernelEvent.Found found
                        && found.finding().identity().equals(identity));
    }

    /** The last entry up to a step that passes a test. */
    @Nullable
    public Entry last(long upTo, Predicate<Entry> test) {
        for (long step = upTo; step > 0; step--) {
            if (test.test(at(step))) {
                return at(step);
            }
        }
        return null;
    }

    /** The entry, its cause, that one's cause, and so on back to the scenario's step. */
    public List<Entry> causesOf(Entry effect) {
        List<Entry> chain = new ArrayList<>();
        for (long step = effect.step(); step > booted(); step = at(step).cause()) {
            chain.add(at(step));
        }
        return chain;
    }

    /** The nearest of the scenario's steps and actions on an entry's chain of causes. */
    @Nullable
    public Entry origin(Entry effect) {
        for (long step = effect.step(); step > booted(); step = at(step).cause()) {
            if (at(step).event() instanceof KernelEvent.Acted) {
                return at(step);
            }
        }
        return null;
    }

    public int lineOf(Entry entry) {
        Entry origin = origin(entry);
        return origin != null && origin.event() instanceof KernelEvent.Acted acted ? acted.line() : 0;
    }

    /** The entry that set a range's timer; null for an interruption. */
    @Nullable
    public Entry opening(Recipe.Range range) {
        Experiment.Open open = Objects.requireNonNull(experiment.ranges().get(range));
        return last(
                turns.get(open.turn()).before(),
                entry -> range.queued()
                        ? entry.event() instanceof KernelEvent.MessagePosted posted
                                && posted.looper().equals(range.thread())
                                && posted.message().due() == open.deadline()
                        : entry.thread().equals(range.thread()));
    }
}
