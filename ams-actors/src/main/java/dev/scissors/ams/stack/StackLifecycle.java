package dev.scissors.ams.stack;

import dev.scissors.ams.activity.ActivityLifecycle;
import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.activity.AmsSettings;
import dev.scissors.ams.activity.LifecycleMessage;
import dev.scissors.ams.activity.Outbox;
import dev.scissors.ams.activity.ProcessRequests;
import dev.scissors.ams.activity.SplashScreenRequests;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.ams.state.ProcessRecord;
import dev.scissors.ams.state.TaskRecord;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.ActivityInfo;
import dev.scissors.platform.ipc.window.Transit;
import java.util.Objects;

/** The entry points of this lifecycle. Each collaborator calls only those that are made before it. */
public final class StackLifecycle implements ActivityLifecycle {

    private final ActivityRecords records;
    private final Outbox outbox;
    private final SplashScreenRequests startingWindows;

    private final Visibilities visibilities;
    private final Resuming resuming;
    private final Finishing finishing;
    private final Pausing pausing;
    private final Stopping stopping;

    public StackLifecycle(AmsSettings settings, ActivityRecords records, Outbox outbox, ProcessRequests processes) {

        this.records = records;
        this.outbox = outbox;
        startingWindows = new SplashScreenRequests(records, outbox);
        StackWaits waits = new StackWaits(records);
        Configurations configurations = new Configurations(records);
        visibilities = new Visibilities(records, outbox, waits, configurations, processes, false);
        finishing = new Finishing(records, outbox, waits, visibilities);
        pausing = new Pausing(records, waits, configurations, visibilities, finishing);
        resuming = new Resuming(settings, records, outbox, waits, startingWindows, visibilities, pausing);
        stopping = new Stopping(records, outbox, waits, visibilities, resuming, finishing);
    }

    @Override
    public void bringToFront(TaskRecord task) {
        bringForward(task);
        resuming.resumeTop(null);
    }

    /** The task comes forward first, so its old top activity is for a moment the one to be resumed. */
    @Override
    public void startInFoundTask(TaskRecord task, ActivityInfo info) {
        bringForward(task);
        startOnTopOf(task.id(), info);
    }

    private void bringForward(TaskRecord task) {
        if (!records.state().isFocused(task.id())) {
            records.moveTaskToFront(task.id());
            outbox.prepareAppTransition(Transit.TASK_TO_FRONT);
            resuming.resumeFocused();
            Token top = Objects.requireNonNull(records.state().topRunning(task)).token();
            startingWindows.show(top, null, false, true);
        }
    }

    @Override
    public Token startInNewTask(ActivityInfo info, ActivityInfo root, boolean fromLauncher) {
        Token activity = records.createActivity(info, records.createTask(root, fromLauncher));
        if (!info.home()) {
            outbox.prepareAppTransition(Transit.TASK_OPEN);
            startingWindows.show(activity, null, true, true);
        }
        resuming.resumeTop(activity);
        return activity;
    }

    @Override
    public void startOnTopOf(int taskId, ActivityInfo info) {
        boolean taskSwitch = !records.state().isFocused(taskId);
        records.moveTaskToFront(taskId);
        Token previous = startingWindows.toHandOver(
                taskId, one -> one.has(ActivityFlag.FINISHING) || one.has(ActivityFlag.NOW_VISIBLE));
        Token activity = records.createActivity(info, taskId);
        outbox.prepareAppTransition(Transit.ACTIVITY_OPEN);
        startingWindows.show(activity, previous, false, taskSwitch);
        resuming.resumeTop(activity);
    }

    @Override
    public void startBehind(int taskId, ActivityInfo info) {
        records.createActivity(info, taskId);
    }

    @Override
    public void moveTaskToBack(int taskId) {
        records.moveTaskToBack(taskId);
        outbox.prepareAppTransition(Transit.TASK_TO_BACK);
        resuming.resumeFocused();
    }

    @Override
    public void finish(Token activity) {
        if (records.note(new FlagEvent.MadeFinishing(activity))) {
            outbox.withLayoutDeferred(() -> resumeIf(finishing.begin(records.get(activity))));
        }
    }

    private void resumeIf(boolean due) {
        if (due) {
            resuming.resumeFocused();
        }
    }

    @Override
    public void finishCrashed(Token activity) {
        outbox.prepareAppTransition(Transit.CRASHING_ACTIVITY_CLOSE);
        finish(activity);
    }

    @Override
    public void pause(Token resumed) {
        pausing.start(resumed, null);
    }

    @Override
    public void activityPaused(Token activity) {
        outbox.cancelTimeout(LifecycleMessage.LifecycleTimeout.Wait.PAUSE, activity);
        if (records.has(activity, ActivityFlag.AWAITED_PAUSE)) {
            outbox.withLayoutDeferred(() -> {
                pausing.complete(activity);
                resuming.resumeTop(activity);
                pausing.afterResume(activity, null);
            });
        } else {
            resumeIf(pausing.completeUnawaited(activity));
            visibilities.ensure(null);
        }
    }

    @Override
    public void activityIdle(Token activity) {
        stopping.idle(activity, false);
    }

    @Override
    public void activityStopped(Token activity) {
        stopping.stopped(activity, true);
    }

    @Override
    public void activityDestroyed(Token activity) {
        if (records.get(activity).state() == ActivityState.DESTROYING) {
            finishing.remove(activity);
        }
        resuming.resumeFocused();
    }

    @Override
    public void timedOut(LifecycleMessage.LifecycleTimeout timeout) {
        Token activity = timeout.activity();
        switch (timeout.of()) {
            case PAUSE -> activityPaused(activity);
            case IDLE -> stopping.idle(activity, true);
            case STOP -> stopping.stopped(activity, false);
            case DESTROY -> activityDestroyed(activity);
        }
    }

    @Override
    public void processStops(LifecycleMessage.StopsDue due) {
        stopping.onIdle(null, due instanceof LifecycleMessage.IdleOverdue);
    }

    @Override
    public void onWindowsVisible(Token activity) {
        stopping.onWindowsVisible(activity);
    }

    @Override
    public void rotated() {
        ActivityRecord top = records.state().topRunning();
        if (top != null) {
            visibilities.configureFrom(top.token());
        }
    }

    @Override
    public void processAttached(ProcessId process) {
        visibilities.launchWaiting(process);
    }

    @Override
    public void processDied(ProcessRecord process) {

        boolean inFront = false;
        for (ActivityRecord activity : records.state().activitiesIn(process.id())) {
            inFront |= activity.has(ActivityFlag.VISIBLE);
            if (records.diesWith(activity, process)) {
                finishing.remove(activity.token());
            } else {

                finishing.forgetInstance(activity.token(), activity.has(ActivityFlag.VISIBLE));
            }
        }
        if (inFront) {
            outbox.withLayoutDeferred(() -> {
                resuming.resumeFocused();
                visibilities.ensure(null);
            });
        }
    }
}
