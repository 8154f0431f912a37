package dev.scissors.ams.task;

import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.activity.AmsSettings;
import dev.scissors.ams.activity.LifecycleMessage.LifecycleTimeout.Wait;
import dev.scissors.ams.activity.Outbox;
import dev.scissors.ams.activity.ProcessRequests;
import dev.scissors.ams.activity.SplashScreenRequests;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.ams.transition.StopQueue;
import dev.scissors.ams.transition.Transitions;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.Shell;
import dev.scissors.platform.ipc.activity.TransactionItem;
import dev.scissors.platform.ipc.window.Transit;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * resumeTopActivity, ensureActivitiesVisible and realStartActivityLocked. On Android each of them calls the others, and
 * flags keep any from being entered twice.
 *
 * @param within what the caller is in the middle of, which stands for those flags
 */
record TaskResumer(
        AmsSettings settings,
        ActivityRecords records,
        Outbox outbox,
        Transitions transitions,
        StopQueue stops,
        TaskVisibility visibility,
        TaskPauses pauses,
        SplashScreenRequests startingWindows,
        ProcessRequests processes,
        List<Step> within) {
    enum Step {
        RESUME,
        VISIBILITY_UPDATE,
        LAUNCH
    }

    private TaskResumer in(Step step) {
        return new TaskResumer(
                settings,
                records,
                outbox,
                transitions,
                stops,
                visibility,
                pauses,
                startingWindows,
                processes,
                Lists.plus(within, step));
    }

    /**
     * resumeFocusedTasksTopActivities. Answers whether it set anything going.
     *
     * @param previous the activity that is being left, if one is known
     */
    boolean resumeFocused(@Nullable Token previous) {
        if (records.state().topRunning() == null) {
            if (!settings.hasHome()) {
                transitions.execute();
                stops.scheduleIfDue();
                return false;
            }
            transitions.requestOpen();
            transitions.collect(records.createActivity(Shell.HOME, records.createTask(Shell.HOME, true)));
        }
        boolean moving = resumeTop(previous);
        visibility.startStoppedBeneath();
        return moving;
    }

    private boolean resumeTop(@Nullable Token previous) {
        return !within.contains(Step.RESUME)
                && pauses.allComplete()
                && in(Step.RESUME)
                        .switchTo(Objects.requireNonNull(records.state().topRunning()), previous);
    }

    private boolean switchTo(ActivityRecord next, @Nullable Token previous) {
        Token token = next.token();
        if (next.state() == ActivityState.RESUMED) {
            ensureVisible(null);
            transitions.execute();
            return false;
        }
        records.note(new FlagEvent.RemovedFromStopping(token));
        List<ActivityRecord> resumed = records.state().allResumed();
        if (!resumed.isEmpty()) {
            resumed.stream()
                    .sorted(Comparator.comparing(one -> one.taskId() == next.taskId()))
                    .forEach(one -> startPausing(one, token));
            if (records.state().attachedProcessOf(next.info().app()) == null) {
                startProcessFor(next);
            }
            return true;
        }
        prepareSwitch(previous == null ? null : records.state().find(previous), next);
        if (next.process() != null) {
            resumeInstance(next);
        } else {
            if (!records.note(new FlagEvent.FirstLaunchRequested(token))) {
                startingWindows.show(token, null, false, false);
            }
            startSpecific(token, true);
        }
        return true;
    }

    private void startPausing(ActivityRecord resumed, Token resuming) {
        if (pauses.completeOvertaken(resumed.taskId())) {
            ensureVisible(resuming);
        }
        pauses.startPausing(resumed.token());
    }

    private void prepareSwitch(@Nullable ActivityRecord previous, ActivityRecord next) {
        boolean sameTask = previous == null || previous.taskId() == next.taskId();
        if (previous != null && previous.has(ActivityFlag.FINISHING)) {
            transitions.prepare(sameTask ? Transit.ACTIVITY_CLOSE : Transit.TASK_CLOSE);
            transitions.setVisibility(previous.token(), false);
        } else {
            transitions.prepare(sameTask ? Transit.ACTIVITY_OPEN : Transit.TASK_OPEN);
        }
    }

    private void resumeInstance(ActivityRecord next) {
        Token token = next.token();
        if (!next.has(ActivityFlag.VISIBLE) || next.has(ActivityFlag.STOPPED)) {
            visibility.makeVisible(token);
        }
        records.setResumed(token);
        ensureVisibleSilently();
        turnIfDue();
        boolean kept = visibility.ensureConfiguration(token);
        ensureVisible(token);
        if (kept) {
            outbox.toWindowManager(new WindowManagerInternal.NotifyAppResumed(token, next.has(ActivityFlag.STOPPED)));
            outbox.scheduleTransaction(next, new TransactionItem.Resume());
        }
        completeResume(token);
    }

    /** Makes a turn that WMS has put off, and answers whether there was one. The caller takes it to the activities. */
    boolean turnIfDue() {
        boolean due = records.state().isTurnDue();
        if (due) {
            records.turnAtOnce();
            transitions.rotate(() -> {}, () -> {});
        }
        return due;
    }

    private void completeResume(Token activity) {
        records.note(new FlagEvent.IdleAwaited(activity));
        outbox.startTimeout(Wait.IDLE, activity);
        records.note(new FlagEvent.RemovedFromStopping(activity));
        ensureVisible(null);
        transitions.execute();
        records.setKeysPaused(activity, false);
    }

    /** @param starting an activity that the caller is dealing with itself */
    void ensureVisible(@Nullable Token starting) {
        if (!within.contains(Step.VISIBILITY_UPDATE)) {
            TaskResumer updating = in(Step.VISIBILITY_UPDATE);
            visibility.walk(activity -> updating.show(activity, starting));
            startingWindows.removeOrphans();
        }
    }

    /** Tells no existing instance yet, since its configuration may still change. */
    void ensureVisibleSilently() {
        if (!within.contains(Step.VISIBILITY_UPDATE)) {
            TaskResumer updating = in(Step.VISIBILITY_UPDATE);
            visibility.walk(activity -> {
                if (records.get(activity).process() == null) {
                    updating.launchToShow(activity, null);
                } else if (!records.has(activity, ActivityFlag.VISIBLE)) {
                    visibility.makeVisible(activity);
                    records.note(new FlagEvent.RemovedFromStopping(activity));
                }
            });
        }
    }

    private void show(Token token, @Nullable Token starting) {
        if (records.get(token).process() == null) {
            launchToShow(token, starting);
            return;
        }
        if (token.equals(starting)) {
            visibility.startIfStopped(token);
            return;
        }
        visibility.ensureConfiguration(token);
        if (!records.has(token, ActivityFlag.VISIBLE)) {
            visibility.makeVisible(token);
            records.note(new FlagEvent.RemovedFromStopping(token));
        }
        if (visibility.shouldBeResumed(token) && records.get(token).state() != ActivityState.RESUMED) {
            resumeTop(starting);
        } else {
            visibility.startIfStopped(token);
        }
    }

    private void launchToShow(Token token, @Nullable Token starting) {
        if (!records.has(token, ActivityFlag.VISIBLE)) {
            visibility.makeVisible(token);
        }
        if (!token.equals(starting)) {
            startSpecific(token, isTop(token));
        }
    }

    /** RootWindowContainer.attachApplication: launches what has waited for the process and should still be seen. */
    void launchWaiting(ProcessId process) {
        List<Token> waiting = records.state().having(ActivityFlag.AWAITS_PROCESS);
        for (int index = waiting.size() - 1; index >= 0; index--) {
            Token token = waiting.get(index);
            if (records.get(token).info().app().equals(process.name())) {
                records.note(new FlagEvent.ProcessWaitEnded(token));
                if (records.get(token).process() == null && visibility.shouldBeVisible(records.get(token))) {
                    startSpecific(token, records.state().isTopOfTask(records.get(token)));
                }
            }
        }
    }

    private void startProcessFor(ActivityRecord activity) {
        records.note(new FlagEvent.ProcessAwaited(activity.token()));
        processes.startForActivity(activity.info().app());
    }

    private void startSpecific(Token token, boolean andResume) {
        ActivityRecord activity = records.get(token);
        ProcessId process = records.state().attachedProcessOf(activity.info().app());
        if (process == null) {
            startProcessFor(activity);
        } else if (pauses.allComplete()) {
            ActivityRecord resumed = Lists.find(records.state().allResumed(), one -> one.taskId() == activity.taskId());
            if (andResume && resumed != null) {
                startPausing(resumed, token);
            } else {
                realStart(token, process, andResume);
            }
        }
    }

    private void realStart(Token token, ProcessId process, boolean andResume) {
        records.setProcess(token, process);
        settings.backgroundStarts().launched(records, process.name());
        in(Step.LAUNCH).ensureVisibleSilently();
        turnIfDue();
        records.adoptRotation(token);
        visibility.makeVisible(token);
        records.client().launch(token, andResume);
        // In the middle of another's launch, Android has the app resume it and yet counts it as paused.
        if (andResume && !within.contains(Step.LAUNCH)) {
            records.setResumed(token);
            completeResume(token);
        } else {
            records.setState(token, ActivityState.PAUSED);
            transitions.execute();
        }
    }

    private boolean isTop(Token token) {
        ActivityRecord top = records.state().topRunning();
        return top != null && top.token().equals(token);
    }
}
