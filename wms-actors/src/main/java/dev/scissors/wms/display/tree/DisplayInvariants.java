package dev.scissors.wms.display.tree;

import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.view.WindowFlags;
import dev.scissors.wms.display.state.DisplayState;
import dev.scissors.wms.display.state.DisplayTargets;
import dev.scissors.wms.display.state.Tokens;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.policy.TimingRules;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rules that a display keeps whenever system_server is at rest. One of these follows one display from check to check. */
public final class DisplayInvariants {
    private final Tree tree = new Tree(DisplayState.ABSENT);
    private final Set<Integer> tasks = new HashSet<>();

    /**
     * Adds the rules that are broken to the list.
     *
     * @param alive whether a process is running
     * @return the display's windows. While none comes, goes or moves, it is the same list
     */
    @SuppressWarnings("ReferenceEquality") // An unchanged part of the state is the same object.
    public List<WindowNode> check(
            DisplayState state, TimingRules timing, Predicate<ProcessId> alive, List<String> broken) {
        if (state.stacks() != tree.state().stacks()) {
            tasks.clear();
            state.stacks().forEach(stack -> stack.tasks().forEach(task -> tasks.add(task.id())));
        }
        tree.mirror(state);
        for (WindowNode window : tree.windows()) {
            String fault = faultOf(window, alive);
            if (fault != null) {
                broken.add("window " + window.client() + " " + fault);
            }
        }
        for (TokenNode token : tree.tokens()) {
            if (token.isActivity() && !tasks.contains(token.activity().task())) {
                broken.add("activity token " + token.key() + " is in no task");
            }
        }
        checkTargets(tree, timing.focusMayLag(state.screen().id()), broken);
        if (state.surfaces().size() != tree.windows().size()) {
            broken.add("the display has " + tree.windows().size() + " windows, but layers for "
                    + state.surfaces().size());
        }
        return tree.windows();
    }

    private static @Nullable String faultOf(WindowNode window, Predicate<ProcessId> alive) {
        if (window.state.origin().parent() != null && window.parent == null) {
            return "has outlived its parent";
        }
        if (window.parent == null && !Tokens.same(window.state.token(), window.container.key())) {
            return "lies in a token that is not its own";
        }
        if (window.has(WindowFact.SHOWN) && !window.hasSurface()) {
            return "is shown without a surface";
        }
        return window.has(WindowFact.REMOVAL_ALLOWED)
                        || alive.test(window.state.origin().owner())
                ? null
                : "has outlived its process";
    }

    private static void checkTargets(Tree tree, boolean focusMayLag, List<String> broken) {
        DisplayTargets targets = tree.targets();
        for (DisplayTargets.Slot slot : DisplayTargets.Slot.values()) {
            Token target = targets.in(slot);
            if (target != null
                    && (slot == DisplayTargets.Slot.FOCUSED_APP ? tree.token(target) : tree.window(target)) == null) {
                broken.add(target + " is gone, but is still " + slot.phrase);
            }
        }
        Token focus = targets.focusedWindow();
        if (focus != null && !canHoldFocus(focusMayLag, tree.window(focus))) {
            broken.add("window " + focus + " has the focus, but cannot take it");
        }
    }

    /** Android lets the focus lag behind an activity's visibility, and on 9 behind any relayout on a second display. */
    private static boolean canHoldFocus(boolean mayLag, @Nullable WindowNode window) {
        return window != null
                && (mayLag
                        || (!window.attrs().has(WindowFlags.NOT_FOCUSABLE)
                                && window.isViewVisible()
                                && !window.has(WindowFact.REMOVE_ON_EXIT)));
    }
}
