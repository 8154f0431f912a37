package dev.scissors.ams.activity;

import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.ams.state.ProcessRecord;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Asks for starting windows, and takes back those that were covered before their activity drew. WMS does the rest. */
public record SplashScreenRequests(ActivityRecords records, Outbox outbox) {
    /** @param previous an activity whose starting window it may take over */
    public void show(Token token, @Nullable Token previous, boolean newTask, boolean taskSwitch) {
        ActivityRecord activity = records.get(token);
        ProcessRecord process = records.state().processes().get(activity.info().app());
        if (!activity.info().translucent()) {
            records.note(new FlagEvent.StartingWindowRequested(token));
        }
        outbox.addStartingWindow(new WindowManagerInternal.AddStartingWindow(
                token,
                previous,
                activity.info().translucent(),
                activity.info().showWallpaper(),
                newTask,
                taskSwitch,
                process != null && process.isAttached(),
                activity.state().isCreated()));
    }

    /** The newest activity of the task that is still behind its starting window. */
    public @Nullable Token toHandOver(int taskId, Predicate<ActivityRecord> passedOver) {
        List<Token> candidates = records.state().having(ActivityFlag.STARTING_WINDOW);
        for (int i = candidates.size() - 1; i >= 0; i--) {
            ActivityRecord activity = records.get(candidates.get(i));
            if (activity.taskId() == taskId && !passedOver.test(activity)) {
                return activity.token();
            }
        }
        return null;
    }

    /** Android's cancelInitializingActivities. A finishing activity's starting window goes with its token. */
    public void removeOrphans() {
        List<Token> candidates = records.state().having(ActivityFlag.STARTING_WINDOW);
        if (candidates.isEmpty()) {
            return;
        }
        Set<Token> uncovered = records.state().uncovered();
        for (Token activity : candidates) {
            if (!uncovered.contains(activity) && !records.has(activity, ActivityFlag.FINISHING)) {
                records.note(new FlagEvent.StartingWindowReleased(activity));
                outbox.toWindowManager(new WindowManagerInternal.RemoveStartingWindow(activity));
            }
        }
    }
}
