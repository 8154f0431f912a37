package dev.scissors.workbench.search.experiment;

import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.kernel.hash.Mixing;
import dev.scissors.platform.protocol.ActorEvent;
import dev.scissors.platform.protocol.Entry;
import dev.scissors.platform.trace.KernelEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names the steps of a run by what they do and why, so that each can be found again in another schedule of the scenario. */
public final class StepNames {
    /** The n-th step, from 1, that does this. {@code what} is a digest, as it takes in the names of its causes. */
    public record Name(long what, int occurrence) {}

    private final List<Name> names = new ArrayList<>();
    private final Map<Name, Entry> entries = new HashMap<>();
    private final Map<Long, Long> carriedOut = new HashMap<>();

    public StepNames(TracedRun run) {
        Map<Long, Integer> occurrences = new HashMap<>();
        List<Long> reasons = new ArrayList<>();
        for (Entry entry : run.entries()) {
            long reason = entry.cause() == 0 ? 0 : reasons.get((int) entry.cause() - 1);
            long what = what(entry, reason);
            Name name = new Name(what, occurrences.merge(what, 1, Integer::sum));
            names.add(name);
            entries.put(name, entry);
            reasons.add(reasonAfter(entry, reason, name));
        }
        noteWhenActionsHappen(run);
    }

    /** What happens to a window or a token is the same step whoever asked for it. */
    private static long what(Entry entry, long reason) {
        ActorEvent<?> event = entry.event();
        Token subject = event.subject();
        Lock lock = lockOf(event);
        if (subject != null) {
            return digest(digest(subject.id().hashCode(), event.getClass().getName()), event.describe());
        }
        return digest(digest(reason, column(entry.thread())), lock == null ? event.describe() : lock.name());
    }

    /** Inside a process, a step is known by the action that led to it; a call from outside, by what it asks. */
    private static long reasonAfter(Entry entry, long reason, Name name) {
        if (entry.event() instanceof KernelEvent.CallReceived call) {
            return digest(call.oneWay() ? 0 : reason, call.label());
        }
        return entry.event() instanceof KernelEvent.Acted acted
                ? Mixing.mix(Mixing.mix(name.what(), name.occurrence()), acted.line())
                : reason;
    }

    private static long digest(long so, String text) {
        return Mixing.mix(so, text.hashCode());
    }

    /** An action is announced before the point at which its thread can be overtaken, and happens when the thread goes on. */
    private void noteWhenActionsHappen(TracedRun run) {
        Map<ThreadId, Entry> latest = new HashMap<>();
        for (int turn = 0; turn < run.turns().size(); turn++) {
            Entry last = latest.get(run.turns().get(turn).thread());
            if (last != null && last.event() instanceof KernelEvent.Acted) {
                carriedOut.put(last.step(), 2L * run.turns().get(turn).before() + 1);
            }
            run.entriesOf(turn).forEach(entry -> latest.put(entry.thread(), entry));
        }
    }

    public Name of(Entry entry) {
        return names.get((int) entry.step() - 1);
    }

    @Nullable
    public Entry find(Name name) {
        return entries.get(name);
    }

    /** A number that grows with the moment at which a step happens; the greatest if it never does. */
    public long order(Name name) {
        Entry entry = entries.get(name);
        return entry == null ? Long.MAX_VALUE : carriedOut.getOrDefault(entry.step(), 2 * entry.step());
    }

    /** To take a lock and to wait for it are one step: the attempt. */
    public static @Nullable Lock lockOf(ActorEvent<?> event) {
        if (event instanceof KernelEvent.LockAwaited awaited) {
            return awaited.lock();
        }
        return event instanceof KernelEvent.LockTaken taken ? taken.lock() : null;
    }

    /** Which of a process's Binder threads serves a call means nothing. */
    public static String column(ThreadId thread) {
        return thread.isBinder() ? thread.process().name() + "/Binder" : thread.toString();
    }
}
