package dev.scissors.platform.kernel.binder;

import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Op;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.failure.ExceptionType;
import dev.scissors.platform.failure.Thrown;
import dev.scissors.platform.kernel.lock.WaitGraph;
import dev.scissors.platform.kernel.thread.BinderPools;
import dev.scissors.platform.kernel.thread.Frame;
import dev.scissors.platform.kernel.thread.KernelState;
import dev.scissors.platform.kernel.thread.ModelThread;
import dev.scissors.platform.kernel.thread.ModelThread.Transaction;
import dev.scissors.platform.kernel.thread.Trace;
import dev.scissors.platform.kernel.thread.Wait;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.trace.KernelEvent;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Calls between processes. */
public final class BinderDriver {
    private final KernelState state;
    private final Trace trace;
    private final BinderPools pools;
    private final WaitGraph waitGraph;

    public BinderDriver(KernelState state, Trace trace, BinderPools pools, WaitGraph waitGraph) {
        this.state = state;
        this.trace = trace;
        this.pools = pools;
        this.waitGraph = waitGraph;
    }

    /** Starts a blocking call, and returns the thread that serves it, if one does. */
    public @Nullable ModelThread call(ModelThread caller, Op.Call<?> call) {
        ProcessId callee = call.to().process();
        if (!state.isAlive(callee)) {
            caller.flow = deadObject(caller);
            return null;
        }
        ModelThread waiting = waitingIn(callee, caller);
        if (waiting == null && !pools.hasFreeThread(callee)) {
            waitGraph.block(caller, new Wait.ForPool(callee, 1));
            return null;
        }
        if (trace.isOn()) {
            caller.waitStep = trace.add(
                    caller,
                    new KernelEvent.CallSent(
                            caller.id, call.to(), call.command().label(), false));
        }
        caller.waiting = new Wait.ForReply(call.command());
        ProcessId from = Objects.requireNonNullElse(call.caller(), caller.id.process());
        Transaction transaction = new Transaction(
                new Op.Ask<>(call.to(), call.command()),
                from,
                caller.id,
                false,
                caller.waitStep,
                caller.nestingDepth());
        return waiting == null ? pools.occupy(transaction) : nest(waiting, transaction);
    }

    /**
     * The thread of that process, if any, whose blocking call led to what the caller is doing. The driver gives a call
     * back into a process to that thread, and not to the pool.
     */
    private @Nullable ModelThread waitingIn(ProcessId process, ModelThread caller) {
        ModelThread link = caller;
        int depth = caller.nestingDepth();
        while (true) {
            List<Transaction> calls = link.transactions();
            // Those that it has been given since are in front.
            int index = link.nestingDepth() - depth;
            if (index < 0 || index >= calls.size()) {
                return null;
            }
            ThreadId waiter = calls.get(index).waiter();
            link = waiter == null ? null : state.threadApartFromQueue(waiter);
            if (link == null || link.pid == process.pid()) {
                return link != null && link.waiting instanceof Wait.ForReply ? link : null;
            }
            depth = calls.get(index).depth();
        }
    }

    private ModelThread nest(ModelThread thread, Transaction call) {
        thread.push(new Frame.Nested(
                call, Objects.requireNonNull(thread.waiting), Objects.requireNonNull(thread.flow), thread.owner));
        thread.waiting = null;
        thread.flow = call.ask();
        if (trace.isOn()) {
            thread.causeStep = trace.add(
                    thread,
                    call.sent(),
                    new KernelEvent.NestedCallReceived(thread.id, call.from(), Op.label(call.ask())));
        }
        return thread;
    }

    /** The thread has served a call that came back to it, and waits for its own again. */
    public void finishNested(ModelThread thread, Frame.Nested nested, Flow<?> outcome) {
        long finished = trace.isOn()
                ? trace.add(
                        thread,
                        new KernelEvent.NestedCallFinished(
                                thread.id, Op.label(nested.call().ask())))
                : 0;
        thread.waiting = nested.waiting();
        thread.flow = nested.flow();
        thread.owner = nested.owner();
        reply(nested.call(), outcome, finished);
    }

    /** Returns false if the target's process is dead. */
    public boolean send(ModelThread sender, Op.Ask<?> ask) {
        if (!state.isAlive(ask.to().process())) {
            return false;
        }
        long sent = trace.isOn()
                ? trace.add(
                        sender,
                        new KernelEvent.CallSent(
                                sender.id, ask.to(), ask.command().label(), true))
                : 0;
        offer(new Transaction(ask, sender.id.process(), null, true, sent, 0));
        return true;
    }

    /** The callee is done: it leaves the pool, and the caller can go on. */
    public void finish(ModelThread callee, Transaction served, Flow<?> outcome) {
        long finished = 0;
        if (trace.isOn()) {
            String exception = outcome instanceof Op.Failed<?> failed
                    ? failed.thrown().type().simpleName()
                    : null;
            finished = trace.add(callee, new KernelEvent.CallFinished(callee.id, exception));
        }
        state.threads.remove(callee);
        reply(served, outcome, finished);
        if (state.footprint == null) {
            startWaiting(callee.id.process());
        } else {
            state.footprint.freed = callee.id.process();
        }
    }

    /** Does what a turn whose footprint was recorded has left undone. */
    public void deliver(List<Transaction> sent, @Nullable ProcessId freed, boolean killed) {
        if (killed) {
            dropCallsToTheDead();
        }
        for (int i = 0; i < sent.size(); i++) {
            offer(sent.get(i));
        }
        if (freed != null) {
            startWaiting(freed);
        }
    }

    private void startWaiting(ProcessId process) {
        List<Transaction> waiting = state.undelivered;
        for (int i = 0; i < waiting.size() && pools.hasFreeThread(process); i++) {
            if (waiting.get(i).ask().to().process().equals(process) && canStart(waiting.get(i))) {
                pools.occupy(waiting.get(i));
                waiting = Lists.removeAt(waiting, i--);
            }
        }
        state.undelivered = waiting;
    }

    /** Fails the calls that the process was serving, drops those on their way, and sends the death notices. */
    public void processDied(ProcessId process, List<ModelThread> itsThreads, long died) {
        for (ModelThread thread : itsThreads) {
            thread.transactions().forEach(call -> reply(call, deadObject(thread), died));
        }
        if (state.footprint == null) {
            dropCallsToTheDead();
        } else {
            state.footprint.sent.removeIf(call -> call.ask().to().process().equals(process));
        }
        List<KernelState.DeathLink> links = Lists.without(
                state.deathLinks, link -> link.notice().to().process().equals(process));
        state.deathLinks = Lists.without(links, link -> link.watched().equals(process));
        for (KernelState.DeathLink link : links) {
            if (link.watched().equals(process)) {
                offer(new Transaction(link.notice(), process, null, false, died, 0));
            }
        }
    }

    private void dropCallsToTheDead() {
        state.undelivered = Lists.without(
                state.undelivered, call -> !state.isAlive(call.ask().to().process()));
    }

    private void offer(Transaction oneWay) {
        if (state.footprint != null) {
            state.footprint.sent.add(oneWay);
        } else if (canStart(oneWay)) {
            pools.occupy(oneWay);
        } else {
            state.undelivered = Lists.plus(state.undelivered, oneWay);
        }
    }

    private boolean canStart(Transaction oneWay) {
        Address<?> target = oneWay.ask().to();
        for (ModelThread thread : state.threads) {
            Transaction serving = thread.serving;
            if (oneWay.ordered()
                    && serving != null
                    && serving.ordered()
                    && serving.ask().to().equals(target)) {
                return false;
            }
        }
        return pools.hasFreeThread(target.process());
    }

    private void reply(Transaction served, Flow<?> outcome, long step) {
        ModelThread caller = served.waiter() == null ? null : state.threadApartFromQueue(served.waiter());
        if (caller == null) {
            return;
        }
        // A parcel carries the class and the message of an exception, but not where it was thrown.
        Flow<?> answer = outcome instanceof Op.Failed<?> failed
                ? new Op.Failed<>(
                        new Thrown(failed.thrown().type(), failed.thrown().message(), caller.stackTrace()))
                : outcome;
        int above = caller.nestingDepth() - served.depth();
        if (above > 0) {
            caller.stack = answered(Objects.requireNonNull(caller.stack), above, answer, step);
        } else if (caller.waiting != null) {
            caller.waiting = new Wait.Over(caller.waiting, step);
            caller.flow = answer;
            state.last = caller.id;
        }
    }

    /** A death can end a call while its caller serves a nested one. The answer then waits under that many of those. */
    private static Frame.Stack answered(Frame.Stack stack, int above, Flow<?> answer, long step) {
        if (above == 1 && stack.top() instanceof Frame.Nested nested) {
            return new Frame.Stack(
                    new Frame.Nested(nested.call(), new Wait.Over(nested.waiting(), step), answer, nested.owner()),
                    stack.below());
        }
        int left = stack.top() instanceof Frame.Nested ? above - 1 : above;
        return new Frame.Stack(stack.top(), answered(Objects.requireNonNull(stack.below()), left, answer, step));
    }

    private static Flow<?> deadObject(ModelThread thread) {
        return new Op.Failed<>(new Thrown(ExceptionType.DEAD_OBJECT, "the process has died", thread.stackTrace()));
    }
}
