package dev.scissors.ams.transition;

import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.Transit;

/**
 * A version's way to change what is on the screen. Each way acts on the calls that it knows from Android, whose
 * lifecycle makes the calls of both.
 */
public interface Transitions {
    /** Asks for the activity to be shown or hidden, which takes effect with the transition if there is one. */
    void setVisibility(Token activity, boolean visible);

    /** executeAppTransition: AMS has made its changes, so the transition only waits for windows to draw. */
    void execute();

    /** prepareAppTransition. */
    default void prepare(Transit transit) {}

    /** Before a start. Answers whether it got a transition of its own. */
    default boolean requestOpen() {
        return false;
    }

    /** The start that got one changed nothing. */
    default void abort() {}

    default void collect(Token activity) {}

    default void collectTask(int taskId) {}

    /** Before an activity finishes or dies. Answers whether it got a transition of its own. */
    default boolean requestClose(ActivityRecord activity, boolean endsTask) {
        return false;
    }

    /** Hides a finishing activity that is visible but not resumed, so that no resume will execute the transition. */
    void hideUnresumed(Token activity, Transit transit, boolean ownTransition);

    /** Answers whether the task can be moved now. If not, {@link TransitionMessage.MoveQueuedTask} comes later. */
    default boolean requestMoveToBack(int taskId) {
        return true;
    }

    /** Has one of the two take a new rotation to the activities: only to those that are visible, or with a full update. */
    void rotate(Runnable updateVisibleOnes, Runnable updateAll);

    /** For a destroyed activity that still has windows. Answers whether it stays in its task until a transition ends. */
    default boolean holdsRemoved(Token activity) {
        return false;
    }

    /** The transition has to wait for a pause. */
    default void hold() {}
}
