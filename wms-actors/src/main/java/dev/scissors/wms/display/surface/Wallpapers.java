package dev.scissors.wms.display.surface;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.IWindow;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.protocol.DisplayMessage.WallpaperDrawTimeout;
import dev.scissors.wms.display.state.AppTransition.Phase;
import dev.scissors.wms.display.state.DisplayChange;
import dev.scissors.wms.display.state.DisplayState.DisplayFact;
import dev.scissors.wms.display.state.DisplayTargets.Slot;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** WallpaperController: the wallpaper is seen only while a window that asks for it is. */
public record Wallpapers(DisplayTransaction display, WallpaperRules rules, SurfacePlacer placer) {
    public void mayChange() {
        placer.wallpaperMayChange();
    }

    public void requestUpdateIfNeeded(WindowNode window) {
        if (window.showsWallpaper()) {
            mayChange();
            placer.requestLayout();
        }
    }

    public void windowAdded(WindowNode window) {
        if (window.type() == WindowType.WALLPAPER || window.showsWallpaper()) {
            mayChange();
        }
    }

    public void windowRemoved(WindowNode window) {
        for (Slot slot : List.of(Slot.WALLPAPER_TARGET, Slot.HIDES_WALLPAPER)) {
            if (window.is(display.targets().in(slot))) {
                display.set(slot, null);
                mayChange();
            }
        }
        if (window.type() == WindowType.WALLPAPER || rules.mattersOnRemoval(window)) {
            mayChange();
        }
    }

    /** For a window that shows the wallpaper and is about to lose its surface in a relayout. */
    public void beforeExit() {
        rules.beforeExit(this::adjust);
    }

    /** Finds the target again, and shows or hides the wallpaper. */
    public void adjust() {
        WindowNode target = findTarget();
        display.set(Slot.WALLPAPER_TARGET, target == null ? null : target.client());
        setVisible(isVisible(target));
    }

    /** Notes which of the windows that show the wallpaper are covered. A placement does this before it shows any. */
    public void updateObscured() {
        rules.trackCover(this::findObscured);
    }

    private void findObscured() {
        for (WindowNode window : display.windows()) {
            if (window.showsWallpaper() && window.has(WindowFact.OBSCURED) != isObscured(window)) {
                display.ensure(window, isObscured(window) ? WindowChange.Obscured::new : WindowChange.Uncovered::new);
                if (window.is(display.targets().wallpaperTarget()) && window.isVisible()) {
                    setVisible(isVisible(window));
                }
            }
        }
    }

    private boolean isObscured(WindowNode window) {
        return !window.equals(Tree.topmost(display.walk(), other -> other.equals(window) || obscuresDisplay(other)))
                && display.walk().contains(window);
    }

    private @Nullable WindowNode findTarget() {
        Token current = display.targets().wallpaperTarget();
        return !display.settings().multiDisplay().keepsItself(display.id())
                ? null
                : Tree.topmost(
                        display.walk(),
                        window -> window.showsWallpaper()
                                && rules.mayBeTarget(window)
                                && !(window.token().isActivity()
                                        && window.token().has(TokenFact.HIDDEN)
                                        && !window.token().isSelfAnimating())
                                && window.isOnScreen()
                                && (window.is(current) || window.isDrawFinished()));
    }

    private boolean isVisible(@Nullable WindowNode target) {
        return target != null && (target.token().isSelfAnimating() || !target.has(WindowFact.OBSCURED));
    }

    /** Of the windows that have views, only an opaque activity's main and starting windows are taken as opaque. */
    private boolean obscuresDisplay(WindowNode window) {
        if (!window.isDisplayed() || window.isAnimating()) {
            return false;
        }
        boolean main = window.type() == WindowType.BASE_APPLICATION || window.isStarting();
        boolean opaque =
                !window.hasView() || (main && window.token().activity().fillsParent() && !window.showsWallpaper());
        return (window.isWallpaper() ? window.has(WindowFact.WALLPAPER_VISIBLE) : opaque)
                && display.geometry().isFilledBy(window.frame());
    }

    private void setVisible(boolean wanted) {
        List<TokenNode> all = Lists.without(display.tokens(), token -> !isWallpaper(token));
        List<TokenNode> shown = wanted ? rules.shownOf(all) : List.of();
        all.forEach(token -> setVisible(token, shown.contains(token)));
    }

    private void setVisible(TokenNode token, boolean visible) {
        if (token.has(TokenFact.HIDDEN) == visible) {
            display.ensure(token, visible ? TokenChange.Unhidden::new : TokenChange.Hidden::new);
            if (!token.has(TokenFact.SHOWS_AS_ONE)) {
                display.setLayoutNeeded();
            } else if (visible) {
                token.windows().forEach(this::requestUpdateIfNeeded);
            }
        }
        token.windows().forEach(window -> dispatchVisibility(window, visible));
    }

    private boolean mustBeTold(WindowNode window, boolean visible) {
        return window.parent() == null
                && window.has(WindowFact.WALLPAPER_VISIBLE) != visible
                && (visible || display.targets().hidesWallpaper() == null);
    }

    private void dispatchVisibility(WindowNode window, boolean visible) {
        if (mustBeTold(window, visible)) {
            display.ensure(window, visible ? WindowChange.WallpaperShown::new : WindowChange.WallpaperHidden::new);
            display.tell(window, new IWindow.DispatchAppVisibility(visible));
        }
    }

    /** hideWallpapers: the wallpaper goes in the same step as its target, unless a transition is running. */
    public void hideFor(WindowNode goingAway) {
        Token target = display.targets().wallpaperTarget();
        if (target != null && !goingAway.is(target)) {
            return;
        }
        if (display.transition().phase() == Phase.RUNNING && goingAway.inTree()) {
            if (Lists.indexOf(display.tokens(), token -> isWallpaper(token) && !token.has(TokenFact.HIDDEN)) >= 0) {
                display.set(Slot.HIDES_WALLPAPER, goingAway.client());
            }
            return;
        }
        for (TokenNode token : display.tokens()) {
            if (isWallpaper(token) && token.has(TokenFact.SHOWS_AS_ONE)) {
                setVisible(token, false);
            } else if (isWallpaper(token)) {
                token.windows().forEach(this::hide);
                display.ensure(token, TokenChange.Hidden::new);
            }
        }
    }

    void surfaceGoes(WindowNode window) {
        if (isWallpaper(window.container()) && !window.container().has(TokenFact.SHOWS_AS_ONE)) {
            display.ensure(
                    window, window.has(WindowFact.SHOWN) ? WindowChange.LeftShowing::new : WindowChange.PutAway::new);
        }
    }

    private void hide(WindowNode window) {
        if (window.hasSurface() ? window.has(WindowFact.SHOWN) : !window.has(WindowFact.PUT_AWAY)) {
            display.ensure(window, window.hasSurface() ? WindowChange.SurfaceHidden::new : WindowChange.PutAway::new);
            dispatchVisibility(window, false);
            mayChange();
        }
    }

    public void hideDeferred() {
        WindowNode goingAway = display.window(display.targets().hidesWallpaper());
        if (goingAway != null) {
            hideFor(goingAway);
            display.set(Slot.HIDES_WALLPAPER, null);
        }
    }

    /** A transition waits a short while for a wallpaper that it uncovers. */
    public boolean readyForTransition() {
        boolean undrawn = isVisible(display.window(display.targets().wallpaperTarget()))
                && display.getWindow(window -> window.has(WindowFact.WALLPAPER_VISIBLE)
                                && isWallpaper(window.container())
                                && !window.isDrawn())
                        != null;
        WallpaperDrawTimeout timeout = new WallpaperDrawTimeout();
        if (!undrawn) {
            display.displayThread().remove(timeout);
            display.ensure(new DisplayChange.WallpaperDrawn());
        } else if (!display.has(DisplayFact.WALLPAPER_TIMED_OUT)
                && !display.displayThread().has(timeout)) {
            display.displayThread()
                    .postDelayed(timeout, display.settings().timeouts().wallpaperDraw());
        }
        return !undrawn || display.has(DisplayFact.WALLPAPER_TIMED_OUT);
    }

    public void timeOut() {
        display.ensure(new DisplayChange.WallpaperTimedOut());
        placer.perform();
    }

    private static boolean isWallpaper(TokenNode token) {
        return token.state().type() == WindowType.WALLPAPER && token.has(TokenFact.PERSISTS);
    }
}
