package dev.scissors.wms.display.window;

import dev.scissors.platform.core.Token;
import dev.scissors.wms.display.focus.Focus;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.surface.SurfacePlacer;
import dev.scissors.wms.display.surface.VisibilityReports;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import java.util.List;

/** Removing windows: after their exit animation if they have one, and always after their sub-windows. */
public record Removal(
        DisplayTransaction display,
        ExitRules rules,
        SurfacePlacer placer,
        Focus focus,
        VisibilityReports reports,
        Teardown teardown,
        Animations animations) {
    public void removeAllIfPossible(List<WindowNode> bottomFirst) {
        Tree.topFirst(bottomFirst).forEach(this::removeIfPossible);
    }

    void removeIfPossible(WindowNode window) {
        removeAllIfPossible(rules.leavingFirst(window));
        removeItselfIfPossible(window);
    }

    /** A death notice, unlike a client's own request, leaves the sub-windows until their parent really goes. */
    public void removeForClient(Token client) {
        WindowNode window = display.window(client);
        if (window == null) {
            return;
        }
        if (display.isAlive(window.state().origin().owner())) {
            removeIfPossible(window);
        } else {
            removeItselfIfPossible(window);
        }
    }

    private void removeItselfIfPossible(WindowNode window) {
        if (!window.inTree()) {
            return;
        }
        if (window.hasSurface() && display.okToAnimate() && rules.exitsOnRemoval(display, animations, window)) {
            display.ensure(window, WindowChange.RemovalAllowed::new);
            display.ensure(window, WindowChange.RemovalDeferred::new);
            focus.update();
            placer.performWithLayout();
            reports.updateReported(window.token());
        } else {
            teardown.removeImmediately(window);
            focus.update();
        }
    }
}
