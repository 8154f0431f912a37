package dev.scissors.wms.display.token;

import dev.scissors.platform.ipc.window.Transit;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.wms.display.focus.Focus;
import dev.scissors.wms.display.state.AppTransition.Role;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.SurfacePlacer;
import dev.scissors.wms.display.surface.Surfaces;
import dev.scissors.wms.display.surface.VisibilityReports;
import dev.scissors.wms.display.surface.Wallpapers;
import dev.scissors.wms.display.transition.Freezing;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.WindowNode;
import dev.scissors.wms.display.window.Animations;
import org.jspecify.annotations.Nullable;

/** Whether an activity is visible: what AMS asks for, and what takes effect. */
public record AppVisibility(
        DisplayTransaction display,
        TokenRules rules,
        SurfacePlacer placer,
        Focus focus,
        Wallpapers wallpapers,
        VisibilityReports reports,
        Surfaces surfaces,
        Freezing freezing,
        Animations animations,
        StartingWindowRequests startingWindows) {
    /** What AMS asks for. With a transition prepared, it takes effect when that starts. */
    public void request(TokenNode activity, WindowManagerInternal.SetAppVisibility call) {
        boolean visible = call.visible();
        boolean deferHidingClient = call.deferHidingClient();
        if (!visible && activity.has(TokenFact.HIDDEN_REQUESTED)) {
            if (!deferHidingClient && activity.has(TokenFact.DEFER_HIDING_CLIENT)) {
                display.ensure(activity, TokenChange.ClientHidingAllowed::new);
                reports.setClientHidden(activity, true);
            }
            return;
        }
        boolean waits = display.okToAnimate() && display.transition().isSet();
        boolean joinsFrozen =
                !display.transition().isSet() && display.transition().isReady();
        display.set(activity, Role.OPENING, visible && (waits || joinsFrozen));
        display.set(activity, Role.CLOSING, !visible && waits);
        display.ensure(
                activity,
                visible && activity.has(TokenFact.HIDDEN)
                        ? TokenChange.WaitToShowBegun::new
                        : TokenChange.WaitToShowEnded::new);
        display.ensure(activity, visible ? TokenChange.ShowRequested::new : TokenChange.HideRequested::new);
        display.ensure(
                activity,
                deferHidingClient ? TokenChange.ClientHidingDeferred::new : TokenChange.ClientHidingAllowed::new);
        if (visible) {
            prepareToShow(activity);
        }
        if (waits) {
            // Taking over a starting window takes it off the list.
            display.set(activity, Role.OPENING, visible);
        } else {
            commit(activity, visible, null, true);
            reports.updateReported(activity);
        }
    }

    /** What AMS asks for while a shell transition collects. */
    public void requestOnly(TokenNode activity, boolean visible) {
        display.ensure(activity, visible ? TokenChange.ShowRequested::new : TokenChange.HideRequested::new);
        if (visible) {
            activity.windows().forEach(surfaces::noteMissedTurn);
            prepareToShow(activity);
        } else if (activity.has(TokenFact.STARTING_MOVED)
                && !activity.has(TokenFact.FIRST_WINDOW_DRAWN)
                && !activity.windows().isEmpty()) {
            // It has nothing on the screen that the transition could still need.
            reports.setClientHidden(activity, true);
        }
        focus.update();
        placer.requestTraversal();
    }

    /** Answers whether the activity or one of its windows is still animating. */
    boolean hideRemoved(TokenNode activity) {
        if (rules.hidesOnRemoval(activity)) {
            return commit(activity, false, null, true);
        }
        display.ensure(activity, TokenChange.HideRequested::new);
        return true;
    }

    private void prepareToShow(TokenNode activity) {
        display.ensure(activity, TokenChange.StartingMoveForgotten::new);
        if (activity.has(TokenFact.HIDDEN) || activity.has(TokenFact.STOPPED)) {
            display.ensure(activity, TokenChange.AllDrawnCleared::new);
        }
        if (activity.has(TokenFact.HIDDEN) && activity.has(TokenFact.CLIENT_HIDDEN)) {
            rules.onReturn(display, activity);
        }
        reports.setClientHidden(activity, false);
        activity.windows().forEach(wallpapers::requestUpdateIfNeeded);
        display.ensure(activity, TokenChange.Restarted::new);
        startingWindows.takeOverFromHiddenAbove(activity);
    }

    /**
     * AppWindowToken.setVisibility. Answers whether the activity or one of its windows is still animating.
     *
     * @param transit null for no animation
     */
    public boolean commit(TokenNode activity, boolean visible, @Nullable Transit transit, boolean performLayout) {
        display.ensure(activity, TokenChange.TransferSettled::new);
        boolean hidden = activity.has(TokenFact.HIDDEN);
        boolean changes = hidden == visible || (hidden && activity.isListed(Role.EXITING));
        if (changes && rules.commitPlacesSurfaces(change(activity, visible, transit)) && performLayout) {
            focus.update();
            placer.perform();
        }
        if (!activity.has(TokenFact.ANIMATING)
                && rules.finishesAtOnce(changes, transit == null && activity.hasAnimatingWindow())) {
            animations.onAnimationFinished(activity);
        }
        boolean delayed = activity.has(TokenFact.ANIMATING) || activity.hasAnimatingWindow();
        if (changes && (visible || !activity.has(TokenFact.ANIMATING))) {
            reports.setClientHidden(activity, !visible);
        }
        if (changes && !visible && !delayed && !display.transition().isSet()) {
            rules.hiddenAtOnce(activity).forEach(window -> display.ensure(window, WindowChange.SurfaceHidden::new));
        }
        return delayed;
    }

    /** Answers whether that makes a difference to any window. */
    private boolean change(TokenNode activity, boolean visible, @Nullable Transit transit) {
        boolean animates = transit != null && animations.apply(activity, transit, visible);
        boolean changed = transit != null;

        for (WindowNode window : activity.windows()) {
            changed |= onAppVisibilityChanged(window, visible, animates);
        }
        display.ensure(activity, visible ? TokenChange.Unhidden::new : TokenChange.Hidden::new);
        display.ensure(activity, visible ? TokenChange.ShowRequested::new : TokenChange.HideRequested::new);
        if (!visible) {
            freezing.stop(activity, true, true);
            return changed;
        }
        WindowNode starting = activity.startingWindow();
        if (starting != null && !starting.isDrawn() && rules.hidesLateStartingWindow(activity)) {
            display.ensure(starting, WindowChange.HiddenByPolicy::new);
        }
        activity.windows().forEach(surfaces::awaitRedraw);
        return changed;
    }

    private boolean onAppVisibilityChanged(WindowNode window, boolean visible, boolean appAnimates) {
        if (window.isStarting()) {
            if (!visible && window.isVisibleNow() && window.token().isSelfAnimating()) {
                display.ensure(window, WindowChange.ExitBegun::new);
                display.ensure(window, WindowChange.RemovalDeferred::new);
                display.ensure(window, WindowChange.RemovalAllowed::new);
            }
            return false;
        }
        if (visible == window.isVisibleNow()) {
            return false;
        }
        if (!visible && !appAnimates) {
            animations.apply(window, false);
        }
        display.setLayoutNeeded();
        return true;
    }
}
