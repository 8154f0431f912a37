package dev.scissors.wms.display.window;

import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.focus.Focus;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.StartingSurfaces;
import dev.scissors.wms.display.surface.Surfaces;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.WindowNode;
import java.util.List;

/** Where versions differ in how a window, or its surface, leaves. */
public sealed class ExitRules {
    /** Whether a window that is relaid out as hidden keeps its surface for an animation. Starts that animation. */
    boolean exitsInRelayout(DisplayTransaction display, Animations animations, WindowNode window) {
        return (window.isWinVisible() && animations.apply(window, false))
                || window.isAnimating()
                || window.is(display.targets().wallpaperTarget());
    }

    /** For one that loses its surface there at once. */
    void onSurfaceGivenUp(Focus focus, WindowNode window) {
        focus.forgetInputMethodWindow(window);
    }

    /** A window that is relaid out as visible while it exits starts again on a new surface. */
    void cancelExit(DisplayTransaction display, Animations animations, WindowNode window) {
        animations.cancel(window);
        animations.surfaces().destroy(window);
    }

    /** The sub-windows that are each given the chance of an exit animation before their parent is. */
    List<WindowNode> leavingFirst(WindowNode window) {
        return window.children();
    }

    /** Whether a window that is removed stays for an animation. Starts that animation. */
    boolean exitsOnRemoval(DisplayTransaction display, Animations animations, WindowNode window) {
        if (window.isWinVisible() && animations.apply(window, false)) {
            display.ensure(window, WindowChange.ExitBegun::new);
        }
        boolean animating = window.isAnimating() && !window.token().isWaitingForTransitionStart();
        return window.has(WindowFact.SHOWN)
                && window.has(WindowFact.ANIMATING_EXIT)
                && (!isLastAndStarting(window) || animating);
    }

    /** For an activity's window whose exit animation has ended. */
    void destroyAfterExit(Teardown teardown, WindowNode window) {
        teardown.destroyAllDue(window.token(), false);
    }

    /** The same for any other window. */
    void queueRemoval(DisplayTransaction display, WindowNode window) {
        if (window.has(WindowFact.REMOVE_ON_EXIT)) {
            display.ensure(window, WindowChange.RemovalQueued::new);
            display.ensure(window, WindowChange.RemovalResumed::new);
        }
    }

    /** What was kept for an animation goes either at the end of a placement, or at the start of a frame. */
    public void afterPlacement(Runnable removeDeferred) {
        removeDeferred.run();
    }

    public void beforeFrame(Runnable removeDeferred) {}

    /** Whether a window goes with those. */
    public boolean isDueForRemoval(WindowNode window) {
        return false;
    }

    /** Whether a window that has been given its own animation, or has none, counts as animating. */
    boolean animates(WindowNode window) {
        return window.isAnimating();
    }

    /** For a window that is removed at once, before its sub-windows are. */
    void beforeRemoval(Surfaces surfaces, WindowNode window) {}

    /** For an activity that one of its windows has just left. */
    void onWindowLeft(
            DisplayTransaction display, StartingSurfaces startingSurfaces, TokenNode activity, WindowNode window) {
        if (activity.windows().isEmpty()) {
            display.ensure(activity, TokenChange.LastWindowLeft::new);
            display.ensure(activity, TokenChange.AllDrawnCleared::new);
        }
        startingSurfaces.windowLeft(activity, window);
    }

    private static boolean isLastAndStarting(WindowNode window) {
        return window.isStarting() && window.token().children().size() == 1;
    }

    /** The keyboard's window stays the keyboard's window without a surface. */
    public static sealed class Since11 extends ExitRules {
        @Override
        void onSurfaceGivenUp(Focus focus, WindowNode window) {}
    }

    /** A window that comes back keeps its surface. */
    public static sealed class Since12 extends Since11 {
        @Override
        public void afterPlacement(Runnable removeDeferred) {}

        @Override
        public void beforeFrame(Runnable removeDeferred) {
            removeDeferred.run();
        }

        @Override
        void cancelExit(DisplayTransaction display, Animations animations, WindowNode window) {
            display.ensure(window, WindowChange.ExitEnded::new);
            animations.cancel(window);
        }
    }

    /** An activity stays all drawn when its last window goes. A removed window goes at a frame, even if it came back. */
    public static sealed class Since13 extends Since12 {
        @Override
        void beforeRemoval(Surfaces surfaces, WindowNode window) {
            surfaces.destroy(window);
        }

        @Override
        void destroyAfterExit(Teardown teardown, WindowNode window) {
            if (window.type() == WindowType.BASE_APPLICATION) {
                super.destroyAfterExit(teardown, window);
            } else {
                teardown.destroyIfDue(window, false, window.token().has(TokenFact.STOPPED));
            }
        }

        @Override
        void queueRemoval(DisplayTransaction display, WindowNode window) {}

        @Override
        public boolean isDueForRemoval(WindowNode window) {
            return window.has(WindowFact.REMOVE_ON_EXIT) && !window.isSelfAnimating();
        }

        @Override
        void onWindowLeft(
                DisplayTransaction display, StartingSurfaces startingSurfaces, TokenNode activity, WindowNode window) {
            startingSurfaces.windowLeft(activity, window);
        }
    }

    /** Only a window that is on the screen animates out. Sub-windows go with their parent, and a starting window with no other. */
    public static final class Since14 extends Since13 {
        @Override
        boolean animates(WindowNode window) {
            return window.isSelfAnimating();
        }

        @Override
        boolean exitsInRelayout(DisplayTransaction display, Animations animations, WindowNode window) {
            return window.isVisible()
                    && window.isDisplayed()
                    && display.okToAnimate()
                    && (animations.apply(window, false) || window.container().has(TokenFact.ANIMATING));
        }

        @Override
        List<WindowNode> leavingFirst(WindowNode window) {
            return List.of();
        }

        @Override
        boolean exitsOnRemoval(DisplayTransaction display, Animations animations, WindowNode window) {
            if (window.token().isActivity() && window.token().isRelaunching()) {
                return false;
            }
            if (window.isVisible() && window.isDisplayed()) {
                animations.apply(window, false);
            }
            boolean exits = window.has(WindowFact.SHOWN)
                    && !isLastAndStarting(window)
                    && (window.has(WindowFact.ANIMATING_EXIT)
                            || window.isSelfAnimating()
                            || window.container().has(TokenFact.ANIMATING));
            if (exits) {
                display.ensure(window, WindowChange.ExitBegun::new);
            }
            return exits;
        }

        @Override
        void onWindowLeft(
                DisplayTransaction display, StartingSurfaces startingSurfaces, TokenNode activity, WindowNode window) {
            if (window.is(activity.starting().window())) {
                startingSurfaces.remove(activity);
                display.set(activity, activity.starting().cleared());
            }
            if (activity.windows().isEmpty() && activity.has(TokenFact.SHOWN_BY_TRANSFER)) {
                display.ensure(activity, TokenChange.Hidden::new);
            }
        }
    }
}
