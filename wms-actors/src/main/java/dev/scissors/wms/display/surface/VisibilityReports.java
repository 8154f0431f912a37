package dev.scissors.wms.display.surface;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.IWindow;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import java.util.List;

/** What an activity's client and AMS are told of whether it is seen. */
public record VisibilityReports(DisplayTransaction display) {
    public void setClientHidden(TokenNode activity, boolean hidden) {
        if (activity.has(TokenFact.CLIENT_HIDDEN) == hidden
                || (hidden && activity.has(TokenFact.DEFER_HIDING_CLIENT))) {
            return;
        }
        display.ensure(activity, hidden ? TokenChange.ClientHidden::new : TokenChange.ClientShown::new);
        for (WindowNode window : Tree.topFirst(activity.windows())) {
            if (!(hidden && window.isStarting())) {
                display.tell(window, new IWindow.DispatchAppVisibility(!hidden));
            }
        }
    }

    /** Tells AMS, from android.display, when an activity's windows are all drawn, all visible, or gone. */
    public void updateReported(TokenNode token) {
        if (!token.isActivity() || !token.activity().reports() || !token.has(TokenFact.MAPPED)) {
            return;
        }
        List<WindowNode> counted = Lists.without(
                token.windows(),
                window -> window.has(WindowFact.APP_FREEZING)
                        || !window.isViewVisible()
                        || window.isStarting()
                        || window.has(WindowFact.DESTROYING));
        boolean gone = Tree.topmost(counted, window -> window.isDrawn() || window.isAnimating()) == null;
        boolean allDrawn = Tree.topmost(counted, window -> !window.isDrawn()) == null;
        boolean allVisible =
                allDrawn && !token.has(TokenFact.HIDDEN) && Tree.topmost(counted, WindowNode::isAnimating) == null;
        boolean drawn = !gone && (allDrawn || token.has(TokenFact.REPORTED_DRAWN));
        boolean visible = !gone && (allVisible || token.has(TokenFact.REPORTED_VISIBLE));
        Token activity = token.state().binder();
        if (drawn && !token.has(TokenFact.REPORTED_DRAWN)) {
            report(new WindowManagerCallbacks.OnWindowsDrawn(activity));
        }
        if (visible != token.has(TokenFact.REPORTED_VISIBLE)) {
            report(
                    visible
                            ? new WindowManagerCallbacks.OnWindowsVisible(activity)
                            : new WindowManagerCallbacks.OnWindowsGone(activity));
        }
        display.ensure(token, drawn ? TokenChange.ReportedDrawn::new : TokenChange.DrawnReportCleared::new);
        display.ensure(token, visible ? TokenChange.ReportedVisible::new : TokenChange.ReportedGone::new);
    }

    public boolean isReportedVisible(Token token) {
        TokenNode activity = display.activity(token);
        return activity != null && activity.has(TokenFact.REPORTED_VISIBLE);
    }

    public boolean hasWindows(Token token) {
        TokenNode activity = display.activity(token);
        return activity != null && !activity.windows().isEmpty();
    }

    private void report(WindowManagerCallbacks callback) {
        display.post(ThreadId.DISPLAY, WindowManagerCallbacks.ADDRESS, callback);
    }
}
