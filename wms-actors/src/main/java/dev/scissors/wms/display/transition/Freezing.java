package dev.scissors.wms.display.transition;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks;
import dev.scissors.platform.view.Configuration;
import dev.scissors.wms.display.protocol.DisplayMessage;
import dev.scissors.wms.display.protocol.DisplayMessage.FreezeTimeout;
import dev.scissors.wms.display.state.DisplayChange;
import dev.scissors.wms.display.state.DisplayEvent;
import dev.scissors.wms.display.state.DisplayState.DisplayFact;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.SurfacePlacer;
import dev.scissors.wms.display.surface.Surfaces;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.WindowNode;
import java.util.List;

/** Rotation. The screen is frozen until AMS has the new configuration and every window has drawn in it. */
public record Freezing(
        DisplayTransaction display, SurfacePlacer placer, Surfaces surfaces, AppTransitions transitions) {
    private static final int QUARTER_TURNS = 4;

    /** In milliseconds. Its length is not modelled, only that it ends in a later frame. */
    private static final long ROTATION_ANIMATION = 16;

    /** The user turns the device.  */
    public void turn() {
        display.emit(new DisplayEvent.TurnWanted((display.state().screen().wantedRotation() + 1) % QUARTER_TURNS));
        updateRotation(false);
    }

    public void force(int rotation) {
        if (rotation == display.state().screen().wantedRotation()) {
            updateRotation(true);
        }
    }

    private boolean updateRotation(boolean force) {
        Configuration old = display.state().screen().configuration();
        int rotation = display.state().screen().wantedRotation();
        boolean underWay = !display.okToAnimate() || display.has(DisplayFact.ROTATING);
        if ((underWay && !force) || rotation == old.rotation()) {
            return false;
        }
        boolean halfTurn = (rotation - old.rotation()) % 2 == 0;
        if (halfTurn) {
            placer.requestTraversal();
        } else {
            display.ensure(new DisplayChange.ConfigurationAwaited());
        }
        display.emit(new DisplayEvent.Configured(old.rotatedTo(rotation)));
        display.setLayoutNeeded();
        display.settings().transitions().beginRotation(this::freeze, this::beginTransition);
        for (WindowNode window : display.windows()) {
            if (window.hasSurface()) {
                boolean crosswise = window.isCrosswise() == halfTurn;
                display.ensure(window, crosswise ? WindowChange.TurnedCrosswise::new : WindowChange.TurnedBack::new);
                display.ensure(window, WindowChange.ResizeQueued::new);
                surfaces.awaitRedraw(window);
            }
        }
        return true;
    }

    /** Each window has to draw in the new configuration, though the screen does not wait for it. */
    private void beginTransition() {
        display.ensure(new DisplayChange.RotationBegun());
        for (WindowNode window : display.windows()) {
            if (window.hasSurface()) {
                display.ensure(window, WindowChange.RedrawAwaited::new);
            }
        }
    }

    private void freeze() {
        if (display.okToAnimate()) {
            display.ensure(new DisplayChange.Frozen());
            transitions.freeze();
        }
        surfaces.waitForWindows();
    }

    public void configurationArrived() {
        if (display.has(DisplayFact.WAITING_FOR_CONFIG)) {
            display.ensure(new DisplayChange.ConfigurationArrived());
            placer.requestTraversal();
        }
    }

    public void start(TokenNode activity) {
        if (activity.has(TokenFact.HIDDEN_REQUESTED) || !display.has(DisplayFact.FROZEN)) {
            return;
        }
        if (!anyAppFreezes()) {
            display.restartTimer(
                    new DisplayMessage.AppFreezeTimeout(),
                    display.settings().timeouts().freeze());
        }
        display.ensure(activity, TokenChange.FreezingStarted::new);
        activity.windows().forEach(window -> display.ensure(window, WindowChange.FrozenWithActivity::new));
    }

    public void stop(TokenNode activity, boolean unfreezeNow, boolean force) {
        if (!activity.has(TokenFact.FREEZING_SCREEN)) {
            return;
        }
        List<WindowNode> frozen = Lists.without(activity.windows(), window -> !window.has(WindowFact.APP_FREEZING));
        for (WindowNode window : frozen) {
            display.ensure(window, WindowChange.ThawedWithActivity::new);
            if (window.hasSurface() && !display.has(DisplayFact.FREEZE_TIMED_OUT)) {
                surfaces.requireRedraw(window);
            }
        }
        if (force || !frozen.isEmpty()) {
            display.ensure(activity, TokenChange.FreezingStopped::new);
        }
        if (unfreezeNow) {
            if (!frozen.isEmpty()) {
                placer.perform();
            }
            thawIfPossible();
        }
    }

    public void timeOutWindows() {
        giveUpOnWindows();
        display.windows().forEach(window -> display.ensure(window, WindowChange.RedrawSettled::new));
        placer.perform();
    }

    public void timeOutApps() {
        giveUpOnWindows();
        display.tokens().forEach(token -> stop(token, true, true));
    }

    private void giveUpOnWindows() {
        display.ensure(new DisplayChange.WindowWaitEnded());
        display.ensure(new DisplayChange.FreezeTimedOut());
    }

    /** Only WindowAnimator's frame finds that the windows have redrawn. Answers whether a placement has to act on it. */
    public boolean checkRedraws() {
        if (!display.has(DisplayFact.REDRAW_UNCONFIRMED) && !waitsOrGaveUp()) {
            return false;
        }
        boolean complete = display.getWindow(window ->
                        window.has(WindowFact.ORIENTATION_CHANGING) && window.hasSurface() && window.owesRedraw())
                == null;
        display.ensure(complete ? new DisplayChange.RedrawConfirmed() : new DisplayChange.RedrawDoubted());
        return complete && waitsOrGaveUp();
    }

    private boolean waitsOrGaveUp() {
        return display.has(DisplayFact.WINDOWS_FREEZING) || display.has(DisplayFact.FREEZE_TIMED_OUT);
    }

    public void afterPlacement() {
        if (display.has(DisplayFact.REDRAW_UNCONFIRMED)) {
            return;
        }
        if (waitsOrGaveUp()) {
            display.ensure(new DisplayChange.WindowWaitEnded());
            display.ensure(new DisplayChange.FreezeTimeoutCleared());
            display.displayThread().remove(new FreezeTimeout());
        }
        thawIfPossible();
    }

    private void thawIfPossible() {
        if (display.has(DisplayFact.FROZEN)
                && !display.has(DisplayFact.WAITING_FOR_CONFIG)
                && !display.has(DisplayFact.WINDOWS_FREEZING)
                && !anyAppFreezes()
                && display.transition().opening().isEmpty()) {
            display.ensure(new DisplayChange.Thawed());
            display.displayThread().remove(new DisplayMessage.AppFreezeTimeout());
            display.ensure(new DisplayChange.RotationBegun());
            display.animationThread().remove(new DisplayMessage.FinishRotationAnimation());
            display.animationThread().postDelayed(new DisplayMessage.FinishRotationAnimation(), ROTATION_ANIMATION);
        }
    }

    /** A turn that came during the last one is made now. */
    public void finishRotation() {
        display.ensure(new DisplayChange.RotationFinished());
        if (!display.has(DisplayFact.FROZEN)) {
            display.windows().forEach(window -> display.ensure(window, WindowChange.RedrawSettled::new));
        }
        if (updateRotation(false)) {
            display.post(
                    ThreadId.DISPLAY,
                    WindowManagerCallbacks.ADDRESS,
                    new WindowManagerCallbacks.UpdateConfiguration(display.id()));
        }
    }

    private boolean anyAppFreezes() {
        return Lists.indexOf(display.tokens(), token -> token.has(TokenFact.FREEZING_SCREEN)) >= 0;
    }
}
