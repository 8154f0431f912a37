package dev.scissors.wms.layout;

import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.Rect;

/** Layout for a recorded window. The room that its device's policy gave it is taken as given, as bars and cutouts vary. */
public final class RecordedLayout {
    private RecordedLayout() {}

    /** Where its size, offset and gravity put it in that room. */
    public static Rect frame(LayoutParams attrs, int requestedWidth, int requestedHeight, Rect parent, Rect display) {
        LayoutWindow window = new LayoutWindow(
                attrs,
                requestedWidth,
                requestedHeight,
                LayoutWindow.NO_PARENT,
                null,
                false,
                false,
                true,
                false,
                new LastPlacement());
        return new Bounds(parent, display, display, display, display)
                .place(window)
                .frame();
    }
}
