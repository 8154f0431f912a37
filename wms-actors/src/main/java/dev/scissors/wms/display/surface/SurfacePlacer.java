package dev.scissors.wms.display.surface;

import dev.scissors.platform.actor.Choreographer;
import dev.scissors.wms.display.protocol.DisplayMessage.Animate;
import dev.scissors.wms.display.protocol.DisplayMessage.PerformSurfacePlacement;
import dev.scissors.wms.display.protocol.DisplayNotice;
import dev.scissors.wms.display.state.DisplayChange;
import dev.scissors.wms.display.state.DisplayEvent;
import dev.scissors.wms.display.state.DisplayState.DisplayFact;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.WindowNode;
import org.jspecify.annotations.Nullable;

/**
 * WindowSurfacePlacer: when surface placement runs. As on Android, a change either places surfaces at once, asks
 * android.anim for a placement, or leaves it to the next frame of the animator, which follows every placement.
 */
public final class SurfacePlacer {
    /** What a placement does. It drives every other part of the display, and those ask for placements in turn. */
    public interface Work {
        void layOut();

        void pass();
    }

    private static final PerformSurfacePlacement TRAVERSAL = new PerformSurfacePlacement();
    private static final Animate FRAME = new Animate();
    private static final int MAX_PASSES = 6;

    private final DisplayTransaction display;
    private final Work work;
    private boolean inLayout;
    private boolean othersDue;
    private boolean traversalRequested;
    private boolean wallpaperMayChange;
    private WindowLayout.@Nullable InRelayout inRelayout;

    public SurfacePlacer(DisplayTransaction display, Work work) {
        this.display = display;
        this.work = work;
    }

    public WindowLayout.@Nullable InRelayout inRelayout() {
        return inRelayout;
    }

    public boolean isInLayout() {
        return inLayout;
    }

    /** Within a placement this asks for another pass; otherwise for a placement on android.anim. */
    public void requestTraversal() {
        traversalRequested = true;
    }

    /** For a change that may move a frame. */
    public void requestLayout() {
        display.setLayoutNeeded();
        requestTraversal();
    }

    /** The same, with the placement at once. */
    public void performWithLayout() {
        display.setLayoutNeeded();
        perform();
    }

    /** FINISH_LAYOUT_REDO_WALLPAPER: the next pass or frame sees to it. */
    void wallpaperMayChange() {
        wallpaperMayChange = true;
    }

    public boolean hasWallpaperChange() {
        return wallpaperMayChange || display.has(DisplayFact.WALLPAPER_MAY_CHANGE);
    }

    public void clearWallpaperChange() {
        wallpaperMayChange = false;
        display.ensure(new DisplayChange.WallpaperUpdateBegun());
    }

    public void defer() {
        display.emit(new DisplayEvent.LayoutDeferred(display.state().screen().deferDepth() + 1));
    }

    public void continueLayout() {
        display.emit(new DisplayEvent.LayoutDeferred(
                Math.max(0, display.state().screen().deferDepth() - 1)));
        perform();
    }

    public void perform() {
        if (display.state().screen().deferDepth() == 0) {
            loop();
        }
    }

    /** For a placement that another display has begun. */
    public void performOwn() {
        perform();
        othersDue = false;
    }

    /**
     * A relayout needs its answer, so it cannot be held back.
     *
     * @param layoutNeeded its size or params have changed, so it is laid out even if it is gone
     */
    public void performFor(WindowNode window, boolean layoutNeeded) {
        display.setLayoutNeeded();
        inRelayout = new WindowLayout.InRelayout(window, layoutNeeded);
        loop();
        inRelayout = null;
    }

    private void loop() {
        if (!inLayout) {
            display.settings().timing().placeSurfaces(work::layOut, this::runPasses);
        }
    }

    private void runPasses() {
        display.animationThread().remove(TRAVERSAL);
        inLayout = true;
        for (int pass = 0; pass < MAX_PASSES && !display.has(DisplayFact.WAITING_FOR_CONFIG); pass++) {
            traversalRequested = false;
            work.pass();
            display.scheduleAnimation();
            if (wallpaperMayChange) {
                display.setLayoutNeeded();
            }
            if (!traversalRequested && !display.isLayoutNeeded()) {
                break;
            }
        }
        traversalRequested = false;
        inLayout = false;
        othersDue = true;
    }

    /** At the end of a call, posts the placement and the frame that it has asked for. */
    public void postRequests() {

        if (othersDue && display.has(DisplayFact.SHARES_FOCUS)) {
            display.tell(new DisplayNotice.PlaceSurfacesEverywhere(display.id()));
        }
        if (wallpaperMayChange) {
            display.ensure(new DisplayChange.WallpaperUpdateRequested());
        }
        if (display.isLayoutNeeded()) {
            display.ensure(new DisplayChange.LayoutRequested());
        }
        // Whoever holds placement back runs one when they let go.
        if (display.state().screen().deferDepth() > 0 || display.has(DisplayFact.WAITING_FOR_CONFIG)) {
            return;
        }
        if (traversalRequested && !display.animationThread().has(TRAVERSAL)) {
            display.animationThread().post(TRAVERSAL);
        }
        if (display.isAnimationScheduled()) {
            display.choreographer().removeCallback(Choreographer.Phase.ANIMATION, FRAME);
            display.choreographer().postCallback(Choreographer.Phase.ANIMATION, FRAME);
        }
    }
}
