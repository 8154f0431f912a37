package dev.scissors.ams.task;

import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.activity.AmsSettings;
import dev.scissors.ams.activity.Outbox;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.ams.transition.StopQueue;
import dev.scissors.ams.transition.Transitions;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.Transit;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import org.jspecify.annotations.Nullable;

/** From {@code finish} to the removal of the token, and the stops that wait in the same queue. */
record TaskFinisher(
        AmsSettings settings,
        ActivityRecords records,
        Outbox outbox,
        Transitions transitions,
        StopQueue stops,
        TaskPauses pauses,
        TaskResumer resumer) {
    void finishIfPossible(Token token) {
        ActivityRecord activity = records.get(token);
        boolean inFront = records.state().isTopRunningTask(activity.taskId());
        if (!records.note(new FlagEvent.MadeFinishing(token))) {
            return;
        }
        records.setKeysPaused(token, true);
        boolean endsTask = records.state().topRunning(records.state().task(activity.taskId())) == null;
        if (inFront && endsTask) {
            records.focusTopRunningTask();
        }
        boolean ownTransition = transitions.requestClose(activity, endsTask);
        Transit transit = endsTask ? Transit.TASK_CLOSE : Transit.ACTIVITY_CLOSE;
        if (activity.state() == ActivityState.RESUMED) {
            transitions.prepare(transit);
            transitions.setVisibility(token, false);
            if (records.state().awaitedPauseIn(activity.taskId()) == null) {
                pauses.startPausing(token);
            }
        } else if (activity.state() != ActivityState.PAUSING) {
            if (activity.has(ActivityFlag.VISIBLE)) {
                transitions.hideUnresumed(token, transit, ownTransition);
            }
            uncoverAndComplete(token);
        }
    }

    private void uncoverAndComplete(Token token) {
        ActivityRecord activity = records.get(token);
        if (isSeen(activity) && TaskVisibility.occludes(activity)) {
            resumer.ensureVisible(null);
        }
        completeFinishing(token, isSeen(activity));
    }

    /** One that is seen stays until the next is on the screen and the transition is over. */
    void completeFinishing(Token token, boolean seen) {
        ActivityRecord next = records.state().topRunning();
        if (!seen) {
            addToFinishing(token);
            destroyIfPossible(token);
        } else if (next != null
                && (!next.has(ActivityFlag.NOW_VISIBLE) || !next.has(ActivityFlag.VISIBLE) || isInTransition(token))) {
            stops.addToStopping(token, false);
            records.setState(token, ActivityState.STOPPING);
        } else if (!addToFinishing(token)) {
            destroyIfPossible(token);
        }
    }

    private static boolean isSeen(ActivityRecord activity) {
        return activity.has(ActivityFlag.VISIBLE)
                || activity.state() == ActivityState.PAUSED
                || activity.state() == ActivityState.STARTED;
    }

    private boolean isInTransition(Token activity) {
        return records.state().transitions().includes(records.get(activity));
    }

    /** Answers whether another activity is on its way to be resumed, whose idle this one can wait for. */
    private boolean addToFinishing(Token token) {
        records.setState(token, ActivityState.FINISHING);
        records.note(new FlagEvent.AddedToFinishing(token));
        records.setKeysPaused(token, false);
        return resumer.resumeFocused(null);
    }

    private void destroyIfPossible(Token token) {
        records.setState(token, ActivityState.FINISHING);
        records.note(new FlagEvent.RemovedFromStopping(token));
        if (records.state().topRunning() == null && settings.hasHome()) {
            addToFinishing(token);
        } else if (destroyImmediately(token)) {
            resumer.resumeFocused(null);
        }
    }

    /** Answers whether the record is gone, as it is if there is no instance. Else it stays until the app reports. */
    private boolean destroyImmediately(Token token) {
        ActivityRecord activity = records.get(token);
        if (activity.state() == ActivityState.DESTROYING) {
            return false;
        }
        if (activity.process() == null) {
            records.removeFromHistory(token);
            return true;
        }
        cleanUp(token);
        transitions.setVisibility(token, false);
        records.client().destroy(token);
        return false;
    }

    void cleanUp(Token token) {
        records.note(new FlagEvent.PauseWaitEnded(token));
        records.note(new FlagEvent.RemovedFromFinishing(token));
        outbox.cancelTimeouts(token);
        outbox.toWindowManager(new WindowManagerInternal.NotifyAppRelaunchesCleared(token));
    }

    /**
     * processStoppingAndFinishingActivities. It does not ask whether the next activity has drawn.
     *
     * @param idle the activity whose idle report or timeout is the occasion, if any
     * @param evenIfPausing whether an activity is stopped although it has not yet reported its pause
     */
    void processStops(@Nullable Token idle, boolean evenIfPausing) {
        for (Token token :
                records.client().takeStops(idle, evenIfPausing, records.state().transitions()::includes)) {
            if (records.has(token, ActivityFlag.FINISHING)) {
                destroyIfPossible(token);
            } else if (records.get(token).process() != null) {
                records.client().stop(token, false);
            }
        }
        records.state().having(ActivityFlag.AWAITS_DESTROY).forEach(this::destroyImmediately);
    }
}
