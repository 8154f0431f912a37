package dev.scissors.wms.display.surface;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.WindowingMode;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.state.DisplayEvent;
import dev.scissors.wms.display.state.DisplayState;
import dev.scissors.wms.display.state.TaskStack;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import dev.scissors.wms.policy.Area;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * assignWindowLayers: the order in which surfaces are composited. It differs from the tree's order where a container is
 * boosted for an animation, where the home stack lies beneath the others, and for the keyboard.
 */
public record SurfaceLayers(Tree tree, SurfaceOrderRules rules) {
    @SuppressWarnings("ReferenceEquality") // An unchanged part of the state is the same object.
    public static void assignIfNeeded(DisplayTransaction display, SurfaceOrderRules rules) {
        DisplayState before = display.before();
        DisplayState now = display.state();
        if (now.tokens() == before.tokens()
                && now.stacks() == before.stacks()
                && now.targets() == before.targets()
                && now.transition() == before.transition()) {
            return;
        }
        List<WindowNode> order = new SurfaceLayers(display, rules)
                .composite(display.settings().layers().rank(WindowType.INPUT_METHOD_DIALOG, true));
        emitDifference(display, now.surfaces(), order);
    }

    /** Names only the stretch that differs, so that a journal grows with the changes and not with the windows. */
    private static void emitDifference(DisplayTransaction display, List<Token> assigned, List<WindowNode> order) {
        int shared = Math.min(assigned.size(), order.size());
        int from = 0;
        while (from < shared && order.get(from).is(assigned.get(from))) {
            from++;
        }
        int onTop = 0;
        while (from + onTop < shared
                && order.get(order.size() - 1 - onTop).is(assigned.get(assigned.size() - 1 - onTop))) {
            onTop++;
        }
        if (from < Math.max(assigned.size(), order.size())) {
            List<Token> changed = order.subList(from, order.size() - onTop).stream()
                    .map(WindowNode::client)
                    .toList();
            display.emit(new DisplayEvent.LayersAssigned(from, assigned.size() - onTop - from, changed));
        }
    }

    /** @param imeRank without a steady target, the keyboard lies beneath the first token of this rank */
    private List<WindowNode> composite(int imeRank) {
        WindowNode target = tree.window(tree.targets().imeTarget());
        boolean followsTarget = target != null
                && target.container().area() != Area.IME
                && !target.token().isSelfAnimating()
                && !tree.isSplit();
        boolean imePlaced = followsTarget;
        List<WindowNode> order = new ArrayList<>(tree.windows().size());
        for (TokenNode token : withActivitiesLayered()) {
            if (!imePlaced && token.area() == Area.ABOVE_APPS && token.state().rank() >= imeRank) {
                tree.addImeWindows(order);
                imePlaced = true;
            }
            int start = order.size();
            for (int index = 0;
                    token.area() != Area.IME && index < token.windows().size();
                    index++) {
                order.add(token.windows().get(index));
                if (followsTarget && token.windows().get(index).equals(target)) {
                    tree.addImeWindows(order);
                }
            }
            if (token.isActivity() && order.size() - start > 1) {
                rules.layerActivity(token, order.subList(start, order.size()));
            }
        }
        if (!imePlaced) {
            tree.addImeWindows(order);
        }
        if (target != null) {
            rules.layerKeyboard(tree, target, order);
        }
        return order;
    }

    private List<TokenNode> withActivitiesLayered() {
        List<TokenNode> tokens = tree.tokens();
        int first = Lists.indexOf(tokens, TokenNode::isActivity);
        int end = first + 1;
        while (first >= 0 && end < tokens.size() && tokens.get(end).isActivity()) {
            end++;
        }
        if (end - first < 2) {
            return tokens;
        }
        // Each task may have a stack of its own, so asking each activity for its stack would take the square.
        List<TaskStack> banded = new ArrayList<>();
        for (TaskStack stack : tree.state().stacks()) {
            if (stack.home() || stack.mode() == WindowingMode.PINNED) {
                banded.add(stack);
            }
        }
        List<TokenNode> layered = new ArrayList<>(tokens);
        int[] bands = new int[end];
        for (int index = first; index < end; index++) {
            // An insertion sort, since nearly all are in place.
            int band = band(tokens.get(index), banded);
            int place = index;
            for (; place > first && bands[place - 1] > band; place--) {
                bands[place] = bands[place - 1];
                Collections.swap(layered, place, place - 1);
            }
            bands[place] = band;
        }
        return layered;
    }

    /** Activities keep the tree's order within each of these bands. */
    private static int band(TokenNode activity, List<TaskStack> banded) {
        for (TaskStack stack : banded) {
            if (stack.indexOf(activity.activity().task()) >= 0) {
                return stack.home() ? 0 : 3;
            }
        }
        return activity.has(TokenFact.BOOSTED) ? 2 : 1;
    }
}
