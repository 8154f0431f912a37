package dev.scissors.wms.layout;

import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.Rect;
import org.jspecify.annotations.Nullable;

/** Where one window was last placed, and from what. Most layouts change few windows, and would work the rest out again. */
public final class LastPlacement {
    private @Nullable LayoutParams attrs;
    private int width;
    private int height;
    private DisplayFrames room = DisplayFrames.of(Rect.EMPTY);
    private WindowFrames frames = WindowFrames.NONE;

    /** For a window that is not laid out against a parent. */
    @SuppressWarnings("ReferenceEquality") // An unchanged part of the state is the same object.
    WindowFrames place(LayoutWindow window, DisplayFrames given) {
        if (attrs != window.attrs()
                || width != window.requestedWidth()
                || height != window.requestedHeight()
                || !room.isSameRoom(given)) {
            attrs = window.attrs();
            width = window.requestedWidth();
            height = window.requestedHeight();
            WindowFrames old = window.frames();
            WindowFrames placed = LayoutPolicy.boundsOf(window, null, given).place(window);
            frames = old != null && old.equals(placed) ? old : placed;
        }
        room = given;
        return frames;
    }
}
