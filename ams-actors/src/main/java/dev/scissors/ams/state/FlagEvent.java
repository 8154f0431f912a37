package dev.scissors.ams.state;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.scissors.ams.state.FlagChange.Lowers;
import dev.scissors.ams.state.FlagChange.Raises;
import dev.scissors.platform.core.Token;

/** What happens to an activity that changes one of its {@link ActivityFlag}s, and nothing else. */
public sealed interface FlagEvent extends AmsEvent.OfActivity {
    @Override
    default AmsState applyTo(AmsState state) {
        FlagChange change = FlagChange.of(this);
        return state.withFlag(activity(), change.flag(), change.raised());
    }

    @Override
    default String describe() {
        return FlagChange.of(this).text().formatted(activity());
    }

    /** Whether it would change the record. */
    default boolean isNewsTo(ActivityRecord record) {
        FlagChange change = FlagChange.of(this);
        return record.has(change.flag()) != change.raised();
    }

    @JsonTypeName("activity-record.made-finishing")
    @Raises(flag = ActivityFlag.FINISHING, text = "makeFinishingLocked: %s is finishing")
    record MadeFinishing(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.made-visible")
    @Raises(flag = ActivityFlag.VISIBLE, text = "setVisible: %s should be visible")
    record MadeVisible(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.made-invisible")
    @Lowers(flag = ActivityFlag.VISIBLE, text = "setVisible: %s should not be visible")
    record MadeInvisible(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.hide-requested")
    @Raises(flag = ActivityFlag.HIDDEN, text = "setVisibility: AMS asks WMS to hide %s")
    record HideRequested(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.show-requested")
    @Lowers(flag = ActivityFlag.HIDDEN, text = "setVisibility: AMS asks WMS to show %s")
    record ShowRequested(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.windows-became-visible")
    @Raises(flag = ActivityFlag.NOW_VISIBLE, text = "onWindowsVisible: %s is on the screen")
    record WindowsBecameVisible(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.windows-gone")
    @Lowers(flag = ActivityFlag.NOW_VISIBLE, text = "onWindowsGone: %s has left the screen")
    record WindowsGone(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.went-idle")
    @Raises(flag = ActivityFlag.IDLE, text = "activityIdle: %s has gone idle")
    record WentIdle(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.idle-awaited")
    @Lowers(flag = ActivityFlag.IDLE, text = "completeResumeLocked: AMS waits for %s to go idle")
    record IdleAwaited(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.stop-completed")
    @Raises(flag = ActivityFlag.STOPPED, text = "activityStopped: %s has stopped")
    record StopCompleted(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.stop-forgotten")
    @Lowers(flag = ActivityFlag.STOPPED, text = "%s no longer counts as stopped")
    record StopForgotten(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.saved-state-dropped")
    @Raises(flag = ActivityFlag.UNSAVED, text = "activityResumed: %s has no saved state")
    record SavedStateDropped(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.state-saved")
    @Lowers(flag = ActivityFlag.UNSAVED, text = "activityStopped: %s has saved its state")
    record StateSaved(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.first-launch-requested")
    @Raises(flag = ActivityFlag.LAUNCHED_BEFORE, text = "resumeTopActivity: %s is asked for the first time")
    record FirstLaunchRequested(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.key-dispatching-paused")
    @Raises(flag = ActivityFlag.KEYS_PAUSED, text = "pauseKeyDispatchingLocked: %s gets no keys")
    record KeyDispatchingPaused(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.key-dispatching-resumed")
    @Lowers(flag = ActivityFlag.KEYS_PAUSED, text = "resumeKeyDispatchingLocked: %s gets keys again")
    record KeyDispatchingResumed(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.configured-for-landscape")
    @Raises(flag = ActivityFlag.TURNED, text = "setLastReportedConfiguration: %s is in landscape")
    record ConfiguredForLandscape(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.configured-for-portrait")
    @Lowers(flag = ActivityFlag.TURNED, text = "setLastReportedConfiguration: %s is in portrait")
    record ConfiguredForPortrait(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.freezing-started")
    @Raises(flag = ActivityFlag.FREEZING, text = "startFreezingScreenLocked: the screen waits for %s")
    record FreezingStarted(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.freezing-stopped")
    @Lowers(flag = ActivityFlag.FREEZING, text = "stopFreezingScreenLocked: %s lets the screen go")
    record FreezingStopped(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.relaunch-deferred")
    @Raises(flag = ActivityFlag.RELAUNCH_AFTER_PAUSE, text = "deferRelaunchUntilPaused: %s must pause first")
    record RelaunchDeferred(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.deferred-relaunch-cleared")
    @Lowers(flag = ActivityFlag.RELAUNCH_AFTER_PAUSE, text = "deferRelaunchUntilPaused is cleared for %s")
    record DeferredRelaunchCleared(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.starting-window-requested")
    @Raises(flag = ActivityFlag.STARTING_WINDOW, text = "showStartingWindow: %s may get a starting window")
    record StartingWindowRequested(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.starting-window-released")
    @Lowers(flag = ActivityFlag.STARTING_WINDOW, text = "%s needs no starting window any more")
    record StartingWindowReleased(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.pause-awaited")
    @Raises(flag = ActivityFlag.AWAITED_PAUSE, text = "startPausingLocked: %s must pause before another resumes")
    record PauseAwaited(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.pause-wait-ended")
    @Lowers(flag = ActivityFlag.AWAITED_PAUSE, text = "%s is no longer mPausingActivity")
    record PauseWaitEnded(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.added-to-stopping")
    @Raises(flag = ActivityFlag.AWAITS_STOP, text = "addToStopping: %s waits to be stopped")
    record AddedToStopping(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.removed-from-stopping")
    @Lowers(flag = ActivityFlag.AWAITS_STOP, text = "%s leaves mStoppingActivities")
    record RemovedFromStopping(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.added-to-finishing")
    @Raises(flag = ActivityFlag.AWAITS_DESTROY, text = "%s joins mFinishingActivities, to be destroyed")
    record AddedToFinishing(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.removed-from-finishing")
    @Lowers(flag = ActivityFlag.AWAITS_DESTROY, text = "%s leaves mFinishingActivities")
    record RemovedFromFinishing(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.successor-awaited")
    @Raises(flag = ActivityFlag.AWAITS_SUCCESSOR, text = "%s joins mActivitiesWaitingForVisibleActivity")
    record SuccessorAwaited(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.successor-wait-ended")
    @Lowers(flag = ActivityFlag.AWAITS_SUCCESSOR, text = "%s leaves mActivitiesWaitingForVisibleActivity")
    record SuccessorWaitEnded(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.committed-visible")
    @Raises(flag = ActivityFlag.COMMITTED, text = "commitVisibility: %s is visible")
    record CommittedVisible(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.committed-invisible")
    @Lowers(flag = ActivityFlag.COMMITTED, text = "commitVisibility: %s is hidden")
    record CommittedInvisible(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.launched-from-home")
    @Raises(flag = ActivityFlag.FROM_LAUNCHER, text = "determineLaunchSourceType: the launcher started %s")
    record LaunchedFromHome(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.process-awaited")
    @Raises(flag = ActivityFlag.AWAITS_PROCESS, text = "startProcessAsync: %s waits for its process")
    record ProcessAwaited(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.process-wait-ended")
    @Lowers(flag = ActivityFlag.AWAITS_PROCESS, text = "attachApplication: the process of %s is there")
    record ProcessWaitEnded(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.relaunched-for-resize")
    @Raises(flag = ActivityFlag.RESIZING, text = "mRelaunchReason: %s would outlive its process until it is idle")
    record RelaunchedForResize(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.resize-completed")
    @Lowers(flag = ActivityFlag.RESIZING, text = "mRelaunchReason is cleared for %s")
    record ResizeCompleted(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.client-visibility-deferred")
    @Raises(
            flag = ActivityFlag.CLIENT_UNTOLD,
            text = "mClientVisibilityDeferred: %s has yet to hear that it is visible")
    record ClientVisibilityDeferred(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.client-told-visible")
    @Lowers(flag = ActivityFlag.CLIENT_UNTOLD, text = "makeClientVisible: %s hears that it is visible")
    record ClientToldVisible(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.windows-left")
    @Raises(flag = ActivityFlag.WINDOWS_LEFT, text = "onRemovedFromDisplay: %s still has windows")
    record WindowsLeft(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.started-in-front")
    @Raises(flag = ActivityFlag.STARTED_IN_FRONT, text = "shouldBeVisible: %s counts as covering what is beneath it")
    record StartedInFront(Token activity) implements FlagEvent {}

    @JsonTypeName("activity-record.visibility-reviewed")
    @Lowers(flag = ActivityFlag.STARTED_IN_FRONT, text = "ensureActivitiesVisible reaches %s for the first time")
    record VisibilityReviewed(Token activity) implements FlagEvent {}
}
