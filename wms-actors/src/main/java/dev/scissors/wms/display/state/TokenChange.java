package dev.scissors.wms.display.state;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.scissors.platform.core.Token;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The events that each make one {@link TokenFact} hold, or cease to. */
public sealed interface TokenChange extends DisplayEvent {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Means {
        TokenFact fact();

        boolean holds() default true;

        String says();
    }

    ClassValue<Meaning<TokenFact>> MEANINGS =
            Meaning.from(Means.class, means -> new Meaning<>(means.fact(), means.holds(), means.says()));

    default Meaning<TokenFact> means() {
        return MEANINGS.get(getClass());
    }

    @Override
    Token subject();

    @Override
    default DisplayState applyTo(DisplayState state) {
        return state.withToken(subject(), token -> token.with(means().fact(), means().holds()));
    }

    @Override
    default String describe() {
        return "token " + subject() + " " + means().says();
    }

    @JsonTypeName("token.unmapped")
    @Means(
            fact = TokenFact.MAPPED,
            holds = false,
            says = "is removed from mTokenMap (removeWindowToken), so addWindow no longer finds it")
    public record Unmapped(Token subject) implements TokenChange {}

    @JsonTypeName("token.exit-begun")
    @Means(fact = TokenFact.PERSISTS, holds = false, says = "will go with its last window (setExiting)")
    public record ExitBegun(Token subject) implements TokenChange {}

    @JsonTypeName("token.hidden")
    @Means(fact = TokenFact.HIDDEN, says = "is hidden (setHidden)")
    public record Hidden(Token subject) implements TokenChange {}

    @JsonTypeName("token.unhidden")
    @Means(fact = TokenFact.HIDDEN, holds = false, says = "is visible (setHidden)")
    public record Unhidden(Token subject) implements TokenChange {}

    @JsonTypeName("token.hide-requested")
    @Means(fact = TokenFact.HIDDEN_REQUESTED, says = "is asked to hide (setVisibility)")
    public record HideRequested(Token subject) implements TokenChange {}

    @JsonTypeName("token.show-requested")
    @Means(fact = TokenFact.HIDDEN_REQUESTED, holds = false, says = "is asked to show (setVisibility)")
    public record ShowRequested(Token subject) implements TokenChange {}

    @JsonTypeName("token.client-hidden")
    @Means(fact = TokenFact.CLIENT_HIDDEN, says = "tells its windows to hide (setClientHidden)")
    public record ClientHidden(Token subject) implements TokenChange {}

    @JsonTypeName("token.client-shown")
    @Means(fact = TokenFact.CLIENT_HIDDEN, holds = false, says = "tells its windows to show (setClientHidden)")
    public record ClientShown(Token subject) implements TokenChange {}

    @JsonTypeName("token.client-hiding-deferred")
    @Means(fact = TokenFact.DEFER_HIDING_CLIENT, says = "puts off hiding its windows (mDeferHidingClient)")
    public record ClientHidingDeferred(Token subject) implements TokenChange {}

    @JsonTypeName("token.client-hiding-allowed")
    @Means(
            fact = TokenFact.DEFER_HIDING_CLIENT,
            holds = false,
            says = "no longer puts off hiding its windows (mDeferHidingClient)")
    public record ClientHidingAllowed(Token subject) implements TokenChange {}

    @JsonTypeName("token.wait-to-show-begun")
    @Means(fact = TokenFact.WAITING_TO_SHOW, says = "waits to be shown (waitingToShow)")
    public record WaitToShowBegun(Token subject) implements TokenChange {}

    @JsonTypeName("token.wait-to-show-ended")
    @Means(fact = TokenFact.WAITING_TO_SHOW, holds = false, says = "no longer waits to be shown (waitingToShow)")
    public record WaitToShowEnded(Token subject) implements TokenChange {}

    @JsonTypeName("token.all-drawn")
    @Means(fact = TokenFact.ALL_DRAWN, says = "has drawn all its windows (updateAllDrawn)")
    public record AllDrawn(Token subject) implements TokenChange {}

    @JsonTypeName("token.all-drawn-cleared")
    @Means(fact = TokenFact.ALL_DRAWN, holds = false, says = "has windows to draw (clearAllDrawn)")
    public record AllDrawnCleared(Token subject) implements TokenChange {}

    @JsonTypeName("token.readiness-check-queued")
    @Means(fact = TokenFact.NEWLY_DRAWN, says = "waits for the next frame's checkAppWindowsReadyToShow")
    public record ReadinessCheckQueued(Token subject) implements TokenChange {}

    @JsonTypeName("token.readiness-checked")
    @Means(
            fact = TokenFact.NEWLY_DRAWN,
            holds = false,
            says = "has its drawn windows shown (checkAppWindowsReadyToShow)")
    public record ReadinessChecked(Token subject) implements TokenChange {}

    @JsonTypeName("token.first-window-drawn")
    @Means(fact = TokenFact.FIRST_WINDOW_DRAWN, says = "has drawn its first window (onFirstWindowDrawn)")
    public record FirstWindowDrawn(Token subject) implements TokenChange {}

    @JsonTypeName("token.last-window-left")
    @Means(
            fact = TokenFact.FIRST_WINDOW_DRAWN,
            holds = false,
            says = "has no window left (postWindowRemoveCleanupLocked)")
    public record LastWindowLeft(Token subject) implements TokenChange {}

    @JsonTypeName("token.starting-displayed")
    @Means(fact = TokenFact.STARTING_DISPLAYED, says = "has a drawn starting window (startingDisplayed)")
    public record StartingDisplayed(Token subject) implements TokenChange {}

    @JsonTypeName("token.starting-undisplayed")
    @Means(
            fact = TokenFact.STARTING_DISPLAYED,
            holds = false,
            says = "has no drawn starting window (startingDisplayed)")
    public record StartingUndisplayed(Token subject) implements TokenChange {}

    @JsonTypeName("token.starting-moved")
    @Means(fact = TokenFact.STARTING_MOVED, says = "hands its starting window on (transferStartingWindow)")
    public record StartingMoved(Token subject) implements TokenChange {}

    @JsonTypeName("token.starting-move-forgotten")
    @Means(
            fact = TokenFact.STARTING_MOVED,
            holds = false,
            says = "no longer counts its starting window as handed on (startingMoved)")
    public record StartingMoveForgotten(Token subject) implements TokenChange {}

    @JsonTypeName("token.shown-by-transfer")
    @Means(
            fact = TokenFact.SHOWN_BY_TRANSFER,
            says = "is visible for a starting window that it took over (transferStartingWindow)")
    public record ShownByTransfer(Token subject) implements TokenChange {}

    @JsonTypeName("token.transfer-settled")
    @Means(
            fact = TokenFact.SHOWN_BY_TRANSFER,
            holds = false,
            says = "is no longer visible for a starting window alone (mHiddenSetFromTransferredStartingWindow)")
    public record TransferSettled(Token subject) implements TokenChange {}

    @JsonTypeName("token.reported-drawn")
    @Means(fact = TokenFact.REPORTED_DRAWN, says = "is reported as drawn (reportWindowsDrawn)")
    public record ReportedDrawn(Token subject) implements TokenChange {}

    @JsonTypeName("token.drawn-report-cleared")
    @Means(
            fact = TokenFact.REPORTED_DRAWN,
            holds = false,
            says = "no longer counts as drawn (updateReportedVisibilityLocked)")
    public record DrawnReportCleared(Token subject) implements TokenChange {}

    @JsonTypeName("token.reported-visible")
    @Means(fact = TokenFact.REPORTED_VISIBLE, says = "is reported as visible (reportWindowsVisible)")
    public record ReportedVisible(Token subject) implements TokenChange {}

    @JsonTypeName("token.reported-gone")
    @Means(fact = TokenFact.REPORTED_VISIBLE, holds = false, says = "is reported as gone (reportWindowsGone)")
    public record ReportedGone(Token subject) implements TokenChange {}

    @JsonTypeName("token.animation-started")
    @Means(fact = TokenFact.ANIMATING, says = "starts its transition animation (applyAnimationLocked)")
    public record AnimationStarted(Token subject) implements TokenChange {}

    @JsonTypeName("token.animation-ended")
    @Means(fact = TokenFact.ANIMATING, holds = false, says = "ends its transition animation (onAnimationFinished)")
    public record AnimationEnded(Token subject) implements TokenChange {}

    @JsonTypeName("token.boosted")
    @Means(fact = TokenFact.BOOSTED, says = "is lifted above its siblings (mNeedsZBoost)")
    public record Boosted(Token subject) implements TokenChange {}

    @JsonTypeName("token.boost-ended")
    @Means(fact = TokenFact.BOOSTED, holds = false, says = "drops back among its siblings (mNeedsZBoost)")
    public record BoostEnded(Token subject) implements TokenChange {}

    @JsonTypeName("token.stopped")
    @Means(fact = TokenFact.STOPPED, says = "is stopped (notifyAppStopped)")
    public record Stopped(Token subject) implements TokenChange {}

    @JsonTypeName("token.restarted")
    @Means(fact = TokenFact.STOPPED, holds = false, says = "is no longer stopped (mAppStopped)")
    public record Restarted(Token subject) implements TokenChange {}

    @JsonTypeName("token.freezing-started")
    @Means(fact = TokenFact.FREEZING_SCREEN, says = "keeps the screen frozen (startFreezingScreen)")
    public record FreezingStarted(Token subject) implements TokenChange {}

    @JsonTypeName("token.freezing-stopped")
    @Means(
            fact = TokenFact.FREEZING_SCREEN,
            holds = false,
            says = "no longer keeps the screen frozen (stopFreezingScreen)")
    public record FreezingStopped(Token subject) implements TokenChange {}

    @JsonTypeName("token.keys-paused")
    @Means(fact = TokenFact.KEYS_PAUSED, says = "gets no keys (pauseKeyDispatching)")
    public record KeysPaused(Token subject) implements TokenChange {}

    @JsonTypeName("token.keys-resumed")
    @Means(fact = TokenFact.KEYS_PAUSED, holds = false, says = "gets keys again (resumeKeyDispatching)")
    public record KeysResumed(Token subject) implements TokenChange {}

    @JsonTypeName("token.made-unfocusable")
    @Means(fact = TokenFact.NOT_FOCUSABLE, says = "cannot have the focus (windowsAreFocusable)")
    public record MadeUnfocusable(Token subject) implements TokenChange {}

    @JsonTypeName("token.made-focusable")
    @Means(fact = TokenFact.NOT_FOCUSABLE, holds = false, says = "can have the focus (windowsAreFocusable)")
    public record MadeFocusable(Token subject) implements TokenChange {}

    @JsonTypeName("token.removal-deferred")
    @Means(fact = TokenFact.REMOVED, says = "is removed, but stays until its animation ends (onRemovedFromDisplay)")
    public record RemovalDeferred(Token subject) implements TokenChange {}
}
