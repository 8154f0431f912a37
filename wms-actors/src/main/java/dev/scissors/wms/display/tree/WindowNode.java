package dev.scissors.wms.display.tree;

import static dev.scissors.wms.display.state.WindowState.WindowFact.ANIMATING_EXIT;
import static dev.scissors.wms.display.state.WindowState.WindowFact.DESTROYING;
import static dev.scissors.wms.display.state.WindowState.WindowFact.POLICY_HIDDEN;
import static dev.scissors.wms.display.state.WindowState.WindowFact.RELAYOUT_CALLED;

import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.input.InputWindow;
import dev.scissors.platform.ipc.window.DrawState;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.Rect;
import dev.scissors.platform.view.Visibility;
import dev.scissors.platform.view.WindowFlags;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.state.Facts;
import dev.scissors.wms.display.state.Tokens;
import dev.scissors.wms.display.state.WindowState;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.layout.LastPlacement;
import dev.scissors.wms.layout.WindowFrames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A window in the {@link Tree}, and the questions that Android asks of one, under Android's names. */
public final class WindowNode {
    WindowState state;

    /** The token among whose windows it lies. */
    TokenNode container;

    /** The token that it was added with. */
    TokenNode token;

    @Nullable
    WindowNode parent;

    /** Bottom first. */
    List<WindowNode> children = List.of();

    boolean inTree;
    private final Tree tree;

    /** It is a sub-window, and was added with another token than its container. */
    private boolean hasOwnToken;

    // What every walk asks of each window, without the hops through its records.
    private int clientHash;
    private long facts;
    private DrawState drawState;
    private int type;
    private boolean showsWallpaper;

    private final LastPlacement lastPlacement = new LastPlacement();

    /** Forgotten when its record or its token's changes. */
    private @Nullable InputWindow forInput;

    WindowNode(Tree tree, WindowState state, TokenNode container) {
        this.tree = tree;
        take(state);
        this.container = container;
        this.token = container;
    }

    private void take(WindowState record) {
        state = record;
        forInput = null;
        clientHash = record.client().hashCode();
        drawState = record.drawState();
        facts = record.facts().bits();
        type = attrs().type();
        showsWallpaper = attrs().has(WindowFlags.SHOW_WALLPAPER);
    }

    void detach() {
        inTree = false;
        children = List.of();
    }

    void attach(WindowState record, TokenNode holder) {
        take(record);
        container = holder;
        inTree = true;
    }

    /** Takes the new record, unless it is another window's or has other links. */
    @SuppressWarnings("ReferenceEquality") // An unchanged part of the state is the same object.
    boolean refresh(WindowState record) {
        if (record.origin() != state.origin() || record.token() != state.token()) {
            return false;
        }
        take(record);
        return true;
    }

    /** @param previous the window beneath it in its container, which has its parent and is most likely of the same family */
    void findParent(@Nullable WindowNode previous) {
        Token parentClient = state.origin().parent();
        parent = null;
        token = container;
        hasOwnToken = false;
        if (parentClient == null) {
            return;
        }
        WindowNode near = previous == null || previous.parent == null ? previous : previous.parent;
        parent = near != null && near.is(parentClient)
                ? near
                : Tree.topmost(container.windows, window -> window.is(parentClient));
        if (parent != null) {
            parent.children = parent.children.isEmpty() ? new ArrayList<>() : parent.children;
            parent.children.add(this);
        }
        hasOwnToken = !Tokens.same(state.token(), container.key());
    }

    /** After any token has come or gone. */
    void findToken() {
        if (hasOwnToken) {
            TokenNode own = tree.token(state.token());
            token = own == null
                    ? TokenNode.departed(tree, state.token(), state.origin().binder())
                    : own;
        }
    }

    public WindowState state() {
        return state;
    }

    public LastPlacement lastPlacement() {
        return lastPlacement;
    }

    /** What the dispatcher is to know of it. While nothing changes it is the same object, which is quick to compare. */
    public InputWindow forInput(boolean hasFocus) {
        // A sub-window and the keyboard go by other records as well.
        if (forInput == null
                || forInput.hasFocus() != hasFocus
                || parent != null
                || hasOwnToken
                || has(WindowFact.UNREQUESTED)) {
            forInput = new InputWindow(
                    client(),
                    state.origin().owner(),
                    state.origin().channel(),
                    token.isActivity() ? token.state.binder() : null,
                    attrs().flags(),
                    frame(),
                    isVisible(),
                    hasFocus,
                    token.has(TokenFact.KEYS_PAUSED));
        }
        return forInput;
    }

    public TokenNode container() {
        return container;
    }

    public TokenNode token() {
        return token;
    }

    public @Nullable WindowNode parent() {
        return parent;
    }

    public List<WindowNode> children() {
        return children;
    }

    public boolean inTree() {
        return inTree;
    }

    public Token client() {
        return state.client();
    }

    public boolean is(@Nullable Token client) {
        return client != null && client.hashCode() == clientHash && Tokens.same(client(), client);
    }

    public LayoutParams attrs() {
        return state.request().attrs();
    }

    public int type() {
        return type;
    }

    public int uid() {
        return state.origin().owner().uid();
    }

    public DrawState drawState() {
        return drawState;
    }

    public Rect frame() {
        WindowFrames frames = state.frames();
        return frames == null ? Rect.EMPTY : frames.frame();
    }

    public boolean has(WindowFact fact) {
        return Facts.isIn(facts, fact);
    }

    @Nullable
    TokenNode activity() {
        return token.isActivity() ? token : null;
    }

    public boolean hasView() {
        return state.origin().window() != null;
    }

    public boolean isViewVisible() {
        return state.request().visibility() == Visibility.VISIBLE;
    }

    public boolean isStarting() {
        return type() == WindowType.APPLICATION_STARTING;
    }

    /** Its parent's type if it has one. */
    int rootType() {
        return parent == null ? type() : parent.type();
    }

    public boolean isWallpaper() {
        return rootType() == WindowType.WALLPAPER;
    }

    public boolean showsWallpaper() {
        return showsWallpaper;
    }

    public boolean hasSurface() {
        return drawState() != DrawState.NO_SURFACE;
    }

    public boolean isParentWindowHidden() {
        return parent != null && !parent.has(WindowFact.REVEALED);
    }

    boolean isHiddenRequested() {
        return token.has(TokenFact.HIDDEN_REQUESTED);
    }

    public boolean isSelfAnimating() {
        return has(WindowFact.ENTER_ANIMATION) || has(WindowFact.EXIT_ANIMATION);
    }

    /** Whether it or something that contains it animates, or waits for a transition. */
    public boolean isAnimating() {
        return isSelfAnimating() || (parent != null && parent.isSelfAnimating()) || container.isSelfAnimating();
    }

    /** Whether its client has yet to hear of a change between portrait and landscape. */
    public boolean isCrosswise() {
        return has(WindowFact.CROSSWISE) && has(WindowFact.RESIZE_PENDING);
    }

    /** After a turn. A frozen screen waits even for a hidden activity's window, if that lies crosswise. */
    public boolean owesRedraw() {
        return !isDrawn() && (!isGoneForLayout() || (isCrosswise() && isViewVisible() && !isLeaving()));
    }

    public boolean isLeaving() {
        return has(ANIMATING_EXIT) || has(DESTROYING);
    }

    public boolean isVisible() {
        return hasSurface()
                && !has(POLICY_HIDDEN)
                && !isParentWindowHidden()
                && !isLeaving()
                && !isUnwantedWallpaper()
                && !isUnrequestedKeyboard();
    }

    public boolean isUnwantedWallpaper() {
        return token.has(TokenFact.SHOWS_AS_ONE)
                ? token.has(TokenFact.HIDDEN)
                : isWallpaper() && !has(WindowFact.WALLPAPER_VISIBLE);
    }

    private boolean isUnrequestedKeyboard() {
        return has(WindowFact.UNREQUESTED) && is(tree.targets().imeWindow());
    }

    /** Unlike {@link #isVisible}, it needs no surface, and goes by what has been asked of its activity. */
    private boolean isVisibleRequested() {
        return !isLeaving()
                && !has(POLICY_HIDDEN)
                && !isHiddenRequested()
                && !isUnwantedWallpaper()
                && (parent == null || parent.isVisibleRequested());
    }

    /** A sub-window of the keyboard takes no keys, and its dialog only over a target that is meant to be seen. */
    private boolean yieldsToImeTarget() {
        WindowNode target = tree.window(tree.targets().imeTarget());
        return parent != null
                || (type() == WindowType.INPUT_METHOD_DIALOG && target != null && !target.isVisibleRequested());
    }

    public boolean isWinVisible() {
        return (!isHiddenRequested() || token.isSelfAnimating()) && isVisible();
    }

    public boolean isVisibleNow() {
        return (!token.has(TokenFact.HIDDEN) || isStarting()) && isVisible();
    }

    boolean isVisibleOrAdding() {
        return ruleAgainstVisibleOrAdding() == null;
    }

    private @Nullable WindowRule ruleAgainstVisibleOrAdding() {
        if (!hasSurface() && (has(RELAYOUT_CALLED) || !isViewVisible())) {
            return ruleAgainstSurface();
        }
        if (has(POLICY_HIDDEN)) {
            return WindowRule.POLICY_HIDDEN;
        }
        WindowRule inherited = ruleFromAbove();
        return inherited == null && isLeaving() ? WindowRule.LEAVING : inherited;
    }

    /** Why a window that has no surface has none. */
    private WindowRule ruleAgainstSurface() {
        return isHiddenRequested()
                ? WindowRule.ACTIVITY_HIDDEN
                : isViewVisible() ? WindowRule.NO_SURFACE : WindowRule.VIEW_HIDDEN;
    }

    private @Nullable WindowRule ruleFromAbove() {
        return isHiddenRequested()
                ? WindowRule.ACTIVITY_HIDDEN
                : isParentWindowHidden() ? WindowRule.PARENT_HIDDEN : null;
    }

    /** What keeps its surface from the screen even while it animates. */
    private @Nullable WindowRule ruleAgainstOwnSurface() {
        if (!hasSurface()) {
            return ruleAgainstSurface();
        }
        return has(DESTROYING) ? WindowRule.LEAVING : has(POLICY_HIDDEN) ? WindowRule.POLICY_HIDDEN : null;
    }

    public boolean isOnScreen() {
        return ruleAgainstOnScreen() == null;
    }

    public @Nullable WindowRule ruleAgainstOnScreen() {
        WindowRule own = ruleAgainstOwnSurface();
        if (own != null) {
            return own;
        }
        if (token.has(TokenFact.SHOWS_AS_ONE) && isUnwantedWallpaper()) {
            return WindowRule.NO_WALLPAPER_TARGET;
        }
        // An activity stays on the screen until its hiding has been committed.
        WindowRule inherited = isHiddenRequested() && token.has(TokenFact.HIDDEN)
                ? WindowRule.ACTIVITY_HIDDEN
                : isParentWindowHidden() ? WindowRule.PARENT_HIDDEN : null;
        return inherited == null || isAnimating() ? null : inherited;
    }

    public boolean isReadyForDisplay() {
        return ruleAgainstReadyForDisplay() == null;
    }

    public @Nullable WindowRule ruleAgainstReadyForDisplay() {
        if (token.has(TokenFact.WAITING_TO_SHOW) && tree.transition().isSet()) {
            return WindowRule.TRANSITION_PENDING;
        }
        WindowRule own = ruleAgainstOwnSurface();
        if (own != null || isAnimating()) {
            return own;
        }
        if (isParentWindowHidden()) {
            return WindowRule.PARENT_HIDDEN;
        }
        if (isUnrequestedKeyboard() && Tree.topmost(token.children(), WindowNode::isVisible) == null) {
            return WindowRule.KEYBOARD_NOT_REQUESTED;
        }
        return !isViewVisible() ? WindowRule.VIEW_HIDDEN : token.has(TokenFact.HIDDEN) ? WindowRule.TOKEN_HIDDEN : null;
    }

    public boolean isDisplayed() {
        return isDrawn() && isOnScreen();
    }

    public boolean isDrawn() {
        return !has(DESTROYING) && drawState().compareTo(DrawState.READY_TO_SHOW) >= 0;
    }

    public boolean isDrawFinished() {
        return !has(DESTROYING) && drawState().compareTo(DrawState.COMMIT_DRAW_PENDING) >= 0;
    }

    /** Its surface is showing, and so are the surfaces that hold it. */
    public boolean isShown() {
        return has(WindowFact.SHOWN) && !isInHiddenActivity();
    }

    public boolean isInHiddenActivity() {
        return container.isActivity() && container.has(TokenFact.HIDDEN) && !container.has(TokenFact.ANIMATING);
    }

    public boolean isGoneOrNew() {
        return state.request().visibility() == Visibility.GONE || !has(RELAYOUT_CALLED);
    }

    public boolean isGoneForLayout() {
        return isGoneOrNew()
                || (token.isActivity() ? isHiddenRequested() : token.has(TokenFact.HIDDEN))
                || isParentWindowHidden()
                || (has(ANIMATING_EXIT) && !isAnimating())
                || has(DESTROYING);
    }

    public boolean isClosing() {
        return has(ANIMATING_EXIT) || (isHiddenRequested() && token.isSelfAnimating());
    }

    /** Android passes over an unrequested keyboard only when it looks for the focus. */
    public boolean canReceiveKeys() {
        WindowRule rule = ruleAgainstKeys();
        return rule == null || rule == WindowRule.KEYBOARD_NOT_REQUESTED;
    }

    public @Nullable WindowRule ruleAgainstKeys() {
        if (attrs().has(WindowFlags.NOT_FOCUSABLE)) {
            return WindowRule.NOT_FOCUSABLE;
        }
        WindowRule unseen = ruleAgainstVisibleOrAdding();
        if (unseen != null) {
            return unseen;
        }
        if (!isViewVisible()) {
            return WindowRule.VIEW_HIDDEN;
        }
        if (has(WindowFact.UNREQUESTED) && yieldsToImeTarget()) {
            return WindowRule.KEYBOARD_NOT_REQUESTED;
        }
        return has(WindowFact.REMOVE_ON_EXIT)
                ? WindowRule.LEAVING
                : token.windowsAreFocusable() ? null : WindowRule.ACTIVITY_NOT_FOCUSABLE;
    }

    public boolean canBeImeTarget() {
        return mayUseInputMethod() && isVisibleOrAdding();
    }

    /** Its activity has been asked to hide, and has not been hidden yet. */
    public boolean isLingeringImeTarget() {
        return mayUseInputMethod() && token.isActivity() && !token.has(TokenFact.HIDDEN) && isVisible();
    }

    private boolean mayUseInputMethod() {
        boolean flagsAllow = attrs().has(WindowFlags.NOT_FOCUSABLE) == attrs().has(WindowFlags.ALT_FOCUSABLE_IM);
        return (flagsAllow || isStarting()) && !WindowType.isInputMethod(rootType()) && token.windowsAreFocusable();
    }

    public boolean mightAffectAllDrawn() {
        return (isOnScreen() || type() == WindowType.BASE_APPLICATION || type() == WindowType.DRAWN_APPLICATION)
                && !isLeaving();
    }
}
