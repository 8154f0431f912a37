package dev.scissors.ams.stack;

import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.activity.Outbox;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.AmsState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.ams.state.TaskRecord;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.TransactionItem;
import dev.scissors.platform.ipc.window.Transit;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import org.jspecify.annotations.Nullable;

/** From {@code finish} to the removal of the token. Whoever calls it resumes the next activity, if it says so. */
record Finishing(ActivityRecords records, Outbox outbox, StackWaits waits, Visibilities visibilities) {
    /** What a finishing activity may still wait for before it is destroyed. */
    enum Mode {
        IMMEDIATELY,
        AFTER_PAUSE,
        AFTER_VISIBLE
    }

    /** For an activity that has just been marked as finishing. Answers whether a resume is due. */
    boolean begin(ActivityRecord activity) {
        Token token = activity.token();
        records.setKeysPaused(token, true);
        Token resumed = waits.resumedInFront();
        if (records.state().isFocused(activity.taskId()) && (resumed == null || resumed.equals(token))) {
            records.focusTopRunningTask();
        }
        boolean endsTask =
                records.state().task(activity.taskId()).activities().get(0).equals(token);
        Transit transit = endsTask ? Transit.TASK_CLOSE : Transit.ACTIVITY_CLOSE;
        if (token.equals(records.state().resumed())) {
            outbox.prepareAppTransition(transit);
            records.setVisibility(token, false);
            if (records.state().awaitedPauseIn(activity.taskId()) == null) {
                records.client().startPausing(token);
            }
            return false;
        }
        if (activity.state() == ActivityState.PAUSING) {
            return false;
        }
        if (activity.has(ActivityFlag.VISIBLE)) {
            outbox.prepareAppTransition(transit);
            records.setVisibility(token, false);
            outbox.executeAppTransition();
            records.note(new FlagEvent.SuccessorAwaited(token));
        }
        return finishCurrent(token, isSeen(activity) ? Mode.AFTER_VISIBLE : Mode.AFTER_PAUSE);
    }

    /**
     * Android's finishCurrentActivityLocked: destroys the activity now, or lists it to be destroyed at an idle. Answers
     * whether a resume is due.
     */
    boolean finishCurrent(Token token, Mode mode) {
        ActivityRecord activity = records.get(token);
        ActivityRecord next = successor();
        if (mode == Mode.AFTER_VISIBLE && isSeen(activity) && next != null && !next.has(ActivityFlag.NOW_VISIBLE)) {
            if (!activity.has(ActivityFlag.AWAITS_STOP)) {
                waits.addToStopping(token, false);
            }
            records.setState(token, ActivityState.STOPPING);
            return false;
        }
        records.note(new FlagEvent.RemovedFromStopping(token));
        records.note(new FlagEvent.SuccessorWaitEnded(token));
        records.setState(token, ActivityState.FINISHING);
        boolean nothingRuns = records.state().topRunning() == null;
        if (waitsForIdle(activity, mode) && (!nothingRuns || outbox.settings().hasHome())) {
            records.note(new FlagEvent.AddedToFinishing(token));
            records.setKeysPaused(token, false);
            return true;
        }
        boolean uncovers = isPausedBehind(activity, mode);
        boolean removed = destroy(token);
        if (uncovers && next != null) {
            visibilities.ensureWithConfiguration(next.token());
        }
        return removed || nothingRuns;
    }

    /** The top activity, if it is in the front task. Android looks no further. */
    private @Nullable ActivityRecord successor() {
        AmsState state = records.state();
        return state.topRunning(state.task(state.frontTask()));
    }

    /** Beneath a translucent activity that is idle already, that is a wait until some other activity goes idle. */
    private boolean waitsForIdle(ActivityRecord activity, Mode mode) {
        return mode != Mode.IMMEDIATELY
                && switch (activity.state()) {
                    case PAUSED -> mode == Mode.AFTER_VISIBLE && !isPausedBehind(activity, mode);
                    case INITIALIZING, STOPPING, STOPPED -> false;
                    default -> true;
                };
    }

    private boolean isPausedBehind(ActivityRecord activity, Mode mode) {
        return mode == Mode.AFTER_VISIBLE
                && activity.state() == ActivityState.PAUSED
                && !records.state().isFocused(activity.taskId());
    }

    private static boolean isSeen(ActivityRecord activity) {
        return activity.has(ActivityFlag.VISIBLE) || activity.has(ActivityFlag.NOW_VISIBLE);
    }

    /** Answers whether the record is gone, as it is if there is no instance. Else it stays until the app reports. */
    boolean destroy(Token token) {
        ActivityRecord activity = records.state().find(token);
        if (activity == null || activity.state() == ActivityState.DESTROYING) {
            return false;
        }
        if (activity.process() == null) {
            remove(token);
            return true;
        }
        cleanUp(token);
        records.note(new FlagEvent.WindowsGone(token));
        records.client().destroy(token);
        return false;
    }

    /** If that ends the front task, the launcher comes forward, whatever lay between. */
    void remove(Token token) {
        int front = records.state().frontTask();
        records.removeFromHistory(token);
        TaskRecord home = records.state().hasTask(front)
                ? null
                : Lists.find(records.state().tasks(), task -> task.root().home());
        if (home != null) {
            records.moveTaskToFront(home.id());
        }
    }

    /** Has the app destroy an activity that is not finishing. Its record and token stay for a later launch. */
    void destroyInstance(Token token) {
        outbox.scheduleTransaction(records.get(token), new TransactionItem.Destroy(false));
        forgetInstance(token, false);
    }

    /** @param onScreen whether it counts as being on the screen until WMS says otherwise */
    void forgetInstance(Token token, boolean onScreen) {
        cleanUp(token);
        records.note(onScreen ? new FlagEvent.WindowsBecameVisible(token) : new FlagEvent.WindowsGone(token));
        outbox.toWindowManager(new WindowManagerInternal.NotifyAppRelaunchesCleared(token));
        records.setState(token, ActivityState.DESTROYED);
        records.setProcess(token, null);
    }

    private void cleanUp(Token token) {
        outbox.cancelTimeouts(token);
        records.stopWaiting(token);
        records.note(new FlagEvent.PauseWaitEnded(token));
        records.note(new FlagEvent.DeferredRelaunchCleared(token));
    }
}
