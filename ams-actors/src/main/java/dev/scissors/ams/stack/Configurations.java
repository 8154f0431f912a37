package dev.scissors.ams.stack;

import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.platform.core.Token;

/** Takes a rotation to the activities: each that is visible is relaunched or told, and the others when they come back. */
record Configurations(ActivityRecords records) {
    /**
     * Android's ensureActivityConfiguration, for an activity that should be visible. Half a turn changes no size, so it
     * changes nothing here.
     *
     * @return false if it was relaunched
     */
    boolean ensure(Token token) {
        if (!records.client().turn(token)) {
            return true;
        }
        if (records.get(token).state() == ActivityState.PAUSING) {
            records.joinFrozenScreen(token);
            records.note(new FlagEvent.RelaunchDeferred(token));
            return true;
        }
        relaunch(token);
        return false;
    }

    void relaunch(Token token) {
        records.joinFrozenScreen(token);
        records.client().relaunch(token, records.get(token).state() == ActivityState.RESUMED);
        records.note(new FlagEvent.DeferredRelaunchCleared(token));
    }
}
