package dev.scissors.platform.kernel.snapshot;

import dev.scissors.platform.actor.Steady;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.kernel.thread.ActorCell;
import dev.scissors.platform.kernel.thread.Footprint;
import dev.scissors.platform.kernel.thread.Frame;
import dev.scissors.platform.kernel.thread.ModelThread;
import dev.scissors.platform.kernel.thread.Touch;
import dev.scissors.platform.kernel.thread.Touch.Aspect;
import dev.scissors.platform.kernel.thread.Touch.Mode;
import dev.scissors.platform.kernel.thread.Touch.Subject;
import dev.scissors.platform.kernel.thread.Wait;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out all that a turn has to do with others, from what it has read and what it has changed. */
final class TurnTouches {
    private final Set<Touch> touches = new LinkedHashSet<>();
    private final DeviceSnapshot before;

    /** Null for the end of a message's delay, which is not the looper's doing. */
    private final @Nullable ThreadId own;

    private TurnTouches(DeviceSnapshot before, @Nullable ThreadId own) {
        this.before = before;
        this.own = own;
    }

    static List<Touch> of(DeviceSnapshot before, @Nullable ThreadId own, Footprint footprint, TurnEffect effect) {
        TurnTouches turn = new TurnTouches(before, own);
        footprint.touches.forEach(touch -> turn.add(touch.subject(), touch.mode()));
        turn.add(Subject.of(Aspect.EVERYTHING), Mode.MINDS);
        if (own != null) {
            turn.add(Subject.of(Aspect.PROGRESS, own), Mode.CHANGES);
        }
        footprint.parts.forEach(turn::reads);
        for (Footprint.Part part : footprint.glanced) {
            if (part instanceof Footprint.Holder holder) {
                turn.add(subjectOf(holder.lock()), Mode.MISSES);
            }
        }
        for (TurnEffect.ThreadChange change : effect.threads()) {
            if (change.control()) {
                turn.moves(change.after().id, change.after());
            }
        }
        effect.ended().forEach(thread -> turn.moves(thread, null));
        effect.actors().forEach(actor -> turn.changes(actor.saved()));
        effect.sent()
                .forEach(call -> turn.add(Subject.of(Aspect.CALLS, call.ask().to()), Mode.BOTH));
        return List.copyOf(turn.touches);
    }

    /** Actors and queues have said how they were used, and a pool matters only once it is full. */
    private void reads(Footprint.Part part) {
        if (part instanceof Footprint.Control control && !control.thread().equals(own)) {
            mindsLifeOf(control.thread().process());
            // A Binder thread that the turn has started is nobody else's business yet.
            if (!control.thread().isBinder() || before.thread(control.thread()) != null) {
                add(Subject.of(Aspect.PROGRESS, control.thread()), Mode.MINDS);
            }
        } else if (part instanceof Footprint.Holder holder) {
            add(subjectOf(holder.lock()), Mode.MINDS);
        } else if (part instanceof Footprint.Parked) {
            add(Subject.of(Aspect.PARKED), Mode.MINDS);
        }
    }

    private void changes(ActorCell.Saved<?> actor) {
        add(Subject.of(Aspect.ACTOR, actor.cell().address), Mode.BOTH);
        DeviceSnapshot.ActorState was = before.actor(actor.cell().number);
        if (actor.state() instanceof Steady<?> now
                && !(was != null
                        && was.saved().state() instanceof Steady<?> old
                        && old.steadyPart().equals(now.steadyPart()))) {
            add(Subject.of(Aspect.STEADY_PART, actor.cell().address), Mode.CHANGES);
        }
    }

    private void moves(ThreadId thread, @Nullable ModelThread after) {
        ModelThread was = before.thread(thread);
        if (was != null && !thread.equals(own)) {
            add(Subject.of(Aspect.PROGRESS, thread), Mode.CHANGES);
        }
        showsAs(was);
        showsAs(after);
    }

    private void showsAs(@Nullable ModelThread thread) {
        if (thread == null) {
            return;
        }
        for (Frame.Held held = thread.held; held != null; held = held.earlier()) {
            add(subjectOf(held.lock()), Mode.CHANGES);
        }
        if (thread.waiting instanceof Wait.Parked) {
            add(Subject.of(Aspect.PARKED), Mode.CHANGES);
        }
    }

    private static Subject subjectOf(Lock lock) {
        return new Subject(Aspect.HOLDER, ProcessId.WORLD, lock.hashCode());
    }

    private void add(Subject subject, Mode mode) {
        touches.add(new Touch(subject, mode));
        mindsLifeOf(subject.process());
    }

    private void mindsLifeOf(ProcessId process) {
        if (process.pid() > ProcessId.SYSTEM.pid()) {
            touches.add(new Touch(Subject.lifeOf(process), Mode.MINDS));
        }
    }
}
