package dev.scissors.ams.task;

import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.ams.transition.StopQueue;
import dev.scissors.ams.transition.Transitions;
import dev.scissors.platform.core.Token;

/** Each task's mPausingActivity: the one whose pause the next resume waits for. */
record TaskPauses(ActivityRecords records, Transitions transitions, StopQueue stops) {
    /** allPausedActivitiesComplete. A relaunch or a stop can overtake the report of a pause. */
    boolean allComplete() {
        for (Token activity : records.state().having(ActivityFlag.AWAITED_PAUSE)) {
            ActivityState state = records.get(activity).state();
            if (state != ActivityState.PAUSED && state != ActivityState.FINISHING && !state.isStoppingOrStopped()) {
                return false;
            }
        }
        return true;
    }

    /** Gives up the wait for a pause that something has overtaken, and answers whether there was one. */
    boolean completeOvertaken(int taskId) {
        Token overtaken = records.state().awaitedPauseIn(taskId);
        if (overtaken != null && records.has(overtaken, ActivityFlag.FINISHING)) {
            records.note(new FlagEvent.PauseWaitEnded(overtaken));
        } else if (overtaken != null) {
            complete(overtaken);
        }
        return overtaken != null;
    }

    void startPausing(Token token) {
        records.client().startPausing(token);
        transitions.hold();
    }

    /** completePause, as far as the activity itself goes. A finishing one is left to the caller. */
    void complete(Token token) {
        ActivityRecord activity = records.get(token);
        boolean finishing = activity.has(ActivityFlag.FINISHING);
        records.note(new FlagEvent.PauseWaitEnded(token));
        if (finishing || activity.state() != ActivityState.STOPPING) {
            records.setState(token, ActivityState.PAUSED);
            if (!finishing && !activity.has(ActivityFlag.VISIBLE)) {
                stops.addToStopping(token, true);
            }
        }
        records.stopFreezing(token);
        records.setKeysPaused(token, false);
    }
}
