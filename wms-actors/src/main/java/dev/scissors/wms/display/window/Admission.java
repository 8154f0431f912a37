package dev.scissors.wms.display.window;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.AddResult;
import dev.scissors.platform.ipc.window.DrawState;
import dev.scissors.platform.ipc.window.IWindowSession;
import dev.scissors.platform.ipc.window.IWindowSession.Added;
import dev.scissors.platform.view.Rect;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.focus.Focus;
import dev.scissors.wms.display.focus.ToastLimits;
import dev.scissors.wms.display.protocol.DisplayCommand;
import dev.scissors.wms.display.protocol.DisplayCommand.AdmitWindow;
import dev.scissors.wms.display.state.Facts;
import dev.scissors.wms.display.state.WindowState;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowStateEvent;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.Wallpapers;
import dev.scissors.wms.display.transition.AppTransitions;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenMap;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.WindowNode;
import dev.scissors.wms.policy.LayerPolicy;
import dev.scissors.wms.policy.WindowPolicy;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** addWindow from the look-up of the token on, in Android's order. WMS has made the checks before that. */
public record Admission(
        DisplayTransaction display,
        AdmissionRules rules,
        TokenMap tokenMap,
        ToastLimits toasts,
        Focus focus,
        Wallpapers wallpapers,
        AppTransitions transitions,
        Animations animations) {
    public Added admit(AdmitWindow call) {
        int type = call.attrs().type();
        WindowNode parent =
                WindowType.isSubWindow(type) ? display.window(call.attrs().token()) : null;
        boolean sameDisplay = call.request().displayId() == display.id();
        TokenNode named =
                sameDisplay ? display.mapped(parent == null ? call.attrs().token() : tokenNamedBy(parent)) : null;
        int rootType = parent == null ? type : parent.type();
        AddResult result = named != null && named.isActivity() && WindowType.isApplication(rootType)
                ? checkActivity(call, named)
                : checkToken(
                        call,
                        named == null
                                ? call.tokenTypeElsewhere()
                                : Integer.valueOf(named.state().type()),
                        rootType);
        if (result != AddResult.ADD_OKAY) {
            return new Added(result, false);
        }
        // Android leaves an implicit token behind when one of the remaining checks fails.
        TokenNode shared =
                named != null || parent == null ? null : sameDisplay ? rules.tokenOfOrphan(parent) : parent.token();
        TokenNode token = shared != null ? shared : tokenFor(call, named, rootType);
        result = checkLimits(call);
        if (result != AddResult.ADD_OKAY) {
            return new Added(result, false);
        }
        WindowNode window = insert(call, token, parent);
        if (type == WindowType.TOAST) {
            toasts.added(
                    window,
                    named != null && WindowPolicy.toastNeedsToken(call.app()),
                    toastStanding(call).focused());
        }
        display.scheduleAnimation();
        announce(window, WindowType.isApplication(rootType));
        return new Added(result, !token.has(TokenFact.CLIENT_HIDDEN));
    }

    public @Nullable Token tokenNamedBy(WindowNode parent) {
        boolean dropped = parent.is(parent.state().origin().binder()) && !rules.regainsDroppedToken(parent);
        return dropped ? null : parent.attrs().token();
    }

    private AddResult checkWithoutToken(AdmitWindow call, int rootType) {
        boolean needed = WindowType.isApplication(rootType)
                || display.settings().policy().needsOwnToken(rootType)
                || isToastThatNeedsToken(call);
        return needed ? AddResult.ADD_BAD_APP_TOKEN : AddResult.ADD_OKAY;
    }

    /** For any token but the activity's that an application window needs. */
    private AddResult checkToken(AdmitWindow call, @Nullable Integer tokenType, int rootType) {
        if (tokenType == null) {
            return checkWithoutToken(call, rootType);
        }
        if (WindowType.isApplication(rootType)) {
            return AddResult.ADD_NOT_APP_TOKEN;
        }
        boolean mustMatch =
                keepsAnyToken(call, rootType) && (rootType != WindowType.TOAST || isToastThatNeedsToken(call));
        return mustMatch && tokenType != rootType ? AddResult.ADD_BAD_APP_TOKEN : AddResult.ADD_OKAY;
    }

    private AddResult checkActivity(AdmitWindow call, TokenNode token) {

        if (token.has(TokenFact.REMOVED)) {
            return AddResult.ADD_APP_EXITING;
        }
        return call.attrs().type() == WindowType.APPLICATION_STARTING
                ? rules.checkStartingWindow(token.starting())
                : AddResult.ADD_OKAY;
    }

    /** Whether the token's type is looked at. For toasts and quick-settings dialogs, that of their sub-windows is not. */
    private boolean keepsAnyToken(AdmitWindow call, int rootType) {
        if (rootType == WindowType.TOAST || rootType == WindowType.QS_DIALOG) {
            return call.attrs().type() == rootType;
        }
        return display.settings().policy().needsOwnToken(rootType);
    }

    private boolean isToastThatNeedsToken(AdmitWindow call) {
        return call.attrs().type() == WindowType.TOAST && WindowPolicy.toastNeedsToken(call.app());
    }

    private TokenNode tokenFor(AdmitWindow call, @Nullable TokenNode named, int rootType) {
        if (named != null
                && (!named.isActivity() || WindowType.isApplication(rootType) || keepsAnyToken(call, rootType))) {
            return named;
        }
        Token given = named == null ? call.attrs().token() : call.request().client();
        return tokenMap.addImplicit(
                given == null ? rules.binderFor(call.request()) : given,
                call.attrs(),
                call.app().privileged());
    }

    private AddResult checkLimits(AdmitWindow call) {
        if (!display.isAlive(call.owner())) {
            return AddResult.ADD_APP_EXITING;
        }

        display.settings().policy().enforcePermission(call.attrs().type(), call.app());
        if (display.settings().policy().isRetired(call.attrs().type())) {
            return AddResult.ADD_INVALID_TYPE;
        }
        if (call.singletonTaken()) {
            return AddResult.ADD_MULTIPLE_SINGLETON;
        }
        if (call.attrs().type() == WindowType.TOAST && !toastStanding(call).allowed()) {
            return AddResult.ADD_DUPLICATE_ADD;
        }
        Integer contextType = call.request().contextType();
        return contextType == null
                ? AddResult.ADD_OKAY
                : rules.checkWindowContext(call.attrs().type(), contextType);
    }

    private DisplayCommand.ToastStanding toastStanding(AdmitWindow call) {
        DisplayCommand.ToastStanding known = call.toastStanding();
        return known != null ? known : toasts.standingOf(call.owner().uid());
    }

    private WindowNode insert(AdmitWindow call, TokenNode token, @Nullable WindowNode parent) {
        IWindowSession.AddToDisplay request = call.request();
        WindowState.Origin origin = new WindowState.Origin(
                request.client(),
                call.owner(),
                request.window(),
                request.channel(),
                parent == null ? null : parent.client(),
                token.state().binder(),
                parent == null
                        ? display.settings()
                                .layers()
                                .baseLayer(call.attrs().type(), call.app().privileged())
                        : parent.state().origin().baseLayer(),
                LayerPolicy.subLayer(call.attrs().type()));
        WindowState.Request asked = new WindowState.Request(
                display.settings().policy().adjustWindowParams(call.attrs()), request.visibility(), 0, 0);
        int rootType = parent == null ? call.attrs().type() : parent.type();
        List<WindowFact> facts = List.of();
        if (request.window() != null && animations.hasEnter(asked.attrs())) {
            facts = List.of(WindowFact.ENTER_PENDING);
        } else if (request.window() == null && WindowType.isInputMethod(rootType)) {
            facts = rules.factsOfUnaskedKeyboard();
        }
        if (display.settings().policy().isTrustedOverlay(rootType, call.app())) {
            facts = Lists.plus(facts, WindowFact.TRUSTED_OVERLAY);
        }
        if (call.tokenTypeElsewhere() != null) {
            facts = Lists.plus(facts, WindowFact.TOKEN_GONE);
        }
        WindowState window =
                new WindowState(origin, token.key(), asked, null, Rect.EMPTY, DrawState.NO_SURFACE, Facts.of(facts));
        TokenNode container = parent == null ? token : parent.container();
        display.emit(new WindowStateEvent.Added(
                window,
                container.key(),
                parent == null ? Insertion.inToken(token, window) : Insertion.beside(parent, origin.subLayer())));
        return Objects.requireNonNull(display.window(request.client()));
    }

    private void announce(WindowNode window, boolean belongsToActivity) {
        if (window.isStarting()) {
            display.set(window.token(), window.token().starting().withWindow(window.client()));
        }
        if (rules.becomesKeyboard(window)) {
            WindowNode replaced = display.window(display.targets().imeWindow());
            if (replaced != null && replaced.has(WindowFact.UNREQUESTED)) {
                // It loses the leash on which its insets were controlled, and that counts as an animation.
                animations.onAnimationFinished(replaced);
            }
            focus.setInputMethodWindow(window);
        } else if (window.type() == WindowType.INPUT_METHOD_DIALOG) {
            focus.computeImeTarget();
        } else if (rules.mayMoveWallpaper(window)) {
            wallpapers.windowAdded(window);
        }
        if (belongsToActivity && !window.token().has(TokenFact.HIDDEN)) {
            rules.joinVisibleActivity(display, window.token());
            transitions.prepareNoneForRelaunching(window.token());
        }
        boolean focusChanged = window.canReceiveKeys() && focus.update();
        if (!focusChanged && !rules.becomesKeyboard(window) && window.type() != WindowType.INPUT_METHOD_DIALOG) {
            focus.computeImeTarget();
        }
    }
}
