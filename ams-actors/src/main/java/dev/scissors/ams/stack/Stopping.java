package dev.scissors.ams.stack;

import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.activity.LifecycleMessage.LifecycleTimeout.Wait;
import dev.scissors.ams.activity.Outbox;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.platform.core.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds stops and destructions back until the activity in front is idle and on the screen, then carries them out. */
record Stopping(
        ActivityRecords records,
        Outbox outbox,
        StackWaits waits,
        Visibilities visibilities,
        Resuming resuming,
        Finishing finishing) {
    void idle(Token activity, boolean timedOut) {
        outbox.cancelTimeout(Wait.IDLE, activity);
        records.note(new FlagEvent.WentIdle(activity));
        onIdle(activity, timedOut);
    }

    /**
     * @param idle the activity whose idle report or timeout is the occasion, if any
     * @param evenIfPausing whether an activity is stopped although it has not yet reported its pause
     */
    void onIdle(@Nullable Token idle, boolean evenIfPausing) {
        Token resumed = waits.resumedInFront();
        if (resumed != null && records.has(resumed, ActivityFlag.IDLE)) {
            visibilities.ensure(null);
        }
        releaseThoseCovered();
        List<Token> ready = new ArrayList<>(records.client()
                .takeStops(idle, evenIfPausing, activity -> activity.has(ActivityFlag.AWAITS_SUCCESSOR)));
        Collections.reverse(ready);
        List<Token> finishes = records.state().having(ActivityFlag.AWAITS_DESTROY);
        ready.forEach(this::stopOrFinish);
        boolean removed = false;
        for (Token activity : finishes) {
            removed |= finishing.destroy(activity);
        }
        if (removed) {
            resuming.resumeFocused();
        }
    }

    void onWindowsVisible(Token activity) {
        if (!records.note(new FlagEvent.WindowsBecameVisible(activity))) {
            return;
        }
        if (!records.has(activity, ActivityFlag.IDLE)) {
            releaseThoseCovered();
        } else if (!records.state().having(ActivityFlag.AWAITS_SUCCESSOR).isEmpty()) {
            records.stopWaitingForSuccessors();
            outbox.scheduleIdle();
        }
    }

    private void releaseThoseCovered() {
        Token resumed = records.state().resumed();
        if (resumed != null
                && records.has(resumed, ActivityFlag.NOW_VISIBLE)
                && !records.has(resumed, ActivityFlag.AWAITS_SUCCESSOR)) {
            for (Token activity : records.state().having(ActivityFlag.AWAITS_STOP)) {
                if (records.note(new FlagEvent.SuccessorWaitEnded(activity))
                        && records.has(activity, ActivityFlag.FINISHING)) {
                    records.setVisibility(activity, false);
                }
            }
        }
    }

    private void stopOrFinish(Token token) {
        ActivityRecord activity = records.get(token);
        if (activity.has(ActivityFlag.FINISHING)) {
            if (finishing.finishCurrent(token, Finishing.Mode.IMMEDIATELY)) {
                resuming.resumeFocused();
            }
        } else if (activity.process() != null) {

            records.note(new FlagEvent.StopForgotten(token));
            records.client().stop(token, activity.has(ActivityFlag.VISIBLE));
        }
    }

    /** @param saved false if the wait for the report ran out */
    void stopped(Token token, boolean saved) {
        ActivityRecord activity = records.get(token);
        if (records.client().completeStop(token, saved)
                && !activity.has(ActivityFlag.FINISHING)
                && activity.has(ActivityFlag.RELAUNCH_AFTER_PAUSE)) {
            finishing.destroyInstance(token);
            resuming.resumeFocused();
        }
    }
}
