package dev.scissors.wms.display.surface;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.view.WindowFlags;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import dev.scissors.wms.policy.Area;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Where a version's surfaces leave the order of the windows, in which the keyboard's follow their target. */
public sealed class SurfaceOrderRules {
    /** @param bottomFirst an activity's windows, with the keyboard's if their target is among them. It is changed in place */
    void layerActivity(TokenNode activity, List<WindowNode> bottomFirst) {}

    /** @param bottomFirst all of a display's windows. It is changed in place */
    void layerKeyboard(Tree display, WindowNode target, List<WindowNode> bottomFirst) {}

    /** A container gives its children the layers 0, 1 and so on. These are the exceptions. */
    public static final class Since13 extends SurfaceOrderRules {
        /**
         * A starting window gets the highest layer, but the leash on which a relayout hides it gets none. While there is
         * one, the keyboard has layer 1 in the activity, whichever window is its target.
         */
        @Override
        void layerActivity(TokenNode activity, List<WindowNode> bottomFirst) {
            if (activity.starting().data() != null || Tree.topmost(bottomFirst, WindowNode::isStarting) != null) {
                List<WindowNode> children = activity.children();
                bottomFirst.sort(Comparator.comparingInt(window -> layerInActivity(rootOf(window), children)));
            }
        }

        private static int layerInActivity(WindowNode window, List<WindowNode> children) {
            if (window.isStarting()) {
                return window.isSelfAnimating() && !window.isViewVisible() ? 0 : Integer.MAX_VALUE;
            }
            return window.container().isActivity() ? children.indexOf(window) : 1;
        }

        /** A visible keyboard that is attached to no activity takes some windows into its container, at layer 1. */
        @Override
        void layerKeyboard(Tree display, WindowNode target, List<WindowNode> bottomFirst) {
            if (target.token().isActivity()
                    || display.getWindow(window -> isKeyboards(window) && window.parent() == null && window.isVisible())
                            == null) {
                return;
            }
            List<WindowNode> all = display.windows();
            List<WindowNode> aboveTarget = Lists.without(
                    all.subList(all.indexOf(target) + 1, all.size()), window -> window.equals(target.parent()));
            Predicate<WindowNode> taken = window ->
                    liesOnKeyboard(window, target, aboveTarget) || liesOnKeyboard(rootOf(window), target, aboveTarget);
            List<TokenNode> tokens = Lists.without(display.tokens(), token -> token.area() != Area.IME);
            List<WindowNode> container = bottomFirst.stream()
                    .filter(taken.or(Since13::isKeyboards))
                    .sorted(Comparator.comparingInt(
                            window -> taken.test(window) ? 1 : tokens.indexOf(window.container())))
                    .toList();
            int place = (int) bottomFirst.stream()
                    .takeWhile(window -> !isKeyboards(window))
                    .filter(taken.negate())
                    .count();
            bottomFirst.removeAll(container);
            bottomFirst.addAll(place, container);
        }

        /** needsRelativeLayeringToIme. A media window stays beneath its parent's surface. */
        private static boolean liesOnKeyboard(WindowNode window, WindowNode target, List<WindowNode> aboveTarget) {
            if (window.state().origin().subLayer() < 0
                    && window.parent() != null
                    && window.parent().hasSurface()) {
                return false;
            }
            return target.equals(window.parent())
                    || (window.has(WindowFact.TRUSTED_OVERLAY)
                            && window.attrs().has(WindowFlags.ALT_FOCUSABLE_IM)
                            && !window.attrs().has(WindowFlags.NOT_FOCUSABLE)
                            && aboveTarget.contains(window));
        }

        private static boolean isKeyboards(WindowNode window) {
            return window.container().area() == Area.IME;
        }

        private static WindowNode rootOf(WindowNode window) {
            return Objects.requireNonNullElse(window.parent(), window);
        }
    }
}
