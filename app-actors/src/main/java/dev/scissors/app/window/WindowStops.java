package dev.scissors.app.window;

import dev.scissors.platform.core.ThreadId;

/** How an activity that stops or restarts tells its windows. */
public enum WindowStops {
    /** Up to Android 9. */
    BY_CALLER {
        @Override
        ThreadId tellingThread(ThreadId caller, ThreadId owner) {
            return caller;
        }
    },

    /** From Android 10. The activity waits for that looper. */
    ON_OWN_THREAD {
        @Override
        ThreadId tellingThread(ThreadId caller, ThreadId owner) {
            return owner;
        }
    };

    abstract ThreadId tellingThread(ThreadId caller, ThreadId owner);
}
