package dev.scissors.wms.display.focus;

import dev.scissors.wms.display.state.DisplayState.DisplayFact;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How a version picks the IME target, and shares the focus among displays. */
public sealed class FocusRules {
    /** Whether this display keeps the keys from those beneath it although it has no focused window. */
    boolean claimsFocus(Tree display) {
        return false;
    }

    /** Whether the display looks for a focused window of its own. */
    boolean picksFocus(Tree display) {
        return true;
    }

    /** If not, the device's focus counts, and only for the default display's toasts. */
    boolean timesToastsByOwnFocus(Tree display) {
        return !display.has(DisplayFact.SHARES_FOCUS);
    }

    /** For when a display above has taken the focus, or let it go. */
    void onFocusElsewhere(Runnable updateOwnFocus) {}

    /** The keyboard moves with its target, but the frames follow only at the next layout that something else asks for. */
    void onImeTargetMoved(DisplayTransaction display) {}

    /** The best candidate, unless the current target is on its way out and keeps the keyboard until it has gone. */
    @Nullable
    WindowNode imeTarget(Tree display, Predicate<WindowNode> candidate) {
        WindowNode current = display.window(display.targets().imeTarget());
        WindowNode best = display.getWindow(candidate.and(WindowNode::canBeImeTarget));
        if (best != null && best.isStarting()) {
            best = candidateBeneath(best);
        }
        if (current == null) {
            return best;
        }
        if (current.isDisplayed() && current.isClosing() && closingTargetOutranks(best)) {
            return current;
        }
        boolean inTransition = current.parent() == null
                && current.token().isSelfAnimating()
                && display.transition().isSet();
        return best != null && inTransition ? current : best;
    }

    boolean closingTargetOutranks(@Nullable WindowNode best) {
        return best == null || best.container().isInHomeStack();
    }

    private static WindowNode candidateBeneath(WindowNode starting) {
        List<WindowNode> siblings = starting.container().children();
        int index = siblings.indexOf(starting);
        return index > 0 && siblings.get(index - 1).canBeImeTarget() ? siblings.get(index - 1) : starting;
    }

    /** Only the top focused display has a focused window, and a focused app is enough to make a display that. */
    public static sealed class Since10 extends FocusRules {
        @Override
        boolean timesToastsByOwnFocus(Tree display) {
            return true;
        }

        @Override
        boolean claimsFocus(Tree display) {
            return display.targets().focusedApp() != null;
        }

        @Override
        boolean picksFocus(Tree display) {
            return !display.has(DisplayFact.FOCUS_ELSEWHERE);
        }

        @Override
        void onFocusElsewhere(Runnable updateOwnFocus) {
            updateOwnFocus.run();
        }
    }

    public static sealed class Since11 extends Since10 {
        @Override
        void onImeTargetMoved(DisplayTransaction display) {
            display.setLayoutNeeded();
        }

        @Override
        boolean closingTargetOutranks(@Nullable WindowNode best) {
            return true;
        }
    }

    /** The topmost candidate is the target, with no exceptions. */
    public static sealed class Since12 extends Since11 {
        @Override
        @Nullable
        WindowNode imeTarget(Tree display, Predicate<WindowNode> candidate) {
            return display.getWindow(candidate.and(WindowNode::canBeImeTarget));
        }
    }

    /** A window stays a candidate until its activity has really been hidden. */
    public static final class Since13 extends Since12 {
        @Override
        @Nullable
        WindowNode imeTarget(Tree display, Predicate<WindowNode> candidate) {
            return display.getWindow(candidate.and(window -> window.canBeImeTarget() || window.isLingeringImeTarget()));
        }
    }
}
