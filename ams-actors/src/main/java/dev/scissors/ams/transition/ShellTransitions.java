package dev.scissors.ams.transition;

import com.typesafe.config.Config;
import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.activity.Outbox;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.ams.state.Transition;
import dev.scissors.ams.state.TransitionBook;
import dev.scissors.ams.state.TransitionBookEvent;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.Transit;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * From Android 14, a transition collects whatever changes until AMS is ready and the visible activities have drawn.
 * Then those are shown and the system UI plays it. The hidden ones are hidden when it ends.
 */
public record ShellTransitions(ActivityRecords records, Outbox outbox, Timing timing) implements Transitions {
    /** In milliseconds: how long one collects at most, the same for a rotation, and how long one plays. */
    public record Timing(long syncTimeout, long changeSyncTimeout, long animation) {
        public static Timing of(Config config) {
            return new Timing(
                    config.getDuration("sync-timeout").toMillis(),
                    config.getDuration("change-sync-timeout").toMillis(),
                    config.getDuration("animation").toMillis());
        }
    }

    private static final TransitionMessage TIMEOUT = new TransitionMessage.SyncTimeout();

    @Override
    public boolean requestOpen() {
        return book().queuedToBack().isEmpty() && begin(Transition.Type.OPEN);
    }

    @Override
    public boolean requestClose(ActivityRecord activity, boolean endsTask) {
        List<Token> closing =
                endsTask ? records.state().task(activity.taskId()).activities() : List.of(activity.token());
        boolean own = closing.stream().anyMatch(this::isVisible) && begin(Transition.Type.CLOSE);
        if (endsTask) {
            collectTask(activity.taskId());
        } else {
            collect(activity.token());
        }
        return own;
    }

    @Override
    public boolean requestMoveToBack(int taskId) {
        Transition collecting = book().collecting();
        boolean joins = collecting != null && collecting.type() == Transition.Type.OPEN;
        if (joins || (book().queuedToBack().isEmpty() && begin(Transition.Type.TO_BACK))) {
            collectTask(taskId);
            return true;
        }
        records.emit(new TransitionBookEvent.MoveQueued(taskId));
        return false;
    }

    /** Answers whether the task is still there to be moved. */
    public boolean takeUpQueued(int taskId) {
        boolean there = records.state().hasTask(taskId);
        if (there) {
            collectTask(taskId);
        } else {
            abort();
        }
        return there;
    }

    @Override
    public void rotate(Runnable updateVisibleOnes, Runnable updateAll) {
        boolean own = begin(Transition.Type.CHANGE);
        records.emit(new TransitionBookEvent.DisplayCollected());
        if (own) {
            updateVisibleOnes.run();
            execute();
        } else {
            updateAll.run();
            awaitDrawing();
        }
    }

    private boolean begin(Transition.Type type) {
        if (book().collecting() != null) {
            return false;
        }
        records.emit(new TransitionBookEvent.Created(type, records.state().frontTask()));
        outbox.post(
                ThreadId.DISPLAY,
                TIMEOUT,
                type == Transition.Type.CHANGE ? timing.changeSyncTimeout() : timing.syncTimeout());
        return true;
    }

    @Override
    public void collect(Token activity) {
        Transition collecting = book().collecting();
        if (collecting != null && !collecting.activities().contains(activity)) {
            records.emit(new TransitionBookEvent.ActivityCollected(activity));
            awaitDrawing();
        }
    }

    @Override
    public void collectTask(int taskId) {
        Transition collecting = book().collecting();
        if (collecting != null && !collecting.tasks().contains(taskId)) {
            records.emit(new TransitionBookEvent.TaskCollected(taskId));
            awaitDrawing();
        }
    }

    @Override
    public void setVisibility(Token token, boolean visible) {
        ActivityRecord activity = records.get(token);
        boolean shown = activity.has(ActivityFlag.COMMITTED) && !activity.has(ActivityFlag.STOPPED);
        if (visible == activity.has(ActivityFlag.VISIBLE) && (!visible || shown)) {
            return;
        }
        collect(token);
        records.note(visible ? new FlagEvent.MadeVisible(token) : new FlagEvent.MadeInvisible(token));
        outbox.toWindowManager(new WindowManagerInternal.RequestAppVisibility(token, visible));
        if (book().collecting() == null) {
            commit(token, visible);
            outbox.toWindowManager(new WindowManagerInternal.UpdateReportedVisibility(token));
            // Android hears the answer here, where with nothing resumed yet it lets no stop go ahead.
            if (visible && records.state().allResumed().isEmpty()) {
                outbox.adoptVisibility(token);
            }
        }
        awaitDrawing();
    }

    @Override
    public void hideUnresumed(Token activity, Transit transit, boolean ownTransition) {
        setVisibility(activity, false);
        if (ownTransition) {
            execute();
        }
    }

    @Override
    public void execute() {
        Transition collecting = book().collecting();
        if (collecting != null && !collecting.ready()) {
            records.emit(new TransitionBookEvent.Readied());
        }
        awaitDrawing();
    }

    @Override
    public void hold() {
        Transition collecting = book().collecting();
        if (collecting != null && collecting.ready()) {
            records.emit(new TransitionBookEvent.Held());
        }
    }

    @Override
    public boolean holdsRemoved(Token activity) {
        collect(activity);
        return isTaskInTransition(activity);
    }

    private boolean isTaskInTransition(Token activity) {
        return records.state().task(records.get(activity).taskId()).activities().stream()
                .map(records::get)
                .anyMatch(book()::includes);
    }

    private void removeExited() {
        for (Token activity : records.state().having(ActivityFlag.WINDOWS_LEFT)) {
            if (!isTaskInTransition(activity)) {
                records.forget(activity);
            }
        }
    }

    private void awaitDrawing() {
        Transition collecting = book().collecting();
        if (collecting != null && collecting.ready()) {
            outbox.toWindowManager(new WindowManagerInternal.AwaitDrawn(awaited(collecting)));
        }
    }

    private List<Token> awaited(Transition transition) {
        return Lists.without(
                records.state().having(ActivityFlag.VISIBLE), activity -> !transition.includes(records.get(activity)));
    }

    /** WMS's answer may be to a question that AMS has changed since. */
    public void onSyncFinished(List<Token> drawn) {
        Transition collecting = book().collecting();
        if (collecting != null && collecting.ready() && drawn.containsAll(awaited(collecting))) {
            play();
        } else {
            awaitDrawing();
        }
    }

    /** A task that has come to the front takes part too, though nobody has waited for it. */
    public void play() {
        Transition collecting = book().collecting();
        if (collecting != null) {
            int front = records.state().frontTask();
            if (front != collecting.frontTask() && !collecting.tasks().contains(front)) {
                records.emit(new TransitionBookEvent.TaskCollected(front));
            }
            records.emit(new TransitionBookEvent.Played(commitVisible(collecting)));
            outbox.post(
                    ThreadId.ANIMATION, new TransitionMessage.FinishTransition(collecting.id()), timing.animation());
            collectNext();
        }
    }

    @Override
    public void abort() {
        Transition collecting = book().collecting();
        if (collecting != null) {
            commitVisible(collecting);
            records.emit(new TransitionBookEvent.Dropped());
            removeExited();
            collectNext();
        }
    }

    private List<Token> commitVisible(Transition transition) {
        List<Token> shown = Lists.without(transition.activities(), activity -> !isVisible(activity));
        shown.forEach(activity -> commit(activity, true));
        return shown;
    }

    private void collectNext() {
        outbox.cancel(ThreadId.DISPLAY, TIMEOUT);
        if (!book().queuedToBack().isEmpty()) {
            int taskId = book().queuedToBack().get(0);
            records.emit(new TransitionBookEvent.MoveDequeued(taskId));
            begin(Transition.Type.TO_BACK);
            outbox.post(ThreadId.DISPLAY, new TransitionMessage.MoveQueuedTask(taskId), 0);
        }
    }

    /** Answers with the activities that it hides although they are still resumed, which have to be paused. */
    public List<Token> finish(int id) {
        List<Token> stillResumed = new ArrayList<>();
        Transition ended = Objects.requireNonNull(book().playing(id));
        records.emit(new TransitionBookEvent.Finished(id));
        for (Token activity : ended.activities()) {
            if (records.state().find(activity) != null && !ended.shown().contains(activity) && !isVisible(activity)) {
                if (records.get(activity).state() == ActivityState.RESUMED
                        && records.has(activity, ActivityFlag.COMMITTED)) {
                    stillResumed.add(activity);
                }
                commit(activity, false);
            }
            outbox.toWindowManager(new WindowManagerInternal.TransitionFinished(activity));
        }
        removeExited();
        if (ended.wholeDisplay() && !book().turnsDisplay()) {
            outbox.toWindowManager(new WindowManagerInternal.FinishRotation());
        }
        outbox.post(ThreadId.DISPLAY, new TransitionMessage.CheckStops(), 0);
        return stillResumed;
    }

    private void commit(Token activity, boolean visible) {
        records.note(visible ? new FlagEvent.CommittedVisible(activity) : new FlagEvent.CommittedInvisible(activity));
        outbox.toWindowManager(new WindowManagerInternal.CommitAppVisibility(activity, visible));
    }

    private boolean isVisible(Token token) {
        ActivityRecord activity = records.state().find(token);
        return activity != null && activity.has(ActivityFlag.VISIBLE);
    }

    private TransitionBook book() {
        return records.state().transitions();
    }
}
