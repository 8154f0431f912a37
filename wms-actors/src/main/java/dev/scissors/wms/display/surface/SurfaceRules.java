package dev.scissors.wms.display.surface;

import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;

/** Where versions differ in bringing a window to the screen. */
public sealed class SurfaceRules {
    /** Whether an activity's being all drawn is looked at in a placement. */
    public boolean checksDrawnStates(TokenNode activity) {
        return true;
    }

    /** Whether such a window, if on the screen, has to draw before its activity's windows are shown. */
    public boolean isInteresting(WindowNode window) {
        return true;
    }

    /** Whether an activity that has drawn takes back a starting window that it has asked for. */
    public boolean withdrawsStartingWindow(TokenNode activity) {
        return activity.starting().window() != null;
    }

    /** @param drawn its starting window is drawn, and the rest of it is not */
    public void updateStartingDisplayed(DisplayTransaction display, TokenNode activity, boolean drawn) {
        display.ensure(activity, drawn ? TokenChange.StartingDisplayed::new : TokenChange.StartingUndisplayed::new);
    }

    /** Whether the policy shows a window again that something else has hidden. */
    public boolean isRestoredByPolicy(WindowNode window) {
        return true;
    }

    /** Whether a drawn window's token, if it is neither an activity's nor a wallpaper's, lets it be shown. */
    public boolean tokenShows(WindowNode window) {
        return true;
    }

    /** Whether the policy hides this status bar or divider when it is not wanted. */
    public boolean isHiddenByPolicy(WindowNode window) {
        return true;
    }

    /** A relayout's placement, and the making of the window's surface, in their order. */
    public void inRelayout(Runnable placeSurfaces, Runnable createSurface) {
        placeSurfaces.run();
    }

    /** Shows and hides surfaces at the end of a placement. Answers whether that takes another pass. */
    public boolean prepareInPlacement(Surfaces surfaces) {
        surfaces.resizeInRelayout();
        return surfaces.prepareAll();
    }

    /** The same in a frame. Answers whether that takes a placement. */
    public boolean prepareInFrame(Surfaces surfaces) {
        return surfaces.prepareAll();
    }

    public static sealed class Since10 extends SurfaceRules {
        @Override
        public boolean isInteresting(WindowNode window) {
            return window.isViewVisible();
        }

        @Override
        public boolean withdrawsStartingWindow(TokenNode activity) {
            return true;
        }

        @Override
        public boolean isRestoredByPolicy(WindowNode window) {
            return !window.token().isActivity();
        }
    }

    /** A bar is hidden through the insets that its owner provides, so one with no view behind it never is. */
    public static sealed class Since12 extends Since10 {
        /** The client sizes its surface, which tells the wallpaper nothing. */
        @Override
        public boolean prepareInPlacement(Surfaces surfaces) {
            surfaces.followFrameInRelayout();
            return surfaces.prepareAll();
        }

        @Override
        public boolean checksDrawnStates(TokenNode activity) {
            return !activity.has(TokenFact.HIDDEN_REQUESTED);
        }

        @Override
        public boolean tokenShows(WindowNode window) {
            return !window.has(WindowFact.TOKEN_GONE)
                    && Tree.topmost(window.token().children(), WindowNode::isVisible) != null;
        }

        @Override
        public boolean isHiddenByPolicy(WindowNode window) {
            return window.hasView();
        }

        @Override
        public void inRelayout(Runnable placeSurfaces, Runnable createSurface) {
            createSurface.run();
            placeSurfaces.run();
        }
    }

    /** That a starting window has been displayed is kept with the request for it, for as long as there is one. */
    public static sealed class Since14 extends Since12 {
        @Override
        public void updateStartingDisplayed(DisplayTransaction display, TokenNode activity, boolean drawn) {
            super.updateStartingDisplayed(
                    display,
                    activity,
                    activity.starting().data() != null && (drawn || activity.has(TokenFact.STARTING_DISPLAYED)));
        }
    }

    /** Surfaces are shown and hidden only in a frame. */
    public static final class Since15 extends Since14 {
        @Override
        public boolean prepareInPlacement(Surfaces surfaces) {
            surfaces.followFrameInRelayout();
            return false;
        }

        @Override
        public boolean prepareInFrame(Surfaces surfaces) {
            surfaces.prepareAll();
            return false;
        }
    }
}
