package dev.scissors.platform.kernel;

import dev.scissors.platform.actor.Choreographer;
import dev.scissors.platform.actor.Handler;
import dev.scissors.platform.actor.Looper;
import dev.scissors.platform.actor.Op;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.actor.Steady;
import dev.scissors.platform.actor.Stopwatch;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.failure.Blocked;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.kernel.binder.BinderDriver;
import dev.scissors.platform.kernel.binder.ProcessTable;
import dev.scissors.platform.kernel.lock.WaitGraph;
import dev.scissors.platform.kernel.looper.FrameScheduler;
import dev.scissors.platform.kernel.looper.LooperControl;
import dev.scissors.platform.kernel.looper.LooperHandler;
import dev.scissors.platform.kernel.looper.LooperUser;
import dev.scissors.platform.kernel.looper.Loopers;
import dev.scissors.platform.kernel.thread.ActorCell;
import dev.scissors.platform.kernel.thread.KernelState;
import dev.scissors.platform.kernel.thread.ModelThread;
import dev.scissors.platform.kernel.thread.Touch;
import dev.scissors.platform.kernel.thread.Trace;
import dev.scissors.platform.kernel.time.KernelStopwatch;
import dev.scissors.platform.protocol.ActorEvent;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.States;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.trace.KernelEvent;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the kernel does for one actor. */
final class ActorContext<S> implements Self<S>, LooperUser {
    private final ActorCell<S> cell;
    private final KernelState state;
    private final Trace trace;
    private final Interpreter interpreter;
    private final Loopers loopers;
    private final BinderDriver binder;
    private final ProcessTable processes;
    private final WaitGraph waitGraph;
    private final States everyState;

    ActorContext(
            ActorCell<S> cell,
            KernelState state,
            Trace trace,
            Interpreter interpreter,
            Loopers loopers,
            BinderDriver binder,
            ProcessTable processes,
            WaitGraph waitGraph,
            States everyState) {
        this.cell = cell;
        this.state = state;
        this.trace = trace;
        this.interpreter = interpreter;
        this.loopers = loopers;
        this.binder = binder;
        this.processes = processes;
        this.waitGraph = waitGraph;
        this.everyState = everyState;
    }

    @Override
    public <C extends Command<?>> Address<C> address() {
        return cell.address.as();
    }

    @Override
    public ProcessId process() {
        return cell.address.process();
    }

    @Override
    public S state() {
        running();
        return cell.state();
    }

    @Override
    public <P> P steadyPart(Function<S, Steady<P>> asSteady) {
        running();
        boolean read = cell.read;
        P part = asSteady.apply(cell.state()).steadyPart();
        cell.read = read;
        if (state.footprint != null) {
            state.footprint.reads(cell, Touch.Aspect.STEADY_PART);
        }
        return part;
    }

    @Override
    public void emit(ActorEvent<S> event) {
        ModelThread thread = acting();
        Lock guard = cell.kind.guard();
        if (guard != null && !thread.holds(guard)) {
            broken(cell.address + " changed without lock " + guard + ": " + event.describe());
        }
        cell.apply(event);
        if (trace.isOn()) {
            trace.emit(thread, cell, event);
        }
    }

    @Override
    public long now() {
        if (cell.state() instanceof Stopwatch.Stamped<?>) {
            throw new IllegalStateException(cell.address + " keeps stamps, so it must tell the time by its stopwatch");
        }
        return new KernelStopwatch(state).uptime();
    }

    @Override
    public Stopwatch stopwatch() {
        return new KernelStopwatch(state);
    }

    @Override
    public ThreadId thread() {
        return running().id;
    }

    @Override
    public boolean hasLooper() {
        return running().queue != null;
    }

    @Override
    public ProcessId caller() {
        ModelThread thread = running();
        List<ModelThread.Transaction> calls = thread.transactions();
        return calls.isEmpty() ? thread.id.process() : calls.get(0).from();
    }

    @Override
    public boolean holds(Lock lock) {
        return running().holds(lock);
    }

    @Override
    public List<String> stackTrace() {
        return running().stackTrace();
    }

    @Override
    public Handler<Command<?>> handler(ThreadId looper) {
        return new LooperHandler<>(this, looper, cell.address);
    }

    @Override
    public <C extends Command<?>> Handler<C> handler(ThreadId looper, Address<C> target) {
        return new LooperHandler<>(this, looper, target);
    }

    @Override
    public Looper looper(ThreadId looper) {
        return new LooperControl(this, looper);
    }

    @Override
    public Choreographer choreographer(ThreadId looper) {
        return new FrameScheduler(this, looper);
    }

    @Override
    public <C extends Command<Unit>> boolean send(Address<? super C> to, C command) {
        if (to.process().equals(process())) {
            throw new IllegalStateException(
                    to + " is in the sender's own process, so the call is a plain one: use callNext");
        }
        return binder.send(acting(), new Op.Ask<>(to, command));
    }

    @Override
    public <C extends Command<Unit>> void callNext(Address<? super C> to, C command) {
        acting();
        interpreter.callLocally(new Op.Ask<>(to, command));
    }

    @Override
    public boolean linkToDeath(ProcessId process, Command<Unit> notice) {
        if (!isAlive(process)) {
            return false;
        }
        // Only the order among the links to one process ever shows.
        int later = Lists.indexOf(state.deathLinks, link -> link.watched().pid() > process.pid());
        state.deathLinks = Lists.insert(
                state.deathLinks,
                later < 0 ? state.deathLinks.size() : later,
                new KernelState.DeathLink(process, new Op.Ask<>(cell.address, notice)));
        return true;
    }

    @Override
    public boolean isAlive(ProcessId process) {
        acting();
        return state.isAlive(process);
    }

    @Override
    public @Nullable ProcessId processNamed(String name) {
        acting();
        state.touch(Touch.Aspect.LIFE, Touch.Mode.MINDS);
        KernelState.Running running = Lists.find(
                state.processes, one -> one.id().name().equals(name) && one.id().pid() > ProcessId.SYSTEM.pid());
        return running == null ? null : running.id();
    }

    @Override
    public ProcessId startProcess(String name, int uid) {
        return processes.startProcess(acting(), name, uid);
    }

    @Override
    public void kill(ProcessId process) {
        processes.kill(acting(), process);
    }

    @Override
    public void countWork(long turns) {
        acting();
        state.work += turns;
    }

    @Override
    public void handleUncaughtExceptions() {
        acting();
        KernelState.Running handled = new KernelState.Running(process(), cell.address);
        state.processes = Lists.update(state.processes, one -> one.id().equals(process()), one -> handled);
    }

    @Override
    public ThreadId startThread(String name, Command<?> body) {
        return processes.start(acting(), process(), name, new Op.Ask<>(cell.address, body));
    }

    @Override
    public ThreadId startLooper(String name) {
        return processes.start(acting(), process(), name, null);
    }

    @Override
    public void unpark(ThreadId thread) {
        waitGraph.unpark(acting(), thread);
    }

    @Override
    public List<Blocked> waitChain(ThreadId thread) {
        acting();
        return waitGraph.chain(thread);
    }

    @Override
    public void report(RunFinding finding) {
        trace.report(acting(), finding);
    }

    @Override
    public void remark(String text) {
        trace.remarks.add(text);
    }

    @Override
    public void touchGap(String name) {
        trace.remarks.touchGap(name);
    }

    @Override
    public void broken(String rule) {
        report(RunFinding.of(RunFinding.Kind.INVARIANT, rule, thread()));
    }

    @Override
    public void log(String line) {
        acting();
        state.touch(Touch.Aspect.LOG, Touch.Mode.BOTH);
        state.log = state.log.plus(line);
    }

    @Override
    public List<String> logLines() {
        acting();
        state.touch(Touch.Aspect.LOG, Touch.Mode.MINDS);
        return state.log;
    }

    @Override
    public States states() {
        if (!acting().id.process().equals(ProcessId.WORLD)) {
            throw new IllegalStateException(cell.address + " may not read other actors' states");
        }
        state.readEverything();
        return everyState;
    }

    @Override
    public void acted(int line, Supplier<String> text) {
        if (trace.isOn()) {
            ModelThread thread = running();
            thread.causeStep = trace.add(thread, thread.sliceStep, new KernelEvent.Acted(line, text.get()));
        }
    }

    @Override
    public void actionsEnded() {
        ModelThread thread = running();
        thread.causeStep = thread.sliceStep;
    }

    @Override
    public void note(Supplier<String> text) {
        if (trace.isOn()) {
            trace.add(running(), new KernelEvent.Noted(text.get()));
        }
    }

    @Override
    public void observed(ThreadId thread, KernelEvent event) {
        if (trace.isOn()) {
            trace.observed(thread, running().causeStep, event);
        }
    }

    @Override
    public Loopers loopers() {
        return loopers;
    }

    @Override
    public ModelThread acting() {
        return interpreter.actingIn(cell);
    }

    private ModelThread running() {
        return interpreter.threadIn(cell);
    }
}
