package dev.scissors.wms.display.window;

import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.focus.Focus;
import dev.scissors.wms.display.focus.ToastLimits;
import dev.scissors.wms.display.protocol.DisplayNotice;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowStateEvent;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.StartingSurfaces;
import dev.scissors.wms.display.surface.SurfacePlacer;
import dev.scissors.wms.display.surface.Surfaces;
import dev.scissors.wms.display.surface.VisibilityReports;
import dev.scissors.wms.display.surface.Wallpapers;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import java.util.List;
import java.util.function.Consumer;

/** The end of a window or its surface, once nothing is left to wait for. */
public record Teardown(
        DisplayTransaction display,
        ExitRules rules,
        SurfacePlacer placer,
        ToastLimits toasts,
        Focus focus,
        Wallpapers wallpapers,
        VisibilityReports reports,
        StartingSurfaces startingSurfaces,
        Surfaces surfaces,
        Consumer<TokenNode> onTokenEmptied) {
    public void removeAllImmediately(List<WindowNode> bottomFirst) {
        Tree.topFirst(bottomFirst).forEach(this::removeImmediately);
    }

    public void removeImmediately(WindowNode window) {
        rules.beforeRemoval(surfaces, window);
        removeAllImmediately(window.children());
        if (!window.inTree()) {
            return;
        }
        surfaces.stopAnimation(window);
        display.emit(new WindowStateEvent.Removed(window.client()));
        display.tell(new DisplayNotice.ForgetWindow(window.client()));
        if (window.is(display.targets().imeTarget())) {
            focus.computeImeTarget();
        }
        if (window.type() == WindowType.TOAST) {
            toasts.removed(window);
        }
        surfaces.destroy(window);
        cleanUpAfter(window);
    }

    /** postWindowRemoveCleanupLocked. */
    private void cleanUpAfter(WindowNode window) {
        focus.forgetInputMethodWindow(window);
        TokenNode token = window.token();
        if (token.isActivity()) {
            rules.onWindowLeft(display, startingSurfaces, token, window);
        } else if (token.windows().isEmpty() && !token.has(TokenFact.PERSISTS) && !window.has(WindowFact.TOKEN_GONE)) {
            onTokenEmptied.accept(token);
        }
        wallpapers.windowRemoved(window);
        surfaces.redrawForMissedTurn();
        if (!placer.isInLayout()) {
            placer.performWithLayout();
            reports.updateReported(token);
        }
    }

    /** An activity that is not stopped keeps the surfaces of its hidden windows, as it may still draw on them. */
    void destroyIfDue(WindowNode window, boolean cleanupOnResume, boolean appStopped) {
        for (WindowNode child : Tree.topFirst(window.children())) {
            destroyIfDue(child, cleanupOnResume, appStopped);
        }
        if (!window.inTree() || !isDue(window, cleanupOnResume, appStopped)) {
            return;
        }
        if (!cleanupOnResume || window.has(WindowFact.REMOVE_ON_EXIT)) {
            surfaces.destroy(window);
        }
        if (window.has(WindowFact.REMOVE_ON_EXIT)) {
            removeImmediately(window);
        }
        if (cleanupOnResume) {
            wallpapers.requestUpdateIfNeeded(window);
        }
        display.ensure(window, WindowChange.DestructionEnded::new);
    }

    private static boolean isDue(WindowNode window, boolean cleanupOnResume, boolean appStopped) {
        return window.has(WindowFact.DESTROYING)
                && (appStopped || cleanupOnResume || window.has(WindowFact.REMOVAL_ALLOWED));
    }

    public void destroyAllDue(TokenNode activity, boolean cleanupOnResume) {
        if (Tree.topmost(activity.windows(), window -> isDue(window, cleanupOnResume, activity.has(TokenFact.STOPPED)))
                != null) {
            display.setLayoutNeeded();
            display.scheduleAnimation();
        }
        for (WindowNode window : Tree.topFirst(activity.children())) {
            destroyIfDue(window, cleanupOnResume, activity.has(TokenFact.STOPPED));
        }
    }
}
