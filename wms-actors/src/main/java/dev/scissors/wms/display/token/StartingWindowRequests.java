package dev.scissors.wms.display.token;

import dev.scissors.platform.ipc.window.WindowManagerInternal.AddStartingWindow;
import dev.scissors.wms.display.focus.Focus;
import dev.scissors.wms.display.state.AppTransition.Role;
import dev.scissors.wms.display.state.DisplayChange;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowStateEvent;
import dev.scissors.wms.display.state.WindowToken.Starting;
import dev.scissors.wms.display.state.WindowToken.StartingData;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.StartingSurfaces;
import dev.scissors.wms.display.surface.SurfacePlacer;
import dev.scissors.wms.display.surface.VisibilityReports;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import dev.scissors.wms.display.window.Animations;
import dev.scissors.wms.display.window.Teardown;

/** Decides whether an activity gets a starting window of its own, another activity's, or none. */
public record StartingWindowRequests(
        DisplayTransaction display,
        SurfacePlacer placer,
        Focus focus,
        VisibilityReports reports,
        StartingSurfaces startingSurfaces,
        Teardown teardown,
        Animations animations) {

    public boolean request(AddStartingWindow request) {
        TokenNode activity = display.activity(request.token());
        if (activity == null) {
            return false;
        }
        WindowNode main = activity.findMainWindow(true);
        boolean needless = activity.starting().data() != null || (main != null && main.has(WindowFact.SHOWN));
        boolean wallpaperInUse = request.showWallpaper() && display.targets().wallpaperTarget() != null;
        if (!display.okToAnimate() || needless || request.translucent() || wallpaperInUse) {
            return false;
        }
        TokenNode from = display.activity(request.transferFrom());
        if (from != null && takeOver(activity, from)) {
            return true;
        }
        if (request.newTask() || !request.processRunning() || (request.taskSwitch() && !request.activityCreated())) {
            startingSurfaces.schedule(
                    activity, new StartingData(activity.activity().packageName(), request.showWallpaper()));
            return true;
        }
        return false;
    }

    void takeOverFromHiddenAbove(TokenNode activity) {
        for (TokenNode other :
                Tree.topFirst(display.activitiesOf(activity.activity().task()))) {
            if (other.equals(activity)
                    || (other.has(TokenFact.HIDDEN_REQUESTED)
                            && other.has(TokenFact.MAPPED)
                            && takeOver(activity, other))) {
                return;
            }
        }
    }

    private boolean takeOver(TokenNode activity, TokenNode from) {
        Starting theirs = from.starting();
        WindowNode window = theirs.view() == null ? null : display.window(theirs.window());
        if (window != null) {
            handOver(window, from, activity);
        } else if (theirs.data() != null) {
            startingSurfaces.withdraw(from);
            display.ensure(from, TokenChange.StartingUndisplayed::new);
            display.ensure(from, TokenChange.StartingMoved::new);
            startingSurfaces.schedule(activity, theirs.data());
        }
        return window != null || theirs.data() != null;
    }

    private void handOver(WindowNode window, TokenNode from, TokenNode to) {
        Starting theirs = from.starting();
        display.ensure(new DisplayChange.TransitionAnimationSkipped());
        display.set(
                to,
                new Starting(
                        theirs.data(),
                        theirs.window(),
                        theirs.view(),
                        to.starting().requests()));
        display.ensure(
                to,
                from.has(TokenFact.STARTING_DISPLAYED)
                        ? TokenChange.StartingDisplayed::new
                        : TokenChange.StartingUndisplayed::new);
        display.ensure(
                to,
                from.has(TokenFact.REPORTED_VISIBLE)
                        ? TokenChange.ReportedVisible::new
                        : TokenChange.ReportedGone::new);
        display.set(from, theirs.cleared());
        display.ensure(from, TokenChange.StartingUndisplayed::new);
        display.ensure(from, TokenChange.StartingMoved::new);
        teardown.removeAllImmediately(window.children());
        display.emit(new WindowStateEvent.HandedOver(window.client(), from.key(), to.key()));
        startingSurfaces.windowLeft(from, window);
        display.ensure(from, TokenChange.TransferSettled::new);
        inheritVisibility(from, to);
        animations.transfer(from, to);
        display.set(to, Role.OPENING, false);
        focus.update();
        placer.performWithLayout();
    }

    private void inheritVisibility(TokenNode from, TokenNode to) {
        if (from.has(TokenFact.ALL_DRAWN)) {
            display.ensure(to, TokenChange.AllDrawn::new);
        }
        if (from.has(TokenFact.FIRST_WINDOW_DRAWN)) {
            display.ensure(to, TokenChange.FirstWindowDrawn::new);
        }
        if (!from.has(TokenFact.HIDDEN)) {
            display.ensure(to, TokenChange.Unhidden::new);
            display.ensure(to, TokenChange.ShowRequested::new);
            display.ensure(to, TokenChange.ShownByTransfer::new);
        }
        reports.setClientHidden(to, from.has(TokenFact.CLIENT_HIDDEN));
    }
}
