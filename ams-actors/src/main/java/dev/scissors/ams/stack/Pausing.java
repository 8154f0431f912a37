package dev.scissors.ams.stack;

import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.platform.core.Token;
import org.jspecify.annotations.Nullable;

/** Each task's mPausingActivity, from the request to the end of the wait for it. */
record Pausing(
        ActivityRecords records,
        StackWaits waits,
        Configurations configurations,
        Visibilities visibilities,
        Finishing finishing) {

    /** Gives up the wait for an earlier pause in the same task, which something has overtaken. */
    void start(Token resumed, @Nullable Token resuming) {
        Token overtaken = records.state().awaitedPauseIn(records.get(resumed).taskId());
        if (overtaken != null) {
            complete(overtaken);
            afterResume(overtaken, resuming);
        }
        if (resumed.equals(records.state().resumed())) {
            records.client().startPausing(resumed);
        }
    }

    /** Android's completePauseLocked, up to the resume. It counts as paused even if it has been resumed since. */
    void complete(Token token) {
        ActivityRecord paused = records.get(token);
        if (paused.has(ActivityFlag.FINISHING)) {
            records.setState(token, ActivityState.PAUSED);
            finishing.finishCurrent(token, Finishing.Mode.AFTER_VISIBLE);
        } else {
            records.note(new FlagEvent.SuccessorWaitEnded(token));
            if (paused.has(ActivityFlag.RELAUNCH_AFTER_PAUSE)) {
                records.setState(token, ActivityState.PAUSED);
                configurations.relaunch(token);
            } else if (paused.state() != ActivityState.STOPPING) {
                records.setState(token, ActivityState.PAUSED);
                if (!paused.has(ActivityFlag.VISIBLE)) {
                    waits.addToStopping(token, true);
                }
            }
        }
        records.stopFreezing(token);
        records.note(new FlagEvent.PauseWaitEnded(token));
    }

    void afterResume(Token paused, @Nullable Token resuming) {
        if (records.state().find(paused) != null) {
            records.setKeysPaused(paused, false);
        }
        visibilities.ensure(resuming);
    }

    /** For a pause that nothing waits for. Answers whether a resume is due. */
    boolean completeUnawaited(Token token) {
        if (records.get(token).state() != ActivityState.PAUSING) {
            return false;
        }
        records.setState(token, ActivityState.PAUSED);
        return records.has(token, ActivityFlag.FINISHING)
                && finishing.finishCurrent(token, Finishing.Mode.AFTER_VISIBLE);
    }
}
