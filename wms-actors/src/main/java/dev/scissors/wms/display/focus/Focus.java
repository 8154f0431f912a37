package dev.scissors.wms.display.focus;

import dev.scissors.platform.core.Token;
import dev.scissors.wms.display.protocol.DisplayCommand;
import dev.scissors.wms.display.protocol.DisplayNotice;
import dev.scissors.wms.display.state.DisplayChange;
import dev.scissors.wms.display.state.DisplayEvent;
import dev.scissors.wms.display.state.DisplayState.DisplayFact;
import dev.scissors.wms.display.state.DisplayTargets;
import dev.scissors.wms.display.state.DisplayTargets.Slot;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import dev.scissors.wms.display.tree.WindowRule;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The focused window and the IME target. Like Android, callers recompute them only at certain moments. */
public record Focus(DisplayTransaction display, FocusRules rules, ToastLimits toasts) {
    /** updateFocusedWindowLocked. Answers whether the focus moved. */
    public boolean update() {
        if (display.has(DisplayFact.SHARES_FOCUS)) {
            display.tell(new DisplayNotice.UpdateFocusEverywhere(display.id()));
        }
        return updateOwn();
    }

    public boolean updateOwn() {
        if (display.has(DisplayFact.SHARES_FOCUS)) {
            display.tell(new DisplayNotice.ClaimFocus(display.id(), rules.claimsFocus(display)));
        }
        WindowNode found = findFocusedWindow();
        if (isFocus(found)) {
            return false;
        }
        if (display.targets().imeWindow() != null) {
            Token imeTarget = display.targets().imeTarget();
            computeImeTarget();
            if (!Objects.equals(imeTarget, display.targets().imeTarget())) {
                display.setLayoutNeeded();
                // The keyboard's windows move with their target, and one of them may be focusable.
                found = findFocusedWindow();
            }
        }
        moveTo(found);
        return true;
    }

    public void moveTo(@Nullable WindowNode window) {
        if (isFocus(window)) {
            return;
        }
        DisplayTargets.Focused old = display.targets().focus();
        display.emit(new DisplayEvent.FocusChanged(
                window == null ? null : new DisplayTargets.Focused(window.client(), window.uid())));
        display.tell(new DisplayNotice.OfferFocus(display.id(), window == null ? null : window.client()));
        display.scheduleAnimation();
        if (window != null) {
            display.ensure(window.token(), TokenChange.KeysResumed::new);
        }
        if (old != null && (window == null || window.uid() != old.uid()) && rules.timesToastsByOwnFocus(display)) {
            toasts.scheduleTimeouts(window == null ? null : window.uid());
        }
    }

    public void onDeviceFocusMoved(@Nullable Integer uid) {
        if (!rules.timesToastsByOwnFocus(display)) {
            toasts.scheduleTimeouts(uid);
        }
    }

    /** Android 9 acts on a change of focus only on the default display. */
    public boolean tracksFocus() {
        return display.settings().multiDisplay().keepsItself(display.id());
    }

    /** A display beneath the one with the focus has, on Android 9, only a window that would get it. */
    public boolean isFocused(WindowNode window) {
        return isFocus(window) && !display.has(DisplayFact.FOCUS_ELSEWHERE);
    }

    private boolean isFocus(@Nullable WindowNode window) {
        Token current = display.targets().focusedWindow();
        return window == null ? current == null : window.is(current);
    }

    public void leaveRemovedWindow() {
        Token current = display.targets().focusedWindow();
        if (current != null && display.window(current) == null) {
            update();
        }
    }

    private @Nullable WindowNode findFocusedWindow() {
        WindowNode top = rules.picksFocus(display) ? topmostCandidate(display) : null;
        return top == null || focusedAppAbove(display, top) != null ? null : top;
    }

    public static @Nullable WindowNode topmostCandidate(Tree display) {
        return Tree.topmost(display.walk(), window -> ruleAgainstCandidate(window) == null);
    }

    public static @Nullable WindowRule ruleAgainstCandidate(WindowNode window) {
        return window.token().has(TokenFact.REMOVED) ? WindowRule.TOKEN_REMOVED : window.ruleAgainstKeys();
    }

    /** The focused app, if it keeps the focus from this window by lying above the window's activity. */
    public static @Nullable TokenNode focusedAppAbove(Tree display, WindowNode window) {
        TokenNode focusedApp = display.token(display.targets().focusedApp());
        boolean above = focusedApp != null
                && focusedApp.windowsAreFocusable()
                && window.token().isActivity()
                && !window.isStarting()
                && display.tokens().indexOf(focusedApp) > display.tokens().indexOf(window.token());
        return above ? focusedApp : null;
    }

    public void setFocusedApp(@Nullable Token token, boolean moveFocusNow) {
        TokenNode activity = display.activity(token);
        Token key = activity == null ? null : activity.key();
        if (!Objects.equals(key, display.targets().focusedApp())) {
            display.set(Slot.FOCUSED_APP, key);
            if (moveFocusNow) {
                update();
            }
        }
    }

    public void setInputMethodWindow(@Nullable WindowNode window) {
        display.set(Slot.IME_WINDOW, window == null ? null : window.client());
        computeImeTarget();
    }

    /** For a window that loses its surface or is removed. */
    public void forgetInputMethodWindow(WindowNode window) {
        if (window.is(display.targets().imeWindow())) {
            setInputMethodWindow(null);
        }
    }

    public void computeImeTarget() {
        WindowNode target = display.targets().imeWindow() == null
                ? null
                : rules.imeTarget(display, window -> display.settings().policy().mayBeImeTarget(window.type()));
        Token client = target == null ? null : target.client();
        if (!Objects.equals(client, display.targets().imeTarget())) {
            display.set(Slot.IME_TARGET, client);
            rules.onImeTargetMoved(display);
            display.scheduleAnimation();
        }
    }

    public void setElsewhere(DisplayCommand.SetFocusElsewhere call) {
        if (call.elsewhere() == display.has(DisplayFact.FOCUS_ELSEWHERE)
                && call.shared() == display.has(DisplayFact.SHARES_FOCUS)) {
            return;
        }
        display.ensure(call.elsewhere() ? new DisplayChange.FocusTakenAbove() : new DisplayChange.FocusReleasedAbove());
        display.ensure(call.shared() ? new DisplayChange.Joined() : new DisplayChange.LeftAlone());
        rules.onFocusElsewhere(this::updateOwn);
    }

    public boolean awaitDisplayed(Token client) {
        WindowNode window = display.window(client);
        boolean displayed = window == null || window.isDisplayed();
        if (!displayed) {
            display.ensure(new DisplayChange.FocusLossDeferred());
        }
        return displayed;
    }

    public void pauseKeys(TokenNode activity, boolean paused) {
        display.ensure(activity, paused ? TokenChange.KeysPaused::new : TokenChange.KeysResumed::new);
    }
}
