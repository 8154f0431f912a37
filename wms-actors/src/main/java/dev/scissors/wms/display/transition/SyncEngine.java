package dev.scissors.wms.display.transition;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.DrawState;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks;
import dev.scissors.wms.display.state.DisplayState.DisplayFact;
import dev.scissors.wms.display.state.TransitionEvent;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.SurfacePlacer;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.WindowNode;
import java.util.List;

/** BLASTSyncEngine: tells a shell transition when its visible activities have something to show. */
public record SyncEngine(DisplayTransaction display, SurfacePlacer placer) {
    public void await(List<Token> activities) {
        if (!activities.equals(display.transition().syncing())) {
            display.emit(new TransitionEvent.SyncReadied(activities));
            placer.requestTraversal();
        }
    }

    public void onSurfacePlacement() {
        List<Token> awaited = display.transition().syncing();
        if (awaited != null && awaited.stream().allMatch(this::isSyncFinished)) {
            display.emit(new TransitionEvent.SyncFinished());
            // On Android it plays within this placement, so before any message that AMS has queued.
            display.postAtFront(
                    ThreadId.DISPLAY,
                    WindowManagerCallbacks.ADDRESS,
                    new WindowManagerCallbacks.OnSyncFinished(awaited));
        }
    }

    /** A drawn starting window covers whatever has yet to draw beneath it. */
    private boolean isSyncFinished(Token token) {
        TokenNode activity = display.activity(token);
        if (activity == null || activity.has(TokenFact.HIDDEN_REQUESTED)) {
            return true;
        }
        WindowNode starting = activity.startingWindow();
        List<WindowNode> wanted =
                Lists.without(activity.windows(), window -> !window.hasSurface() || window.isLeaving());
        return !activity.isRelaunching()
                && !wanted.isEmpty()
                && ((starting != null && starting.isDrawn()) || wanted.stream().allMatch(this::hasDrawnForSync));
    }

    /** One drawing in a transition is enough, even if the display turns later in the same one. */
    private boolean hasDrawnForSync(WindowNode window) {
        boolean drewBeforeThisTurn = window.drawState() == DrawState.READY_TO_SHOW && display.has(DisplayFact.ROTATING);
        return window.isDrawn() && (drewBeforeThisTurn || !window.has(WindowFact.MISSED_TURN));
    }
}
