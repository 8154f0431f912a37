package dev.scissors.platform.kernel.thread;

import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one turn has read. Two turns whose footprints have no part in common that either changes commute.
 *
 * <p>It errs on the safe side, so new kernel code needs no thought of it. A look at a thread reads all of that thread, a
 * walk through the threads reads everything, and every turn reads what {@link KernelState} holds besides threads and
 * one-way calls. Writes are not declared at all, but found by comparing. Only code that uses a queue, the log or the
 * names of threads must say how, by a {@link Touch}.
 */
public final class Footprint {
    /** Something that a turn can read apart from the rest. */
    public sealed interface Part {}

    public record Actor(ActorCell<?> cell) implements Part {}

    public record SteadyPart(ActorCell<?> cell) implements Part {}

    /** A thread apart from its queue and frame callbacks, or the fact that there is no such thread. */
    public record Control(ThreadId thread) implements Part {}

    public record Queue(ThreadId looper) implements Part {}

    /** The control of the thread that holds the lock. */
    public record Holder(Lock lock) implements Part {}

    /** All the threads and actors of a process. */
    public record WholeProcess(int pid) implements Part {}

    /** Which Binder threads of a process are busy. */
    public record Pool(int pid) implements Part {}

    /** The same, for a turn in which each call has ended again, so that it matters only whether the pool is nearly full. */
    public record RoomInPool(int pid) implements Part {}

    /** The control of each thread that is parked. */
    public record Parked() implements Part {}

    public final Set<Part> parts = new LinkedHashSet<>();

    /** What it has read only to see that it closes no deadlock. Whichever turn does close one conflicts with all. */
    public final Set<Part> glanced = new LinkedHashSet<>();

    public boolean glancing;

    /** What its parts do not tell: how it has used queues, and what all threads share. */
    public final List<Touch> touches = new ArrayList<>();

    /**
     * The one-way calls that the turn has sent. Neither they nor {@link #freed} take effect in it, so that it does not
     * depend on what else is on its way.
     */
    public final List<ModelThread.Transaction> sent = new ArrayList<>();

    /** The process in which the turn has freed a Binder thread. */
    public @Nullable ProcessId freed;

    public boolean readsEverything;

    void reads(Part part) {
        (glancing ? glanced : parts).add(part);
    }

    public void reads(ActorCell<?> actor, Touch.Aspect aspect) {
        parts.add(aspect == Touch.Aspect.STEADY_PART ? new SteadyPart(actor) : new Actor(actor));
        touch(Touch.Subject.of(aspect, actor.address), Touch.Mode.MINDS);
    }

    public void needOnlyRoomInPools() {
        for (Part part : List.copyOf(parts)) {
            if (part instanceof Pool pool) {
                parts.remove(pool);
                parts.add(new RoomInPool(pool.pid()));
            }
        }
    }

    public void touch(Touch.Subject subject, Touch.Mode mode) {
        touches.add(new Touch(subject, mode));
    }
}
