package dev.scissors.workbench.search;

import dev.scissors.platform.core.Heap;

/** Follows a search, and can end it. Its methods may be called from any of the search's threads. */
public interface Watcher {
    Watcher NONE = new Watcher() {};

    /** Called a few times a second. */
    default void progress(long schedules, int findings) {}

    /** Follows each {@link #progress} of an exhaustive search, and says how far that is. */
    default void exhausting(String howFar) {}

    /** Asked after each {@link #exhausting}. If so, the exhaustive search gives up and keeps what it has found. */
    default boolean isShortOfMemory() {
        return Heap.isNearlyFull();
    }

    /** The search goes on with one of its jobs, so there is a core for work on the result that it would have if it ended now. */
    default void leavesJobsIdle(Exploration soFar) {}

    /** Once this is true, the search ends with what it has. */
    default boolean interrupted() {
        return false;
    }
}
