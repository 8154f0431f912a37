package dev.scissors.platform.kernel.thread;

import dev.scissors.platform.actor.Op;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Settings;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.schedule.SymbolicTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pcollections.PSortedMap;
import org.pcollections.PVector;
import org.pcollections.TreePMap;
import org.pcollections.TreePVector;

/** All that the kernel knows of a run, apart from the actors' own states. {@link #copy} makes a checkpoint of it. */
public final class KernelState {
    /** Uptime starts above 0, which is the time of a message at the front of a queue. */
    public static final long POWER_ON = 1000;

    private static final long WORK_PER_STEP = Settings.limits().getLong("run.work-per-step");
    private static final long WORK_PER_RUN = Settings.limits().getLong("run.work");

    public record DeathLink(ProcessId watched, Op.Ask<?> notice) {}

    public record Running(ProcessId id, @Nullable Address<?> uncaughtHandler) {}

    public final ThreadList threads = new ThreadList();
    public List<Running> processes = List.of(new Running(ProcessId.WORLD, null), new Running(ProcessId.SYSTEM, null));
    public List<ModelThread.Transaction> undelivered = List.of();
    public List<DeathLink> deathLinks = List.of();
    public PSortedMap<String, Integer> threadsStarted = TreePMap.empty();
    public List<RunFinding> findings = List.of();
    public PVector<String> log = TreePVector.empty();
    public long now = POWER_ON;
    public int nextPid = 2001;
    public int nextTicket;
    public int stallsLeft;

    /** The uptime of the scenario's first step, and the one at which work that renews itself is cut. */
    public long origin = Wait.NEVER;

    public long horizon = Wait.NEVER;

    /** Null until the first horizon. Then how many more timers each place in the code may fire, once it has fired one. */
    public @Nullable PSortedMap<String, Integer> sharesLeft;

    /** Whether the times are {@link SymbolicTime}s. */
    public boolean symbolic;

    /** Answers questions about such times. It belongs to the search, and so to no checkpoint. */
    public SymbolicTime.@Nullable Oracle oracle;

    /** Null unless what the running turn reads is being recorded. */
    public @Nullable Footprint footprint;

    /** The thread that ran last. */
    public @Nullable ThreadId last;

    public @Nullable Ending ending;

    public long work;
    public long workAtLastStep;

    /** Whether a run has done more than the limits allow. */
    public static boolean isTooMuch(long work, long workAtLastStep) {
        return work > WORK_PER_RUN || work - workAtLastStep > WORK_PER_STEP;
    }

    public @Nullable ModelThread thread(ThreadId id) {
        if (footprint != null) {
            footprint.parts.add(new Footprint.Queue(id));
            touch(Touch.Aspect.MESSAGES, id, Touch.Mode.MINDS);
        }
        return threadApartFromQueue(id);
    }

    /** For code that looks at the queue only by {@link ModelThread#requireQueue}, if at all. */
    public @Nullable ModelThread threadApartFromQueue(ThreadId id) {
        if (footprint != null) {
            footprint.reads(new Footprint.Control(id));
        }
        return find(id);
    }

    /** For code that looks at nothing but the thread's queue and frame callbacks. */
    public @Nullable ModelThread looper(ThreadId id) {
        if (footprint != null) {
            footprint.parts.add(new Footprint.Queue(id));
            touch(Touch.Aspect.QUITTING, id, Touch.Mode.MINDS);
        }
        return find(id);
    }

    @Nullable
    ModelThread find(ThreadId id) {
        for (int i = 0; i < threads.size(); i++) {
            if (threads.peek(i).is(id)) {
                return threads.peek(i);
            }
        }
        return null;
    }

    public @Nullable ModelThread holderOf(Lock lock) {
        if (footprint != null) {
            footprint.reads(new Footprint.Holder(lock));
        }
        for (int i = 0; i < threads.size(); i++) {
            if (threads.peek(i).holds(lock)) {
                return threads.peek(i);
            }
        }
        return null;
    }

    public List<ModelThread> parked() {
        if (footprint != null) {
            footprint.parts.add(new Footprint.Parked());
        }
        List<ModelThread> parked = new ArrayList<>();
        for (int i = 0; i < threads.size(); i++) {
            if (threads.peek(i).waiting instanceof Wait.Parked) {
                parked.add(threads.peek(i));
            }
        }
        return parked;
    }

    /** For the turn that ends them. */
    public List<ModelThread> threadsOfDying(ProcessId process) {
        if (footprint != null) {
            footprint.parts.add(new Footprint.WholeProcess(process.pid()));
            footprint.touch(Touch.Subject.lifeOf(process), Touch.Mode.CHANGES);
            touch(Touch.Aspect.LIFE, Touch.Mode.BOTH);
        }
        List<ModelThread> its = new ArrayList<>();
        for (int i = 0; i < threads.size(); i++) {
            if (threads.peek(i).pid == process.pid()) {
                its.add(threads.peek(i));
            }
        }
        return its;
    }

    /** Tells whether what is read from here on is only {@link Footprint#glanced} at. */
    public void glance(boolean glancing) {
        if (footprint != null) {
            footprint.glancing = glancing;
        }
    }

    public void touch(Touch.Aspect aspect, Touch.Mode mode) {
        if (footprint != null) {
            footprint.touch(Touch.Subject.of(aspect), mode);
        }
    }

    public void touch(Touch.Aspect aspect, ThreadId looper, Touch.Mode mode) {
        if (footprint != null) {
            footprint.touch(Touch.Subject.of(aspect, looper), mode);
        }
    }

    /** The running turn looks for messages of a kind, or of any if it is null. */
    public void touchKind(ThreadId looper, @Nullable Class<?> kind) {
        if (footprint != null) {
            footprint.touch(
                    kind == null ? Touch.Subject.of(Touch.Aspect.MESSAGES, looper) : Touch.Subject.ofKind(looper, kind),
                    Touch.Mode.MINDS);
        }
    }

    /** The running turn puts a message into a queue, or takes it out. */
    public void touchMessage(ThreadId looper, MessageQueue.Message message) {
        if (footprint != null) {
            touch(Touch.Aspect.MESSAGES, looper, Touch.Mode.CHANGES);
            footprint.touch(Touch.Subject.ofKind(looper, MessageQueue.kindOf(message.work())), Touch.Mode.CHANGES);
        }
    }

    /** The running turn has looked at something that is no {@link Footprint.Part}. */
    public void readEverything() {
        if (footprint != null) {
            footprint.readsEverything = true;
        }
    }

    public boolean isAlive(ProcessId process) {
        if (footprint != null) {
            footprint.touch(Touch.Subject.lifeOf(process), Touch.Mode.MINDS);
        }
        for (int i = 0; i < processes.size(); i++) {
            if (processes.get(i).id().pid() == process.pid()) {
                return true;
            }
        }
        return false;
    }

    /** Milliseconds since the scenario's first step. */
    public long time() {
        return Math.max(0, now - origin);
    }

    public KernelState copy() {
        KernelState copy = new KernelState();
        copy.become(this);
        return copy;
    }

    public void become(KernelState other) {
        threads.clear();
        for (ModelThread thread : other.threads) {
            threads.add(thread.copy());
        }
        shareWith(other);
        undelivered = other.undelivered;
        last = other.last;
        work = other.work;
        workAtLastStep = other.workAtLastStep;
    }

    /** Copies what every turn is taken to read. A field that is added here belongs in the fingerprint too. */
    public void shareWith(KernelState other) {
        processes = other.processes;
        deathLinks = other.deathLinks;
        threadsStarted = other.threadsStarted;
        findings = other.findings;
        log = other.log;
        now = other.now;
        nextPid = other.nextPid;
        nextTicket = other.nextTicket;
        stallsLeft = other.stallsLeft;
        origin = other.origin;
        horizon = other.horizon;
        sharesLeft = other.sharesLeft;
        ending = other.ending;
        symbolic = other.symbolic;
    }
}
