package dev.scissors.platform.ipc.input;

import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.view.Rect;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the dispatcher knows of a window.
 *
 * @param channel null where no view stands behind the window, whose events are then finished at once
 * @param activity the token of its activity, if it has one
 * @param flags those of its LayoutParams
 * @param visible WindowState.isVisibleLw
 * @param paused AMS has paused key dispatching to its activity
 */
public record InputWindow(
        Token window,
        ProcessId owner,
        @Nullable InputChannel channel,
        @Nullable Token activity,
        int flags,
        Rect frame,
        boolean visible,
        boolean hasFocus,
        boolean paused) {

    /** Written out, since each change of a display compares every window, and a record's own is slow until it is fully compiled. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof InputWindow that
                        && window.equals(that.window)
                        && Objects.equals(owner, that.owner)
                        && Objects.equals(channel, that.channel)
                        && Objects.equals(activity, that.activity)
                        && flags == that.flags
                        && Objects.equals(frame, that.frame)
                        && visible == that.visible
                        && hasFocus == that.hasFocus
                        && paused == that.paused);
    }

    @Override
    public int hashCode() {
        return window.hashCode();
    }
}
