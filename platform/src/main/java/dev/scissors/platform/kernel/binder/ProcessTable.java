package dev.scissors.platform.kernel.binder;

import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Op;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Settings;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.failure.Thrown;
import dev.scissors.platform.kernel.looper.Loopers;
import dev.scissors.platform.kernel.thread.Ending;
import dev.scissors.platform.kernel.thread.Frame;
import dev.scissors.platform.kernel.thread.KernelState;
import dev.scissors.platform.kernel.thread.MessageQueue;
import dev.scissors.platform.kernel.thread.ModelThread;
import dev.scissors.platform.kernel.thread.Touch;
import dev.scissors.platform.kernel.thread.Trace;
import dev.scissors.platform.protocol.Uncaught;
import dev.scissors.platform.trace.KernelEvent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The birth and death of processes and threads. */
public final class ProcessTable {
    private static final long AFTER_LAST_STEP =
            Settings.limits().getDuration("run.after-last-step").toMillis();

    private final KernelState state;
    private final Trace trace;
    private final Loopers loopers;
    private final BinderDriver binder;

    public ProcessTable(KernelState state, Trace trace, Loopers loopers, BinderDriver binder) {
        this.state = state;
        this.trace = trace;
        this.loopers = loopers;
        this.binder = binder;
    }

    public ProcessId startProcess(ModelThread starter, String name, int uid) {
        ProcessId process = new ProcessId(name, state.nextPid++, uid);
        state.processes = Lists.plus(state.processes, new KernelState.Running(process, null));
        if (trace.isOn()) {
            trace.add(starter, new KernelEvent.ProcessStarted(process));
        }
        start(starter, process, process.mainThread().name(), null);
        return process;
    }

    /** Starts a thread that runs the body, or a looper if there is none. */
    public ThreadId start(ModelThread starter, ProcessId process, String name, @Nullable Flow<?> body) {
        String key = process.pid() + "/" + name;
        state.touch(Touch.Aspect.THREAD_NAMES, Touch.Mode.BOTH);
        int ordinal = state.threadsStarted.getOrDefault(key, 0);
        state.threadsStarted = state.threadsStarted.plus(key, ordinal + 1);
        ModelThread thread = new ModelThread(new ThreadId(process, name, ordinal));
        thread.flow = body;
        thread.setQueue(body == null ? MessageQueue.EMPTY : null);
        thread.begun = body == null;
        if (state.footprint != null && !state.footprint.sent.isEmpty()) {
            // The calls that a recorded turn sends get their threads last, so this thread would seem older than it is.
            state.readEverything();
        }
        state.threads.add(thread);
        if (trace.isOn()) {
            thread.causeStep = trace.add(starter, new KernelEvent.ThreadStarted(thread.id, body == null));
        }
        return thread.id;
    }

    /** A thread's first turn. */
    public void begin(ModelThread thread) {
        thread.begun = true;
        if (!trace.isOn()) {
            return;
        }
        ModelThread.Transaction call = thread.serving;
        String label = Op.label(thread.flow);
        if (call == null) {
            trace.openSlice(thread, thread.causeStep, new KernelEvent.ThreadBegan(thread.id, label));
        } else {
            trace.openSlice(
                    thread,
                    call.sent(),
                    new KernelEvent.CallReceived(thread.id, call.from(), label, call.waiter() == null));
        }
    }

    /** The thread's stack is empty. */
    public void finish(ModelThread thread, Flow<?> outcome) {
        thread.flow = null;
        thread.owner = null;
        if (thread.serving != null) {
            binder.finish(thread, thread.serving, outcome);
        } else if (outcome instanceof Op.Failed<?> failed) {
            crash(thread, failed.thrown());
        } else if (thread.queue != null) {
            loopers.finishMessage(thread);
        } else {
            end(thread);
        }
    }

    public void end(ModelThread thread) {
        state.threads.remove(thread);
        if (trace.isOn()) {
            trace.add(thread, thread.sliceStep, new KernelEvent.ThreadEnded(thread.id));
        }
        if (thread.id.equals(ThreadId.WORLD)) {
            state.horizon = state.now + AFTER_LAST_STEP + 1;
        }
    }

    private void crash(ModelThread thread, Thrown thrown) {
        ProcessId process = thread.id.process();
        if (process.equals(ProcessId.WORLD)) {
            throw new IllegalStateException("a step did not catch " + thrown, thrown.again());
        }
        trace.report(thread, RunFinding.of(RunFinding.Kind.CRASH, thrown, thread.id));
        KernelState.Running record = Lists.find(state.processes, one -> one.id().equals(process));
        if (process.equals(ProcessId.SYSTEM) || record == null || record.uncaughtHandler() == null) {
            kill(thread, process);
        } else {
            thread.push(new Frame.Die());
            thread.flow = new Op.Ask<>(record.uncaughtHandler(), new Uncaught(thrown));
        }
    }

    public void kill(ModelThread killer, ProcessId process) {
        if (process.equals(ProcessId.SYSTEM)) {
            // The threads are left as they are: the last state should show how it hung.
            state.ending = Ending.SYSTEM_DIED;
            return;
        }
        if (!state.isAlive(process)) {
            return;
        }
        long died = trace.isOn() ? trace.add(killer, new KernelEvent.ProcessDied(process)) : 0;
        List<ModelThread> its = state.threadsOfDying(process);
        for (ModelThread thread : its) {
            thread.flow = null;
            state.threads.remove(thread);
        }
        state.processes = Lists.without(state.processes, one -> one.id().equals(process));
        state.threadsStarted = state.threadsStarted.minusAll(state.threadsStarted.keySet().stream()
                .filter(key -> key.startsWith(process.pid() + "/"))
                .toList());
        binder.processDied(process, its, died);
    }
}
