package dev.scissors.workbench.search.explain;

import dev.scissors.platform.failure.ExceptionType;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.ipc.activity.Shell;
import dev.scissors.platform.protocol.Entry;
import dev.scissors.platform.trace.KernelEvent;
import dev.scissors.workbench.search.experiment.StepNames;
import dev.scissors.workbench.search.experiment.TracedRun;
import dev.scissors.workbench.search.strategy.SingleSwitches;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Chooses the steps of a run that tell how a finding came about. */
final class KeySteps {
    private static final int LINKS_PER_CHAIN = 2;
    private static final int MOST_COLUMNS = 4;
    private static final int MOST_ACTIONS = 16;
    private static final int MOST_GUARDS = 2;

    private final TracedRun run;
    private final SortedSet<Long> steps = new TreeSet<>();
    private final List<Entry> handoffs = new ArrayList<>();

    KeySteps(TracedRun run) {
        this.run = run;
    }

    /** Of a chain of causes, the scenario's own lines, the timers that ran out and the last few handoffs tell the story. */
    void keepWithCauses(Entry entry) {
        steps.add(entry.step());
        List<Entry> chain = run.causesOf(entry);
        chain.stream()
                .filter(cause -> cause.event() instanceof KernelEvent.Acted)
                .limit(MOST_ACTIONS)
                .forEach(cause -> steps.add(cause.step()));
        List<Entry> systems = chain.stream()
                .takeWhile(cause -> !(cause.event() instanceof KernelEvent.Acted))
                .toList();
        for (Entry cause : systems) {
            if (cause.event() instanceof KernelEvent.MessageTaken taken
                    && taken.posted() > 0
                    && cause.time() - run.at(taken.posted()).time() > SingleSwitches.LONG_QUIET) {
                steps.add(taken.posted());
                steps.add(cause.step());
                // If it was late for want of its looper, this is what kept the looper busy.
                Entry before = run.last(
                        cause.step() - 1,
                        earlier -> earlier.thread().equals(cause.thread())
                                && earlier.event() instanceof KernelEvent.WaitEnded);
                if (before != null && before.time() == cause.time()) {
                    Optional.ofNullable(run.origin(before)).ifPresent(busy -> steps.add(busy.step()));
                }
            }
        }
        systems.stream()
                .filter(cause -> cause.event() instanceof KernelEvent.CallSent
                        || cause.event() instanceof KernelEvent.MessagePosted)
                .limit(LINKS_PER_CHAIN)
                .forEach(handoffs::add);
    }

    /** The actions just before one in the same piece of work, which is where its guard or its sleep is. */
    void keepWhatPrecedes(Entry action) {
        Entry earlier = action;
        for (int kept = 0; kept < MOST_GUARDS && earlier != null && !Concerns.isWorlds(action); kept++) {
            earlier = run.last(
                    earlier.step() - 1,
                    entry -> entry.event() instanceof KernelEvent.Acted && entry.cause() == action.cause());
            if (earlier != null) {
                steps.add(earlier.step());
            }
        }
    }

    /** A handoff is worth a row, but not a column that would push the table past the width of a terminal. */
    List<Explanation.Row> rows() {
        Set<String> columns = steps.stream()
                .map(step -> StepNames.column(run.at(step).thread()))
                .collect(Collectors.toCollection(HashSet::new));
        for (Entry handoff : handoffs) {
            String column = StepNames.column(handoff.thread());
            if (columns.contains(column)
                    || (columns.size() < MOST_COLUMNS
                            && !Shell.owns(handoff.thread().process())
                            && columns.add(column))) {
                steps.add(handoff.step());
            }
        }
        StepNames names = new StepNames(run);
        return steps.stream().map(step -> placed(run.at(step), names)).toList();
    }

    /** An action is announced before its thread can be overtaken, so its row may stand above one that went first. */
    private Explanation.Row placed(Entry entry, StepNames names) {
        Explanation.Row row = row(entry);
        long happens = names.order(names.of(entry));
        return steps.tailSet(entry.step() + 1).stream()
                .filter(later -> names.order(names.of(run.at(later))) < happens)
                .reduce((one, last) -> last)
                .map(overtaker -> new Explanation.Row(
                        row.step(), row.time(), row.thread(), row.line(), row.text() + ", after step " + overtaker))
                .orElse(row);
    }

    static Explanation.Row row(Entry entry) {
        int line = entry.event() instanceof KernelEvent.Acted acted ? acted.line() : 0;
        String text = entry.event() instanceof KernelEvent.Found found
                ? inBrief(found.finding())
                : entry.event().describe();
        return new Explanation.Row(entry.step(), entry.time(), entry.thread().toString(), line, text);
    }

    private static String inBrief(RunFinding found) {
        return found.kind().key()
                + (found.exception() == null ? "" : ": " + ExceptionType.simpleNameOf(found.exception()));
    }
}
