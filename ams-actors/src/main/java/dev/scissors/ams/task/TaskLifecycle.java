package dev.scissors.ams.task;

import dev.scissors.ams.activity.ActivityLifecycle;
import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.activity.AmsSettings;
import dev.scissors.ams.activity.LifecycleMessage;
import dev.scissors.ams.activity.LifecycleMessage.LifecycleTimeout.Wait;
import dev.scissors.ams.activity.Outbox;
import dev.scissors.ams.activity.ProcessRequests;
import dev.scissors.ams.activity.SplashScreenRequests;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.ams.state.ProcessRecord;
import dev.scissors.ams.state.TaskRecord;
import dev.scissors.ams.transition.StopQueue;
import dev.scissors.ams.transition.Transitions;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.ActivityInfo;
import dev.scissors.platform.ipc.window.Transit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The entry points of this lifecycle. Each collaborator calls only those that are made before it. */
public final class TaskLifecycle implements ActivityLifecycle {
    private final ActivityRecords records;
    private final Outbox outbox;
    private final Transitions transitions;
    private final StopQueue stops;
    private final SplashScreenRequests startingWindows;
    private final TaskVisibility visibility;
    private final TaskPauses pauses;
    private final TaskResumer resumer;
    private final TaskFinisher finisher;

    public TaskLifecycle(
            AmsSettings settings,
            ActivityRecords records,
            Outbox outbox,
            ProcessRequests processes,
            Transitions transitions) {
        this.records = records;
        this.outbox = outbox;
        this.transitions = transitions;
        stops = new StopQueue(records, outbox);
        startingWindows = new SplashScreenRequests(records, outbox);
        visibility = new TaskVisibility(records, outbox, transitions, stops);
        pauses = new TaskPauses(records, transitions, stops);
        resumer = new TaskResumer(
                settings,
                records,
                outbox,
                transitions,
                stops,
                visibility,
                pauses,
                startingWindows,
                processes,
                List.of());
        finisher = new TaskFinisher(settings, records, outbox, transitions, stops, pauses, resumer);
    }

    @Override
    public Token startInNewTask(ActivityInfo info, ActivityInfo root, boolean fromLauncher) {
        return outbox.answerWithLayoutDeferred(() -> {
            int taskId = records.createTask(root, fromLauncher);
            boolean ownTransition = transitions.requestOpen();
            transitions.collectTask(taskId);
            Token activity = create(info, taskId);
            if (!info.home()) {
                transitions.prepare(Transit.TASK_OPEN);
                startingWindows.show(activity, null, true, true);
            }
            resumeStarted(activity, ownTransition);
            return activity;
        });
    }

    @Override
    public void startOnTopOf(int taskId, ActivityInfo info) {
        outbox.withLayoutDeferred(() -> {
            boolean ownTransition = transitions.requestOpen();
            boolean taskSwitch = !records.state().isFocused(taskId);
            records.moveTaskToFront(taskId);
            resumeStarted(addOnTop(info, taskId, taskSwitch), ownTransition);
        });
    }

    private Token addOnTop(ActivityInfo info, int taskId, boolean taskSwitch) {
        Token previous = startingWindows.toHandOver(taskId, one -> one.has(ActivityFlag.NOW_VISIBLE));
        Token activity = create(info, taskId);
        if (!visibility.isCovered(taskId)) {
            records.note(new FlagEvent.StartedInFront(activity));
            transitions.prepare(Transit.ACTIVITY_OPEN);
            startingWindows.show(activity, previous, false, taskSwitch);
        }
        return activity;
    }

    /** Nothing executes its transition, which therefore waits for its timeout. */
    @Override
    public void startBehind(int taskId, ActivityInfo info) {
        if (!transitions.requestOpen()) {
            transitions.hold();
        }
        addOnTop(info, taskId, !records.state().isFocused(taskId));
    }

    private Token create(ActivityInfo info, int taskId) {
        Token activity = records.createActivity(info, taskId);
        transitions.collect(activity);
        return activity;
    }

    private void resumeStarted(Token activity, boolean ownTransition) {
        resumer.resumeFocused(activity);
        if (!ownTransition && records.get(activity).state() != ActivityState.RESUMED) {
            transitions.hold();
        }
    }

    @Override
    public void bringToFront(TaskRecord task) {
        outbox.withLayoutDeferred(() -> {
            boolean ownTransition = transitions.requestOpen();
            boolean moves = !records.state().isFocused(task.id());
            if (moves) {
                records.moveTaskToFront(task.id());
                transitions.prepare(Transit.TASK_TO_FRONT);
                startingWindows.show(
                        Objects.requireNonNull(records.state().topRunning(task)).token(), null, false, true);
            }
            resumer.resumeFocused(null);
            if (ownTransition && !moves) {
                transitions.abort();
            }
        });
    }

    @Override
    public void moveTaskToBack(int taskId) {
        outbox.withLayoutDeferred(() -> {
            transitions.prepare(Transit.TASK_TO_BACK);
            records.moveTaskToBack(taskId);
            ActivityRecord next = records.state().topRunning();
            resumer.ensureVisibleSilently();
            if (resumer.turnIfDue()) {
                configureTopThenAll(next != null && !next.has(ActivityFlag.VISIBLE));
            }
        });
        ActivityRecord top = records.state().topRunning();
        if (top != null && top.taskId() != taskId && top.state() == ActivityState.RESUMED) {
            transitions.execute();
        } else {
            resumer.resumeFocused(null);
        }
    }

    @Override
    public void finish(Token activity) {
        outbox.withLayoutDeferred(() -> finisher.finishIfPossible(activity));
    }

    @Override
    public void finishCrashed(Token activity) {
        transitions.prepare(Transit.CRASHING_ACTIVITY_CLOSE);
        finish(activity);
    }

    @Override
    public void pause(Token resumed) {
        pauses.startPausing(resumed);
    }

    @Override
    public void activityPaused(Token token) {
        outbox.cancelTimeout(Wait.PAUSE, token);
        ActivityRecord activity = records.get(token);
        if (activity.has(ActivityFlag.AWAITED_PAUSE)) {
            outbox.withLayoutDeferred(() -> {
                pauses.complete(token);
                if (activity.has(ActivityFlag.FINISHING)) {
                    finisher.completeFinishing(token, true);
                }
                resumer.resumeFocused(token);
                resumer.ensureVisible(null);
            });
        } else {
            resumer.ensureVisible(null);
        }
    }

    @Override
    public void activityIdle(Token activity) {
        idle(activity, false);
    }

    private void idle(Token activity, boolean timedOut) {
        outbox.cancelTimeout(Wait.IDLE, activity);
        records.note(new FlagEvent.WentIdle(activity));
        records.note(new FlagEvent.ResizeCompleted(activity));
        finisher.processStops(activity, timedOut);
    }

    @Override
    public void activityStopped(Token activity) {
        records.client().completeStop(activity, true);
    }

    @Override
    public void activityDestroyed(Token activity) {
        if (records.get(activity).state() == ActivityState.DESTROYING) {
            if (records.has(activity, ActivityFlag.WINDOWS_LEFT) && transitions.holdsRemoved(activity)) {
                records.leaveExiting(activity);
            } else {
                records.removeFromHistory(activity);
            }
            resumer.resumeFocused(null);
        }
    }

    @Override
    public void timedOut(LifecycleMessage.LifecycleTimeout timeout) {
        switch (timeout.of()) {
            case PAUSE -> activityPaused(timeout.activity());
            case IDLE -> idle(timeout.activity(), true);
            case STOP -> records.client().completeStop(timeout.activity(), false);
            case DESTROY -> activityDestroyed(timeout.activity());
        }
    }

    @Override
    public void processStops(LifecycleMessage.StopsDue due) {
        finisher.processStops(null, due instanceof LifecycleMessage.IdleOverdue);
    }

    @Override
    public void onWindowsVisible(Token activity) {
        if (records.note(new FlagEvent.WindowsBecameVisible(activity))) {
            stops.scheduleIfDue();
        }
    }

    @Override
    public void rotated() {
        transitions.rotate(this::configureVisible, () -> configureTopThenAll(false));
    }

    /** Android takes these in no fixed order. */
    private void configureVisible() {
        for (Token activity : records.state().having(ActivityFlag.VISIBLE)) {
            if (!records.has(activity, ActivityFlag.FINISHING)) {
                visibility.ensureConfiguration(activity);
            }
        }
    }

    /** @param justShown whether the top activity has yet to hear that it is visible, so that the walk goes on to resume it */
    private void configureTopThenAll(boolean justShown) {
        ActivityRecord top = records.state().topRunning();
        if (top != null) {
            if (!top.state().isStoppingOrStopped()) {
                visibility.ensureConfiguration(top.token());
            }
            resumer.ensureVisible(justShown ? null : top.token());
            visibility.startIfStopped(top.token());
        }
    }

    @Override
    public void processAttached(ProcessId process) {
        resumer.launchWaiting(process);
    }

    @Override
    public void processDied(ProcessRecord process) {
        int frontTask = records.state().frontTask();
        boolean inFront = false;
        List<ActivityRecord> lastLaunchedFirst = new ArrayList<>(records.state().activitiesIn(process.id()));
        lastLaunchedFirst.sort(Comparator.comparingInt(
                activity -> -records.state().having(ActivityFlag.HOSTED).indexOf(activity.token())));
        for (ActivityRecord activity : lastLaunchedFirst) {
            inFront |= activity.has(ActivityFlag.VISIBLE)
                    || activity.has(ActivityFlag.COMMITTED)
                    || activity.has(ActivityFlag.AWAITED_PAUSE);
            loseInstance(activity, records.diesWith(activity, process));
        }
        if (inFront) {
            outbox.withLayoutDeferred(() -> {
                // A task that has nothing left to run passes the focus on. One that is gone moves no other.
                if (records.state().hasTask(frontTask)) {
                    records.focusTopRunningTask();
                }
                if (!resumer.resumeFocused(null)) {
                    resumer.ensureVisible(null);
                }
            });
        }
    }

    private void loseInstance(ActivityRecord activity, boolean withRecord) {
        Token token = activity.token();
        transitions.requestClose(
                activity,
                withRecord
                        && records.state().task(activity.taskId()).activities().size() == 1);
        if (withRecord) {
            records.removeFromHistory(token);
            return;
        }
        records.stopFreezing(token);
        finisher.cleanUp(token);
        records.note(new FlagEvent.RemovedFromStopping(token));
        records.setState(token, ActivityState.DESTROYED);
        records.setProcess(token, null);
    }
}
