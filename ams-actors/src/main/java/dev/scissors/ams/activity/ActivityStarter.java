package dev.scissors.ams.activity;

import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.AmsState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.ams.state.TaskRecord;
import dev.scissors.platform.core.AppInfo;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.ActivityInfo;
import dev.scissors.platform.ipc.activity.Shell;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Chooses the task for a new activity, or finds that an existing task will do. Every launch mode is standard. */
public record ActivityStarter(AmsSettings settings, ActivityRecords records, ActivityLifecycle lifecycle) {
    public void startHome() {
        if (settings.hasHome()) {
            launch(Shell.HOME);
        }
    }

    /** Each activity that the launcher offers has a task of its own, as if it had its own affinity. */
    public void launch(ActivityInfo info) {
        if (!info.home()) {
            settings.backgroundStarts().starting(records);
        }
        TaskRecord task = findTask((candidate, top) -> candidate.root().equals(info));
        if (task == null) {
            task = findTask((candidate, top) -> top.info().equals(info));
        }
        if (task == null) {
            records.note(new FlagEvent.LaunchedFromHome(lifecycle.startInNewTask(info, info, true)));
        } else {
            lifecycle.bringToFront(task);
        }
    }

    public void pressHome() {
        settings.backgroundStarts().homePressed(records);
        startHome();
    }

    public void startActivity(AppInfo caller, ActivityInfo info, @Nullable Token source) {
        ActivityRecord starter = source == null ? null : records.state().find(source);
        boolean lent = starter != null && settings.sourceTasks().lendsTask(starter) && !info.home();
        TaskRecord task = starter != null && lent ? records.state().task(starter.taskId()) : findReusableTask(info);
        boolean alreadyThere =
                !lent && task != null && task.root().equals(info) && (info.home() || !task.fromLauncher());
        if (!settings.backgroundStarts().allows(records, caller)) {
            records.self()
                    .note(() ->
                            "Background activity launch blocked: " + caller.name() + " may not show " + info.name());
            records.self().touchGap("background-start");
            if (task != null && !alreadyThere && hasActivityOf(task, caller)) {
                lifecycle.startBehind(task.id(), info);
            }
            return;
        }
        settings.backgroundStarts().starting(records);
        if (task == null) {
            startInNewTask(info, starter);
        } else if (alreadyThere) {
            lifecycle.bringToFront(task);
        } else if (lent) {
            lifecycle.startOnTopOf(task.id(), info);
        } else {
            lifecycle.startInFoundTask(task, info);
        }
    }

    /** The task takes over the intent of a finishing starter's, so the launcher's icon finds it as it would that one. */
    private void startInNewTask(ActivityInfo info, @Nullable ActivityRecord starter) {
        TaskRecord left = starter == null ? null : records.state().task(starter.taskId());
        if (left == null || left.root().home() || info.home()) {
            lifecycle.startInNewTask(info, info, false);
        } else {
            lifecycle.startInNewTask(info, left.root(), left.fromLauncher());
        }
    }

    private @Nullable TaskRecord findReusableTask(ActivityInfo info) {
        TaskRecord task = findTask((candidate, top) -> candidate.root().equals(info));
        return task != null
                ? task
                : findTask((candidate, top) -> candidate.root().app().equals(info.app()));
    }

    private boolean hasActivityOf(TaskRecord task, AppInfo app) {
        return task.activities().stream()
                .anyMatch(member -> records.get(member).info().app().equals(app.name()));
    }

    /** The frontmost task that passes a test of itself and its top activity that is not finishing. */
    private @Nullable TaskRecord findTask(BiPredicate<TaskRecord, ActivityRecord> wanted) {
        AmsState state = records.state();
        for (int i = state.tasks().size() - 1; i >= 0; i--) {
            TaskRecord task = state.tasks().get(i);
            ActivityRecord top = state.topRunning(task);
            if (top != null && wanted.test(task, top)) {
                return task;
            }
        }
        return null;
    }
}
