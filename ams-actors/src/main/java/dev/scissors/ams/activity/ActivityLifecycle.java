package dev.scissors.ams.activity;

import dev.scissors.ams.state.ProcessRecord;
import dev.scissors.ams.state.TaskRecord;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.ActivityInfo;

/** A version's way to take activities through their lives. Every method is called with the activity manager's lock. */
public interface ActivityLifecycle {
    /** The last two are as in {@link TaskRecord}. */
    Token startInNewTask(ActivityInfo info, ActivityInfo root, boolean fromLauncher);

    /** Starts it on top of that task, which comes to the front. */
    void startOnTopOf(int taskId, ActivityInfo info);

    /** The same for a task that no starter lent, but that was found by its root or its affinity. */
    default void startInFoundTask(TaskRecord task, ActivityInfo info) {
        startOnTopOf(task.id(), info);
    }

    /** Adds it to a task that stays where it is, for an app that may not come to the front. */
    void startBehind(int taskId, ActivityInfo info);

    void bringToFront(TaskRecord task);

    void moveTaskToBack(int taskId);

    void finish(Token activity);

    /** As {@link #finish}, with no animation. */
    void finishCrashed(Token activity);

    void pause(Token resumed);

    void activityPaused(Token activity);

    void activityIdle(Token activity);

    void activityStopped(Token activity);

    void activityDestroyed(Token activity);

    void timedOut(LifecycleMessage.LifecycleTimeout timeout);

    /** Stops and destroys those that no longer have to wait. */
    void processStops(LifecycleMessage.StopsDue due);

    void onWindowsVisible(Token activity);

    /** The display's new rotation is in the state, and the visible activities have yet to follow it. */
    void rotated();

    void processAttached(ProcessId process);

    void processDied(ProcessRecord process);
}
