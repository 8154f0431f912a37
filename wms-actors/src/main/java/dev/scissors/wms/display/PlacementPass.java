package dev.scissors.wms.display;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.wms.display.focus.Focus;
import dev.scissors.wms.display.protocol.DisplayNotice;
import dev.scissors.wms.display.state.AppTransition;
import dev.scissors.wms.display.state.DisplayChange;
import dev.scissors.wms.display.state.DisplayState.DisplayFact;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.SurfacePlacer;
import dev.scissors.wms.display.surface.SurfaceRules;
import dev.scissors.wms.display.surface.Surfaces;
import dev.scissors.wms.display.surface.Wallpapers;
import dev.scissors.wms.display.surface.WindowLayout;
import dev.scissors.wms.display.token.Containers;
import dev.scissors.wms.display.transition.Freezing;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import dev.scissors.wms.display.window.ExitRules;
import dev.scissors.wms.display.window.PolicyVisibility;
import dev.scissors.wms.display.window.Showing;
import dev.scissors.wms.display.window.Teardown;
import java.util.List;

/** One pass of surface placement, and WindowAnimator's frame.  */
record PlacementPass(
        DisplayTransaction display,
        SurfaceRules rules,
        ExitRules exits,
        SurfacePlacer placer,
        Focus focus,
        Wallpapers wallpapers,
        Surfaces surfaces,
        WindowLayout layout,
        Freezing freezing,
        Teardown teardown,
        Showing showing,
        PolicyVisibility policyVisibility,
        Containers containers,
        AppTransitionController transitionController) {
    private static final int MOST_LAYOUTS = 4;

    void run() {
        updateFocusIfNeeded();
        for (int layouts = 1; layOut() && layouts < MOST_LAYOUTS; layouts++) {
            display.setLayoutNeeded();
        }
        applySurfaceChanges();
        transitionController.advance();
        updateFocusIfNeeded();
        display.windows().forEach(layout::reportResized);
        freezing.afterPlacement();
        finishExits();
        exits.afterPlacement(this::removeDeferred);
    }

    /** Answers whether the policy wants another layout. */
    private boolean layOut() {
        if (placer.hasWallpaperChange()) {
            wallpapers.adjust();
            placer.clearWallpaperChange();
        }
        if (display.takeLayoutNeeded()) {
            layout.performLayout(placer.inRelayout());
        }
        return policyVisibility.applyPostLayout();
    }

    private void removeDeferred() {
        containers.checkCompleteDeferredRemoval(exits);
    }

    private void updateFocusIfNeeded() {
        if (display.has(DisplayFact.FOCUS_MAY_CHANGE)) {
            display.ensure(new DisplayChange.FocusUpdateBegun());
            if (focus.update()) {
                placer.requestLayout();
            }
        }
    }

    private void applySurfaceChanges() {
        wallpapers.updateObscured();

        List<WindowNode> walk = display.walk();
        List<WindowNode> passedOver = List.of();
        for (int index = walk.size() - 1; index >= 0; index--) {
            if (walk.get(index).isParentWindowHidden() && !walk.get(index).mightAffectAllDrawn()) {
                passedOver = Lists.plus(passedOver, walk.get(index));
            }
            showing.commitFinishDrawing(walk.get(index));
            layout.updateResizing(walk.get(index));
        }

        if (rules.prepareInPlacement(surfaces)) {
            display.setLayoutNeeded();
        }
        for (TokenNode token : display.tokens()) {
            if (token.isActivity() && rules.checksDrawnStates(token)) {
                showing.updateDrawnStates(token, passedOver);
            }
        }
        if (losersMayBeTold()) {
            display.ensure(new DisplayChange.FocusDisplayed());
            display.post(ThreadId.DISPLAY, DisplayNotice.ADDRESS, new DisplayNotice.ReportLosingFocus());
        }
    }

    private boolean losersMayBeTold() {
        WindowNode focused = display.has(DisplayFact.SOMEONE_LOSING_FOCUS)
                ? display.window(display.targets().focusedWindow())
                : null;
        return focused != null && focused.isDisplayed();
    }

    /** Deals with the windows whose exit animations have ended. */
    private void finishExits() {
        for (WindowNode window : display.windows()) {
            if (window.has(WindowFact.PENDING_DESTROY)) {
                display.ensure(window, WindowChange.DestructionDequeued::new);
                display.ensure(window, WindowChange.DestructionEnded::new);
                focus.forgetInputMethodWindow(window);
                if (window.is(display.targets().wallpaperTarget())) {
                    wallpapers.mayChange();
                }
                surfaces.destroy(window);
            }
        }
        for (WindowNode window : display.windows()) {
            if (window.has(WindowFact.PENDING_REMOVE)) {
                teardown.removeImmediately(window);
                display.setLayoutNeeded();
            }
        }
    }

    /** WindowAnimator's frame. */
    void animate() {
        if (display.has(DisplayFact.WAITING_FOR_CONFIG)) {
            return;
        }
        exits.beforeFrame(this::removeDeferred);
        boolean changed = false;
        for (WindowNode window : Tree.topFirst(display.walk())) {
            changed |= showing.showInFrame(window);
        }
        changed |= rules.prepareInFrame(surfaces);
        for (TokenNode activity : display.tokens()) {
            if (activity.has(TokenFact.NEWLY_DRAWN)) {
                display.ensure(activity, TokenChange.ReadinessChecked::new);
                if (activity.has(TokenFact.ALL_DRAWN)) {
                    showNewlyDrawn(activity);
                    changed = true;
                }
            }
        }
        if (freezing.checkRedraws() || changed || placer.hasWallpaperChange()) {
            placer.requestTraversal();
        }
    }

    private void showNewlyDrawn(TokenNode activity) {
        if (activity.has(TokenFact.FREEZING_SCREEN) || !activity.isListed(AppTransition.Role.OPENING)) {
            showing.showAll(activity);
        }
        freezing.stop(activity, false, true);
    }
}
