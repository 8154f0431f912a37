package dev.scissors.wms.display.state;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.scissors.platform.core.Token;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The events that each make one {@link WindowFact} hold, or cease to. */
public sealed interface WindowChange extends DisplayEvent {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Means {
        WindowFact fact();

        boolean holds() default true;

        String says();
    }

    ClassValue<Meaning<WindowFact>> MEANINGS =
            Meaning.from(Means.class, means -> new Meaning<>(means.fact(), means.holds(), means.says()));

    default Meaning<WindowFact> means() {
        return MEANINGS.get(getClass());
    }

    @Override
    Token subject();

    @Override
    default DisplayState applyTo(DisplayState state) {
        return state.withWindow(subject(), window -> window.with(means().fact(), means().holds()));
    }

    @Override
    default String describe() {
        return "window " + subject() + " " + means().says();
    }

    @JsonTypeName("window.relayout-called")
    @Means(fact = WindowFact.RELAYOUT_CALLED, says = "has had a relayout (mRelayoutCalled)")
    public record RelayoutCalled(Token subject) implements WindowChange {}

    @JsonTypeName("window.relayout-forgotten")
    @Means(fact = WindowFact.RELAYOUT_CALLED, holds = false, says = "has had no relayout (mRelayoutCalled)")
    public record RelayoutForgotten(Token subject) implements WindowChange {}

    @JsonTypeName("window.surface-shown")
    @Means(fact = WindowFact.SHOWN, says = "is shown (showSurfaceRobustlyLocked)")
    public record SurfaceShown(Token subject) implements WindowChange {}

    @JsonTypeName("window.surface-hidden")
    @Means(fact = WindowFact.SHOWN, holds = false, says = "is hidden (WindowStateAnimator.hide)")
    public record SurfaceHidden(Token subject) implements WindowChange {}

    @JsonTypeName("window.enter-animation-requested")
    @Means(fact = WindowFact.ENTER_PENDING, says = "will animate in (mEnterAnimationPending)")
    public record EnterAnimationRequested(Token subject) implements WindowChange {}

    @JsonTypeName("window.enter-animation-consumed")
    @Means(
            fact = WindowFact.ENTER_PENDING,
            holds = false,
            says = "has no enter animation pending (mEnterAnimationPending)")
    public record EnterAnimationConsumed(Token subject) implements WindowChange {}

    @JsonTypeName("window.entering")
    @Means(fact = WindowFact.ENTERED, holds = false, says = "is on its way in (mEnteringAnimation)")
    public record Entering(Token subject) implements WindowChange {}

    @JsonTypeName("window.entered")
    @Means(fact = WindowFact.ENTERED, says = "is no longer on its way in (mEnteringAnimation)")
    public record Entered(Token subject) implements WindowChange {}

    @JsonTypeName("window.enter-animation-started")
    @Means(fact = WindowFact.ENTER_ANIMATION, says = "starts its enter animation (applyEnterAnimationLocked)")
    public record EnterAnimationStarted(Token subject) implements WindowChange {}

    @JsonTypeName("window.enter-animation-ended")
    @Means(fact = WindowFact.ENTER_ANIMATION, holds = false, says = "ends its enter animation (onAnimationFinished)")
    public record EnterAnimationEnded(Token subject) implements WindowChange {}

    @JsonTypeName("window.exit-animation-started")
    @Means(fact = WindowFact.EXIT_ANIMATION, says = "starts its exit animation (applyAnimationLocked)")
    public record ExitAnimationStarted(Token subject) implements WindowChange {}

    @JsonTypeName("window.exit-animation-ended")
    @Means(fact = WindowFact.EXIT_ANIMATION, holds = false, says = "ends its exit animation (onAnimationFinished)")
    public record ExitAnimationEnded(Token subject) implements WindowChange {}

    @JsonTypeName("window.exit-begun")
    @Means(fact = WindowFact.ANIMATING_EXIT, says = "is exiting (mAnimatingExit)")
    public record ExitBegun(Token subject) implements WindowChange {}

    @JsonTypeName("window.exit-ended")
    @Means(fact = WindowFact.ANIMATING_EXIT, holds = false, says = "is no longer exiting (mAnimatingExit)")
    public record ExitEnded(Token subject) implements WindowChange {}

    @JsonTypeName("window.removal-allowed")
    @Means(fact = WindowFact.REMOVAL_ALLOWED, says = "is given up by its client (mWindowRemovalAllowed)")
    public record RemovalAllowed(Token subject) implements WindowChange {}

    @JsonTypeName("window.removal-deferred")
    @Means(fact = WindowFact.REMOVE_ON_EXIT, says = "will be removed after its animation (setupWindowForRemoveOnExit)")
    public record RemovalDeferred(Token subject) implements WindowChange {}

    @JsonTypeName("window.removal-resumed")
    @Means(
            fact = WindowFact.REMOVE_ON_EXIT,
            holds = false,
            says = "no longer waits for its animation to be removed (onExitAnimationDone)")
    public record RemovalResumed(Token subject) implements WindowChange {}

    @JsonTypeName("window.destruction-begun")
    @Means(fact = WindowFact.DESTROYING, says = "is to lose its surface (mDestroying)")
    public record DestructionBegun(Token subject) implements WindowChange {}

    @JsonTypeName("window.destruction-ended")
    @Means(fact = WindowFact.DESTROYING, holds = false, says = "is no longer waiting to lose its surface (mDestroying)")
    public record DestructionEnded(Token subject) implements WindowChange {}

    @JsonTypeName("window.destruction-queued")
    @Means(fact = WindowFact.PENDING_DESTROY, says = "loses its surface at the next placement (mDestroySurface)")
    public record DestructionQueued(Token subject) implements WindowChange {}

    @JsonTypeName("window.destruction-dequeued")
    @Means(
            fact = WindowFact.PENDING_DESTROY,
            holds = false,
            says = "leaves the list of surfaces to destroy (mDestroySurface)")
    public record DestructionDequeued(Token subject) implements WindowChange {}

    @JsonTypeName("window.removal-queued")
    @Means(fact = WindowFact.PENDING_REMOVE, says = "is removed at the next placement (mPendingRemove)")
    public record RemovalQueued(Token subject) implements WindowChange {}

    @JsonTypeName("window.hidden-by-policy")
    @Means(fact = WindowFact.POLICY_HIDDEN, says = "is hidden by the policy (hideLw)")
    public record HiddenByPolicy(Token subject) implements WindowChange {}

    @JsonTypeName("window.shown-by-policy")
    @Means(fact = WindowFact.POLICY_HIDDEN, holds = false, says = "is no longer hidden by the policy (showLw)")
    public record ShownByPolicy(Token subject) implements WindowChange {}

    @JsonTypeName("window.policy-hide-deferred")
    @Means(fact = WindowFact.HIDDEN_AFTER_ANIMATION, says = "will be hidden after its animation (hideLw)")
    public record PolicyHideDeferred(Token subject) implements WindowChange {}

    @JsonTypeName("window.policy-hide-settled")
    @Means(
            fact = WindowFact.HIDDEN_AFTER_ANIMATION,
            holds = false,
            says = "no longer waits to be hidden (checkPolicyVisibilityChange)")
    public record PolicyHideSettled(Token subject) implements WindowChange {}

    @JsonTypeName("window.hidden-permanently")
    @Means(fact = WindowFact.PERMANENTLY_HIDDEN, says = "has timed out and is hidden for good (hidePermanentlyLw)")
    public record HiddenPermanently(Token subject) implements WindowChange {}

    @JsonTypeName("window.wallpaper-shown")
    @Means(fact = WindowFact.WALLPAPER_VISIBLE, says = "is wanted as the wallpaper (dispatchWallpaperVisibility)")
    public record WallpaperShown(Token subject) implements WindowChange {}

    @JsonTypeName("window.wallpaper-hidden")
    @Means(
            fact = WindowFact.WALLPAPER_VISIBLE,
            holds = false,
            says = "is not wanted as the wallpaper (dispatchWallpaperVisibility)")
    public record WallpaperHidden(Token subject) implements WindowChange {}

    @JsonTypeName("window.put-away")
    @Means(fact = WindowFact.PUT_AWAY, says = "has no surface, and counts as hidden (mLastHidden)")
    public record PutAway(Token subject) implements WindowChange {}

    @JsonTypeName("window.left-showing")
    @Means(fact = WindowFact.PUT_AWAY, holds = false, says = "loses its surface before it was hidden (mLastHidden)")
    public record LeftShowing(Token subject) implements WindowChange {}

    @JsonTypeName("window.token-gone")
    @Means(fact = WindowFact.TOKEN_GONE, says = "outlives its token (setExiting)")
    public record TokenGone(Token subject) implements WindowChange {}

    @JsonTypeName("window.obscured")
    @Means(fact = WindowFact.OBSCURED, says = "is covered, and so is its wallpaper (mObscured)")
    public record Obscured(Token subject) implements WindowChange {}

    @JsonTypeName("window.uncovered")
    @Means(fact = WindowFact.OBSCURED, holds = false, says = "is no longer covered (mObscured)")
    public record Uncovered(Token subject) implements WindowChange {}

    @JsonTypeName("window.resize-queued")
    @Means(fact = WindowFact.RESIZE_PENDING, says = "has a new size or configuration to hear of (mResizingWindows)")
    public record ResizeQueued(Token subject) implements WindowChange {}

    @JsonTypeName("window.resize-reported")
    @Means(fact = WindowFact.RESIZE_PENDING, holds = false, says = "is told its size and configuration (reportResized)")
    public record ResizeReported(Token subject) implements WindowChange {}

    @JsonTypeName("window.frozen-with-activity")
    @Means(fact = WindowFact.APP_FREEZING, says = "is frozen with its activity (onStartFreezingScreen)")
    public record FrozenWithActivity(Token subject) implements WindowChange {}

    @JsonTypeName("window.thawed-with-activity")
    @Means(
            fact = WindowFact.APP_FREEZING,
            holds = false,
            says = "is no longer frozen with its activity (onStopFreezingScreen)")
    public record ThawedWithActivity(Token subject) implements WindowChange {}

    @JsonTypeName("window.redraw-awaited")
    @Means(fact = WindowFact.ORIENTATION_CHANGING, says = "must draw before the screen thaws (setOrientationChanging)")
    public record RedrawAwaited(Token subject) implements WindowChange {}

    @JsonTypeName("window.redraw-settled")
    @Means(
            fact = WindowFact.ORIENTATION_CHANGING,
            holds = false,
            says = "no longer keeps the screen frozen (setOrientationChanging)")
    public record RedrawSettled(Token subject) implements WindowChange {}

    @JsonTypeName("window.turned-crosswise")
    @Means(fact = WindowFact.CROSSWISE, says = "lies across the orientation that its client last heard of")
    public record TurnedCrosswise(Token subject) implements WindowChange {}

    @JsonTypeName("window.turned-back")
    @Means(fact = WindowFact.CROSSWISE, holds = false, says = "lies as its client has heard, or is about to hear")
    public record TurnedBack(Token subject) implements WindowChange {}

    @JsonTypeName("window.turn-missed")
    @Means(fact = WindowFact.MISSED_TURN, says = "comes back with the configuration from before a rotation")
    public record TurnMissed(Token subject) implements WindowChange {}

    @JsonTypeName("window.turn-caught-up")
    @Means(fact = WindowFact.MISSED_TURN, holds = false, says = "is laid out for the rotation that it missed")
    public record TurnCaughtUp(Token subject) implements WindowChange {}
}
