package dev.scissors.wms.layout;

import dev.scissors.platform.view.Rect;
import dev.scissors.platform.view.WindowFlags;

/** What a version keeps a sub-window inside. */
public enum SubWindowLimit {
    /** Up to Android 10: the room that its parent was given. */
    PARENTS_ROOM {
        @Override
        Bounds limit(Bounds inParentsRoom, LayoutWindow window, Rect parent, DisplayFrames display) {
            return inParentsRoom;
        }
    },

    /** From Android 11: what the bars leave of the display, whatever its parent may cover. */
    DISPLAY {
        @Override
        Bounds limit(Bounds inParentsRoom, LayoutWindow window, Rect parent, DisplayFrames display) {
            boolean inScreen = window.attrs().has(WindowFlags.LAYOUT_IN_SCREEN);
            Rect area = inScreen ? display.restricted() : display.dock();
            return new Bounds(inScreen ? area : parent, area, area, inParentsRoom.content(), inParentsRoom.visible());
        }
    };

    abstract Bounds limit(Bounds inParentsRoom, LayoutWindow window, Rect parent, DisplayFrames display);
}
