package dev.scissors.wms.display.window;

import dev.scissors.platform.core.Token;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.WindowFlags;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.focus.Focus;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.SurfacePlacer;
import dev.scissors.wms.display.surface.SurfaceRules;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;

/** The policy's say over whether a window is seen, whatever its client asks. */
public record PolicyVisibility(
        DisplayTransaction display, SurfaceRules rules, SurfacePlacer placer, Focus focus, Animations animations) {
    void hide(WindowNode window, boolean animate) {
        if (window.has(WindowFact.POLICY_HIDDEN)) {
            return;
        }
        boolean animating = animate && display.okToAnimate() && animations.apply(window, false);
        display.ensure(window, animating ? WindowChange.PolicyHideDeferred::new : WindowChange.HiddenByPolicy::new);
        if (focus.isFocused(window)) {
            focus.update();
        }
    }

    private void show(WindowNode window, boolean animate) {
        boolean comesBack = window.has(WindowFact.POLICY_HIDDEN) || window.isAnimating();
        display.ensure(window, WindowChange.ShownByPolicy::new);
        display.ensure(window, WindowChange.PolicyHideSettled::new);
        if (animate && comesBack && display.okToAnimate()) {
            animations.apply(window, true);
        }
        if (!window.attrs().has(WindowFlags.NOT_FOCUSABLE)) {
            focus.update();
        }
    }

    /** The policy's pass after layout. Answers whether it has shown or hidden a window, which takes another layout. */
    public boolean applyPostLayout() {
        if (!display.isDefault()) {
            return false;
        }
        boolean changed = false;
        for (WindowNode window : Tree.topFirst(display.walk())) {
            if (window.type() != WindowType.STATUS_BAR) {
                changed |= update(window, false);
            }
        }
        WindowNode statusBar = display.getWindow(window -> window.type() == WindowType.STATUS_BAR);
        // A bar as tall as the screen counts as expanded, and comes and goes at once.
        return (statusBar != null && update(statusBar, statusBar.attrs().height() != LayoutParams.MATCH_PARENT))
                || changed;
    }

    private boolean wantsHidden(WindowNode window) {
        return rules.isHiddenByPolicy(window)
                && switch (window.type()) {
                    case WindowType.DOCK_DIVIDER -> !display.isSplit();
                    case WindowType.STATUS_BAR -> !fillsParent(window.attrs()) && topAppHides(window);
                    default -> false;
                };
    }

    private boolean update(WindowNode window, boolean animate) {
        if (window.has(WindowFact.PERMANENTLY_HIDDEN)
                || isHiddenOrHiding(window) == wantsHidden(window)
                || (isHiddenOrHiding(window) && !rules.isRestoredByPolicy(window))) {
            return false;
        }
        if (!isHiddenOrHiding(window)) {
            hide(window, animate);
        } else {
            show(window, animate);
        }
        return true;
    }

    private static boolean isHiddenOrHiding(WindowNode window) {
        return window.has(WindowFact.POLICY_HIDDEN) || window.has(WindowFact.HIDDEN_AFTER_ANIMATION);
    }

    /** The topmost window that fills the screen decides. With no such window, the bar stays as it is. */
    private boolean topAppHides(WindowNode statusBar) {
        WindowNode top = Tree.topmost(
                display.walk(),
                window -> affectsSystemUi(window)
                        && (window.attrs().has(WindowFlags.FORCE_NOT_FULLSCREEN) || isFullScreenApp(window)));
        return top == null
                ? isHiddenOrHiding(statusBar)
                : top.attrs().has(WindowFlags.FULLSCREEN) && !top.attrs().has(WindowFlags.FORCE_NOT_FULLSCREEN);
    }

    private static boolean affectsSystemUi(WindowNode window) {
        return window.token().isActivity()
                ? !window.token().has(TokenFact.HIDDEN)
                : window.has(WindowFact.SHOWN) && !window.isLeaving();
    }

    private static boolean isFullScreenApp(WindowNode window) {
        int type = window.type();
        return type == WindowType.VOICE_INTERACTION
                || ((WindowType.isApplication(type) || type == WindowType.DREAM) && fillsParent(window.attrs()));
    }

    private static boolean fillsParent(LayoutParams attrs) {
        return attrs.x() == 0
                && attrs.y() == 0
                && attrs.width() == LayoutParams.MATCH_PARENT
                && attrs.height() == LayoutParams.MATCH_PARENT;
    }

    /** A toast has outstayed its time. */
    public void hidePermanently(Token client) {
        WindowNode toast = display.window(client);
        if (toast == null) {
            return;
        }
        if (!toast.has(WindowFact.PERMANENTLY_HIDDEN)) {
            display.ensure(toast, WindowChange.HiddenPermanently::new);
            hide(toast, true);
        }
        placer.performWithLayout();
    }
}
