package dev.scissors.ams.state;

/** What the activity manager notes about an activity beside its {@link ActivityState}. {@link FlagEvent} explains each. */
public enum ActivityFlag {
    FINISHING,
    HIDDEN,
    NOW_VISIBLE,
    IDLE,
    STOPPED,
    UNSAVED,
    LAUNCHED_BEFORE,
    KEYS_PAUSED,
    TURNED,
    FREEZING,
    RELAUNCH_AFTER_PAUSE,
    COMMITTED,
    RESIZING,
    FROM_LAUNCHER,
    STARTED_IN_FRONT,
    CLIENT_UNTOLD,
    VISIBLE,
    STARTING_WINDOW,
    AWAITED_PAUSE,
    AWAITS_STOP,
    AWAITS_DESTROY,
    AWAITS_SUCCESSOR,
    AWAITS_PROCESS,
    WINDOWS_LEFT,
    /** It has a process. Their order is that of the launches. */
    HOSTED;

    /** Whether {@link AmsState#having} lists the activities that have it: VISIBLE and those after it. */
    boolean isListed() {
        return compareTo(VISIBLE) >= 0;
    }
}
