package dev.scissors.wms.display.surface;

import dev.scissors.platform.actor.Choreographer;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.DrawState;
import dev.scissors.wms.display.protocol.DisplayMessage;
import dev.scissors.wms.display.protocol.DisplayMessage.FinishWindowAnimation;
import dev.scissors.wms.display.protocol.DisplayMessage.StepWindowAnimation;
import dev.scissors.wms.display.state.DisplayChange;
import dev.scissors.wms.display.state.DisplayState.DisplayFact;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowStateEvent;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.WindowNode;
import dev.scissors.wms.display.tree.WindowRule;
import org.jspecify.annotations.Nullable;

/** A window's surface, through its five draw states, on and off the screen. */
public record Surfaces(DisplayTransaction display, SurfacePlacer placer, Wallpapers wallpapers) {
    public void create(WindowNode window) {
        if (window.hasSurface()) {
            return;
        }
        display.set(window, DrawState.DRAW_PENDING);
        awaitRedraw(window);
        if (!window.token().isSelfAnimating()) {
            display.ensure(window.token(), TokenChange.AllDrawnCleared::new);
        }
    }

    public void finishDrawing(Token client) {
        WindowNode window = display.window(client);
        if (window != null && window.drawState() == DrawState.DRAW_PENDING) {
            display.set(window, DrawState.COMMIT_DRAW_PENDING);
            redrawForMissedTurn();
            if (window.showsWallpaper()) {
                wallpapers.mayChange();
            }
            placer.requestLayout();
        }
    }

    public static boolean belongsOnScreen(WindowNode window) {
        return ruleAgainstScreen(window) == null;
    }

    public static @Nullable WindowRule ruleAgainstScreen(WindowNode window) {
        if (window.isUnwantedWallpaper()) {
            return WindowRule.NO_WALLPAPER_TARGET;
        }
        WindowRule rule = window.ruleAgainstOnScreen();
        return rule == null && window.isParentWindowHidden() ? WindowRule.PARENT_HIDDEN : rule;
    }

    /** prepareSurfaces: shows what is drawn and belongs on the screen, and hides what does not belong there. Answers whether it showed any. */
    public boolean prepareAll() {
        boolean shown = false;
        for (WindowNode window : display.windows()) {
            if (window.hasSurface()) {
                shown |= prepare(window);
            }
            if (window.has(WindowFact.ORIENTATION_CHANGING) && !window.owesRedraw()) {
                display.ensure(window, WindowChange.RedrawSettled::new);
            }
        }
        return shown;
    }

    /** setSurfaceBoundariesLocked: a surface follows its frame's size only in a relayout, and may then cover the wallpaper. */
    void resizeInRelayout() {
        if (followFrameInRelayout()) {
            wallpapers.mayChange();
        }
    }

    /** Answers whether the size has changed. */
    boolean followFrameInRelayout() {
        WindowLayout.InRelayout relayout = placer.inRelayout();
        if (relayout != null
                && relayout.window().inTree()
                && relayout.window().state().hasOutgrownSurface()) {
            display.emit(new WindowStateEvent.SurfaceResized(relayout.window().client()));
            return true;
        }
        return false;
    }

    private boolean prepare(WindowNode window) {

        if (!belongsOnScreen(window)) {
            display.ensure(window, WindowChange.SurfaceHidden::new);
            if (!window.isWallpaper()
                    || window.has(WindowFact.WALLPAPER_VISIBLE)
                    || window.token().has(TokenFact.SHOWS_AS_ONE)) {
                wallpapers.hideFor(window);
            }
        } else if (window.drawState() == DrawState.HAS_DRAWN && !window.has(WindowFact.SHOWN)) {
            display.ensure(window, WindowChange.SurfaceShown::new);
            return true;
        }
        return false;
    }

    public void destroy(WindowNode window) {
        if (window.token().isActivity() && window.equals(window.token().startingWindow())) {
            display.ensure(window.token(), TokenChange.StartingUndisplayed::new);
        }
        if (window.hasSurface()) {
            wallpapers.surfaceGoes(window);

            display.set(window, DrawState.NO_SURFACE);
            wallpapers.hideFor(window);
        }
        display.ensure(window, WindowChange.ExitEnded::new);
    }

    /** makeWindowFreezingScreenIfNeededLocked. */
    public void awaitRedraw(WindowNode window) {
        if (display.has(DisplayFact.FROZEN) && !display.has(DisplayFact.FREEZE_TIMED_OUT)) {
            requireRedraw(window);
            if (!display.has(DisplayFact.WINDOWS_FREEZING)) {
                waitForWindows();
            }
        }
    }

    public void requireRedraw(WindowNode window) {
        if (window.hasSurface()) {
            display.ensure(window, WindowChange.RedrawAwaited::new);
        }
        display.ensure(new DisplayChange.RedrawDoubted());
    }

    public void waitForWindows() {
        display.ensure(new DisplayChange.FreezeTimeoutCleared());
        display.ensure(new DisplayChange.WindowWaitBegun());
        display.restartTimer(
                new DisplayMessage.FreezeTimeout(),
                display.settings().timeouts().freeze());
    }

    /** For a window whose activity is asked to show again. That alone makes Android lay nothing out. */
    public void noteMissedTurn(WindowNode window) {
        if (window.isDrawn() && window.has(WindowFact.RESIZE_PENDING)) {
            display.ensure(window, WindowChange.TurnMissed::new);
            display.ensure(window, WindowChange.RedrawSettled::new);
        }
    }

    /** For where Android marks the layout as needed: only a layout finds that a window has an old configuration. */
    public void redrawForMissedTurn() {
        for (WindowNode window : display.windows()) {
            if (window.has(WindowFact.MISSED_TURN) && !window.isGoneForLayout()) {
                display.ensure(window, WindowChange.TurnCaughtUp::new);
                if (window.hasSurface()) {
                    display.set(window, DrawState.DRAW_PENDING);
                    display.ensure(window, WindowChange.ResizeQueued::new);
                }
            }
        }
    }

    /** Ends the window's own animation, with nothing that follows from that. */
    public void stopAnimation(WindowNode window) {
        if (window.isSelfAnimating()) {
            display.choreographer()
                    .removeCallback(Choreographer.Phase.COMMIT, new StepWindowAnimation(window.client()));
            display.animationThread().remove(new FinishWindowAnimation(window.client()));
            display.ensure(window, WindowChange.EnterAnimationEnded::new);
            display.ensure(window, WindowChange.ExitAnimationEnded::new);
        }
    }
}
