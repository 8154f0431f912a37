package dev.scissors.wms.layout;

import dev.scissors.platform.view.LayoutParams;
import org.jspecify.annotations.Nullable;

/** Where one window was last placed, and from what. Most layouts change few windows, and would work the rest out again. */
public final class LastPlacement {
    private record Known(LayoutParams attrs, int width, int height, DisplayFrames room, WindowFrames frames) {}

    private @Nullable Known known;

    /** For a window that is not laid out against a parent. */
    @SuppressWarnings("ReferenceEquality") // An unchanged part of the state is the same object.
    WindowFrames place(LayoutWindow window, DisplayFrames room) {
        if (known == null
                || known.attrs() != window.attrs()
                || known.width() != window.requestedWidth()
                || known.height() != window.requestedHeight()
                || !known.room().isSameRoom(room)) {
            WindowFrames frames = LayoutPolicy.boundsOf(window, null, room).place(window);
            WindowFrames old = window.frames();
            known = new Known(
                    window.attrs(),
                    window.requestedWidth(),
                    window.requestedHeight(),
                    room,
                    old != null && old.equals(frames) ? old : frames);
        }
        return known.frames();
    }
}
