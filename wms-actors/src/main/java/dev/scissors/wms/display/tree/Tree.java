package dev.scissors.wms.display.tree;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.WindowingMode;
import dev.scissors.wms.display.state.AppTransition;
import dev.scissors.wms.display.state.AppTransition.Role;
import dev.scissors.wms.display.state.DisplayState;
import dev.scissors.wms.display.state.DisplayState.DisplayFact;
import dev.scissors.wms.display.state.DisplayTargets;
import dev.scissors.wms.display.state.Tokens;
import dev.scissors.wms.display.state.WindowToken;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.policy.Area;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A display's state as linked nodes, so that rules can go from a window to its parent and token as Android's do. It only
 * mirrors the state, whichever states it has mirrored before, and a node that has left the state keeps what it last had.
 */
public class Tree {
    private DisplayState state;
    private List<TokenNode> tokens = List.of();
    private List<WindowNode> windows = List.of();
    private List<TokenNode> imeTokens = List.of();
    private @Nullable List<WindowNode> walk;

    public Tree(DisplayState state) {
        this.state = state;
        relink(0, 0);
    }

    public final DisplayState state() {
        return state;
    }

    public final AppTransition transition() {
        return state.transition();
    }

    public final DisplayTargets targets() {
        return state.targets();
    }

    public final boolean has(DisplayFact fact) {
        return state.has(fact);
    }

    /** Bottom first. A list that has been handed out never changes. */
    public final List<TokenNode> tokens() {
        return tokens;
    }

    /** In the order of the containers, bottom first. */
    public final List<WindowNode> windows() {
        return windows;
    }

    public final @Nullable WindowNode window(@Nullable Token client) {
        for (int index = windows.size() - 1; client != null && index >= 0; index--) {
            if (windows.get(index).is(client)) {
                return windows.get(index);
            }
        }
        return null;
    }

    public final @Nullable TokenNode token(@Nullable Token key) {
        for (int index = tokens.size() - 1; key != null && index >= 0; index--) {
            if (tokens.get(index).is(key)) {
                return tokens.get(index);
            }
        }
        return null;
    }

    /** The look-up table. */
    public final @Nullable TokenNode mapped(@Nullable Token binder) {
        for (int index = 0; binder != null && index < tokens.size(); index++) {
            TokenNode token = tokens.get(index);
            if (token.has(TokenFact.MAPPED) && token.hasBinder(binder)) {
                return token;
            }
        }
        return null;
    }

    /** An activity that has not been removed. */
    public final @Nullable TokenNode activity(@Nullable Token binder) {
        TokenNode token = mapped(binder);
        return token != null && token.isActivity() ? token : null;
    }

    public final List<TokenNode> activitiesOf(int task) {
        return Lists.without(
                tokens, token -> !token.isActivity() || token.activity().task() != task);
    }

    public final List<TokenNode> listed(Role role) {
        List<TokenNode> listed = new ArrayList<>();
        for (Token key : transition().in(role)) {
            listed.add(Objects.requireNonNull(token(key)));
        }
        return listed;
    }

    /** The topmost match in the order of the containers. */
    public final @Nullable WindowNode getWindow(Predicate<WindowNode> wanted) {
        return topmost(windows, wanted);
    }

    public static @Nullable WindowNode topmost(List<WindowNode> bottomFirst, Predicate<WindowNode> wanted) {
        for (int index = bottomFirst.size() - 1; index >= 0; index--) {
            if (wanted.test(bottomFirst.get(index))) {
                return bottomFirst.get(index);
            }
        }
        return null;
    }

    /** forAllWindows, bottom first: the keyboard follows its target, and exiting activities lie beneath all stacks. */
    public final List<WindowNode> walk() {
        if (walk == null) {
            walk = withImeAboveTarget(transition().exiting().isEmpty() ? windows : withExitingBeneath());
        }
        return walk;
    }

    private List<WindowNode> withExitingBeneath() {
        List<TokenNode> exiting = listed(Role.EXITING);
        exiting.sort(Comparator.comparingInt(token -> state.stacks().indexOf(token.stack())));
        List<TokenNode> order = new ArrayList<>(tokens);
        int first = Lists.indexOf(order, TokenNode::isActivity);
        order.removeAll(exiting);
        order.addAll(first, exiting);
        List<WindowNode> result = new ArrayList<>(windows.size());
        order.forEach(token -> result.addAll(token.windows));
        return result;
    }

    /** The window right above which the walk puts the keyboard; null if it leaves the keyboard in its container. */
    public final @Nullable WindowNode keyboardFollows() {
        return isSplit() ? null : window(targets().imeTarget());
    }

    private List<WindowNode> withImeAboveTarget(List<WindowNode> order) {
        WindowNode target = keyboardFollows();
        if (target == null || imeTokens.isEmpty()) {
            return order;
        }
        List<WindowNode> result = new ArrayList<>(order.size());
        for (WindowNode window : order) {
            if (window.container.area() != Area.IME) {
                result.add(window);
            }
            // A target in one of the keyboard's own tokens is never reached, so Android's walk misses them all.
            if (window.equals(target) && target.container.area() != Area.IME) {
                addImeWindows(result);
            }
        }
        return result;
    }

    public final void addImeWindows(List<WindowNode> result) {
        for (TokenNode token : imeTokens) {
            result.addAll(token.windows);
        }
    }

    public final boolean isSplit() {
        return Lists.indexOf(state.stacks(), stack -> stack.mode() == WindowingMode.SPLIT_SCREEN_PRIMARY) >= 0;
    }

    /** Follows the state. Most events change one record and leave the links as they are. */
    @SuppressWarnings("ReferenceEquality") // An unchanged part of the state is the same object.
    public final void mirror(DisplayState next) {
        DisplayState old = state;
        state = next;
        if (next.tokens() != old.tokens()) {
            followTokens(old.tokens(), next.tokens());
        }
        if (next.targets().imeTarget() != old.targets().imeTarget()
                || next.stacks() != old.stacks()
                || !next.transition().exiting().isEmpty()
                || !old.transition().exiting().isEmpty()) {
            walk = null;
        }
    }

    private void followTokens(List<WindowToken> old, List<WindowToken> records) {
        int shared = Math.min(old.size(), records.size());
        int beneath = 0;
        while (beneath < shared && follows(beneath, old.get(beneath), records.get(beneath))) {
            beneath++;
        }
        int above = 0;
        while (beneath + above < shared
                && follows(
                        old.size() - 1 - above,
                        old.get(old.size() - 1 - above),
                        records.get(records.size() - 1 - above))) {
            above++;
        }
        if (beneath < Math.max(old.size(), records.size())) {
            relink(beneath, above);
        }
    }

    @SuppressWarnings("ReferenceEquality") // An unchanged part of the state is the same object.
    private boolean follows(int node, WindowToken was, WindowToken record) {
        return was == record || tokens.get(node).refresh(record);
    }

    /** Links the tokens anew, except so many at the bottom and at the top. */
    private void relink(int beneath, int above) {
        List<TokenNode> left = tokens.subList(beneath, tokens.size() - above);
        int firstWindow = 0;
        for (int index = 0; index < beneath; index++) {
            firstWindow += tokens.get(index).windows.size();
        }
        int endOfWindows = firstWindow;
        for (TokenNode token : left) {
            endOfWindows += token.windows.size();
        }
        Survivors<TokenNode> oldTokens = new Survivors<>(left, TokenNode::key);
        Survivors<WindowNode> oldWindows =
                new Survivors<>(windows.subList(firstWindow, endOfWindows), WindowNode::client);
        left.forEach(TokenNode::detach);
        List<TokenNode> newTokens = new ArrayList<>();
        List<WindowNode> newWindows = new ArrayList<>();
        for (int index = beneath; index < state.tokens().size() - above; index++) {
            WindowToken record = state.tokens().get(index);
            TokenNode known = oldTokens.find(record.key());
            TokenNode token = known == null ? new TokenNode(this, record) : known;
            token.attach(record, oldWindows);
            newTokens.add(token);
            newWindows.addAll(token.windows);
        }
        tokens = replacing(tokens, beneath, tokens.size() - above, newTokens);
        imeTokens = Lists.without(tokens, token -> token.area() != Area.IME);
        windows = replacing(windows, firstWindow, endOfWindows, newWindows);
        for (int index = 0; index < windows.size(); index++) {
            windows.get(index).findToken();
        }
        walk = null;
    }

    private static <N> List<N> replacing(List<N> nodes, int from, int to, List<N> others) {
        List<N> copy = new ArrayList<>(nodes);
        copy.subList(from, to).clear();
        copy.addAll(from, others);
        return copy;
    }

    /** Finds nodes again after a change. Most are still in their old order, so each search starts at the last find. */
    static final class Survivors<N> {
        private final List<N> nodes;
        private final Function<N, Token> name;
        private int next;

        Survivors(List<N> nodes, Function<N, Token> name) {
            this.nodes = nodes;
            this.name = name;
        }

        @Nullable
        N find(Token wanted) {
            for (int tried = 0; tried < nodes.size(); tried++) {
                N node = nodes.get(next);
                next = next + 1 == nodes.size() ? 0 : next + 1;
                if (Tokens.same(name.apply(node), wanted)) {
                    return node;
                }
            }
            return null;
        }
    }

    public static <T> List<T> topFirst(List<T> bottomFirst) {
        if (bottomFirst.size() < 2) {
            return bottomFirst;
        }
        List<T> reversed = new ArrayList<>(bottomFirst);
        Collections.reverse(reversed);
        return reversed;
    }
}
