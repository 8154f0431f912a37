package dev.scissors.platform.kernel.lock;

import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Op;
import dev.scissors.platform.actor.Parking;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.Span;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.failure.Blocked;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.kernel.thread.BinderPools;
import dev.scissors.platform.kernel.thread.Frame;
import dev.scissors.platform.kernel.thread.KernelState;
import dev.scissors.platform.kernel.thread.ModelThread;
import dev.scissors.platform.kernel.thread.Touch;
import dev.scissors.platform.kernel.thread.Trace;
import dev.scissors.platform.kernel.thread.Wait;
import dev.scissors.platform.trace.KernelEvent;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All waits as one graph: who can go on, who waits for whom, and who never will go on. */
public final class WaitGraph {
    private final KernelState state;
    private final Trace trace;
    private final BinderPools pools;

    public WaitGraph(KernelState state, Trace trace, BinderPools pools) {
        this.state = state;
        this.trace = trace;
        this.pools = pools;
    }

    /** Only a new wait can close a cycle, so this is where deadlocks are found. */
    public void block(ModelThread thread, Wait wait) {
        thread.waiting = wait;
        if (trace.isOn()) {
            traceStart(thread, wait);
        }
        if (wait instanceof Wait.ForTime) {
            return;
        }
        Set<ModelThread> stuck = new LinkedHashSet<>();
        state.glance(true);
        boolean isStuck = isStuck(thread, stuck);
        state.glance(false);
        if (isStuck) {
            state.touch(Touch.Aspect.EVERYTHING, Touch.Mode.BOTH);
            reportDeadlock(thread, stuck);
        }
    }

    public void park(ModelThread thread, Op.Park park) {
        Span timeout = park.timeout();
        // The answer if time runs out.
        thread.flow = Flow.done(false);
        block(
                thread,
                timeout.max() == 0
                        ? new Wait.Parked(park.parking(), Wait.NEVER, Wait.NEVER)
                        : new Wait.Parked(park.parking(), state.now + timeout.min(), state.now + timeout.max()));
    }

    public void unpark(ModelThread waker, ThreadId id) {
        ModelThread thread = state.thread(id);
        if (thread != null && thread.waiting instanceof Wait.Parked parked) {
            long step = trace.isOn() ? trace.add(waker, new KernelEvent.Noted("wakes " + id)) : 0;
            thread.waiting = new Wait.Over(parked, step);
            thread.flow = Flow.done(true);
        }
    }

    public void unparkAll(ModelThread waker, Parking parking) {
        for (ModelThread thread : state.parked()) {
            if (thread.pid == waker.pid
                    && thread.waiting instanceof Wait.Parked parked
                    && parked.parking().equals(parking)) {
                unpark(waker, thread.id);
            }
        }
    }

    public void join(ModelThread thread, Op.Join join) {
        state.touch(Touch.Aspect.THREAD_NAMES, Touch.Mode.MINDS);
        int started = state.threadsStarted.getOrDefault(thread.pid + "/" + join.thread(), 0);
        ThreadId newest = new ThreadId(thread.id.process(), join.thread(), Math.max(0, started - 1));
        thread.flow = Op.DONE;
        if (state.thread(newest) != null) {
            thread.push(new Frame.Continue(thread.owner, Op.DONE));
            park(thread, new Op.Park(Parking.joining(newest), join.timeout()));
        }
    }

    /** The thread is about to end. */
    public void releaseJoiners(ModelThread ending) {
        unparkAll(ending, Parking.joining(ending.id));
    }

    /** A thread's wait is timing out. If it is part of a cycle, that was a deadlock until now, and no finding will say so. */
    public void remarkIfCycle(ModelThread thread) {
        Set<ModelThread> cycle = new LinkedHashSet<>(List.of(thread));
        ModelThread next = awaited(thread);
        while (next != null && next.waiting != null && !isStillToWake(next) && cycle.add(next)) {
            next = awaited(next);
        }
        if (thread.equals(next)) {
            trace.remarks.add("only a timeout of " + thread.id
                    + " broke a cycle of waits, which without it is a deadlock: "
                    + inWords(cycle));
        } else if (cycle.size() == 1
                && next == null
                && thread.waiting instanceof Wait.Parked parked
                && !parked.parking().forWork()) {
            // Any thread might have ended this wait, so the graph cannot tell whether one of these was to.
            Set<ModelThread> behind = withThoseBehind(cycle);
            if (behind.size() > 1) {
                trace.remarks.add(
                        "a wait of " + thread.id + " timed out while others waited for it. If one of them was to end"
                                + " that wait, only the timeout broke a cycle: " + inWords(behind));
            }
        }
    }

    private String inWords(Set<ModelThread> threads) {
        return threads.stream().map(one -> describe(one).describe()).collect(Collectors.joining("; "));
    }

    /** Whether another thread has ended its wait. One whose own time is up as well is still part of a cycle. */
    private boolean isStillToWake(ModelThread thread) {
        return !(thread.waiting instanceof Wait.Timed) && isOver(Objects.requireNonNull(thread.waiting));
    }

    /** A wait for quiet is the clock's to end, as it depends on all other threads. */
    public boolean canRun(ModelThread thread) {
        if (thread.stalled) {
            return false;
        }
        if (thread.flow == null) {
            return thread.hasWork(state.now);
        }
        return thread.waiting == null || isOver(thread.waiting);
    }

    private boolean isOver(Wait wait) {
        if (wait instanceof Wait.ForLock lock) {
            return state.holderOf(lock.lock()) == null;
        }
        if (wait instanceof Wait.Timed timed) {
            return timed.latest() <= state.now;
        }
        return wait instanceof Wait.Over
                || (wait instanceof Wait.ForPool pool && pools.hasFree(pool.process(), pool.wanted()));
    }

    /** With nothing pending, whatever still waits will wait forever. */
    public void reportLeftovers() {
        for (ModelThread thread : state.threads) {
            boolean resting = thread.waiting instanceof Wait.ForTime
                    || (thread.waiting instanceof Wait.Parked parked
                            && parked.parking().forWork());
            if (thread.waiting != null && !resting && !thread.reportedStuck) {
                reportDeadlock(thread, withThoseBehind(follow(thread)));
            }
        }
    }

    /** Adds the threads that wait for any of these. One of them may be the one that was to end the wait. */
    private Set<ModelThread> withThoseBehind(Set<ModelThread> chain) {
        Set<ModelThread> all = new LinkedHashSet<>(chain);
        for (ModelThread thread : state.threads) {
            if (follow(thread).stream().anyMatch(link -> chain.contains(awaited(link)))) {
                all.add(thread);
            }
        }
        return all;
    }

    /** The thread, the one it waits for, the one that waits for, and so on. */
    public List<Blocked> chain(ThreadId from) {
        ModelThread thread = state.thread(from);
        return thread == null
                ? List.of()
                : follow(thread).stream().map(this::describe).toList();
    }

    private Set<ModelThread> follow(ModelThread from) {
        Set<ModelThread> chain = new LinkedHashSet<>();
        ModelThread next = from;
        while (next != null && next.waiting != null && !isOver(next.waiting) && chain.add(next)) {
            next = awaited(next);
        }
        return chain;
    }

    private boolean isStuck(ModelThread thread, Set<ModelThread> visited) {
        Wait wait = thread.waiting;
        if (wait == null
                || wait instanceof Wait.ForQuiet
                || isOver(wait)
                || (wait instanceof Wait.Timed timed && timed.latest() != Wait.NEVER)) {
            return false;
        }
        if (!visited.add(thread)) {
            return true;
        }
        if (wait instanceof Wait.ForPool pool) {
            return pools.pool(pool.process()).stream().allMatch(busy -> isStuck(busy, visited));
        }
        ModelThread awaited = awaited(thread);
        return awaited == null ? !(wait instanceof Wait.Parked) : isStuck(awaited, visited);
    }

    private @Nullable ModelThread awaited(ModelThread thread) {
        if (thread.waiting instanceof Wait.ForLock lock) {
            return state.holderOf(lock.lock());
        }
        if (thread.waiting instanceof Wait.Parked parked) {
            ThreadId on = parked.parking().on();
            return on == null ? null : state.thread(on);
        }
        if (thread.waiting instanceof Wait.ForScissors scissors) {
            return scissors.dropped() ? null : state.thread(scissors.looper());
        }
        int depth = thread.nestingDepth();
        return Lists.find(state.threads, callee -> callee.transactions().stream()
                .anyMatch(call -> call.depth() == depth && thread.id.equals(call.waiter())));
    }

    /** Threads that only queue up behind a known deadlock are not a new one. */
    private void reportDeadlock(ModelThread last, Set<ModelThread> stuck) {
        boolean known = stuck.isEmpty() || stuck.stream().anyMatch(thread -> thread.reportedStuck);
        stuck.forEach(thread -> thread.reportedStuck = true);
        if (known) {
            return;
        }
        // Sorted, so that it is one finding whichever thread arrived last.
        List<Blocked> waits = stuck.stream()
                .sorted(Comparator.<ModelThread, Boolean>comparing(thread -> thread.serving != null)
                        .thenComparing(thread -> thread.id.toString()))
                .map(this::describe)
                .toList();
        String message = waits.stream().map(Blocked::describe).collect(Collectors.joining("; "));
        trace.report(
                last,
                RunFinding.hang(RunFinding.Kind.DEADLOCK, message, waits.get(0).thread(), waits));
    }

    private Blocked describe(ModelThread thread) {
        ModelThread awaited = awaited(thread);
        String what = inWords(Objects.requireNonNull(thread.waiting));
        if (awaited != null && thread.waiting instanceof Wait.ForLock) {
            what += ", held by " + awaited.id;
        }
        List<String> holds = thread.waiting instanceof Wait.Parked parked
                ? Stream.concat(thread.lockNames().stream(), parked.parking().holds().stream())
                        .toList()
                : thread.lockNames();
        return new Blocked(thread.id, holds, what, awaited == null ? null : awaited.id, thread.waitStep);
    }

    private static String inWords(Wait wait) {
        if (wait instanceof Wait.ForLock lock) {
            return "lock " + lock.lock();
        }
        if (wait instanceof Wait.Parked parked) {
            return parked.parking().waitsFor();
        }
        if (wait instanceof Wait.ForReply reply) {
            return "the reply to " + reply.call().label();
        }
        if (wait instanceof Wait.ForPool pool) {
            return "a free Binder thread in " + pool.process();
        }
        if (wait instanceof Wait.ForScissors scissors) {
            return "runWithScissors on " + scissors.looper()
                    + (scissors.dropped() ? ", which has quit and dropped the task" : "");
        }
        return "the end of a sleep";
    }

    private void traceStart(ModelThread thread, Wait wait) {
        if (wait instanceof Wait.ForLock lock) {
            thread.waitStep = 0;
            traceContention(lock.lock());
        } else if (wait instanceof Wait.ForTime || wait instanceof Wait.ForPool || wait instanceof Wait.Parked) {
            thread.waitStep = trace.add(thread, new KernelEvent.WaitBegan(thread.id, inWords(wait)));
        }
    }

    /** Standing in front of a lock becomes a wait only once another thread holds it. */
    public void traceContention(Lock lock) {
        ModelThread holder = state.holderOf(lock);
        for (ModelThread thread : state.threads) {
            if (holder != null && thread.waitStep == 0 && new Wait.ForLock(lock).equals(thread.waiting)) {
                thread.waitStep = trace.add(thread, new KernelEvent.LockAwaited(thread.id, lock, holder.id));
            }
        }
    }

    public void traceEnd(ModelThread thread, Wait wait) {
        if (wait instanceof Wait.Over over && over.was() instanceof Wait.Parked) {
            trace.add(thread, over.endedAt(), new KernelEvent.WaitEnded(thread.id));
        } else if (wait instanceof Wait.Over over) {
            trace.add(
                    thread,
                    over.endedAt(),
                    over.was() instanceof Wait.ForReply reply
                            ? new KernelEvent.CallReturned(
                                    thread.id, reply.call().label())
                            : new KernelEvent.ScissorsWoke(thread.id, true));
        } else if (wait instanceof Wait.ForScissors) {
            trace.add(thread, thread.waitStep, new KernelEvent.ScissorsWoke(thread.id, false));
        } else if (wait instanceof Wait.ForTime || wait instanceof Wait.ForPool || wait instanceof Wait.Parked) {
            trace.add(thread, thread.waitStep, new KernelEvent.WaitEnded(thread.id));
        }
    }
}
