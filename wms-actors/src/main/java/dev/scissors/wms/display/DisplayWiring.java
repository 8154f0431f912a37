package dev.scissors.wms.display;

import dev.scissors.wms.display.focus.Focus;
import dev.scissors.wms.display.focus.InputMonitor;
import dev.scissors.wms.display.focus.ToastLimits;
import dev.scissors.wms.display.state.DisplayState;
import dev.scissors.wms.display.surface.StartingSurfaces;
import dev.scissors.wms.display.surface.SurfaceLayers;
import dev.scissors.wms.display.surface.SurfaceOrderRules;
import dev.scissors.wms.display.surface.SurfacePlacer;
import dev.scissors.wms.display.surface.Surfaces;
import dev.scissors.wms.display.surface.VisibilityReports;
import dev.scissors.wms.display.surface.Wallpapers;
import dev.scissors.wms.display.surface.WindowLayout;
import dev.scissors.wms.display.token.AppTokens;
import dev.scissors.wms.display.token.AppVisibility;
import dev.scissors.wms.display.token.Containers;
import dev.scissors.wms.display.token.StartingWindowRequests;
import dev.scissors.wms.display.token.WindowTokens;
import dev.scissors.wms.display.transition.AppTransitions;
import dev.scissors.wms.display.transition.Freezing;
import dev.scissors.wms.display.transition.SyncEngine;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenMap;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.window.Admission;
import dev.scissors.wms.display.window.Animations;
import dev.scissors.wms.display.window.PolicyVisibility;
import dev.scissors.wms.display.window.Relayout;
import dev.scissors.wms.display.window.Removal;
import dev.scissors.wms.display.window.Showing;
import dev.scissors.wms.display.window.Teardown;
import dev.scissors.wms.policy.TimingRules;

/**
 * Puts a display's parts together for one call, each from those before it. Only {@link DisplayContent} sees this class.
 * Two calls go the other way: any part may ask for a surface placement, and a token may go with its last window.
 */
final class DisplayWiring implements SurfacePlacer.Work {
    final DisplayTransaction display;
    final SurfacePlacer placer;

    final ToastLimits toasts;
    final Focus focus;
    final Wallpapers wallpapers;
    final StartingSurfaces startingSurfaces;
    final Surfaces surfaces;
    final WindowLayout layout;
    final AppTransitions transitions;
    final Freezing freezing;
    final Animations animations;
    final PolicyVisibility policyVisibility;
    final Removal removal;
    final Relayout relayout;
    final Admission admission;
    final WindowTokens windowTokens;
    final StartingWindowRequests startingWindows;
    final AppVisibility appVisibility;
    final AppTokens appTokens;
    final Containers containers;
    final VisibilityReports reports;
    final SyncEngine sync;
    final AppTransitionController transitionController;
    final PlacementPass pass;
    final Reconciler reconciler;
    private final SurfaceOrderRules surfaceOrder;

    DisplayWiring(DisplayTransaction display, DisplayRules rules) {
        this.display = display;
        surfaceOrder = rules.surfaceOrder();
        placer = new SurfacePlacer(display, this);
        TokenMap tokenMap = new TokenMap(display);
        toasts = new ToastLimits(display);
        focus = new Focus(display, rules.focus(), toasts);
        wallpapers = new Wallpapers(display, rules.wallpaper(), placer);
        reports = new VisibilityReports(display);
        startingSurfaces = new StartingSurfaces(display);
        surfaces = new Surfaces(display, placer, wallpapers);
        layout = new WindowLayout(display, surfaces);
        transitions = new AppTransitions(display, placer);
        freezing = new Freezing(display, placer, surfaces, transitions);
        Teardown teardown = new Teardown(
                display,
                rules.exits(),
                placer,
                toasts,
                focus,
                wallpapers,
                reports,
                startingSurfaces,
                surfaces,
                this::removeEmptied);
        animations = new Animations(display, rules.exits(), placer, focus, wallpapers, reports, surfaces, teardown);
        Showing showing = new Showing(display, rules.surfaces(), wallpapers, reports, startingSurfaces, animations);
        policyVisibility = new PolicyVisibility(display, rules.surfaces(), placer, focus, animations);
        removal = new Removal(display, rules.exits(), placer, focus, reports, teardown, animations);
        relayout = new Relayout(
                display,
                rules.exits(),
                rules.surfaces(),
                placer,
                focus,
                wallpapers,
                reports,
                surfaces,
                teardown,
                animations);
        admission =
                new Admission(display, rules.admission(), tokenMap, toasts, focus, wallpapers, transitions, animations);
        windowTokens = new WindowTokens(
                display, rules.tokens(), rules.wallpaper(), tokenMap, placer, focus, teardown, animations, removal);
        startingWindows =
                new StartingWindowRequests(display, placer, focus, reports, startingSurfaces, teardown, animations);
        appVisibility = new AppVisibility(
                display,
                rules.tokens(),
                placer,
                focus,
                wallpapers,
                reports,
                surfaces,
                freezing,
                animations,
                startingWindows);
        appTokens = new AppTokens(
                display,
                placer,
                tokenMap,
                focus,
                startingSurfaces,
                freezing,
                teardown,
                animations,
                removal,
                windowTokens,
                appVisibility);
        containers = new Containers(display, placer, focus, teardown, appTokens);
        sync = new SyncEngine(display, placer);
        transitionController = new AppTransitionController(
                display, placer, focus, wallpapers, reports, startingSurfaces, showing, appVisibility, sync);
        pass = new PlacementPass(
                display,
                rules.surfaces(),
                rules.exits(),
                placer,
                focus,
                wallpapers,
                surfaces,
                layout,
                freezing,
                teardown,
                showing,
                policyVisibility,
                containers,
                transitionController);
        reconciler = new Reconciler(display, placer, focus);
    }

    private void removeEmptied(TokenNode token) {
        windowTokens.removeImmediately(token);
    }

    @Override
    public void layOut() {
        layout.performLayout(null);
    }

    @Override
    public void pass() {
        pass.run();
    }

    /** Ends the call. Android does these at many points under its lock, where no one can see in between. */
    @SuppressWarnings("ReferenceEquality") // An unchanged state is the same object.
    void finish() {
        if (display.id() == DisplayState.NO_DISPLAY) {
            return;
        }
        TimingRules timing = display.settings().timing();
        if (display.state() != display.before()) {
            focus.leaveRemovedWindow();
            SurfaceLayers.assignIfNeeded(display, surfaceOrder);
            timing.ofItsOwnAccord(() -> InputMonitor.update(display));
        }
        timing.ofItsOwnAccord(placer::postRequests);
    }
}
