package dev.scissors.wms.display.window;

import dev.scissors.platform.failure.ExceptionType;
import dev.scissors.platform.ipc.window.IWindowSession;
import dev.scissors.platform.ipc.window.IWindowSession.RelaidOut;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.Visibility;
import dev.scissors.platform.view.WindowFlags;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.focus.Focus;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.state.WindowState.Request;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowStateEvent;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.SurfacePlacer;
import dev.scissors.wms.display.surface.SurfaceRules;
import dev.scissors.wms.display.surface.Surfaces;
import dev.scissors.wms.display.surface.VisibilityReports;
import dev.scissors.wms.display.surface.Wallpapers;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.WindowNode;

/** relayoutWindow: the client's new params and visibility, and the surface that follows from them. */
public record Relayout(
        DisplayTransaction display,
        ExitRules exits,
        SurfaceRules surfaceRules,
        SurfacePlacer placer,
        Focus focus,
        Wallpapers wallpapers,
        VisibilityReports reports,
        Surfaces surfaces,
        Teardown teardown,
        Animations animations) {
    private static final int IME_FLAGS = WindowFlags.NOT_FOCUSABLE | WindowFlags.ALT_FOCUSABLE_IM;

    public RelaidOut perform(IWindowSession.Relayout call) {
        WindowNode window = display.window(call.client());
        if (window == null) {
            return RelaidOut.UNKNOWN;
        }
        Request old = window.state().request();
        Request request = merge(old, call);
        int flagChanges = old.attrs().flags() ^ request.attrs().flags();
        boolean visibilityChanged = old.visibility() != request.visibility();
        boolean focusMayChange = visibilityChanged
                || (flagChanges & WindowFlags.NOT_FOCUSABLE) != 0
                || !window.has(WindowFact.RELAYOUT_CALLED);
        if (!request.equals(old) || !window.has(WindowFact.RELAYOUT_CALLED)) {
            display.emit(new WindowStateEvent.RelaidOut(window.client(), request));
        }
        boolean imeMayMove = (flagChanges & IME_FLAGS) != 0 || (visibilityChanged && window.isViewVisible());
        boolean wallpaperMayMove =
                (visibilityChanged && window.showsWallpaper()) || (flagChanges & WindowFlags.SHOW_WALLPAPER) != 0;
        boolean wantsSurface = window.isViewVisible()
                && (window.isStarting() || !window.token().has(TokenFact.CLIENT_HIDDEN));
        if (!wantsSurface && window.hasSurface() && !window.has(WindowFact.ANIMATING_EXIT)) {
            if (wallpaperMayMove) {
                wallpapers.beforeExit();
            }
            focusMayChange |= tryStartExitingAnimation(window);
        }
        display.ensure(window, WindowChange.TurnCaughtUp::new);
        surfaces.redrawForMissedTurn();
        boolean layoutNeeded = request.width() != old.width()
                || request.height() != old.height()
                || !request.attrs().equals(old.attrs());
        surfaceRules.inRelayout(() -> placer.performFor(window, layoutNeeded), () -> {
            if (wantsSurface) {
                surfaces.create(window);
            }
        });

        boolean firstTime = wantsSurface && (!window.isVisible() || !window.isDrawn());
        if (wantsSurface) {
            imeMayMove |= prepareToDisplay(window, old.visibility());
        } else {
            display.ensure(window, WindowChange.EnterAnimationConsumed::new);
        }
        display.ensure(window, wantsSurface ? WindowChange.Entering::new : WindowChange.Entered::new);
        updateTargets(focusMayChange || firstTime, imeMayMove);
        if (wallpaperMayMove) {
            wallpapers.mayChange();
        }
        reports.updateReported(window.token());
        return new RelaidOut(window.frame(), window.isViewVisible() && window.hasSurface(), firstTime);
    }

    private Request merge(Request old, IWindowSession.Relayout call) {
        LayoutParams attrs = old.attrs();
        LayoutParams given = call.attrs();
        if (given != null) {
            if (given.type() != attrs.type()) {
                throw ExceptionType.ILLEGAL_ARGUMENT.with("Window type can not be changed after the window is added.");
            }
            // A token, once given, is never replaced.
            attrs = display.settings()
                    .policy()
                    .adjustWindowParams(attrs.token() == null ? given : given.withToken(attrs.token()));
        }
        return call.visibility() == Visibility.GONE
                ? new Request(attrs, Visibility.GONE, old.width(), old.height())
                : new Request(attrs, call.visibility(), call.requestedWidth(), call.requestedHeight());
    }

    /** Answers whether an exit animation has started. */
    private boolean tryStartExitingAnimation(WindowNode window) {
        boolean wasExiting = window.has(WindowFact.EXIT_ANIMATION);
        if (exits.exitsInRelayout(display, animations, window)) {
            display.ensure(window, WindowChange.ExitBegun::new);
        } else {
            exits.onSurfaceGivenUp(focus, window);
            display.ensure(window, WindowChange.DestructionBegun::new);
            teardown.destroyIfDue(
                    window,
                    false,
                    !window.token().isActivity() || window.token().has(TokenFact.STOPPED));
        }
        return !wasExiting && window.has(WindowFact.ANIMATING_EXIT) && window.isAnimating();
    }

    /** Gives the window a surface, or keeps the one it was about to lose. Answers whether it has become the keyboard. */
    private boolean prepareToDisplay(WindowNode window, Visibility oldVisibility) {
        boolean wasVisible = window.isVisible();
        if (window.has(WindowFact.ANIMATING_EXIT)) {
            exits.cancelExit(display, animations, window);
            display.ensure(window, WindowChange.ExitEnded::new);
        }
        display.ensure(window, WindowChange.DestructionEnded::new);
        display.ensure(window, WindowChange.DestructionDequeued::new);
        if (oldVisibility == Visibility.GONE && window.hasView() && animations.hasEnter(window.attrs())) {
            display.ensure(window, WindowChange.EnterAnimationRequested::new);
        }
        if (!wasVisible && window.isDrawn() && display.okToAnimate()) {
            animations.applyEnter(window);
        }
        surfaces.create(window);
        if (window.inTree()
                && window.type() == WindowType.INPUT_METHOD
                && display.targets().imeWindow() == null) {
            focus.setInputMethodWindow(window);
            return true;
        }
        return false;
    }

    private void updateTargets(boolean focusMayChange, boolean imeMayMove) {

        boolean focusChanged = focusMayChange && focus.tracksFocus() && focus.update();
        if (imeMayMove && !focusChanged) {
            focus.computeImeTarget();
        }
    }
}
