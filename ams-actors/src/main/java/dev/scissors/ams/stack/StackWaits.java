package dev.scissors.ams.stack;

import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.AmsState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.platform.core.Token;
import org.jspecify.annotations.Nullable;

/** The pause that a resume waits for, and the list of those that wait to be stopped. */
record StackWaits(ActivityRecords records) {
    /** Nothing is resumed or launched meanwhile. A relaunch or a stop can overtake the report of a pause. */
    boolean isPausing() {
        for (Token activity : records.state().having(ActivityFlag.AWAITED_PAUSE)) {
            ActivityState state = records.get(activity).state();
            if (state != ActivityState.PAUSED && !state.isStoppingOrStopped()) {
                return true;
            }
        }
        return false;
    }

    /** Android's getResumedActivityLocked: the front task's resumed activity, or its pausing one, or its top one. */
    @Nullable
    Token foremost() {
        AmsState state = records.state();
        Token resumed = resumedInFront();
        Token active = resumed != null ? resumed : state.awaitedPauseIn(state.frontTask());
        ActivityRecord top = state.topRunning(state.task(state.frontTask()));
        return active != null || top == null ? active : top.token();
    }

    @Nullable
    Token resumedInFront() {
        AmsState state = records.state();
        Token resumed = state.resumed();
        return resumed != null && state.isFocused(state.get(resumed).taskId()) ? resumed : null;
    }

    void addToStopping(Token token, boolean scheduleIdle) {
        if (records.note(new FlagEvent.AddedToStopping(token))
                && !records.state().having(ActivityFlag.AWAITS_SUCCESSOR).isEmpty()) {
            records.note(new FlagEvent.SuccessorAwaited(token));
        }
        AmsState state = records.state();
        ActivityRecord activity = state.get(token);
        boolean frontOfTask = state.isTaskRoot(activity) || state.topRunning(state.task(activity.taskId())) == null;
        records.client().scheduleIdleIf(scheduleIdle || frontOfTask);
    }
}
