package dev.scissors.platform.kernel.snapshot;

import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.kernel.hash.Mixing;
import dev.scissors.platform.kernel.thread.ActorCell;
import dev.scissors.platform.kernel.thread.BinderPools;
import dev.scissors.platform.kernel.thread.Footprint;
import dev.scissors.platform.kernel.thread.KernelState;
import dev.scissors.platform.kernel.thread.MessageQueue;
import dev.scissors.platform.kernel.thread.ModelThread;
import dev.scissors.platform.kernel.thread.Wait;
import dev.scissors.platform.schedule.Choice;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A whole device at one moment, which never changes. It is only good for the simulation that made it. */
public final class DeviceSnapshot {
    /** An actor's state, with a hash that takes in its address. */
    record ActorState(ActorCell.Saved<?> saved, long hash, long steadyHash) {}

    /** The kernel's state apart from threads, one-way calls, the last thread and the count of work. */
    record Shared(KernelState state, long hash) {}

    /** Each has its hashes, and nothing may change it. */
    final ModelThread[] threads;

    /** By {@link ActorCell#number}. Null, or past the end, for an actor to which nothing has happened. */
    final @Nullable ActorState[] actors;

    final long actorsHash;
    final Shared shared;
    final List<ModelThread.Transaction> undelivered;
    final long undeliveredHash;
    final @Nullable ThreadId last;
    final long work;
    final long workAtLastStep;
    private final long hash;

    DeviceSnapshot(
            ModelThread[] threads,
            @Nullable ActorState[] actors,
            long actorsHash,
            Shared shared,
            List<ModelThread.Transaction> undelivered,
            long undeliveredHash,
            @Nullable ThreadId last,
            long work,
            long workAtLastStep) {
        this.threads = threads;
        this.actors = actors;
        this.actorsHash = actorsHash;
        this.shared = shared;
        this.undelivered = undelivered;
        this.undeliveredHash = undeliveredHash;
        this.last = last;
        this.work = work;
        this.workAtLastStep = workAtLastStep;
        long sum = actorsHash + undeliveredHash;
        for (ModelThread thread : threads) {
            sum += thread.controlHash + thread.queueHash;
        }
        hash = Mixing.mix(sum, shared.hash());
    }

    /** Equal for two moments from which the same things can happen, in this JVM or another of the same build. */
    public long hash() {
        return hash;
    }

    /** As {@link #hash}, but each choice also costs the same at both moments. */
    public long hashWithLastThread() {
        ModelThread thread = last == null ? null : thread(last);
        return thread == null || !thread.begun ? hash : Mixing.mix(hash, thread.controlHash);
    }

    /** As {@link #hash}, but Binder threads also have the same names and ages, so one list of choices fits both. */
    public long hashWithNames() {
        long names = 0;
        for (ModelThread thread : threads) {
            names = thread.serving == null ? names : Mixing.mix(names, named(thread));
        }
        return Mixing.mix(hash, names);
    }

    /** As {@link #hash}, but the options also have the same names, order and costs, so a scheduler does the same. */
    long hashWithOrder() {
        long order = last == null
                ? 0
                : Mixing.mix(Mixing.mix(last.process().pid(), last.name().hashCode()), last.ordinal());
        for (ModelThread thread : threads) {
            order = Mixing.mix(order, named(thread));
        }
        return Mixing.mix(hash, order);
    }

    /** Equal for two choices, at this moment and another, after which the same things can happen at the same cost. */
    public long hashWith(Choice choice) {
        if (choice instanceof Choice.Run run) {
            return Mixing.mix(hash, controlOf(run.thread()));
        } else if (choice instanceof Choice.EndRange end) {
            // If no thread runs, the one that ran last may still be the one to go on.
            long state = end.range() == 0 ? hash : hashWithLastThread();
            return Mixing.mix(Mixing.mix(state, controlOf(end.thread())), end.range());
        }
        return choice instanceof Choice.Stall stall
                ? Mixing.mix(hashWithLastThread(), ~controlOf(stall.thread()))
                : Mixing.mix(hash, 0);
    }

    /** Whether a call may have to wait for a Binder thread. */
    public boolean mayHaveFullPool() {
        return busyBinderThreads() >= BinderPools.SMALLEST;
    }

    private int busyBinderThreads() {
        return BinderPools.busyIn(threads.length, index -> threads[index]);
    }

    public boolean allowsStalls() {
        return shared.state().stallsLeft > 0;
    }

    /** When each message in a looper's queue is due, in the queue's order. */
    public List<Long> dueTimes(ThreadId looper) {
        return Objects.requireNonNull(thread(looper)).requireQueue().messages().stream()
                .map(MessageQueue.Message::when)
                .toList();
    }

    /** Nothing may change it. */
    public @Nullable ModelThread thread(ThreadId id) {
        int index = indexOf(threads, id);
        return index < 0 ? null : threads[index];
    }

    static int indexOf(ModelThread[] threads, ThreadId id) {
        int pid = id.process().pid();
        int name = id.name().hashCode();
        for (int i = 0; i < threads.length; i++) {
            if (threads[i].nameHash == name && threads[i].pid == pid && threads[i].is(id)) {
                return i;
            }
        }
        return -1;
    }

    @Nullable
    ActorState actor(int number) {
        return number < actors.length ? actors[number] : null;
    }

    long hashOf(Footprint.Part part) {
        if (part instanceof Footprint.Actor actor) {
            ActorState state = actor(actor.cell().number);
            return state == null ? 0 : state.hash();
        } else if (part instanceof Footprint.SteadyPart steady) {
            ActorState state = actor(steady.cell().number);
            return state == null ? 0 : state.steadyHash();
        } else if (part instanceof Footprint.RoomInPool room) {
            return busyBinderThreads() < BinderPools.SMALLEST / 2 ? -1 : hashOf(new Footprint.Pool(room.pid()));
        } else if (part instanceof Footprint.Control control) {
            return controlOf(control.thread());
        } else if (part instanceof Footprint.Queue queue) {
            ModelThread looper = thread(queue.looper());
            return looper == null ? 0 : looper.queueHash;
        }
        long sum = 0;
        if (part instanceof Footprint.Holder holder) {
            for (ModelThread thread : threads) {
                sum += thread.held != null && thread.holds(holder.lock()) ? named(thread) : 0;
            }
        } else if (part instanceof Footprint.WholeProcess process) {
            for (ModelThread thread : threads) {
                sum += thread.pid == process.pid() ? named(thread) : 0;
            }
            for (ActorState actor : actors) {
                sum += actor != null && actor.saved().cell().address.process().pid() == process.pid()
                        ? actor.hash()
                        : 0;
            }
        } else if (part instanceof Footprint.Pool pool) {
            for (ModelThread thread : threads) {
                sum += thread.serving != null && thread.pid == pool.pid() ? Mixing.mix(1, thread.nameHash) : 0;
            }
        } else {
            for (ModelThread thread : threads) {
                sum += thread.waiting instanceof Wait.Parked ? named(thread) : 0;
            }
        }
        return sum;
    }

    static long named(ModelThread thread) {
        return Mixing.mix(thread.controlHash, thread.nameHash);
    }

    private long controlOf(ThreadId id) {
        ModelThread thread = thread(id);
        return thread == null ? 0 : thread.controlHash;
    }
}
