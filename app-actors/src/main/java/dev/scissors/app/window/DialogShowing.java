package dev.scissors.app.window;

import dev.scissors.app.state.Widgets;

/** What {@code Dialog.isShowing} goes by. */
public enum DialogShowing {
    /** Up to Android 9. */
    FLAG {
        @Override
        public boolean of(Widgets.Dialog dialog) {
            return dialog.showing();
        }
    },

    /** From Android 10. A dialog has a decor view even after a {@code show} that threw. */
    DECOR {
        @Override
        public boolean of(Widgets.Dialog dialog) {
            return dialog.hasDecor();
        }
    };

    public abstract boolean of(Widgets.Dialog dialog);
}
