package dev.scissors.wms.policy;

import dev.scissors.platform.ipc.window.IWindowManager;

/** How much a version's displays have in common. */
public enum MultiDisplayRules {
    /** Up to Android 9, one policy serves all displays, and only the default one keeps its focus up to date. */
    SHARED {
        @Override
        public int keeperOf(int display) {
            return IWindowManager.DEFAULT_DISPLAY;
        }

        @Override
        public int positionOfNew(int displays) {
            return displays;
        }
    },

    /** From Android 10, each has its own. */
    INDEPENDENT {
        @Override
        public int keeperOf(int display) {
            return display;
        }

        @Override
        public int positionOfNew(int displays) {
            return 0;
        }
    };

    /** The display that keeps count of this one's bars and toasts, shows its wallpaper, and acts on a change of its focus. */
    public abstract int keeperOf(int display);

    /** From the bottom. A display on top takes the focus as soon as it has a focusable window. */
    public abstract int positionOfNew(int displays);

    public boolean keepsItself(int display) {
        return keeperOf(display) == display;
    }
}
