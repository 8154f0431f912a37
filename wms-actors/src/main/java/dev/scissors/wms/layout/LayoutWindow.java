package dev.scissors.wms.layout;

import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.SoftInput;
import dev.scissors.platform.view.WindowFlags;
import dev.scissors.platform.view.WindowType;
import org.jspecify.annotations.Nullable;

/**
 * What layout needs to know of a window.
 *
 * @param parent its parent's index in the same list, or {@link #NO_PARENT}
 * @param frames what the last layout gave it; null before the first
 * @param gone isGoneForLayoutLw. For a sub-window other than an attached dialog, only being GONE or having had no
 *     relayout counts
 * @param layoutNeeded its size or params have just changed. Unless they have, one that is gone keeps its frames
 * @param visible isVisibleLw. The status bar and the keyboard take room only then
 */
public record LayoutWindow(
        LayoutParams attrs,
        int requestedWidth,
        int requestedHeight,
        int parent,
        @Nullable WindowFrames frames,
        boolean gone,
        boolean layoutNeeded,
        boolean visible,
        boolean imeTarget,
        LastPlacement last) {
    public static final int NO_PARENT = -1;

    /** An attached dialog has a parent, but is placed as a window of its own. */
    boolean isLaidOutAttached() {
        return parent != NO_PARENT && attrs.type() != WindowType.APPLICATION_ATTACHED_DIALOG;
    }

    /** For the status bar: whether it is pulled down and can be typed into. */
    boolean takesInput() {
        return attrs.has(WindowFlags.NOT_FOCUSABLE) == attrs.has(WindowFlags.ALT_FOCUSABLE_IM);
    }

    boolean adjusts(int how) {
        return (attrs.softInputMode() & SoftInput.MASK_ADJUST) == how;
    }
}
