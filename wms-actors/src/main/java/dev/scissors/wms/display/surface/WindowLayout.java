package dev.scissors.wms.display.surface;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.ipc.window.DrawState;
import dev.scissors.platform.ipc.window.IWindow;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.state.WindowState;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowStateEvent;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import dev.scissors.wms.layout.DisplayLayout;
import dev.scissors.wms.layout.LayoutWindow;
import dev.scissors.wms.layout.WindowFrames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs layout over the display's windows, and tells the clients whose windows it changed. */
public record WindowLayout(DisplayTransaction display, Surfaces surfaces) {
    /** The window whose relayout is running, and which hears of its frame from that. */
    record InRelayout(WindowNode window, boolean layoutNeeded) {}

    public void performLayout(@Nullable InRelayout inRelayout) {
        WindowNode answered = inRelayout == null ? null : inRelayout.window();
        WindowNode forced = inRelayout != null && inRelayout.layoutNeeded() ? answered : null;
        List<WindowNode> topFirst = Tree.topFirst(withEveryBar(display.walk()));
        List<LayoutWindow> inputs = new ArrayList<>(topFirst.size());
        WindowNode imeTarget = display.window(display.targets().imeTarget());
        int parent = 0;
        for (WindowNode window : topFirst) {
            if (window.parent() != null && !window.parent().equals(topFirst.get(parent))) {
                parent = topFirst.indexOf(window.parent());
            }
            inputs.add(describe(
                    window,
                    window.parent() == null ? LayoutWindow.NO_PARENT : parent,
                    window.equals(forced),
                    imeTarget));
        }
        List<WindowFrames> placed =
                DisplayLayout.perform(display.geometry(), display.settings().subWindowLimit(), inputs);
        for (int index = 0; index < placed.size(); index++) {
            move(topFirst.get(index), placed.get(index), answered);
        }
    }

    /** The policy holds on to the bars, so it places them even where the walk misses them. */
    private List<WindowNode> withEveryBar(List<WindowNode> walk) {
        if (walk.size() == display.windows().size()) {
            return walk;
        }
        return Lists.without(display.windows(), window -> !isBar(window) && !walk.contains(window));
    }

    private static boolean isBar(WindowNode window) {
        return window.type() == WindowType.STATUS_BAR || window.type() == WindowType.NAVIGATION_BAR;
    }

    private static LayoutWindow describe(
            WindowNode window, int parent, boolean layoutNeeded, @Nullable WindowNode imeTarget) {
        WindowState.Request request = window.state().request();
        boolean attached = window.parent() != null && window.type() != WindowType.APPLICATION_ATTACHED_DIALOG;
        return new LayoutWindow(
                request.attrs(),
                request.width(),
                request.height(),
                parent,
                window.state().frames(),
                attached ? window.isGoneOrNew() : window.isGoneForLayout(),
                layoutNeeded,
                window.isVisible(),
                window.equals(imeTarget),
                window.lastPlacement());
    }

    private void move(WindowNode window, WindowFrames frames, @Nullable WindowNode answered) {
        WindowFrames old = window.state().frames();
        if (Objects.equals(frames, old)) {
            return;
        }
        display.emit(new WindowStateEvent.Framed(window.client(), frames));

        boolean noticeable = old == null
                || !old.frame().equals(frames.frame())
                || !old.content().equals(frames.content())
                || !old.visible().equals(frames.visible());
        if (noticeable && window.hasSurface() && !window.equals(answered)) {
            display.ensure(window, WindowChange.ResizeQueued::new);
        }
    }

    /** A resized window has to draw again if the screen is frozen, or has turned since it last drew. */
    public void updateResizing(WindowNode window) {
        if (isResizing(window)) {
            boolean crosswise = window.isCrosswise() && !window.has(WindowFact.MISSED_TURN);
            display.ensure(window, WindowChange.TurnedBack::new);
            surfaces.awaitRedraw(window);
            if (crosswise || window.has(WindowFact.ORIENTATION_CHANGING)) {
                display.set(window, DrawState.DRAW_PENDING);
                display.ensure(window.token(), TokenChange.AllDrawnCleared::new);
            }
        }
    }

    public void reportResized(WindowNode window) {
        if (isDueToHear(window)) {
            display.ensure(window, WindowChange.ResizeReported::new);
            display.tell(
                    window,
                    new IWindow.Resized(
                            window.frame(),
                            window.drawState() == DrawState.DRAW_PENDING,
                            display.state().screen().configuration()));
        }
    }

    public static boolean isDueToHear(WindowNode window) {
        return isResizing(window) && !window.has(WindowFact.APP_FREEZING);
    }

    private static boolean isResizing(WindowNode window) {
        return window.has(WindowFact.RESIZE_PENDING) && window.hasSurface() && !window.isGoneForLayout();
    }
}
