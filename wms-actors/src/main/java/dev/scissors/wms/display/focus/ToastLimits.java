package dev.scissors.wms.display.focus;

import dev.scissors.platform.view.WindowFlags;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.protocol.DisplayCommand;
import dev.scissors.wms.display.protocol.DisplayMessage.WindowHideTimeout;
import dev.scissors.wms.display.state.DisplayState.DisplayFact;
import dev.scissors.wms.display.state.DisplayTargets;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.WindowNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** WMS's own limits on toasts: one at a time for an app in the background, and none for ever. */
public record ToastLimits(DisplayTransaction display) {
    public DisplayCommand.ToastStanding standingOf(int uid) {
        return new DisplayCommand.ToastStanding(canAdd(uid), hasFocus(uid));
    }

    private boolean canAdd(int uid) {
        return hasFocus(uid)
                || display.getWindow(window -> isToastOf(window, uid)
                                && !window.has(WindowFact.PERMANENTLY_HIDDEN)
                                && !window.has(WindowFact.REMOVAL_ALLOWED))
                        == null;
    }

    /** An old app may keep a toast that takes no keys for as long as it has the focus. */
    public void added(WindowNode toast, boolean neededToken, boolean focused) {
        if (neededToken || !toast.attrs().has(WindowFlags.NOT_FOCUSABLE) || !focused) {
            startTimer(toast);
        }
    }

    /** Only the app that had the focus can have toasts with no timer. They get one unless it still has it. */
    void scheduleTimeouts(@Nullable Integer focusedUid) {
        for (WindowNode window : display.windows()) {
            if (window.type() == WindowType.TOAST
                    && !Objects.equals(focusedUid, window.uid())
                    && !window.has(WindowFact.PERMANENTLY_HIDDEN)) {
                startTimer(window);
            }
        }
    }

    private void startTimer(WindowNode toast) {
        WindowHideTimeout timeout = new WindowHideTimeout(toast.client());
        if (!display.displayThread().has(timeout)) {
            display.settings().timing().ofItsOwnAccord(() -> display.displayThread()
                    .postDelayed(timeout, toast.attrs().hideTimeout()));
        }
    }

    public void removed(WindowNode toast) {
        display.displayThread().remove(new WindowHideTimeout(toast.client()));
    }

    private boolean hasFocus(int uid) {
        DisplayTargets.Focused focus = display.targets().focus();
        return focus != null && focus.uid() == uid && !display.has(DisplayFact.FOCUS_ELSEWHERE);
    }

    private static boolean isToastOf(WindowNode window, int uid) {
        return window.type() == WindowType.TOAST && window.uid() == uid;
    }
}
