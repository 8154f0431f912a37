package dev.scissors.ams.stack;

import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.activity.AmsSettings;
import dev.scissors.ams.activity.Outbox;
import dev.scissors.ams.activity.SplashScreenRequests;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.Shell;
import dev.scissors.platform.ipc.activity.TransactionItem;
import dev.scissors.platform.ipc.window.Transit;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import org.jspecify.annotations.Nullable;

/** Brings the top activity to the resumed state: pauses the one before it, and launches it if it has no instance. */
record Resuming(
        AmsSettings settings,
        ActivityRecords records,
        Outbox outbox,
        StackWaits waits,
        SplashScreenRequests startingWindows,
        Visibilities visibilities,
        Pausing pausing) {

    /** Android's resumeFocusedStackTopActivityLocked. */
    void resumeFocused() {
        ActivityRecord top = records.state().topRunning();
        if (top != null
                && top.state() == ActivityState.RESUMED
                && records.state().isFocused(top.taskId())) {
            outbox.executeAppTransition();
        } else {
            resumeTop(null);
        }
    }
    /**
     * Android's resumeTopActivityInnerLocked. It is called again whenever what it had to wait for is over.
     *
     * @param previous the activity that is being left, if one is known
     */
    void resumeTop(@Nullable Token previous) {
        ActivityRecord top = records.state().topRunning();
        if (top == null) {
            resumeNothing();
            return;
        }
        Token next = top.token();
        startingWindows.removeOrphans();
        if (!records.state().isFocused(top.taskId())) {
            // Android's own guard against re-entry keeps it from resuming that task as well.
            records.moveTaskToFront(top.taskId());
            return;
        }
        Token resumed = records.state().resumed();
        if (next.equals(resumed)) {
            outbox.executeAppTransition();
            return;
        }
        records.stopWaiting(next);
        if (waits.isPausing()) {
            return;
        }
        if (resumed != null) {
            pausing.start(resumed, next);
            return;
        }
        prepareSwitch(previous == null ? null : records.state().find(previous), top);
        if (top.process() != null) {
            resumeInstance(next);
            return;
        }
        if (!records.note(new FlagEvent.FirstLaunchRequested(next))) {
            startingWindows.show(next, null, false, false);
        }
        visibilities.startSpecific(next, true, true);
    }

    /** With no home to come back to, nothing will be shown or go idle, so nothing waits for that. */
    private void resumeNothing() {
        if (settings.hasHome()) {
            resumeTop(records.createActivity(Shell.HOME, records.createTask(Shell.HOME, true)));
            return;
        }
        outbox.executeAppTransition();
        records.stopWaitingForSuccessors();
        if (records.state().hasStopsWaiting()) {
            outbox.scheduleIdle();
        }
    }

    private void prepareSwitch(@Nullable ActivityRecord previous, ActivityRecord next) {
        if (previous == null) {
            outbox.prepareAppTransition(Transit.ACTIVITY_OPEN);
            return;
        }
        if (!previous.token().equals(next.token())
                && (next.has(ActivityFlag.NOW_VISIBLE)
                        || !records.note(new FlagEvent.SuccessorAwaited(previous.token())))
                && previous.has(ActivityFlag.FINISHING)) {
            records.setVisibility(previous.token(), false);
        }
        boolean sameTask = previous.taskId() == next.taskId();
        if (previous.has(ActivityFlag.FINISHING)) {
            outbox.prepareAppTransition(sameTask ? Transit.ACTIVITY_CLOSE : Transit.TASK_CLOSE);
            records.setVisibility(previous.token(), false);
        } else {
            outbox.prepareAppTransition(sameTask ? Transit.ACTIVITY_OPEN : Transit.TASK_OPEN);
        }
    }

    private void resumeInstance(Token next) {
        records.setVisibility(next, true);
        records.setResumed(next);
        boolean turns = records.state().isTurnDue();
        if (visibilities.ensureWithConfiguration(next)) {
            outbox.toWindowManager(
                    new WindowManagerInternal.NotifyAppResumed(next, records.has(next, ActivityFlag.STOPPED)));
            outbox.scheduleTransaction(records.get(next), new TransactionItem.Resume());
        }
        visibilities.completeResume(next);
        if (turns) {
            outbox.toWindowManager(new WindowManagerInternal.StopFreezingScreen(next, false));
        }
    }
}
