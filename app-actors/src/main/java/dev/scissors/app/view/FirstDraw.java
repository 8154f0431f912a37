package dev.scissors.app.view;

/** When a traversal that has got a new surface draws in it. */
public enum FirstDraw {
    /** Up to Android 9. */
    NEXT_FRAME {
        @Override
        boolean waits(boolean newSurface) {
            return newSurface;
        }
    },

    /** From Android 10. */
    SAME_FRAME {
        @Override
        boolean waits(boolean newSurface) {
            return false;
        }
    };

    abstract boolean waits(boolean newSurface);
}
