package dev.scissors.wms.display.tree;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.state.AppTransition.Role;
import dev.scissors.wms.display.state.Facts;
import dev.scissors.wms.display.state.TaskStack;
import dev.scissors.wms.display.state.Tokens;
import dev.scissors.wms.display.state.WindowState;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowToken;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.policy.Area;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A token in the {@link Tree}, and the questions that Android asks of one. */
public final class TokenNode {
    WindowToken state;

    /** Bottom first, sub-windows too. */
    List<WindowNode> windows = List.of();

    boolean inTree;
    private final Tree tree;

    // What every walk asks of each token, without the hops through its record.
    private int keyHash;
    private int binderHash;
    private long facts;
    private Area area;

    TokenNode(Tree tree, WindowToken state) {
        this.tree = tree;
        take(state);
    }

    private void take(WindowToken record) {
        state = record;
        keyHash = record.key().hashCode();
        binderHash = record.binder().hashCode();
        facts = record.facts().bits();
        area = record.area();
    }

    /** A token that has left the tree while a sub-window still names it. */
    static TokenNode departed(Tree tree, Token key, Token binder) {
        return new TokenNode(tree, new WindowToken(key, binder, 0, 0, null, Facts.none(), List.of()));
    }

    void detach() {
        inTree = false;
        windows.forEach(WindowNode::detach);
        windows = List.of();
    }

    void attach(WindowToken record, Tree.Survivors<WindowNode> known) {
        take(record);
        inTree = true;
        windows = record.windows().isEmpty()
                ? List.of()
                : new ArrayList<>(record.windows().size());
        for (WindowState window : record.windows()) {
            WindowNode node = known.find(window.client());
            node = node == null ? new WindowNode(tree, window, this) : node;
            node.attach(window, this);
            windows.add(node);
        }
        for (int index = 0; index < windows.size(); index++) {
            windows.get(index).findParent(index == 0 ? null : windows.get(index - 1));
        }
    }

    /** Takes the new record, unless it is another token's or holds other windows. */
    boolean refresh(WindowToken record) {
        if (!Tokens.same(record.key(), key())
                || record.area() != area()
                || record.windows().size() != windows.size()) {
            return false;
        }
        for (int index = 0; index < windows.size(); index++) {
            if (!windows.get(index).refresh(record.windows().get(index))) {
                return false;
            }
        }
        take(record);
        return true;
    }

    public WindowToken state() {
        return state;
    }

    public List<WindowNode> windows() {
        return windows;
    }

    public boolean inTree() {
        return inTree;
    }

    public Token key() {
        return state.key();
    }

    boolean is(Token key) {
        return key.hashCode() == keyHash && Tokens.same(key(), key);
    }

    boolean hasBinder(Token binder) {
        return binder.hashCode() == binderHash && Tokens.same(state.binder(), binder);
    }

    public Area area() {
        return area;
    }

    public boolean has(TokenFact fact) {
        return Facts.isIn(facts, fact);
    }

    public boolean isActivity() {
        return area == Area.TASKS;
    }

    public WindowToken.Activity activity() {
        return Objects.requireNonNull(state.activity());
    }

    public WindowToken.Starting starting() {
        return activity().starting();
    }

    /** A token can go on naming a starting window that is gone, and that window's client can come back as another type. */
    public @Nullable WindowNode startingWindow() {
        Token client = starting().window();
        return client == null ? null : Lists.find(windows, window -> window.isStarting() && window.is(client));
    }

    public @Nullable TaskStack stack() {
        return isActivity() ? tree.state().stackOfTask(activity().task()) : null;
    }

    public boolean isInHomeStack() {
        TaskStack stack = stack();
        return stack != null && stack.home();
    }

    /** Its windows without their sub-windows. */
    public List<WindowNode> children() {
        return Lists.without(windows, window -> window.parent != null);
    }

    public boolean isListed(Role role) {
        List<Token> listed = tree.transition().in(role);
        return !listed.isEmpty() && listed.contains(key());
    }

    public boolean isWaitingForTransitionStart() {
        return tree.transition().isSet() && (isListed(Role.OPENING) || isListed(Role.CLOSING));
    }

    public boolean isSelfAnimating() {
        return has(TokenFact.ANIMATING) || isWaitingForTransitionStart();
    }

    public boolean hasAnimatingWindow() {
        return Tree.topmost(windows, WindowNode::isSelfAnimating) != null;
    }

    public boolean windowsAreFocusable() {
        return !has(TokenFact.NOT_FOCUSABLE);
    }

    public boolean isRelaunching() {
        return activity().pendingRelaunches() > 0;
    }

    /** The topmost main window, and one that is on its way out only if there is no other. */
    public @Nullable WindowNode findMainWindow(boolean includeStarting) {
        WindowNode exiting = null;
        for (int index = windows.size() - 1; index >= 0; index--) {
            WindowNode window = windows.get(index);
            if (window.type() == WindowType.BASE_APPLICATION || (includeStarting && window.isStarting())) {
                if (!window.has(WindowFact.ANIMATING_EXIT)) {
                    return window;
                }
                exiting = window;
            }
        }
        return exiting;
    }
}
