package dev.scissors.wms.layout;

import static dev.scissors.platform.view.WindowFlags.DRAWS_SYSTEM_BAR_BACKGROUNDS;
import static dev.scissors.platform.view.WindowFlags.FULLSCREEN;
import static dev.scissors.platform.view.WindowFlags.LAYOUT_ATTACHED_IN_DECOR;
import static dev.scissors.platform.view.WindowFlags.LAYOUT_INSET_DECOR;
import static dev.scissors.platform.view.WindowFlags.LAYOUT_IN_OVERSCAN;
import static dev.scissors.platform.view.WindowFlags.LAYOUT_IN_SCREEN;
import static dev.scissors.platform.view.WindowFlags.LAYOUT_NO_LIMITS;
import static dev.scissors.platform.view.WindowType.BOOT_PROGRESS;
import static dev.scissors.platform.view.WindowType.DOCK_DIVIDER;
import static dev.scissors.platform.view.WindowType.INPUT_METHOD;
import static dev.scissors.platform.view.WindowType.NAVIGATION_BAR_PANEL;
import static dev.scissors.platform.view.WindowType.SCREENSHOT;
import static dev.scissors.platform.view.WindowType.SECURE_SYSTEM_OVERLAY;
import static dev.scissors.platform.view.WindowType.STATUS_BAR;
import static dev.scissors.platform.view.WindowType.STATUS_BAR_PANEL;
import static dev.scissors.platform.view.WindowType.STATUS_BAR_SUB_PANEL;
import static dev.scissors.platform.view.WindowType.SYSTEM_ALERT;
import static dev.scissors.platform.view.WindowType.SYSTEM_ERROR;
import static dev.scissors.platform.view.WindowType.TOAST;
import static dev.scissors.platform.view.WindowType.VOICE_INTERACTION;
import static dev.scissors.platform.view.WindowType.VOICE_INTERACTION_STARTING;
import static dev.scissors.platform.view.WindowType.VOLUME_OVERLAY;
import static dev.scissors.platform.view.WindowType.WALLPAPER;
import static dev.scissors.platform.view.WindowType.isSystem;

import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.Rect;
import dev.scissors.platform.view.SoftInput;
import org.jspecify.annotations.Nullable;

/** PhoneWindowManager.layoutWindowLw: the room that one window gets. The display has no cutout and no overscan. */
final class LayoutPolicy {
    /** Stands for the edge of the screen under FLAG_LAYOUT_NO_LIMITS. */
    private static final Rect UNLIMITED = new Rect(-10_000, -10_000, 10_000, 10_000);

    /** The parent of a sub-window that is laid out against it. */
    record Attachment(WindowFrames frames, boolean imeTarget, SubWindowLimit limit) {}

    private final DisplayFrames display;
    private final LayoutWindow window;
    private final LayoutParams attrs;

    private LayoutPolicy(DisplayFrames display, LayoutWindow window) {
        this.display = display;
        this.window = window;
        this.attrs = window.attrs();
    }

    static Bounds boundsOf(LayoutWindow window, @Nullable Attachment parent, DisplayFrames display) {
        LayoutPolicy policy = new LayoutPolicy(display, window);
        Bounds bounds = policy.byType(parent);
        return policy.liftLimits(
                parent == null
                        ? bounds
                        : parent.limit().limit(bounds, window, parent.frames().frame(), display));
    }

    private Bounds byType(@Nullable Attachment parent) {
        Rect screen = display.screen();
        return switch (attrs.type()) {
            case INPUT_METHOD -> keyboard();
            case VOICE_INTERACTION -> within(screen, screen, besideDecor());
            case WALLPAPER -> new Bounds(screen, screen, screen, screen, display.content());
            case STATUS_BAR -> expandedStatusBar();
            default -> byFlags(parent);
        };
    }

    private Bounds byFlags(@Nullable Attachment parent) {
        if (attrs.has(LAYOUT_IN_SCREEN) && attrs.has(LAYOUT_INSET_DECOR)) {
            return parent == null ? underDecor() : attached(parent, true);
        }
        if (attrs.has(LAYOUT_IN_SCREEN | DRAWS_SYSTEM_BAR_BACKGROUNDS)) {
            return inScreen();
        }
        return parent == null ? ordinary() : attached(parent, false);
    }

    /** It reaches under the navigation bar, and keeps its content above. */
    private Bounds keyboard() {
        Rect area = Bounds.withBottom(display.dock(), display.screen().bottom());
        Rect content = Bounds.withBottom(display.dock(), display.stable().bottom());
        return new Bounds(area, area, area, content, content);
    }

    private Bounds expandedStatusBar() {
        Rect screen = display.screen();
        Rect stable = display.stable();
        Rect aboveKeyboard = Bounds.withBottom(stable, display.content().bottom());
        return window.adjusts(SoftInput.ADJUST_RESIZE)
                ? new Bounds(screen, screen, screen, aboveKeyboard, stable)
                : new Bounds(screen, screen, screen, stable, aboveKeyboard);
    }

    /** An activity's window: it lies under the bars, and is told what they cover. */
    private Bounds underDecor() {
        Rect area =
                reachesUnderNavigationBar(attrs.type() == VOLUME_OVERLAY) ? display.screen() : besideNavigationBar();
        Rect content = attrs.has(FULLSCREEN) ? display.restricted() : besideDecor();
        return within(area, isStatusBarPanel() ? area : display.screen(), content);
    }

    /** It takes the screen, and is told nothing of the status bar unless it draws that bar's background. */
    private Bounds inScreen() {
        int type = attrs.type();
        boolean wholeScreen =
                switch (type) {
                    case NAVIGATION_BAR_PANEL, BOOT_PROGRESS -> true;
                    case SECURE_SYSTEM_OVERLAY, SCREENSHOT -> attrs.has(FULLSCREEN);
                    default ->
                        reachesUnderNavigationBar(
                                type == TOAST || type == DOCK_DIVIDER || type == VOICE_INTERACTION_STARTING);
                };
        Rect area = wholeScreen ? display.screen() : besideNavigationBar();
        boolean inset = !wholeScreen && !isStatusBarPanel() && attrs.has(DRAWS_SYSTEM_BAR_BACKGROUNDS);
        return within(area, area, inset ? besideDecor() : area);
    }

    private Bounds ordinary() {
        return switch (attrs.type()) {
            case STATUS_BAR_PANEL -> within(display.restricted(), display.restricted(), display.restricted());
            case TOAST, SYSTEM_ALERT -> within(display.stable(), display.stable(), display.stable());
            default -> {
                Rect area = besideDecor();
                yield new Bounds(display.content(), area, area, area, visibleOf(area));
            }
        };
    }

    private Bounds attached(Attachment parent, boolean insetDecor) {
        WindowFrames frames = parent.frames();
        boolean inScreen = attrs.has(LAYOUT_IN_SCREEN);
        if (parent.imeTarget() && !window.imeTarget()) {
            // It is above the keyboard that serves its parent, so it may cover that keyboard.
            Rect dock = display.dock();
            return new Bounds(inScreen ? dock : frames.frame(), dock, dock, dock, dock);
        }
        Rect content;
        if (window.adjusts(SoftInput.ADJUST_RESIZE)) {
            content = window.imeTarget() ? Bounds.overlap(frames.content(), display.content()) : frames.content();
        } else {
            content = attrs.has(LAYOUT_ATTACHED_IN_DECOR) ? frames.content() : frames.overscan();
        }
        Rect area = insetDecor ? frames.display() : content;
        Rect overscan = insetDecor ? frames.overscan() : content;
        return new Bounds(inScreen ? area : frames.frame(), area, overscan, content, frames.visible());
    }

    private Bounds liftLimits(Bounds bounds) {
        if (!attrs.has(LAYOUT_NO_LIMITS) || attrs.type() == SYSTEM_ERROR) {
            return bounds;
        }
        return attrs.type() == WALLPAPER
                ? new Bounds(bounds.parent(), UNLIMITED, bounds.overscan(), bounds.content(), bounds.visible())
                : new Bounds(bounds.parent(), UNLIMITED, UNLIMITED, UNLIMITED, UNLIMITED);
    }

    private boolean reachesUnderNavigationBar(boolean systemTypeMay) {
        boolean ofAnApp = !isSystem(attrs.type());
        return (ofAnApp && attrs.has(LAYOUT_IN_OVERSCAN))
                || ((ofAnApp || systemTypeMay) && attrs.has(DRAWS_SYSTEM_BAR_BACKGROUNDS));
    }

    private Rect besideNavigationBar() {
        return isStatusBarPanel() ? display.panels() : display.restricted();
    }

    private boolean isStatusBarPanel() {
        return attrs.type() == STATUS_BAR_PANEL || attrs.type() == STATUS_BAR_SUB_PANEL;
    }

    /** What the bars leave, and the keyboard too if the window resizes for it. */
    private Rect besideDecor() {
        return window.adjusts(SoftInput.ADJUST_RESIZE) ? display.content() : display.dock();
    }

    private Bounds within(Rect area, Rect overscan, Rect content) {
        return new Bounds(area, area, overscan, content, visibleOf(content));
    }

    private Rect visibleOf(Rect content) {
        return window.adjusts(SoftInput.ADJUST_NOTHING) ? content : display.content();
    }
}
