package dev.scissors.platform.kernel.thread;

import dev.scissors.platform.actor.Choreographer;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Op;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.schedule.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A modelled thread. Every field holds an immutable value, so a shallow copy is a checkpoint. */
public final class ModelThread {
    /**
     * A Binder transaction.
     *
     * @param waiter the parked caller; null for a one-way call
     * @param ordered whether it waits for earlier one-way calls to the same object, which a death notice does not
     * @param sent the step that sent it
     * @param depth how many nested calls the caller was serving when it made this one
     */
    public record Transaction(
            Op.Ask<?> ask, ProcessId from, @Nullable ThreadId waiter, boolean ordered, long sent, int depth) {}

    public record FrameCallback(Choreographer.Phase phase, Op.Ask<?> ask) {}

    public final ThreadId id;
    public final Choice.Run run;
    public final int pid;
    public final int nameHash;

    /** Null unless this is a looper. */
    public @Nullable MessageQueue queue;

    /** Kept by {@link #setQueue}: when the next message is due, and whether the looper may have work before that. */
    public long nextDue = Wait.NEVER;

    private boolean restless;

    public List<FrameCallback> frameCallbacks = List.of();

    /** Null unless this is a Binder thread. */
    public @Nullable Transaction serving;

    /** The instruction in hand; null for a looper between messages. */
    public @Nullable Flow<?> flow;

    /** The actor that made {@link #flow}. */
    public @Nullable ActorCell<?> owner;

    public Frame.@Nullable Stack stack;

    public @Nullable Wait waiting;

    public Frame.@Nullable Held held;
    public boolean begun;
    public boolean ranIdleHandlers;

    /** Spares the clock a walk of every queue at every decision. */
    public boolean hasRanges;

    public boolean stalled;
    public boolean reportedStuck;

    /** The steps that began the slice of work in hand, that its next event will name as cause, and that began its wait. */
    public long sliceStep;

    public long causeStep;
    public long waitStep;

    /** Only a thread in a snapshot has these, and a copy does not. */
    public long controlHash;

    public long queueHash;

    /** Whether {@link #requireQueue} has been called on this copy. */
    public boolean queueRead;

    public ModelThread(ThreadId id) {
        this(id, new Choice.Run(id));
    }

    private ModelThread(ThreadId id, Choice.Run run) {
        this.id = id;
        this.run = run;
        pid = id.process().pid();
        nameHash = id.name().hashCode();
    }

    public void setQueue(@Nullable MessageQueue changed) {
        queue = changed;
        nextDue = changed == null ? Wait.NEVER : changed.nextDue();
        restless = changed != null && (changed.quitting() || changed.idleDue());
    }

    /** Whether this is a looper that sleeps in its queue. Most threads do, and every decision asks each of them. */
    public boolean sleeps(long now) {
        return flow == null && nextDue > now && !restless;
    }

    /** Whether this looper, which is between messages, has something to do. */
    public boolean hasWork(long now) {
        return nextDue <= now || requireQueue().quitting() || requireQueue().runsIdleHandlers(now);
    }

    /** A pid belongs to one process, so its name need not be compared. */
    public boolean is(@Nullable ThreadId other) {
        return other != null
                && pid == other.process().pid()
                && nameHash == other.name().hashCode()
                && id.ordinal() == other.ordinal()
                && id.name().equals(other.name());
    }

    public boolean holds(Lock lock) {
        for (Frame.Held rest = held; rest != null; rest = rest.earlier()) {
            if (rest.lock().equals(lock)) {
                return true;
            }
        }
        return false;
    }

    /** In the order in which they were taken. */
    public List<String> lockNames() {
        List<String> names = List.of();
        for (Frame.Held rest = held; rest != null; rest = rest.earlier()) {
            names = Lists.insert(names, 0, rest.lock().name());
        }
        return names;
    }

    public void push(Frame frame) {
        stack = new Frame.Stack(frame, stack);
    }

    /** Innermost first. */
    public <F extends Frame> List<F> frames(Class<F> type) {
        List<F> found = List.of();
        for (Frame.Stack rest = stack; rest != null; rest = rest.below()) {
            if (type.isInstance(rest.top())) {
                found = Lists.plus(found, type.cast(rest.top()));
            }
        }
        return found;
    }

    /** The Binder calls that it is serving, innermost first. */
    public List<Transaction> transactions() {
        List<Frame.Nested> nested = frames(Frame.Nested.class);
        List<Transaction> calls = nested.isEmpty()
                ? List.of()
                : nested.stream().map(Frame.Nested::call).toList();
        return serving == null ? calls : Lists.plus(calls, serving);
    }

    public int nestingDepth() {
        return frames(Frame.Nested.class).size();
    }

    public MessageQueue requireQueue() {
        queueRead = true;
        return Objects.requireNonNull(queue, "not a looper");
    }

    /** The named frames, innermost first. */
    public List<String> stackTrace() {
        List<String> methods = new ArrayList<>();
        for (Frame.Stack rest = stack; rest != null; rest = rest.below()) {
            if (rest.top() instanceof Frame.Named named) {
                methods.add(named.method());
            }
        }
        return List.copyOf(methods);
    }

    public void takeQueueOf(ModelThread other) {
        queue = other.queue;
        nextDue = other.nextDue;
        restless = other.restless;
        frameCallbacks = other.frameCallbacks;
        hasRanges = other.hasRanges;
    }

    /** Whether a {@link #copy} would hold the very same values as the other. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isUnchangedFrom(ModelThread other) {
        return id == other.id
                && flow == other.flow
                && waiting == other.waiting
                && queue == other.queue
                && stack == other.stack
                && frameCallbacks == other.frameCallbacks
                && hasRanges == other.hasRanges
                && serving == other.serving
                && owner == other.owner
                && held == other.held
                && begun == other.begun
                && ranIdleHandlers == other.ranIdleHandlers
                && stalled == other.stalled
                && reportedStuck == other.reportedStuck;
    }

    public ModelThread copy() {
        ModelThread copy = new ModelThread(id, run);
        copy.takeQueueOf(this);
        copy.serving = serving;
        copy.flow = flow;
        copy.owner = owner;
        copy.stack = stack;
        copy.waiting = waiting;
        copy.held = held;
        copy.begun = begun;
        copy.ranIdleHandlers = ranIdleHandlers;
        copy.stalled = stalled;
        copy.reportedStuck = reportedStuck;
        copy.sliceStep = sliceStep;
        copy.causeStep = causeStep;
        copy.waitStep = waitStep;
        return copy;
    }
}
