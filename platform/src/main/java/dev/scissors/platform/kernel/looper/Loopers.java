package dev.scissors.platform.kernel.looper;

import dev.scissors.platform.actor.Choreographer;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Op;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.failure.ExceptionType;
import dev.scissors.platform.kernel.lock.WaitGraph;
import dev.scissors.platform.kernel.thread.Frame;
import dev.scissors.platform.kernel.thread.KernelState;
import dev.scissors.platform.kernel.thread.MessageQueue;
import dev.scissors.platform.kernel.thread.MessageQueue.Message;
import dev.scissors.platform.kernel.thread.ModelThread;
import dev.scissors.platform.kernel.thread.Touch.Aspect;
import dev.scissors.platform.kernel.thread.Touch.Mode;
import dev.scissors.platform.kernel.thread.Trace;
import dev.scissors.platform.kernel.thread.Wait;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.schedule.SymbolicTime;
import dev.scissors.platform.trace.KernelEvent;
import dev.scissors.platform.trace.Threads;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looper.loop, and everything that changes a looper's queue. */
public final class Loopers {
    private final KernelState state;
    private final Trace trace;
    private final WaitGraph waitGraph;

    public Loopers(KernelState state, Trace trace, WaitGraph waitGraph) {
        this.state = state;
        this.trace = trace;
        this.waitGraph = waitGraph;
    }

    /** Returns false if the looper has quit or died. */
    public boolean post(ModelThread poster, ThreadId looper, Flow<?> work, long earliest, long when, boolean async) {
        return enqueue(poster, looper, new Message(when, earliest, async, work, null, nextStep(), 0));
    }

    public void postBarrier(ModelThread poster, ThreadId looper, Address<?> owner) {
        long now = state.now;
        enqueue(poster, looper, new Message(now, now, false, null, owner, nextStep(), 0));
    }

    /** The time by which messages are due, which may be a {@link SymbolicTime}. */
    public long now() {
        return state.now;
    }

    public long nextFrame() {
        return state.symbolic ? SymbolicTime.of(SymbolicTime.NEXT_FRAME) : Choreographer.nextVsync(state.now);
    }

    private long nextStep() {
        return trace.isOn() ? trace.step() + 1 : 0;
    }

    private boolean enqueue(ModelThread poster, ThreadId looperId, Message message) {
        ModelThread looper = state.looper(looperId);
        // A queue that is quitting still takes a barrier, so that its owner can remove it again.
        if (looper == null || (looper.requireQueue().quitting() && message.barrierOf() == null)) {
            if (trace.isOn()) {
                trace.add(
                        poster, new KernelEvent.Noted(looperId + " has quit and refuses " + Op.label(message.work())));
            }
            return false;
        }
        looper.setQueue(looper.requireQueue().plus(message, state.now));
        state.touchMessage(looperId, message);
        // This holds for a post at the front too: another post might have woken the looper before it.
        state.touch(message.when() > state.now ? Aspect.DELAYED : Aspect.DUE, looperId, Mode.BOTH);
        if (message.when() == MessageQueue.FRONT) {
            state.touch(Aspect.FRONT, looperId, Mode.CHANGES);
        }
        looper.hasRanges |= message.isRange();
        if (trace.isOn()) {
            Threads.Queued queued = new Threads.Queued(message.posted(), Op.label(message.work()), message.when());
            trace.add(poster, new KernelEvent.MessagePosted(looperId, queued, Math.max(0, message.when() - state.now)));
        }
        return true;
    }

    /** @param kind null unless all that may be wanted are of this {@link MessageQueue#kindOf kind} */
    public boolean has(ThreadId looperId, @Nullable Class<?> kind, Predicate<Message> wanted) {
        state.touchKind(looperId, kind);
        ModelThread looper = state.looper(looperId);
        return looper != null && Lists.indexOf(looper.requireQueue().messages(), wanted) >= 0;
    }

    /** Returns whether anything was removed. */
    public boolean remove(
            ModelThread remover, ThreadId looperId, @Nullable Class<?> kind, Predicate<Message> unwanted) {
        state.touchKind(looperId, kind);
        ModelThread looper = state.looper(looperId);
        if (looper == null || Lists.indexOf(looper.requireQueue().messages(), unwanted) < 0) {
            return false;
        }
        List<Message> before = looper.requireQueue().messages();
        looper.setQueue(looper.requireQueue().with(Lists.without(before, unwanted)));
        for (Message message : before) {
            if (!unwanted.test(message)) {
                continue;
            }
            state.touchMessage(looperId, message);
            if (message.when() <= state.now) {
                state.touch(message.work() == null ? Aspect.FRONT : Aspect.REMOVAL, looperId, Mode.CHANGES);
            }
            if (trace.isOn()) {
                trace.add(
                        remover, new KernelEvent.MessageRemoved(looperId, message.posted(), Op.label(message.work())));
            }
            if (message.work() instanceof Op.ScissorsTask task) {
                drop(task);
            }
        }
        return true;
    }

    /** The looper has thrown the task away, and nobody tells the caller. */
    private void drop(Op.ScissorsTask task) {
        ModelThread waiter = state.thread(task.waiter());
        if (waiter != null && waiter.waiting instanceof Wait.ForScissors wait && wait.ticket() == task.ticket()) {
            waitGraph.block(
                    waiter, new Wait.ForScissors(wait.looper(), wait.ticket(), wait.earliest(), wait.latest(), true));
        }
    }

    public void quit(ModelThread quitter, ThreadId looperId, boolean safely) {
        if (looperId.equals(looperId.process().mainThread())) {
            throw ExceptionType.ILLEGAL_STATE.with("Main thread not allowed to quit.");
        }
        ModelThread looper = state.looper(looperId);
        if (looper == null || looper.requireQueue().quitting()) {
            return;
        }
        if (trace.isOn()) {
            trace.add(quitter, new KernelEvent.LooperQuit(looperId, safely));
        }
        long now = state.now;
        looper.setQueue(looper.requireQueue().quit());
        state.touch(Aspect.QUITTING, looperId, Mode.CHANGES);
        state.touch(Aspect.MESSAGES, looperId, Mode.CHANGES);
        state.touch(Aspect.FRONT, looperId, Mode.CHANGES);
        remove(quitter, looperId, null, message -> !safely || message.when() > now);
    }

    public boolean isPolling(ThreadId looperId) {
        ModelThread looper = state.thread(looperId);
        return looper != null && looper.flow == null && !looper.hasWork(state.now);
    }

    /** For its frame callbacks. */
    @Nullable
    ModelThread thread(ThreadId looper) {
        state.touch(Aspect.FRAME_CALLBACKS, looper, Mode.BOTH);
        return state.looper(looper);
    }

    /** Starts what {@link ModelThread#hasWork} saw. Returns false if that is the end of the loop. */
    public boolean takeNext(ModelThread looper) {
        MessageQueue queue = looper.requireQueue();
        long posted = 0;
        state.touch(Aspect.FRONT, looper.id, Mode.MINDS);
        state.touch(Aspect.REMOVAL, looper.id, Mode.MISSES);
        if (queue.idleDue()) {
            // A post keeps the idle handlers from running, and does not change which message is taken.
            state.touch(Aspect.DUE, looper.id, looper.nextDue <= state.now ? Mode.MISSES : Mode.MINDS);
            state.touch(Aspect.IDLE_HANDLERS, looper.id, Mode.MINDS);
        }
        if (looper.nextDue <= state.now) {
            int index = queue.next();
            Message message = queue.messages().get(index);
            looper.setQueue(queue.minus(index));
            state.touchMessage(looper.id, message);
            looper.flow = message.work();
            posted = message.posted();
            looper.ranIdleHandlers = false;
        } else if (queue.quitting()) {
            state.touch(Aspect.QUITTING, looper.id, Mode.CHANGES);
            remove(looper, looper.id, null, message -> true);
            return false;
        } else {
            looper.flow = new Op.RunIdle(queue.idleHandlers());
            looper.ranIdleHandlers = true;
        }
        if (trace.isOn()) {
            long cause = posted == 0 ? looper.sliceStep : posted;
            trace.openSlice(looper, cause, new KernelEvent.MessageTaken(looper.id, posted, Op.label(looper.flow)));
        }
        return true;
    }

    public void finishMessage(ModelThread looper) {
        MessageQueue queue = looper.requireQueue();
        // A message that has been removed was not taken, and this is all that shows that it could have been.
        state.touch(Aspect.REMOVAL, looper.id, Mode.MISSES);
        state.touch(Aspect.IDLE_HANDLERS, looper.id, Mode.MINDS);
        boolean idleDue = !looper.ranIdleHandlers && !queue.idleHandlers().isEmpty();
        if (idleDue != queue.idleDue()) {
            looper.setQueue(queue.withIdle(queue.idleHandlers(), idleDue));
        }
        looper.ranIdleHandlers = false;
        if (trace.isOn()) {
            trace.add(looper, looper.sliceStep, new KernelEvent.MessageFinished(looper.id));
        }
    }

    public void addIdleHandler(ThreadId looperId, Op.Ask<?> handler) {
        ModelThread looper = state.looper(looperId);
        if (looper != null) {
            MessageQueue queue = looper.requireQueue();
            state.touch(Aspect.IDLE_HANDLERS, looperId, Mode.BOTH);
            looper.setQueue(queue.withIdle(Lists.plus(queue.idleHandlers(), handler), queue.idleDue()));
        }
    }

    public void removeIdleHandler(ModelThread looper, Op.Ask<?> handler) {
        MessageQueue queue = looper.requireQueue();
        state.touch(Aspect.IDLE_HANDLERS, looper.id, Mode.BOTH);
        looper.setQueue(queue.withIdle(Lists.minus(queue.idleHandlers(), handler), queue.idleDue()));
    }

    /** The instructions that only a looper's own messages hold. */
    public void execute(ModelThread looper, Flow<?> flow) {
        if (flow instanceof Op.ScissorsTask scissors) {
            looper.push(new Frame.ReleaseScissors(scissors.waiter(), scissors.ticket()));
            looper.flow = scissors.task();
        } else if (flow instanceof Op.DoFrame frame) {
            looper.queueRead = true;
            state.touch(Aspect.FRAME_CALLBACKS, looper.id, Mode.BOTH);
            FrameScheduler.continueFrame(looper, frame);
        } else if (flow instanceof Op.RunIdle idle && !idle.handlers().isEmpty()) {
            looper.push(new Frame.Continue(null, new Op.RunIdle(Lists.removeAt(idle.handlers(), 0))));
            looper.push(new Frame.KeepIdle(idle.handlers().get(0)));
            looper.flow = idle.handlers().get(0);
        } else {
            looper.flow = Op.DONE;
        }
    }
}
