package dev.scissors.wms.display.window;

import dev.scissors.platform.ipc.window.DrawState;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.StartingSurfaces;
import dev.scissors.wms.display.surface.SurfaceRules;
import dev.scissors.wms.display.surface.VisibilityReports;
import dev.scissors.wms.display.surface.Wallpapers;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import dev.scissors.wms.display.tree.WindowRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a drawn window through its last draw states, after which surface placement may show it. */
public record Showing(
        DisplayTransaction display,
        SurfaceRules rules,
        Wallpapers wallpapers,
        VisibilityReports reports,
        StartingSurfaces startingSurfaces,
        Animations animations) {
    /** An activity's windows wait for each other. Its starting window does not. */
    private static boolean mayShow(WindowNode window) {
        return !window.token().isActivity() || window.token().has(TokenFact.ALL_DRAWN) || window.isStarting();
    }

    /** What keeps a window that has a surface from its last draw state; null if nothing does. */
    public static @Nullable WindowRule ruleAgainstShowing(WindowNode window) {
        return switch (window.drawState()) {
            case NO_SURFACE, DRAW_PENDING -> WindowRule.NOT_DRAWN;
            case COMMIT_DRAW_PENDING, READY_TO_SHOW ->
                mayShow(window) ? window.ruleAgainstReadyForDisplay() : WindowRule.OTHERS_NOT_DRAWN;
            case HAS_DRAWN -> null;
        };
    }

    public void commitFinishDrawing(WindowNode window) {
        if (window.drawState() == DrawState.COMMIT_DRAW_PENDING) {
            display.set(window, DrawState.READY_TO_SHOW);
        }
        if (showIfReady(window) && window.showsWallpaper()) {
            wallpapers.mayChange();
        }
    }

    /** Here a starting window waits for its activity like any other. */
    public boolean showInFrame(WindowNode window) {
        return (!window.token().isActivity() || window.token().has(TokenFact.ALL_DRAWN)) && showIfReady(window);
    }

    private boolean showIfReady(WindowNode window) {
        return window.drawState() == DrawState.READY_TO_SHOW && mayShow(window) && performShow(window);
    }

    private boolean performShow(WindowNode window) {
        if (window.drawState().compareTo(DrawState.READY_TO_SHOW) >= 0
                && !window.isStarting()
                && window.token().isActivity()) {
            onFirstWindowDrawn(window);
        }
        if (window.drawState() != DrawState.READY_TO_SHOW || !window.isReadyForDisplay() || !tokenShows(window)) {
            return false;
        }
        animations.applyEnter(window);
        boolean wasRevealed = window.has(WindowFact.REVEALED);
        display.set(window, DrawState.HAS_DRAWN);
        display.scheduleAnimation();
        if (!wasRevealed) {
            for (WindowNode child : Tree.topFirst(window.children())) {
                if (child.hasSurface()) {
                    performShow(child);
                    display.setLayoutNeeded();
                }
            }
        }
        return true;
    }

    private boolean tokenShows(WindowNode window) {
        TokenNode token = window.token();
        return token.isActivity()
                || token.has(TokenFact.SHOWS_AS_ONE)
                || window.isAnimating()
                || rules.tokenShows(window);
    }

    private void onFirstWindowDrawn(WindowNode window) {
        TokenNode activity = window.token();
        display.ensure(activity, TokenChange.FirstWindowDrawn::new);
        if (activity.starting().window() != null) {
            animations.cancel(window);
        }
        if (rules.withdrawsStartingWindow(activity)) {
            startingSurfaces.remove(activity);
        }
        reports.updateReported(activity);
    }

    public void showAll(TokenNode activity) {
        activity.windows().forEach(this::performShow);
    }

    /**
     * Works out, in each surface placement, whether the activity has drawn all that it has to.
     *
     * @param passedOver sub-windows that the placement met before it showed their parent, and so did not count
     */
    public void updateDrawnStates(TokenNode activity, List<WindowNode> passedOver) {
        if (activity.windows().isEmpty()
                || (activity.has(TokenFact.ALL_DRAWN) && !activity.has(TokenFact.FREEZING_SCREEN))) {
            return;
        }
        WindowNode starting = activity.startingWindow();
        rules.updateStartingDisplayed(
                display,
                activity,
                !activity.has(TokenFact.ALL_DRAWN)
                        && starting != null
                        && starting.mightAffectAllDrawn()
                        && starting.isDrawn());
        if (becomesAllDrawn(activity, passedOver)) {
            display.ensure(activity, TokenChange.AllDrawn::new);
            display.ensure(activity, TokenChange.ReadinessCheckQueued::new);
            display.setLayoutNeeded();
        }
    }

    private boolean becomesAllDrawn(TokenNode activity, List<WindowNode> passedOver) {
        if (!activity.isActivity() || activity.has(TokenFact.ALL_DRAWN) || activity.isRelaunching()) {
            return false;
        }
        WindowNode main = activity.findMainWindow(false);
        WindowNode starting = activity.startingWindow();
        boolean anyDrawn = false;
        for (WindowNode window : activity.windows()) {
            boolean frozen = activity.has(TokenFact.FREEZING_SCREEN) && window.has(WindowFact.APP_FREEZING);
            boolean counts = window.token().equals(activity)
                    && window.mightAffectAllDrawn()
                    && !frozen
                    && rules.isInteresting(window)
                    && !passedOver.contains(window)
                    && !window.equals(starting);
            if (counts ? !window.isDrawn() : window.equals(main)) {
                return false;
            }
            anyDrawn |= counts;
        }
        return anyDrawn;
    }
}
