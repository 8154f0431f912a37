package dev.scissors.wms.layout;

import dev.scissors.platform.view.Rect;

/**
 * What is left of a display, each part inside the one before.
 *
 * @param restricted without the navigation bar
 * @param dock also without the status bar, if that is showing
 * @param content also without the keyboard
 * @param stable without both bars, showing or not
 * @param panels for the status bar's panels, which give way to the navigation bar only while it is showing
 */
record DisplayFrames(Rect screen, Rect restricted, Rect dock, Rect content, Rect stable, Rect panels) {
    /** Android's sizes in dp. The modelled displays have one pixel to a dp. */
    private static final int STATUS_BAR_HEIGHT = 24;

    private static final int NAVIGATION_BAR_THICKNESS = 48;

    /** From this size on a display is a tablet's, whose navigation bar stays at the bottom. */
    private static final int TABLET_SHORT_SIDE = 600;

    private static final int THREE_QUARTER_TURN = 3;

    /** Written out, since each layout asks it for every window. */
    boolean isSameRoom(DisplayFrames other) {
        return screen.equals(other.screen)
                && restricted.equals(other.restricted)
                && dock.equals(other.dock)
                && content.equals(other.content)
                && stable.equals(other.stable)
                && panels.equals(other.panels);
    }

    static DisplayFrames of(Rect screen) {
        return new DisplayFrames(screen, screen, screen, screen, screen, screen);
    }

    /** On a phone that lies on its side, the bar stays at the same edge of the glass. */
    static Rect navigationBar(DisplayGeometry display) {
        int width = display.width();
        int height = display.height();
        if (width <= height || height >= TABLET_SHORT_SIDE) {
            return new Rect(0, height - NAVIGATION_BAR_THICKNESS, width, height);
        }
        return display.rotation() == THREE_QUARTER_TURN
                ? new Rect(0, 0, NAVIGATION_BAR_THICKNESS, height)
                : new Rect(width - NAVIGATION_BAR_THICKNESS, 0, width, height);
    }

    DisplayFrames besideNavigationBar(Rect bar, boolean showing) {
        Rect rest;
        if (bar.top() > 0) {
            rest = Bounds.withBottom(screen, bar.top());
        } else if (bar.left() > 0) {
            rest = Rect.ofSize(bar.left(), screen.bottom());
        } else {
            rest = new Rect(bar.right(), 0, screen.right(), screen.bottom());
        }
        return new DisplayFrames(screen, rest, rest, rest, rest, showing ? rest : screen);
    }

    DisplayFrames belowStatusBar(boolean showing) {
        Rect below = new Rect(stable.left(), STATUS_BAR_HEIGHT, stable.right(), stable.bottom());
        return new DisplayFrames(screen, restricted, showing ? below : dock, showing ? below : content, below, panels);
    }

    DisplayFrames aboveKeyboard(WindowFrames keyboard) {
        int top = Math.max(keyboard.display().top(), keyboard.content().top());
        return new DisplayFrames(
                screen, restricted, dock, Bounds.withBottom(content, Math.min(content.bottom(), top)), stable, panels);
    }
}
