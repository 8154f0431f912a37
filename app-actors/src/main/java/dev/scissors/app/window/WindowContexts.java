package dev.scissors.app.window;

import dev.scissors.platform.view.WindowType;

/** Which windows a window context takes. There are such contexts from Android 11 on. */
public enum WindowContexts {
    ANY_TYPE {
        @Override
        boolean accepts(int ofContext, int ofWindow) {
            return true;
        }
    },

    /** From Android 12. */
    OWN_TYPE {
        @Override
        boolean accepts(int ofContext, int ofWindow) {
            return ofContext == ofWindow || WindowType.isSubWindow(ofWindow);
        }
    };

    abstract boolean accepts(int ofContext, int ofWindow);
}
