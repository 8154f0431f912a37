package dev.scissors.app.window;

import dev.scissors.platform.actor.Code;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.protocol.Unit;

/** How WindowManagerGlobal guards {@code setView}, and what it takes off its list when WMS refuses the window. */
public enum ViewRegistration {
    /** Android 7.1. */
    UNLOCKED {
        @Override
        Flow<Unit> guard(Lock lock, Code.Body<Flow<Unit>> add) {
            return add.get();
        }

        @Override
        int toRemove(int formerIndex, int index) {
            return index;
        }
    },

    /** Android 8 to 13. A refused view stays listed, so adding it again throws. */
    KEEPS_REFUSED {
        @Override
        boolean cleansUp(int formerIndex) {
            return formerIndex >= 0;
        }
    },

    /** From Android 14. */
    FORGETS_REFUSED;

    Flow<Unit> guard(Lock lock, Code.Body<Flow<Unit>> add) {
        return Flow.locked(lock, add);
    }

    /** @param formerIndex where the view was listed while it was dying, or -1 */
    boolean cleansUp(int formerIndex) {
        return true;
    }

    /** Android goes by the index that it found before the add, whichever view is there by now. */
    int toRemove(int formerIndex, int index) {
        return formerIndex >= 0 ? formerIndex : index;
    }
}
