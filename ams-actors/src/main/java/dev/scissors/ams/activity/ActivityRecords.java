package dev.scissors.ams.activity;

import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.AmsEvent;
import dev.scissors.ams.state.AmsState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.ams.state.ProcessRecord;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.ActivityInfo;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads and changes activity records and tasks, and keeps the window manager's containers in step with them. */
public record ActivityRecords(Self<AmsState> self, Outbox outbox) {
    /**
     * WMS walks every token at each call. A start is charged for those already there, so that starts without end reach
     * the bound on work within seconds.
     */
    private static final long WORK_PER_RECORD = 8;

    public AmsState state() {
        return self.state();
    }

    public ClientRequests client() {
        return new ClientRequests(this, outbox);
    }

    public void emit(AmsEvent event) {
        self.emit(event);
    }

    public ActivityRecord get(Token activity) {
        return state().get(activity);
    }

    public boolean has(Token activity, ActivityFlag flag) {
        return get(activity).has(flag);
    }

    /** Emits the event unless it would change nothing, and answers whether it did. */
    public boolean note(FlagEvent event) {
        boolean news = event.isNewsTo(get(event.activity()));
        if (news) {
            self.emit(event);
        }
        return news;
    }

    /** Answers whether that differs from the activity's last configuration. */
    public boolean adoptRotation(Token activity) {
        return note(
                state().isTurned()
                        ? new FlagEvent.ConfiguredForLandscape(activity)
                        : new FlagEvent.ConfiguredForPortrait(activity));
    }

    public void stopWaitingForSuccessors() {
        state().having(ActivityFlag.AWAITS_SUCCESSOR)
                .forEach(activity -> note(new FlagEvent.SuccessorWaitEnded(activity)));
    }

    /** Takes the activity off every list of those that wait for something. */
    public void stopWaiting(Token activity) {
        note(new FlagEvent.RemovedFromStopping(activity));
        note(new FlagEvent.RemovedFromFinishing(activity));
        note(new FlagEvent.SuccessorWaitEnded(activity));
    }

    public void setState(Token activity, ActivityState next) {
        if (get(activity).state() != next) {
            self.emit(new AmsEvent.ActivityStateChanged(activity, next));
        }
    }

    public void setResumed(Token activity) {
        if (state().isTopRunningTask(get(activity).taskId())) {
            outbox.toWindowManager(new WindowManagerInternal.SetFocusedApp(activity, true));
        }
        self.emit(new AmsEvent.ActivityStateChanged(activity, ActivityState.RESUMED));
    }

    public void setProcess(Token activity, @Nullable ProcessId process) {
        self.emit(new AmsEvent.ActivityHosted(activity, process));
    }

    /** Tells WMS. Showing again is not idle, as it adds the activity to a pending transition; hiding again is. */
    public void setVisibility(Token activity, boolean visible) {
        if (note(visible ? new FlagEvent.ShowRequested(activity) : new FlagEvent.HideRequested(activity)) || visible) {
            outbox.toWindowManager(new WindowManagerInternal.SetAppVisibility(activity, visible, false));
        }
    }

    public void setVisible(Token activity, boolean visible) {
        note(visible ? new FlagEvent.MadeVisible(activity) : new FlagEvent.MadeInvisible(activity));
        setVisibility(activity, visible);
    }

    public void setKeysPaused(Token activity, boolean paused) {
        if (note(
                paused
                        ? new FlagEvent.KeyDispatchingPaused(activity)
                        : new FlagEvent.KeyDispatchingResumed(activity))) {
            outbox.toWindowManager(new WindowManagerInternal.SetKeyDispatchingPaused(activity, paused));
        }
    }

    /** Makes a task in front of all others, and answers with its id. */
    public int createTask(ActivityInfo root, boolean fromLauncher) {
        int id = state().created() + 1;
        self.emit(new AmsEvent.TaskCreated(id, root, fromLauncher));
        outbox.toWindowManager(
                new WindowManagerInternal.AddStack(id, IWindowManager.DEFAULT_DISPLAY, root.home(), true));
        outbox.toWindowManager(new WindowManagerInternal.AddTask(id, id, true));
        return id;
    }

    public void moveTaskToFront(int taskId) {
        if (!state().isFocused(taskId)) {
            self.emit(new AmsEvent.TaskMovedToFront(taskId));
            outbox.toWindowManager(new WindowManagerInternal.PositionStack(taskId, WindowManagerInternal.TOP));
        }
    }

    public void moveTaskToBack(int taskId) {
        self.emit(new AmsEvent.TaskMovedToBack(taskId));
        outbox.toWindowManager(new WindowManagerInternal.PositionStack(taskId, WindowManagerInternal.BOTTOM));
    }

    /** Gives the focus to the topmost task that has an activity to run. */
    public void focusTopRunningTask() {
        ActivityRecord top = state().topRunning();
        if (top != null) {
            moveTaskToFront(top.taskId());
        }
    }

    public Token createActivity(ActivityInfo info, int taskId) {
        self.countWork(WORK_PER_RECORD * state().activities().size());
        Token token = new Token("activity-record/" + (state().created() + 1), info.name());
        self.emit(new AmsEvent.ActivityCreated(token, info, taskId));
        outbox.toWindowManager(new WindowManagerInternal.AddAppToken(
                token, taskId, WindowManagerInternal.TOP, info.app(), !info.translucent(), true));
        return token;
    }

    /** Whether its record goes with its process. One that is on show in a crash does, or it could crash for ever. */
    public boolean diesWith(ActivityRecord activity, ProcessRecord process) {
        boolean keepsDying = activity.launches() == ActivityRecord.TOO_MANY_LAUNCHES;
        if (keepsDying && !activity.has(ActivityFlag.VISIBLE)) {
            self.touchGap("launch-count");
            return true;
        }
        return activity.has(ActivityFlag.FINISHING)
                || (activity.has(ActivityFlag.UNSAVED) && (keepsDying || !activity.has(ActivityFlag.RESIZING)))
                || (process.status() == ProcessRecord.Status.CRASHING && activity.has(ActivityFlag.VISIBLE));
    }

    /** The end of the token, and of the task if this was its last activity. */
    public void removeFromHistory(Token activity) {
        removeToken(activity);
        forget(activity);
    }

    /** The token goes, but until {@link #forget} the record keeps its task alive, and can lend it. */
    public void leaveExiting(Token activity) {
        removeToken(activity);
        setState(activity, ActivityState.DESTROYED);
        setProcess(activity, null);
    }

    private void removeToken(Token activity) {
        outbox.cancelTimeouts(activity);
        setKeysPaused(activity, false);
        outbox.toWindowManager(new WindowManagerInternal.RemoveAppToken(activity));
    }

    public void forget(Token activity) {
        int taskId = get(activity).taskId();
        self.emit(new AmsEvent.ActivityRemoved(activity));
        if (state().task(taskId).activities().isEmpty()) {
            self.emit(new AmsEvent.TaskRemoved(taskId));
            outbox.toWindowManager(new WindowManagerInternal.RemoveTask(taskId));
            outbox.toWindowManager(new WindowManagerInternal.RemoveStack(taskId));
        }
    }

    /** If the screen is frozen, it stays so until the activity has drawn. */
    public void joinFrozenScreen(Token activity) {
        ProcessRecord process = state().processes().get(get(activity).info().app());
        if (state().mayBeFrozen() && process != null && process.status() != ProcessRecord.Status.CRASHING) {
            note(new FlagEvent.FreezingStarted(activity));
            outbox.toWindowManager(new WindowManagerInternal.StartFreezingScreen(activity));
        }
    }

    /** A launch or a resume makes a turn that WMS has put off. */
    public void turnAtOnce() {
        int rotation = Objects.requireNonNull(state().wantedRotation());
        outbox.toWindowManager(new WindowManagerInternal.ForceRotation(rotation));
        outbox.toWindowManager(new WindowManagerInternal.SetNewConfiguration(IWindowManager.DEFAULT_DISPLAY));
        self.emit(new AmsEvent.ConfigurationChanged(rotation));
    }

    public void stopFreezing(Token activity) {
        if (note(new FlagEvent.FreezingStopped(activity))) {
            outbox.toWindowManager(new WindowManagerInternal.StopFreezingScreen(activity, true));
        }
    }
}
