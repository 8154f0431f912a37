package dev.scissors.wms.layout;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.view.Rect;
import dev.scissors.platform.view.WindowType;
import java.util.List;
import java.util.Objects;

/**
 * DisplayContent.performLayout, as a pure function. The bars go first. Then come the other windows from the top down,
 * so that the keyboard takes room only from those beneath it, and last the sub-windows.
 */
public final class DisplayLayout {
    private final SubWindowLimit limit;
    private final List<LayoutWindow> windows;
    private final WindowFrames[] placed;
    private DisplayFrames room;

    private DisplayLayout(DisplayGeometry display, SubWindowLimit limit, List<LayoutWindow> windows) {
        this.limit = limit;
        this.windows = windows;
        this.placed = new WindowFrames[windows.size()];
        this.room = DisplayFrames.of(display.bounds());
        for (int index = 0; index < placed.length; index++) {
            placed[index] = Objects.requireNonNullElse(windows.get(index).frames(), WindowFrames.NONE);
        }
    }

    /** Answers with each window's frames, in the same order. Frames that have not changed are the same object. */
    public static List<WindowFrames> perform(
            DisplayGeometry display, SubWindowLimit limit, List<LayoutWindow> topFirst) {
        DisplayLayout layout = new DisplayLayout(display, limit, topFirst);
        if (display.isDefault()) {
            layout.placeNavigationBar(display);
            layout.placeStatusBar();
        }
        layout.placeWindows(false);
        layout.placeWindows(true);
        return List.of(layout.placed);
    }

    private void placeNavigationBar(DisplayGeometry display) {
        int index = indexOf(WindowType.NAVIGATION_BAR);
        if (index >= 0) {
            Rect bar = DisplayFrames.navigationBar(display);
            place(index, new Bounds(bar, bar, bar, bar, bar));
            room = room.besideNavigationBar(bar, windows.get(index).visible());
        }
    }

    private void placeStatusBar() {
        int index = indexOf(WindowType.STATUS_BAR);
        if (index >= 0) {
            Rect stable = room.stable();
            place(index, new Bounds(room.screen(), room.screen(), stable, stable, stable));
            room = room.belowStatusBar(windows.get(index).visible());
        }
    }

    private void placeWindows(boolean attached) {
        for (int index = 0; index < placed.length; index++) {
            LayoutWindow window = windows.get(index);
            if (window.isLaidOutAttached() == attached && needsPlacing(window)) {
                if (attached) {
                    place(index, LayoutPolicy.boundsOf(window, attachmentOf(window), room));
                } else {
                    place(index, window.last().place(window, room));
                }
                if (window.attrs().type() == WindowType.INPUT_METHOD && window.visible()) {
                    room = room.aboveKeyboard(placed[index]);
                }
            }
        }
    }

    private static boolean needsPlacing(LayoutWindow window) {
        int type = window.attrs().type();
        if (type == WindowType.NAVIGATION_BAR || (type == WindowType.STATUS_BAR && !window.takesInput())) {
            return false;
        }
        return window.frames() == null || window.layoutNeeded() || !window.gone();
    }

    private LayoutPolicy.Attachment attachmentOf(LayoutWindow child) {
        return new LayoutPolicy.Attachment(
                placed[child.parent()], windows.get(child.parent()).imeTarget(), limit);
    }

    private void place(int index, Bounds bounds) {
        place(index, bounds.place(windows.get(index)));
    }

    private void place(int index, WindowFrames frames) {
        if (!Objects.equals(frames, placed[index])) {
            placed[index] = frames;
        }
    }

    private int indexOf(int type) {
        return Lists.indexOf(windows, window -> window.attrs().type() == type);
    }
}
