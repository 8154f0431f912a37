package dev.scissors.wms.display.window;

import dev.scissors.platform.actor.Choreographer;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.ipc.window.Transit;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.focus.Focus;
import dev.scissors.wms.display.protocol.DisplayMessage.FinishAppAnimation;
import dev.scissors.wms.display.protocol.DisplayMessage.FinishWindowAnimation;
import dev.scissors.wms.display.protocol.DisplayMessage.StepWindowAnimation;
import dev.scissors.wms.display.state.DisplayChange;
import dev.scissors.wms.display.state.TaskStack;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.WindowChange;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.display.surface.SurfacePlacer;
import dev.scissors.wms.display.surface.Surfaces;
import dev.scissors.wms.display.surface.VisibilityReports;
import dev.scissors.wms.display.surface.Wallpapers;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import dev.scissors.wms.policy.AnimationTable.AppAnimation;
import dev.scissors.wms.policy.AnimationTable.Boosted;
import java.util.List;
import java.util.Objects;

/**
 * Surface animations. Android steps them outside WMS, which only hears of their end on android.anim, so here each is
 * one delayed message.
 */
public record Animations(
        DisplayTransaction display,
        ExitRules rules,
        SurfacePlacer placer,
        Focus focus,
        Wallpapers wallpapers,
        VisibilityReports reports,
        Surfaces surfaces,
        Teardown teardown) {
    boolean hasEnter(LayoutParams attrs) {
        return display.settings().animations().length(attrs.animations(), true) > 0;
    }

    void applyEnter(WindowNode window) {
        if (window.has(WindowFact.ENTER_PENDING)) {
            display.ensure(window, WindowChange.EnterAnimationConsumed::new);
            apply(window, true);
        } else if (policyAnimates(window, true)) {
            apply(window, true);
        }
        if (window.type() == WindowType.INPUT_METHOD) {
            placer.requestLayout();
        }
    }

    /** Answers whether the window animates now. */
    public boolean apply(WindowNode window, boolean entering) {
        if (window.has(entering ? WindowFact.ENTER_ANIMATION : WindowFact.EXIT_ANIMATION)) {
            return true;
        }
        long length = length(window, entering);
        if (!display.okToAnimate()) {
            cancel(window);
        } else if ((length > 0 || policyAnimates(window, entering)) && window.inTree()) {
            surfaces.stopAnimation(window);
            display.ensure(
                    window,
                    entering ? WindowChange.EnterAnimationStarted::new : WindowChange.ExitAnimationStarted::new);
            if (length > 0) {
                display.animationThread().postDelayed(new FinishWindowAnimation(window.client()), length);
            } else {
                display.choreographer()
                        .postCallback(Choreographer.Phase.COMMIT, new StepWindowAnimation(window.client()));
            }
        }
        return rules.animates(window);
    }

    /**
     * The policy picks these animations itself, whatever the window asks for. One with no length still takes a
     * frame, and what is decided before its end can outlast it.
     */
    private boolean policyAnimates(WindowNode window, boolean entering) {
        LayoutParams attrs = window.attrs();
        return display.settings().policy().animates(window.type())
                && switch (window.type()) {
                    case WindowType.STATUS_BAR ->
                        attrs.width() != LayoutParams.MATCH_PARENT || attrs.height() != LayoutParams.MATCH_PARENT;

                    case WindowType.APPLICATION_STARTING -> !entering && hasShownWindows(window.token());
                    default -> true;
                };
    }

    private static boolean hasShownWindows(TokenNode activity) {
        return activity.has(TokenFact.FIRST_WINDOW_DRAWN) || activity.has(TokenFact.STARTING_DISPLAYED);
    }

    private long length(WindowNode window, boolean entering) {
        boolean nothingBehind = window.isStarting() && !hasShownWindows(window.token());
        return !window.hasView() || nothingBehind
                ? 0
                : display.settings().animations().length(window.attrs().animations(), entering);
    }

    /** A cancelled animation counts as finished. */
    public void cancel(WindowNode window) {
        if (window.isSelfAnimating()) {
            surfaces.stopAnimation(window);
            onAnimationFinished(window);
        }
    }

    void onAnimationFinished(WindowNode window) {
        checkPolicyVisibilityChange(window);
        if (window.type() == WindowType.STATUS_BAR && !window.has(WindowFact.POLICY_HIDDEN)) {
            display.setLayoutNeeded();
        }
        onExitAnimationDone(window);
        if (window.is(display.targets().wallpaperTarget())) {
            wallpapers.mayChange();
        }
        placer.requestTraversal();
        reports.updateReported(window.token());
    }

    /** Does nothing if another animation began while this message waited for the lock. */
    public void finish(FinishWindowAnimation message) {
        WindowNode window = display.window(message.window());
        if (window != null
                && window.isSelfAnimating()
                && !display.animationThread().has(message)) {
            cancel(window);
        }
    }

    private void onExitAnimationDone(WindowNode window) {
        Tree.topFirst(window.children()).forEach(this::onExitAnimationDone);
        if (!window.has(WindowFact.ENTERED)) {
            display.ensure(window, WindowChange.Entered::new);
            placer.requestTraversal();
        }
        boolean exiting = window.has(WindowFact.ANIMATING_EXIT)
                || (window.parent() != null && window.parent().has(WindowFact.ANIMATING_EXIT));
        if (!exiting || window.isSelfAnimating() || !window.inTree()) {
            return;
        }
        display.ensure(window, WindowChange.DestructionBegun::new);
        display.ensure(window, WindowChange.SurfaceHidden::new);
        if (window.token().isActivity()) {
            rules.destroyAfterExit(teardown, window);
        } else {
            display.ensure(
                    window,
                    window.hasSurface() ? WindowChange.DestructionQueued::new : WindowChange.DestructionDequeued::new);
            rules.queueRemoval(display, window);
            placer.requestTraversal();
        }
        display.ensure(window, WindowChange.ExitEnded::new);
        wallpapers.hideFor(window);
    }

    /** Answers whether the activity animates now. */
    public boolean apply(TokenNode activity, Transit transit, boolean entering) {
        AppAnimation animation = display.settings().animations().of(transit);
        if (!display.okToAnimate()) {
            cancel(activity);
        } else if (animation != null) {
            start(activity, animation.length());
            if (animation.boosted() == (entering ? Boosted.OPENING : Boosted.CLOSING)) {
                display.ensure(activity, TokenChange.Boosted::new);
            }
        }
        return activity.has(TokenFact.ANIMATING);
    }

    private void start(TokenNode activity, long length) {
        display.animationThread().remove(new FinishAppAnimation(activity.key()));
        display.animationThread().postDelayed(new FinishAppAnimation(activity.key()), length);
        display.ensure(activity, TokenChange.AnimationStarted::new);
    }

    /** The animation goes with a starting window. Here it then runs for a whole length again. */
    public void transfer(TokenNode from, TokenNode to) {
        if (from.has(TokenFact.ANIMATING)) {
            apply(to, Transit.ACTIVITY_OPEN, true);
            cancel(from);
        }
    }

    public void cancel(TokenNode activity) {
        if (activity.has(TokenFact.ANIMATING)) {
            end(activity);
            endIfAllHaveRun(activity);
        }
    }

    public void finish(FinishAppAnimation message) {
        TokenNode activity = display.token(message.activity());
        if (activity != null) {
            endIfAllHaveRun(activity);
            placer.requestTraversal();
        }
    }

    /** AnimatingAppWindowTokenRegistry: the animations in one stack end together, with the last of them. */
    private void endIfAllHaveRun(TokenNode member) {
        TaskStack stack = display.state().stackOfTask(member.activity().task());
        List<TokenNode> animating = Lists.without(
                display.tokens(),
                token -> !token.isActivity()
                        || !token.has(TokenFact.ANIMATING)
                        || !Objects.equals(
                                stack,
                                display.state().stackOfTask(token.activity().task())));
        if (animating.stream().noneMatch(token -> display.animationThread().has(new FinishAppAnimation(token.key())))) {
            animating.forEach(this::end);
        }
    }

    private void end(TokenNode activity) {
        if (activity.has(TokenFact.ANIMATING)) {
            display.animationThread().remove(new FinishAppAnimation(activity.key()));
            display.ensure(activity, TokenChange.AnimationEnded::new);
            onAnimationFinished(activity);
        }
    }

    /** Also runs when an activity's visibility changes with no animation. */
    public void onAnimationFinished(TokenNode activity) {
        display.ensure(activity, TokenChange.BoostEnded::new);
        display.scheduleAnimation();
        if (!activity.windows().isEmpty()) {
            wallpapers.mayChange();
        }
        reports.setClientHidden(activity, activity.has(TokenFact.HIDDEN) && activity.has(TokenFact.HIDDEN_REQUESTED));
        WindowNode imeTarget = display.window(display.targets().imeTarget());
        if (imeTarget != null && imeTarget.token().equals(activity)) {
            focus.computeImeTarget();
        }
        activity.children().forEach(this::onExitAnimationDone);
        reports.updateReported(activity);
    }

    /**
     * Android leaves a window marked as entering if its relayout came after the transition began to play, which only costs a
     * placement some day. To keep that mark would double all later states of a search.
     */
    public void onTransitionFinished(TokenNode activity) {
        for (WindowNode window : activity.children()) {
            if (!window.isSelfAnimating()) {
                display.ensure(window, WindowChange.Entered::new);
            }
        }
        reports.updateReported(activity);
    }

    private void checkPolicyVisibilityChange(WindowNode window) {
        if (window.has(WindowFact.HIDDEN_AFTER_ANIMATION)) {
            display.ensure(window, WindowChange.PolicyHideSettled::new);
            display.ensure(window, WindowChange.HiddenByPolicy::new);
            display.ensure(window, WindowChange.SurfaceHidden::new);
            display.setLayoutNeeded();
            if (focus.isFocused(window)) {
                display.ensure(new DisplayChange.FocusUpdateRequested());
            }
        }
    }
}
