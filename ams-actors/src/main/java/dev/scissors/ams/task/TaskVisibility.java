package dev.scissors.ams.task;

import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.activity.LifecycleMessage;
import dev.scissors.ams.activity.Outbox;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.ams.state.TaskRecord;
import dev.scissors.ams.transition.StopQueue;
import dev.scissors.ams.transition.Transitions;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.TransactionItem;
import java.util.List;
import java.util.function.Consumer;

/** What an activity's place asks of it: to be seen or not, and in the display's configuration. */
record TaskVisibility(ActivityRecords records, Outbox outbox, Transitions transitions, StopQueue stops) {
    /** EnsureActivitiesVisibleHelper's walk from the top: hands on each activity that should be seen, and hides the rest. */
    void walk(Consumer<Token> show) {
        boolean covered = false;
        List<TaskRecord> tasks = records.state().tasks();
        for (int index = tasks.size() - 1; index >= 0; index--) {
            TaskRecord task = tasks.get(index);
            boolean aboveTop = true;
            for (int place = task.activities().size() - 1; place >= 0; place--) {
                ActivityRecord activity = records.get(task.activities().get(place));
                boolean finishing = activity.has(ActivityFlag.FINISHING);
                aboveTop &= finishing;
                if (activity.has(ActivityFlag.STARTED_IN_FRONT)) {
                    records.note(new FlagEvent.VisibilityReviewed(activity.token()));
                }
                if (aboveTop || covered) {
                    makeInvisible(activity);
                } else if (!finishing) {
                    show.accept(activity.token());
                    covered = occludes(activity);
                }
            }
        }
    }

    static boolean occludes(ActivityRecord activity) {
        return !activity.info().translucent() || activity.info().showWallpaper();
    }

    void makeVisible(Token activity) {
        transitions.setVisibility(activity, true);
        records.note(new FlagEvent.StopForgotten(activity));
    }

    private void makeInvisible(ActivityRecord activity) {
        if (activity.has(ActivityFlag.VISIBLE)) {
            transitions.setVisibility(activity.token(), false);
            ActivityState state = activity.state();
            if (state == ActivityState.INITIALIZING || (state.isCreated() && !state.isStoppingOrStopped())) {
                stops.addToStopping(activity.token(), true);
            }
        }
    }

    /** A stopped activity that can be seen again, beneath a translucent one, is started. */
    void startIfStopped(Token token) {
        ActivityRecord activity = records.get(token);
        if (activity.has(ActivityFlag.VISIBLE) && activity.state().isStoppingOrStopped()) {
            records.setState(token, ActivityState.STARTED);
            outbox.scheduleTransaction(activity, new TransactionItem.Start());
            records.note(new FlagEvent.RemovedFromStopping(token));
        }
    }

    /** The same for the top of each lower task, down to the first that was opaque at the last walk. */
    void startStoppedBeneath() {
        List<TaskRecord> tasks = records.state().tasks();
        boolean beneath = false;
        for (int index = tasks.size() - 1; index >= 0; index--) {
            ActivityRecord top = records.state().topRunning(tasks.get(index));
            if (top != null) {
                if (beneath) {
                    startIfStopped(top.token());
                }
                if (covers(tasks.get(index))) {
                    return;
                }
                beneath = true;
            }
        }
    }

    /** Whether, going by the last walk, a task above it hides this one. */
    boolean isCovered(int taskId) {
        List<TaskRecord> tasks = records.state().tasks();
        return tasks.subList(Lists.indexOf(tasks, task -> task.id() == taskId) + 1, tasks.size()).stream()
                .anyMatch(this::covers);
    }

    /** Within its task it goes by what lies above it now, and between tasks by the last walk. */
    boolean shouldBeVisible(ActivityRecord activity) {
        List<Token> members = records.state().task(activity.taskId()).activities();
        return !activity.has(ActivityFlag.FINISHING)
                && !isCovered(activity.taskId())
                && members.subList(members.indexOf(activity.token()) + 1, members.size()).stream()
                        .map(records::get)
                        .noneMatch(above -> !above.has(ActivityFlag.FINISHING) && occludes(above));
    }

    private boolean covers(TaskRecord task) {
        return task.activities().stream()
                .map(records::get)
                .anyMatch(one -> countsAsSeen(one) && !one.has(ActivityFlag.FINISHING) && occludes(one));
    }

    /** visibleIgnoringKeyguard, which a start into a task that is already there sets ahead of any walk. */
    private static boolean countsAsSeen(ActivityRecord activity) {
        return activity.has(ActivityFlag.VISIBLE) || activity.has(ActivityFlag.STARTED_IN_FRONT);
    }

    /** Whether it is the top activity, and its instance has no request to answer first. */
    boolean shouldBeResumed(Token token) {
        ActivityRecord top = records.state().topRunning();
        return top != null
                && top.token().equals(token)
                && top.state().isCreated()
                && top.state() != ActivityState.PAUSING;
    }

    /** ensureActivityConfiguration. Half a turn changes no size. Answers false if the activity was relaunched. */
    boolean ensureConfiguration(Token token) {
        if (!records.client().turn(token)) {
            return true;
        }
        boolean andResume = shouldBeResumed(token);
        records.note(new FlagEvent.RelaunchedForResize(token));
        records.client().relaunch(token, andResume);
        if (!andResume) {
            outbox.cancelTimeout(LifecycleMessage.LifecycleTimeout.Wait.PAUSE, token);
        }
        records.note(new FlagEvent.RemovedFromStopping(token));
        return false;
    }
}
