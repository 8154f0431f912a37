package dev.scissors.ams.activity;

import dev.scissors.ams.activity.LifecycleMessage.LifecycleTimeout.Wait;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.TransactionItem;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What every version's lifecycle asks of an activity's instance, with what it notes and waits for in doing so. */
public record ClientRequests(ActivityRecords records, Outbox outbox) {
    /** With more than these waiting to stop, the activity manager no longer waits for the front one to go idle. */
    private static final int MOST_WAITING = 3;

    public void launch(Token token, boolean andResume) {
        ActivityRecord activity = records.get(token);
        outbox.scheduleTransaction(activity, new TransactionItem.Launch(activity.info()), endingIn(andResume));
    }

    /** One that is not resumed again counts as paused from here on. */
    public void relaunch(Token token, boolean andResume) {
        outbox.toWindowManager(new WindowManagerInternal.NotifyAppRelaunching(token));
        outbox.scheduleTransaction(records.get(token), new TransactionItem.Relaunch(), endingIn(andResume));
        if (!andResume) {
            records.setState(token, ActivityState.PAUSED);
        }
    }

    private static TransactionItem endingIn(boolean resumed) {
        return resumed ? new TransactionItem.Resume() : new TransactionItem.Pause(false, false);
    }

    /** Brings the activity to the display's rotation, and answers whether that takes a relaunch. Android 9 even relaunches one whose launch in a new process it has yet to send. */
    public boolean turn(Token token) {
        ActivityRecord activity = records.get(token);
        if (!records.adoptRotation(token)
                || activity.process() == null
                || activity.state() == ActivityState.INITIALIZING) {
            return false;
        }
        if (activity.info().handlesRotation()) {
            outbox.scheduleTransaction(
                    activity,
                    new TransactionItem.ConfigurationChange(records.state().rotation()));
        }
        return !activity.info().handlesRotation();
    }

    /** A pause that the next resume waits for. */
    public void startPausing(Token token) {
        records.note(new FlagEvent.PauseAwaited(token));
        pause(token);
        records.setKeysPaused(token, true);
        outbox.startTimeout(Wait.PAUSE, token);
    }

    public void pause(Token token) {
        records.setState(token, ActivityState.PAUSING);
        ActivityRecord activity = records.get(token);
        outbox.scheduleTransaction(activity, new TransactionItem.Pause(activity.has(ActivityFlag.FINISHING), true));
    }

    /** For an activity that has just joined those that wait to be stopped. */
    public void scheduleIdleIf(boolean due) {
        if (due || records.state().having(ActivityFlag.AWAITS_STOP).size() > MOST_WAITING) {
            outbox.scheduleIdle();
        }
    }

    /**
     * Takes those that are ready off the list of those that wait to be stopped. One that is still pausing stays, and
     * gets another look when the idle timeout, begun anew, runs out.
     *
     * @param idle the activity whose idle report or timeout is the occasion, if any
     */
    public List<Token> takeStops(@Nullable Token idle, boolean evenIfPausing, Predicate<ActivityRecord> heldBack) {
        List<Token> ready = new ArrayList<>();
        for (Token token : records.state().having(ActivityFlag.AWAITS_STOP)) {
            if (heldBack.test(records.get(token))) {
                continue;
            }
            if (evenIfPausing || records.get(token).state() != ActivityState.PAUSING) {
                records.note(new FlagEvent.RemovedFromStopping(token));
                ready.add(token);
            } else {
                restartIdleTimeout(idle);
            }
        }
        return ready;
    }

    /** Android removes the timeouts of the activity that it was given, and with none given that matches them all. */
    private void restartIdleTimeout(@Nullable Token idle) {
        if (idle != null) {
            outbox.startTimeout(Wait.IDLE, idle);
            return;
        }
        AmsSettings settings = outbox.settings();
        records.state().history().forEach(activity -> outbox.cancelTimeout(Wait.IDLE, activity.token()));
        outbox.cancel(settings.looper(), new LifecycleMessage.IdleOverdue());
        outbox.post(settings.looper(), new LifecycleMessage.IdleOverdue(), settings.timeout(Wait.IDLE));
    }

    public void stop(Token token, boolean showWindow) {
        records.setKeysPaused(token, false);
        records.setState(token, ActivityState.STOPPING);
        outbox.scheduleTransaction(records.get(token), new TransactionItem.Stop(showWindow));
        outbox.startTimeout(Wait.STOP, token);
    }

    /**
     * Answers false if it has been asked for something else since.
     *
     * @param saved false if the wait for the report ran out
     */
    public boolean completeStop(Token token, boolean saved) {
        outbox.cancelTimeout(Wait.STOP, token);
        if (records.get(token).state() != ActivityState.STOPPING) {
            return false;
        }
        if (saved) {
            records.note(new FlagEvent.StateSaved(token));
        }
        records.note(new FlagEvent.StopCompleted(token));
        records.setState(token, ActivityState.STOPPED);
        outbox.toWindowManager(new WindowManagerInternal.NotifyAppStopped(token));
        return true;
    }

    /** The token stays until the app reports, or the wait for that runs out. */
    public void destroy(Token token) {
        outbox.scheduleTransaction(records.get(token), new TransactionItem.Destroy(true));
        records.setState(token, ActivityState.DESTROYING);
        outbox.startTimeout(Wait.DESTROY, token);
    }
}
