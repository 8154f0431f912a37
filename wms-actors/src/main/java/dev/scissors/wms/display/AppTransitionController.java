package dev.scissors.wms.display;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.ipc.window.Transit;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks;
import dev.scissors.wms.display.focus.Focus;
import dev.scissors.wms.display.protocol.DisplayMessage.AppTransitionTimeout;
import dev.scissors.wms.display.state.AppTransition.Phase;
import dev.scissors.wms.display.state.AppTransition.Role;
import dev.scissors.wms.display.state.DisplayChange;
import dev.scissors.wms.display.state.DisplayState.DisplayFact;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.StartingSurfaces;
import dev.scissors.wms.display.surface.SurfacePlacer;
import dev.scissors.wms.display.surface.VisibilityReports;
import dev.scissors.wms.display.surface.Wallpapers;
import dev.scissors.wms.display.token.AppVisibility;
import dev.scissors.wms.display.transition.SyncEngine;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.WindowNode;
import dev.scissors.wms.display.window.Showing;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Starts an app transition when its opening activities have something to show, and winds it up. */
record AppTransitionController(
        DisplayTransaction display,
        SurfacePlacer placer,
        Focus focus,
        Wallpapers wallpapers,
        VisibilityReports reports,
        StartingSurfaces startingSurfaces,
        Showing showing,
        AppVisibility appVisibility,
        SyncEngine sync) {
    /** Surface placement's part. */
    void advance() {
        sync.onSurfacePlacement();
        if (display.transition().isReady() && isGoodToGo()) {
            start();
        }
        if (hasStopped()) {
            display.setTransition(display.transition().next(), Phase.IDLE);
            Lists.without(
                            display.tokens(),
                            token -> token.has(TokenFact.HIDDEN) || token.has(TokenFact.REPORTED_VISIBLE))
                    .forEach(reports::updateReported);
            wallpapers.hideDeferred();
            focus.computeImeTarget();
            wallpapers.mayChange();
            focus.update();
            placer.requestLayout();
            if (!display.transition().isSet()) {
                display.settings()
                        .transitions()
                        .reportFinished(() -> display.post(
                                ThreadId.DISPLAY,
                                WindowManagerCallbacks.ADDRESS,
                                new WindowManagerCallbacks.OnAppTransitionFinished()));
            }
        }
    }

    private boolean hasStopped() {
        return display.transition().phase() == Phase.RUNNING
                && Lists.indexOf(display.tokens(), TokenNode::isSelfAnimating) < 0;
    }

    private boolean isGoodToGo() {
        return display.transition().phase() == Phase.TIMEOUT
                || (openingAppsAreDrawn() && wallpapers.readyForTransition());
    }

    private boolean openingAppsAreDrawn() {
        for (TokenNode activity : display.listed(Role.OPENING)) {
            boolean drawn = activity.has(TokenFact.ALL_DRAWN) && !activity.isRelaunching();
            if (!drawn && !activity.has(TokenFact.STARTING_DISPLAYED) && !activity.has(TokenFact.STARTING_MOVED)) {
                return false;
            }
        }
        return true;
    }

    private void start() {
        List<TokenNode> opening = display.listed(Role.OPENING);
        List<TokenNode> closing = display.listed(Role.CLOSING);

        display.displayThread().remove(new AppTransitionTimeout());
        opening.forEach(activity -> activity.windows().forEach(this::clearAnimatingFlags));
        wallpapers.adjust();
        Transit transit = chooseAnimation(opening, closing);
        display.ensure(new DisplayChange.TransitionAnimationRestored());
        closing.forEach(activity -> close(activity, transit));
        opening.forEach(activity -> open(activity, transit));
        display.setTransition(null, Phase.RUNNING);
        opening.forEach(activity -> display.set(activity, Role.OPENING, false));
        closing.forEach(activity -> display.set(activity, Role.CLOSING, false));
        focus.computeImeTarget();
        focus.update();
        placer.requestLayout();
    }

    /** The animation comes from the style of a main window, so without one there is none. */
    private @Nullable Transit chooseAnimation(List<TokenNode> opening, List<TokenNode> closing) {
        if (display.has(DisplayFact.SKIP_TRANSITION_ANIMATION)
                || !display.transition().isSet()) {
            return null;
        }
        Predicate<TokenNode> styled = activity -> {
            WindowNode main = activity.findMainWindow(true);
            return main != null && main.hasView();
        };
        Transit asked = display.transition().next();
        if (asked == Transit.NONE
                || asked == Transit.CRASHING_ACTIVITY_CLOSE
                || (Lists.indexOf(opening, styled) < 0 && Lists.indexOf(closing, styled) < 0)) {
            return Transit.NONE;
        }
        WindowNode target = display.window(display.targets().wallpaperTarget());
        if (target != null && opening.contains(target.token())) {
            return Transit.WALLPAPER_OPEN;
        }
        return target != null && closing.contains(target.token()) && !opening.isEmpty()
                ? Transit.WALLPAPER_CLOSE
                : asked;
    }

    private void clearAnimatingFlags(WindowNode window) {
        if (window.isLeaving() && !window.has(WindowFact.REMOVE_ON_EXIT)) {
            display.ensure(window, WindowChange.ExitEnded::new);
            display.ensure(window, WindowChange.DestructionEnded::new);
            display.ensure(window, WindowChange.DestructionDequeued::new);
        }
    }

    private void close(TokenNode activity, @Nullable Transit transit) {
        appVisibility.commit(activity, false, transit, false);
        reports.updateReported(activity);
        display.ensure(activity, TokenChange.AllDrawn::new);
        WindowNode starting = activity.startingWindow();
        if (starting != null && !starting.has(WindowFact.ANIMATING_EXIT)) {
            startingSurfaces.remove(activity);
        }
    }

    /** A shell transition's commitVisibility. The system UI animates, so nothing does here. */
    void commit(TokenNode activity, boolean visible) {
        appVisibility.commit(activity, visible, Transit.NONE, false);
        if (visible) {
            showing.showAll(activity);
        }
        focus.update();
        placer.requestLayout();
    }

    private void open(TokenNode activity, @Nullable Transit transit) {
        appVisibility.commit(activity, true, transit, false);
        reports.updateReported(activity);
        display.ensure(activity, TokenChange.WaitToShowEnded::new);
        showing.showAll(activity);
    }
}
