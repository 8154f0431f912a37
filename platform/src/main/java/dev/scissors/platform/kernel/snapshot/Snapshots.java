package dev.scissors.platform.kernel.snapshot;

import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.kernel.binder.BinderDriver;
import dev.scissors.platform.kernel.hash.Fingerprint;
import dev.scissors.platform.kernel.hash.Mixing;
import dev.scissors.platform.kernel.thread.ActorCell;
import dev.scissors.platform.kernel.thread.Footprint;
import dev.scissors.platform.kernel.thread.KernelState;
import dev.scissors.platform.kernel.thread.ModelThread;
import dev.scissors.platform.kernel.thread.Touch;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.platform.schedule.Decision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes a device from one {@link DeviceSnapshot} to the next, and makes use of the fact that most turns commute. A turn does
 * the same whatever has happened outside its {@link Footprint}. So the model runs it once, and in every other order of
 * the turns around it, what it changed is put in place. Kant and others do the same in LTSmin (2015), with footprints that
 * are declared; here they are recorded.
 *
 * <p>Every method leaves the simulation in no particular state, except {@link #load}.
 */
public final class Snapshots {
    /** What this needs of the simulation. */
    public interface Device {
        /** Null unless a thread can run. It changes nothing, and looks at no actor. */
        @Nullable
        Decision decisionWhileBusy();

        void take(Choice choice);

        boolean goesAtOnce(ModelThread thread);

        /** Those to which something has happened. */
        List<ActorCell<?>> actors();

        void restoreActors(List<ActorCell.Saved<?>> saved);
    }

    private final KernelState state;
    private final BinderDriver binder;
    private final Device device;
    private final Fingerprint fingerprint = new Fingerprint();
    private KnownTurns known = new KnownTurns();
    private List<Touch> lastTouches = Touch.EVERYTHING;

    /** The moment last loaded or captured. Most of the next one is the same objects, whose hashes this knows. */
    private @Nullable DeviceSnapshot recent;

    public Snapshots(KernelState state, BinderDriver binder, Device device) {
        this.state = state;
        this.binder = binder;
        this.device = device;
    }

    /** The simulation as it stands, which this leaves as it is. */
    public DeviceSnapshot capture() {
        ModelThread[] threads = state.threads.asArray();
        Arrays.setAll(threads, index -> captured(threads[index], index));
        int cells = 0;
        for (ActorCell<?> cell : device.actors()) {
            cells = Math.max(cells, cell.number + 1);
        }
        DeviceSnapshot.ActorState[] actors = new DeviceSnapshot.ActorState[cells];
        long actorsHash = 0;
        for (ActorCell<?> cell : device.actors()) {
            actors[cell.number] = captured(cell);
            actorsHash += actors[cell.number].hash();
        }
        KernelState shared = new KernelState();
        shared.shareWith(state);
        recent = new DeviceSnapshot(
                threads,
                actors,
                actorsHash,
                new DeviceSnapshot.Shared(shared, fingerprint.ofShared(state)),
                state.undelivered,
                fingerprint.ofUndelivered(state),
                state.last,
                state.work,
                state.workAtLastStep);
        return recent;
    }

    private ModelThread captured(ModelThread thread, int index) {
        ModelThread was = recent == null || index >= recent.threads.length ? null : recent.threads[index];
        return was != null && thread.isUnchangedFrom(was) ? was : hashed(thread.copy());
    }

    @SuppressWarnings("ReferenceEquality")
    private DeviceSnapshot.ActorState captured(ActorCell<?> cell) {
        DeviceSnapshot.ActorState was =
                recent == null || recent.shared.state().processes != state.processes ? null : recent.actor(cell.number);
        return was != null && was.saved().state() == cell.state()
                ? was
                : new DeviceSnapshot.ActorState(
                        cell.save(), fingerprint.of(cell, state), fingerprint.ofSteadyPart(cell));
    }

    /** Makes the simulation stand at this moment. */
    public void load(DeviceSnapshot snapshot) {
        recent = snapshot;
        ModelThread[] threads = snapshot.threads.clone();
        Arrays.setAll(threads, index -> threads[index].copy());
        lookAt(snapshot, threads);
        List<ActorCell.Saved<?>> saved = new ArrayList<>(snapshot.actors.length);
        for (DeviceSnapshot.ActorState actor : snapshot.actors) {
            if (actor != null) {
                saved.add(actor.saved());
            }
        }
        device.restoreActors(saved);
    }

    /** The same, for a schedule that came to this moment by another way. */
    void load(DeviceSnapshot snapshot, long work, long workAtLastStep) {
        load(snapshot);
        state.work = work;
        state.workAtLastStep = workAtLastStep;
    }

    /** Goes on from where the simulation stands. */
    void takePlainly(Choice choice) {
        device.take(choice);
    }

    long valuesHashed() {
        return fingerprint.valuesHashed();
    }

    void forgetTurns() {
        known = new KnownTurns();
    }

    /** The ways to go on; null if no thread can run, in which case the simulation itself must be asked. */
    public @Nullable Decision decisionWhileBusy(DeviceSnapshot snapshot) {
        lookAt(snapshot, snapshot.threads);
        return device.decisionWhileBusy();
    }

    /** Whether the thread belongs to the scenery, and nothing can come before its next turn. */
    public boolean goesAtOnce(ModelThread thread) {
        return device.goesAtOnce(thread);
    }

    /** The same for the same thread in equal states, and through all its turns. */
    public long identityOf(ModelThread thread) {
        return fingerprint.ofIdentity(thread);
    }

    /** Of the choice last given to {@link #after}. Equal lists are mostly the same object. */
    public List<Touch> lastTouches() {
        return lastTouches;
    }

    public DeviceSnapshot after(DeviceSnapshot before, Choice choice) {
        lastTouches = Touch.EVERYTHING;
        ThreadId id = threadOfTurn(before, choice);
        if (id == null) {
            return run(before, choice);
        }
        ModelThread thread = Objects.requireNonNull(before.thread(id));
        long turn = Mixing.mix(DeviceSnapshot.named(thread), before.shared.hash());
        // A looper's next message says more about its footprint than anything else.
        turn = Mixing.mix(turn, thread.flow == null ? thread.queueHash : 0);
        turn = Mixing.mix(
                turn, (choice instanceof Choice.EndRange end ? end.range() : -1) * 2L + (before.last == null ? 1 : 0));
        TurnEffect effect = known.find(turn, before);
        if (effect == null) {
            effect = record(turn, before, choice, id);
        }
        return effect == null || KernelState.isTooMuch(before.work + effect.work(), before.workAtLastStep)
                ? run(before, choice)
                : apply(effect, before);
    }

    /** Null for a choice that concerns every thread. */
    private static @Nullable ThreadId threadOfTurn(DeviceSnapshot before, Choice choice) {
        if (choice instanceof Choice.EndRange end && end.at() == before.shared.state().now) {
            return end.thread();
        }
        return choice instanceof Choice.Run run ? run.thread() : null;
    }

    private DeviceSnapshot run(DeviceSnapshot before, Choice choice) {
        load(before);
        device.take(choice);
        return capture();
    }

    /** Returns null if the turn depends on everything. */
    private @Nullable TurnEffect record(long turn, DeviceSnapshot before, Choice choice, ThreadId thread) {
        load(before);
        Footprint footprint = new Footprint();
        state.last = before.last == null ? null : TurnEffect.SAME_LAST;
        state.footprint = footprint;
        state.threads.wasWalked();
        try {
            device.take(choice);
        } finally {
            state.footprint = null;
        }
        if (state.threads.wasWalked()
                || footprint.readsEverything
                || state.ending != null
                || !state.undelivered.equals(before.undelivered)) {
            return null;
        }
        for (ModelThread one : state.threads) {
            if (one.queueRead) {
                footprint.parts.add(new Footprint.Queue(one.id));
            }
        }
        ModelThread own = Objects.requireNonNull(before.thread(thread));
        TurnEffect effect = TurnEffect.between(before, capture(), footprint);
        if (effect.shared() == null || sharesOnlyWhatItSaid(before)) {
            boolean ofMessage = choice instanceof Choice.EndRange end && end.range() > 0;
            effect =
                    effect.touching(known.shared(TurnTouches.of(before, ofMessage ? null : thread, footprint, effect)));
        }
        footprint.parts.addAll(footprint.glanced);
        if (effect.shared() == null && effect.namesNoBinderThread(before)) {
            footprint.needOnlyRoomInPools();
        }
        footprint.parts.remove(new Footprint.Control(thread));
        if (own.flow == null) {
            footprint.parts.remove(new Footprint.Queue(thread));
        }
        known.add(turn, before, footprint, effect);
        return effect;
    }

    /** Whether the turn has changed nothing that all threads share but the log, the findings, the names of threads and who has died. */
    private boolean sharesOnlyWhatItSaid(DeviceSnapshot before) {
        KernelState rest = new KernelState();
        rest.shareWith(state);
        KernelState was = before.shared.state();
        rest.log = was.log;
        rest.findings = was.findings;
        rest.threadsStarted = was.threadsStarted;
        rest.processes = was.processes.containsAll(rest.processes) ? was.processes : rest.processes;
        rest.deathLinks = was.deathLinks.containsAll(rest.deathLinks) ? was.deathLinks : rest.deathLinks;
        return fingerprint.ofShared(rest) == before.shared.hash();
    }

    @SuppressWarnings("ReferenceEquality") // An unchanged list is the same object.
    private DeviceSnapshot apply(TurnEffect effect, DeviceSnapshot before) {
        lastTouches = effect.touches();
        ModelThread[] threads = effect.threadsAfter(before.threads);
        List<ModelThread.Transaction> undelivered = before.undelivered;
        long undeliveredHash = before.undeliveredHash;
        ProcessId freed = undelivered.isEmpty() ? null : effect.freed();
        DeviceSnapshot.Shared shared = Objects.requireNonNullElse(effect.shared(), before.shared);
        boolean killed = !undelivered.isEmpty() && shared.state().processes != before.shared.state().processes;
        if (!effect.sent().isEmpty() || freed != null || killed) {
            // Delivering starts new threads and changes none.
            state.threads.replaceWith(threads);
            state.undelivered = undelivered;
            state.processes = shared.state().processes;
            binder.deliver(effect.sent(), freed, killed);
            int old = threads.length;
            threads = state.threads.asArray();
            for (int i = old; i < threads.length; i++) {
                hashed(threads[i]);
            }
            undelivered = state.undelivered;
            undeliveredHash = fingerprint.ofUndelivered(state);
        }
        DeviceSnapshot.@Nullable ActorState[] actors = before.actors;
        long actorsHash = before.actorsHash;
        for (int i = 0; i < effect.actors().size(); i++) {
            DeviceSnapshot.ActorState actor = effect.actors().get(i);
            int number = actor.saved().cell().number;
            DeviceSnapshot.ActorState was = before.actor(number);
            if (i == 0 || number >= actors.length) {
                actors = Arrays.copyOf(actors, Math.max(actors.length, number + 1));
            }
            actors[number] = actor;
            actorsHash += actor.hash() - (was == null ? 0 : was.hash());
        }
        return new DeviceSnapshot(
                threads,
                actors,
                actorsHash,
                shared,
                undelivered,
                undeliveredHash,
                effect.last() == TurnEffect.SAME_LAST ? before.last : effect.last(),
                before.work + effect.work(),
                effect.workToStep() < 0 ? before.workAtLastStep : before.work + effect.workToStep());
    }

    private void lookAt(DeviceSnapshot snapshot, ModelThread[] threads) {
        state.shareWith(snapshot.shared.state());
        state.threads.replaceWith(threads);
        state.undelivered = snapshot.undelivered;
        state.last = snapshot.last;
        state.work = snapshot.work;
        state.workAtLastStep = snapshot.workAtLastStep;
    }

    private ModelThread hashed(ModelThread thread) {
        thread.controlHash = fingerprint.ofControl(thread);
        thread.queueHash = fingerprint.ofQueue(thread);
        return thread;
    }
}
