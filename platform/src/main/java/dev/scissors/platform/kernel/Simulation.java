package dev.scissors.platform.kernel;

import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.ModelActor;
import dev.scissors.platform.actor.Op;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.actor.host.ActorRuntime;
import dev.scissors.platform.actor.host.Host;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.kernel.binder.BinderDriver;
import dev.scissors.platform.kernel.binder.ProcessTable;
import dev.scissors.platform.kernel.lock.Monitors;
import dev.scissors.platform.kernel.lock.WaitGraph;
import dev.scissors.platform.kernel.looper.Handoffs;
import dev.scissors.platform.kernel.looper.Loopers;
import dev.scissors.platform.kernel.snapshot.Snapshots;
import dev.scissors.platform.kernel.thread.ActorCell;
import dev.scissors.platform.kernel.thread.BinderPools;
import dev.scissors.platform.kernel.thread.Ending;
import dev.scissors.platform.kernel.thread.KernelState;
import dev.scissors.platform.kernel.thread.ModelThread;
import dev.scissors.platform.kernel.thread.Trace;
import dev.scissors.platform.kernel.thread.Wait;
import dev.scissors.platform.kernel.time.Clock;
import dev.scissors.platform.kernel.time.Unknowns;
import dev.scissors.platform.protocol.ActorKind;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.States;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.platform.schedule.Decision;
import dev.scissors.platform.schedule.Scheduler;
import dev.scissors.platform.schedule.SymbolicTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One modelled device. Define its actors, {@link #start} the world's thread, then {@link #run} it under a scheduler, or
 * drive it one {@link #decision} at a time. It can be started again once it has run: boot first, then the scenario.
 */
public final class Simulation implements AutoCloseable {
    private static final long LONG_RUN = 20_000;

    private interface Contexts {
        <S> Self<S> of(ActorCell<S> cell);
    }

    private final KernelState state = new KernelState();
    private final Clock clock = new Clock(state);
    private final BinderPools pools = new BinderPools(state);
    private final Host host;
    private final Trace trace;
    private final ActorTable actors;
    private final Interpreter interpreter;
    private final Contexts contexts;
    private final Turns turns;
    private final BinderDriver binder;
    private @Nullable Snapshots snapshots;
    private Runnable whileLong = () -> {};

    /** The whole device at one moment. It is only good for the simulation that made it. */
    public static final class Checkpoint {
        private final KernelState kernel;
        private final List<ActorCell.Saved<?>> actors;

        private Checkpoint(KernelState kernel, List<ActorCell.Saved<?>> actors) {
            this.kernel = kernel;
            this.actors = actors;
        }
    }

    public Simulation(ActorRuntime runtime, Host host) {
        this.host = host;
        trace = new Trace(state, host);
        actors = new ActorTable(runtime, host);
        WaitGraph waitGraph = new WaitGraph(state, trace, pools);
        Loopers loopers = new Loopers(state, trace, waitGraph);
        binder = new BinderDriver(state, trace, pools, waitGraph);
        ProcessTable processes = new ProcessTable(state, trace, loopers, binder);
        interpreter = new Interpreter(
                state,
                trace,
                waitGraph,
                new Monitors(state, trace, waitGraph),
                loopers,
                new Handoffs(state, trace, loopers, waitGraph),
                binder,
                processes,
                runtime.executor(),
                actors);
        contexts = new Contexts() {
            @Override
            public <S> Self<S> of(ActorCell<S> cell) {
                return new ActorContext<>(
                        cell, state, trace, interpreter, loopers, binder, processes, waitGraph, actors);
            }
        };
        turns = new Turns(state, trace, waitGraph, clock, interpreter);
        ModelThread world = new ModelThread(ThreadId.WORLD);
        for (ThreadId looper : ThreadId.SYSTEM_LOOPERS) {
            processes.start(world, ProcessId.SYSTEM, looper.name(), null);
        }
    }

    /** Says how to make the actors of a kind. Each is spawned when it is first sent something. */
    public <S> void define(ActorKind<S> kind, Function<Self<S>, ModelActor<S>> factory) {
        actors.define(kind, wiring(kind, factory));
    }

    /**
     * Makes the processes of this name foreign: their actors of this kind stand for real threads, which run only during
     * their turns. No checkpoint or fingerprint holds a real thread's stack, so such a run can only start over.
     */
    public <S> void defineForeign(String process, ActorKind<S> kind, Function<Self<S>, ModelActor<S>> factory) {
        actors.defineForeign(process, kind, wiring(kind, factory));
    }

    private <S> Consumer<ActorCell<S>> wiring(ActorKind<S> kind, Function<Self<S>, ModelActor<S>> factory) {
        return cell -> {
            cell.table = factory.apply(contexts.of(cell)).handlers();
            cell.table.requireComplete(kind);
        };
    }

    /** Adds a check for each moment at which system_server is at rest. It answers with the rules it finds broken. */
    public void checkWhenQuiet(Function<Simulation, List<String>> check) {
        turns.quietChecks.add(() -> check.apply(this));
    }

    /** Starts the world's thread on a command to an actor in {@link ProcessId#WORLD}. */
    public <C extends Command<?>> void start(Address<? super C> driver, C command) {
        state.threads.removeIf(thread -> thread.id.equals(ThreadId.WORLD));
        ModelThread world = new ModelThread(ThreadId.WORLD);
        world.flow = new Op.Ask<>(driver, (Command<?>) command);
        state.threads.add(world);
        state.horizon = Wait.NEVER;
        state.sharesLeft = null;
        state.ending = null;
    }

    /** Ends boot. Events are timed from here, and here is a whole second, so frames fall at the same times in any run. */
    public void startScenarioClock() {
        clock.advanceTo((state.now + 999) / 1000 * 1000);
        state.origin = state.now;
    }

    /** Ends the threads that only keep watch. A recording may span days, in which their ticks would be all that happens. */
    public void endBackgroundThreads() {
        state.threads.removeIf(thread -> thread.waiting instanceof Wait.ForTime sleep && sleep.background());
    }

    /**
     * From now on the scheduler may have the world give an actor any of these commands, at any moment and at most so
     * many times in all. See {@link Choice.EndRange#interrupts}.
     */
    public <C extends Command<?>> void offerInterruptions(Address<? super C> actor, List<C> commands, int most) {
        Map<String, Flow<?>> byName = new LinkedHashMap<>();
        commands.forEach(command -> byName.put(command.label(), new Op.Ask<>(actor, (Command<?>) command)));
        turns.interruptions.offer(byName, most);
    }

    /** How many more times a runnable thread may be held back. */
    public void allowStalls(int stalls) {
        state.stallsLeft = stalls;
    }

    /**
     * Normally a blocking call goes on into the callee within one turn. After this, each turn is one thread's alone, so
     * that a real thread can stand for it. The events and the choices are the same either way.
     */
    public void keepTurnsOnOneThread() {
        interpreter.turnsStayOnOneThread = true;
    }

    /** The uptime at which a range ends if nothing ends it sooner. */
    public long deadlineOf(Choice.EndRange range) {
        ModelThread thread = turns.thread(range.thread());
        return range.range() == 0 && thread.waiting instanceof Wait.Timed timed
                ? timed.latest()
                : thread.requireQueue().messages().get(range.range() - 1).when();
    }

    /** For a caller that drives the schedule by hand: these threads are not offered, and time passes without them. */
    public void hold(Predicate<ThreadId> threads) {
        turns.held = threads;
    }

    /**
     * Names the processes whose inner order is not searched. Their threads go on at once, up to their next blocking call,
     * so others still see those calls at every possible moment.
     */
    public void treatAsScenery(Predicate<ProcessId> processes) {
        turns.scenery = processes;
    }

    public boolean isScenery(ProcessId process) {
        return turns.scenery.test(process);
    }

    /** Lets time pass while no thread can go on, up to {@link Decision#latest}. */
    public void idleUntil(long uptime) {
        clock.advanceTo(uptime);
    }

    /**
     * Replaces every timer and stamp by an unknown, and returns what each was. From here on the
     * run keeps no real time, and goes from one instant to the next by {@link #bringDue}.
     */
    public List<Unknowns.Value> takeOutTimes() {
        return new Unknowns(state).takeOut(actors.touched());
    }

    /**
     * Makes the timers of some unknowns the next ones, due at {@link Unknowns#ARRIVAL}. The clock gets there by a choice.
     *
     * @param oracle for what the code asks about time at that instant
     */
    public void bringDue(Set<Integer> unknowns, SymbolicTime.Oracle oracle) {
        state.oracle = oracle;
        new Unknowns(state).bringDue(unknowns);
    }

    /** Moves the clock to a moment that no thread notices, such as one at which a range opens. */
    public void driftTo(long uptime) {
        state.now = uptime;
    }

    /** The uptime, which may be a {@link SymbolicTime}. */
    public long now() {
        return state.now;
    }

    public boolean hasTimers() {
        return clock.nextTimer() != Wait.NEVER;
    }

    /** Runs to the end, and returns the choices that the scheduler made. */
    public List<Choice> run(Scheduler scheduler) {
        List<Choice> choices = new ArrayList<>();
        for (Decision decision = decision(); decision != null; decision = decision()) {
            take(decision.chooseBy(scheduler, choices));
        }
        return choices;
    }

    /** The ways to go on; null once the run is over. */
    public @Nullable Decision decision() {
        return turns.decision();
    }

    /** Goes on by a choice that the last {@link #decision} allows. */
    public void take(Choice choice) {
        turns.take(choice);
        host.betweenTurns();
        if (state.work > LONG_RUN) {
            whileLong.run();
        }
    }

    /** Has this called after each turn of a run that has grown far longer than most. It may end the run by throwing. */
    public void whileRunIsLong(Runnable look) {
        whileLong = look;
    }

    public Checkpoint checkpoint() {
        return new Checkpoint(state.copy(), actors.save());
    }

    public void restore(Checkpoint checkpoint) {
        if (trace.isOn()) {
            throw new IllegalStateException("a run whose events are kept cannot go back");
        }
        state.become(checkpoint.kernel);
        actors.restore(checkpoint.actors);
    }

    /** Equal for two moments from which the same things can happen. */
    public long fingerprint() {
        return snapshots().capture().hash();
    }

    /** For a search that visits the same states by many ways. The host must keep no events. */
    public Snapshots snapshots() {
        if (snapshots == null) {
            snapshots = new Snapshots(state, binder, new Snapshots.Device() {
                @Override
                public @Nullable Decision decisionWhileBusy() {
                    return turns.decisionWhileBusy();
                }

                @Override
                public void take(Choice choice) {
                    Simulation.this.take(choice);
                }

                @Override
                public boolean goesAtOnce(ModelThread thread) {
                    return turns.goesAtOnce(thread);
                }

                @Override
                public List<ActorCell<?>> actors() {
                    return actors.touched();
                }

                @Override
                public void restoreActors(List<ActorCell.Saved<?>> saved) {
                    actors.restore(saved);
                }
            });
        }
        return snapshots;
    }

    /** Turns and passes of loops so far: a measure of effort that is the same on every state. */
    public long work() {
        return state.work;
    }

    public States states() {
        return actors;
    }

    public List<RunFinding> findings() {
        return state.findings;
    }

    /** To be called before the first call between processes. */
    public void nameThreadsAs(AndroidVersion version) {
        pools.prefix = version.settings("threads").getString("binder-prefix");
    }

    /** From now on, a run that touches one of the version's known gaps gets a remark. */
    public void remarkOnGapsOf(AndroidVersion version) {
        Map<String, String> gaps = version.settings("gaps").entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        gap -> gap.getValue().unwrapped().toString().replace("VERSION", version.label())));
        trace.remarks.knowGaps(gaps);
        trace.remarks.touchGap("every-run");
    }

    /** Of all the runs of this simulation so far, each once. */
    public List<String> remarks() {
        return trace.remarks.all();
    }

    public List<String> log() {
        return state.log;
    }

    public boolean isAlive(ProcessId process) {
        return state.isAlive(process);
    }

    /** Null while the run can go on. */
    public @Nullable Ending ending() {
        return state.ending;
    }

    /** Milliseconds since {@link #startScenarioClock}. */
    public long time() {
        return state.time();
    }

    /** What {@link #time} is, or would be, at an uptime. */
    public long timeAt(long uptime) {
        return Math.max(0, uptime - state.origin);
    }

    /** The number of events so far; 0 if the host keeps none. */
    public long steps() {
        return trace.step();
    }

    /** Stops the actors. The runtime can serve another simulation. */
    @Override
    public void close() {
        actors.stopAll();
    }
}
