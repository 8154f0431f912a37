package dev.scissors.wms.display.transition;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks;
import dev.scissors.platform.view.Configuration;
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

    /** The user turns the device. Answers whether the display follows at once. */
    public boolean turn() {
        display.emit(new DisplayEvent.TurnWanted((display.state().screen().wantedRotation() + 1) % QUARTER_TURNS));
        return updateRotation();
    }

    private boolean updateRotation() {
        Configuration old = display.state().screen().configuration();
        int rotation = display.state().screen().wantedRotation();
        if (!display.okToAnimate() || display.has(DisplayFact.ROTATING) || rotation == old.rotation()) {
            return false;
        }
        display.ensure(new DisplayChange.ConfigurationAwaited());
        display.emit(new DisplayEvent.Configured(old.rotatedTo(rotation)));
        display.setLayoutNeeded();
        display.settings().transitions().beginRotation(this::freeze, this::beginTransition);
        for (WindowNode window : display.windows()) {
            if (window.hasSurface()) {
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
        display.restartTimer(new FreezeTimeout(), display.settings().timeouts().freeze());
    }

    public void configurationArrived() {
        if (display.has(DisplayFact.WAITING_FOR_CONFIG)) {
            display.ensure(new DisplayChange.ConfigurationArrived());
            placer.requestTraversal();
        }
    }

    public void start(TokenNode activity) {
        if (activity.has(TokenFact.HIDDEN_REQUESTED)) {
            return;
        }
        if (!anyAppFreezes()) {
            freeze();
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
            surfaces.awaitRedraw(window);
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

    public void timeOut() {
        display.ensure(
                display.has(DisplayFact.FROZEN)
                        ? new DisplayChange.FreezeTimedOut()
                        : new DisplayChange.FreezeTimeoutCleared());
        display.windows().forEach(window -> display.ensure(window, WindowChange.RedrawSettled::new));
        display.tokens().forEach(token -> stop(token, false, true));
        placer.perform();
    }

    public boolean canThaw() {
        return display.has(DisplayFact.FROZEN)
                && !display.has(DisplayFact.WAITING_FOR_CONFIG)
                && !anyAppFreezes()
                && display.transition().opening().isEmpty()
                && display.getWindow(window -> window.has(WindowFact.ORIENTATION_CHANGING) && window.hasSurface())
                        == null;
    }

    /** A turn that came while the screen was frozen is made now. */
    public void thawIfPossible() {
        if (!canThaw()) {
            return;
        }
        display.ensure(new DisplayChange.Thawed());
        display.ensure(new DisplayChange.FreezeTimeoutCleared());
        display.windows().forEach(window -> display.ensure(window, WindowChange.RedrawSettled::new));
        display.displayThread().remove(new FreezeTimeout());
        catchUp();
    }

    public void finishRotation() {
        display.ensure(new DisplayChange.RotationFinished());
        display.windows().forEach(window -> display.ensure(window, WindowChange.RedrawSettled::new));
        catchUp();
    }

    private void catchUp() {
        if (updateRotation()) {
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
