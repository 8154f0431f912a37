package dev.scissors.platform.kernel.thread;

import dev.scissors.platform.actor.host.Host;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.protocol.ActorEvent;
import dev.scissors.platform.protocol.Entry;
import dev.scissors.platform.trace.KernelEvent;
import dev.scissors.platform.trace.Threads;

/** Gives each event its place in the run. Callers ask {@link #isOn} first, so that a search does not even build it. */
public final class Trace {
    public final Remarks remarks = new Remarks();
    private final KernelState state;
    private final Host host;
    private final boolean on;
    private long step;

    public Trace(KernelState state, Host host) {
        this.state = state;
        this.host = host;
        on = host.keepsEvents();
    }

    public boolean isOn() {
        return on;
    }

    /** The last event's. It stays 0 when no events are kept, so that steps never tell two equal states apart. */
    public long step() {
        return step;
    }

    /** An actor's own event, which leaves with the effect of the message that it is handling. */
    public void emit(ModelThread thread, ActorCell<?> actor, ActorEvent<?> event) {
        Entry entry = new Entry(++step, state.time(), thread.id, thread.causeStep, actor.address, event);
        actor.emitted(entry);
        host.record(entry);
    }

    public long add(ModelThread thread, KernelEvent event) {
        return observed(thread.id, thread.causeStep, event);
    }

    public long add(ModelThread thread, long cause, KernelEvent event) {
        return observed(thread.id, cause, event);
    }

    public long observed(ThreadId thread, long cause, KernelEvent event) {
        host.record(new Entry(++step, state.time(), thread, cause, Threads.ADDRESS, event));
        return step;
    }

    public void openSlice(ModelThread thread, long cause, KernelEvent event) {
        thread.sliceStep = add(thread, cause, event);
        thread.causeStep = thread.sliceStep;
    }

    /** Findings are kept whether or not events are. */
    public void report(ModelThread thread, RunFinding finding) {
        state.touch(Touch.Aspect.FINDINGS, Touch.Mode.BOTH);
        // A check inside a loop may report the same thing thousands of times.
        if (state.findings.contains(finding)) {
            return;
        }
        state.findings = Lists.plus(state.findings, finding);
        if (on) {
            add(thread, new KernelEvent.Found(finding));
        }
    }
}
