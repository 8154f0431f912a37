package dev.scissors.ams.task;

import dev.scissors.ams.activity.ActivityLifecycle;
import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.activity.Outbox;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.AmsState;
import dev.scissors.ams.transition.Transitions;
import dev.scissors.platform.ipc.activity.IActivityManager;
import dev.scissors.platform.ipc.activity.IApplicationThread;

/** ActivityClientController.onBackPressed. Apps ask from Android 10 on; before that they finish by themselves. */
public record BackPresses(
        ActivityRecords records, Outbox outbox, Transitions transitions, ActivityLifecycle lifecycle, OnRoot onRoot) {
    /** What becomes of the only activity of a task that the launcher began. */
    public enum OnRoot {
        FINISHES {
            @Override
            boolean keeps(ActivityRecord alone) {
                return false;
            }
        },
        MOVES_BACK {
            @Override
            boolean keeps(ActivityRecord alone) {
                return alone.has(ActivityFlag.FROM_LAUNCHER);
            }
        };

        abstract boolean keeps(ActivityRecord alone);
    }

    /** One that moves back is kept, with its token. Any other is asked to finish. */
    public void onBackPressed(IActivityManager.OnBackPressed call) {
        AmsState state = records.state();
        ActivityRecord activity = state.get(call.activity());
        boolean alone = state.isTaskRoot(activity) && state.isTopOfTask(activity);
        if (alone && onRoot.keeps(activity)) {
            if (transitions.requestMoveToBack(activity.taskId())) {
                lifecycle.moveTaskToBack(activity.taskId());
            }
        } else if (activity.process() != null) {
            outbox.toApp(activity.process(), new IApplicationThread.RequestFinish(call.activity(), call.instance()));
        }
    }
}
