package dev.scissors.ams.transition;

import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.activity.Outbox;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.Transition;
import dev.scissors.ams.state.TransitionBookEvent;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.Transit;

/** Up to Android 13, WMS runs the transition. AMS notes who takes part until WMS says that none is left. */
public record LegacyTransitions(ActivityRecords records, Outbox outbox, StopQueue stops) implements Transitions {
    @Override
    public void prepare(Transit transit) {
        if (records.state().transitions().collecting() == null) {
            boolean opens = transit == Transit.ACTIVITY_OPEN
                    || transit == Transit.TASK_OPEN
                    || transit == Transit.TASK_TO_FRONT;
            records.emit(new TransitionBookEvent.Created(
                    opens ? Transition.Type.OPEN : Transition.Type.CLOSE,
                    records.state().frontTask()));
        }
        outbox.prepareAppTransition(transit);
    }

    @Override
    public void setVisibility(Token token, boolean visible) {
        ActivityRecord activity = records.get(token);
        Transition collecting = records.state().transitions().collecting();
        if (collecting != null && (visible || activity.has(ActivityFlag.VISIBLE)) && !collecting.includes(activity)) {
            records.emit(new TransitionBookEvent.ActivityCollected(token));
        }
        records.setVisible(token, visible);
    }

    @Override
    public void execute() {
        outbox.executeAppTransition();
    }

    @Override
    public void hideUnresumed(Token activity, Transit transit, boolean ownTransition) {
        prepare(transit);
        setVisibility(activity, false);
        execute();
    }

    /** The screen stays frozen until each activity that is relaunched has drawn. */
    @Override
    public void rotate(Runnable updateVisibleOnes, Runnable updateAll) {
        for (Token token : records.state().having(ActivityFlag.VISIBLE)) {
            ActivityRecord activity = records.get(token);
            if (activity.process() != null
                    && !activity.info().handlesRotation()
                    && activity.has(ActivityFlag.TURNED) != records.state().isTurned()) {
                records.joinFrozenScreen(token);
            }
        }
        updateAll.run();
    }

    public void onAppTransitionFinished() {
        if (records.state().transitions().collecting() != null) {
            records.emit(new TransitionBookEvent.Dropped());
        }
        stops.scheduleIfDue();
    }
}
