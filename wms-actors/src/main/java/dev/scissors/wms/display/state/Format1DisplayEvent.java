package dev.scissors.wms.display.state;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.DrawState;
import dev.scissors.platform.protocol.Format1Event;
import dev.scissors.platform.view.Rect;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.layout.WindowFrames;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A display's events as format 1 stored them: a mark and whether it was set, and marks as bits in the order of their
 * enum. Format 1 only ever set some marks, and only ever cleared others.
 */
public sealed interface Format1DisplayEvent extends Format1Event<DisplayState> {
    public enum WindowMark {
        RELAYOUT_CALLED,
        SHOWN,
        REVEALED,
        ENTER_PENDING,
        ENTER_ANIMATION,
        EXIT_ANIMATION,
        ANIMATING_EXIT,
        REMOVAL_ALLOWED,
        REMOVE_ON_EXIT,
        DESTROYING,
        PENDING_DESTROY,
        PENDING_REMOVE,
        POLICY_HIDDEN,
        HIDDEN_AFTER_ANIMATION,
        PERMANENTLY_HIDDEN,
        WALLPAPER_VISIBLE,
        OBSCURED,
        RESIZE_PENDING,
        APP_FREEZING,
        ORIENTATION_CHANGING
    }

    public enum TokenMark {
        MAPPED,
        PERSISTS,
        HIDDEN,
        HIDDEN_REQUESTED,
        CLIENT_HIDDEN,
        DEFER_HIDING_CLIENT,
        WAITING_TO_SHOW,
        ALL_DRAWN,
        NEWLY_DRAWN,
        FIRST_WINDOW_DRAWN,
        STARTING_DISPLAYED,
        STARTING_MOVED,
        SHOWN_BY_TRANSFER,
        REPORTED_DRAWN,
        REPORTED_VISIBLE,
        ANIMATING,
        BOOSTED,
        STOPPED,
        FREEZING_SCREEN,
        KEYS_PAUSED,
        NOT_FOCUSABLE,
        REMOVED
    }

    public enum DisplayMark {
        ENABLED,
        FOLLOWS_RECORDING,
        FOCUS_ELSEWHERE,
        SHARES_FOCUS,
        FOCUS_MAY_CHANGE,
        SOMEONE_LOSING_FOCUS,
        WALLPAPER_MAY_CHANGE,
        WALLPAPER_TIMED_OUT,
        SKIP_TRANSITION_ANIMATION,
        WAITING_FOR_CONFIG,
        FROZEN,
        FREEZE_TIMED_OUT
    }

    public record OldWindow(
            WindowState.Origin origin,
            Token token,
            WindowState.Request request,
            @Nullable WindowFrames frames,
            DrawState drawState,
            int marks) {
        WindowState upgraded() {
            return new WindowState(
                    origin,
                    token,
                    request,
                    frames,
                    Rect.EMPTY,
                    drawState,
                    named(marks, WindowMark.values(), WindowFact.class));
        }
    }

    public record OldToken(
            Token key,
            Token binder,
            int type,
            int rank,
            WindowToken.@Nullable Activity activity,
            int marks,
            List<OldWindow> windows) {
        WindowToken upgraded() {
            return new WindowToken(
                    key,
                    binder,
                    type,
                    rank,
                    activity,
                    named(marks, TokenMark.values(), TokenFact.class),
                    windows.stream().map(OldWindow::upgraded).toList());
        }
    }

    private static <F extends Enum<F>> Facts<F> named(int bits, Enum<?>[] marks, Class<F> facts) {
        return Facts.of(Stream.of(marks)
                .filter(mark -> (bits & 1 << mark.ordinal()) != 0)
                .map(mark -> Enum.valueOf(facts, mark.name()))
                .toList());
    }

    @JsonTypeName("window.added")
    public record WindowAdded(OldWindow window, Token container, int index) implements Format1DisplayEvent {
        @Override
        public DisplayEvent upgraded() {
            return new WindowStateEvent.Added(window.upgraded(), container, index);
        }
    }

    @JsonTypeName("token.added")
    public record TokenAdded(OldToken token, int index) implements Format1DisplayEvent {
        @Override
        public DisplayEvent upgraded() {
            return new TokenEvent.Added(token.upgraded(), index);
        }
    }

    @JsonTypeName("window.marked")
    public record WindowMarked(Token window, WindowMark mark, boolean set) implements Format1DisplayEvent {
        @Override
        public DisplayEvent upgraded() {
            return switch (mark) {
                case RELAYOUT_CALLED ->
                    set ? new WindowChange.RelayoutCalled(window) : new WindowChange.RelayoutForgotten(window);
                case SHOWN -> set ? new WindowChange.SurfaceShown(window) : new WindowChange.SurfaceHidden(window);
                case ENTER_PENDING ->
                    set
                            ? new WindowChange.EnterAnimationRequested(window)
                            : new WindowChange.EnterAnimationConsumed(window);
                case ENTER_ANIMATION ->
                    set ? new WindowChange.EnterAnimationStarted(window) : new WindowChange.EnterAnimationEnded(window);
                case EXIT_ANIMATION ->
                    set ? new WindowChange.ExitAnimationStarted(window) : new WindowChange.ExitAnimationEnded(window);
                case ANIMATING_EXIT -> set ? new WindowChange.ExitBegun(window) : new WindowChange.ExitEnded(window);
                case REMOVAL_ALLOWED -> new WindowChange.RemovalAllowed(window);
                case REMOVE_ON_EXIT ->
                    set ? new WindowChange.RemovalDeferred(window) : new WindowChange.RemovalResumed(window);
                case DESTROYING ->
                    set ? new WindowChange.DestructionBegun(window) : new WindowChange.DestructionEnded(window);
                case PENDING_DESTROY ->
                    set ? new WindowChange.DestructionQueued(window) : new WindowChange.DestructionDequeued(window);
                case PENDING_REMOVE -> new WindowChange.RemovalQueued(window);
                case POLICY_HIDDEN ->
                    set ? new WindowChange.HiddenByPolicy(window) : new WindowChange.ShownByPolicy(window);
                case HIDDEN_AFTER_ANIMATION ->
                    set ? new WindowChange.PolicyHideDeferred(window) : new WindowChange.PolicyHideSettled(window);
                case PERMANENTLY_HIDDEN -> new WindowChange.HiddenPermanently(window);
                case WALLPAPER_VISIBLE ->
                    set ? new WindowChange.WallpaperShown(window) : new WindowChange.WallpaperHidden(window);
                case OBSCURED -> set ? new WindowChange.Obscured(window) : new WindowChange.Uncovered(window);
                case RESIZE_PENDING ->
                    set ? new WindowChange.ResizeQueued(window) : new WindowChange.ResizeReported(window);
                case APP_FREEZING ->
                    set ? new WindowChange.FrozenWithActivity(window) : new WindowChange.ThawedWithActivity(window);
                case ORIENTATION_CHANGING ->
                    set ? new WindowChange.RedrawAwaited(window) : new WindowChange.RedrawSettled(window);
                // It only ever changed with the draw state, never by an event of its own.
                case REVEALED ->
                    new WindowStateEvent.DrawStateChanged(window, set ? DrawState.HAS_DRAWN : DrawState.NO_SURFACE);
            };
        }
    }

    @JsonTypeName("token.marked")
    public record TokenMarked(Token subject, TokenMark mark, boolean set) implements Format1DisplayEvent {
        @Override
        public DisplayEvent upgraded() {
            return switch (mark) {
                case MAPPED -> new TokenChange.Unmapped(subject);
                case PERSISTS -> new TokenChange.ExitBegun(subject);
                case HIDDEN -> set ? new TokenChange.Hidden(subject) : new TokenChange.Unhidden(subject);
                case HIDDEN_REQUESTED ->
                    set ? new TokenChange.HideRequested(subject) : new TokenChange.ShowRequested(subject);
                case CLIENT_HIDDEN ->
                    set ? new TokenChange.ClientHidden(subject) : new TokenChange.ClientShown(subject);
                case DEFER_HIDING_CLIENT ->
                    set ? new TokenChange.ClientHidingDeferred(subject) : new TokenChange.ClientHidingAllowed(subject);
                case WAITING_TO_SHOW ->
                    set ? new TokenChange.WaitToShowBegun(subject) : new TokenChange.WaitToShowEnded(subject);
                case ALL_DRAWN -> set ? new TokenChange.AllDrawn(subject) : new TokenChange.AllDrawnCleared(subject);
                case NEWLY_DRAWN ->
                    set ? new TokenChange.ReadinessCheckQueued(subject) : new TokenChange.ReadinessChecked(subject);
                case FIRST_WINDOW_DRAWN ->
                    set ? new TokenChange.FirstWindowDrawn(subject) : new TokenChange.LastWindowLeft(subject);
                case STARTING_DISPLAYED ->
                    set ? new TokenChange.StartingDisplayed(subject) : new TokenChange.StartingUndisplayed(subject);
                case STARTING_MOVED ->
                    set ? new TokenChange.StartingMoved(subject) : new TokenChange.StartingMoveForgotten(subject);
                case SHOWN_BY_TRANSFER ->
                    set ? new TokenChange.ShownByTransfer(subject) : new TokenChange.TransferSettled(subject);
                case REPORTED_DRAWN ->
                    set ? new TokenChange.ReportedDrawn(subject) : new TokenChange.DrawnReportCleared(subject);
                case REPORTED_VISIBLE ->
                    set ? new TokenChange.ReportedVisible(subject) : new TokenChange.ReportedGone(subject);
                case ANIMATING ->
                    set ? new TokenChange.AnimationStarted(subject) : new TokenChange.AnimationEnded(subject);
                case BOOSTED -> set ? new TokenChange.Boosted(subject) : new TokenChange.BoostEnded(subject);
                case STOPPED -> set ? new TokenChange.Stopped(subject) : new TokenChange.Restarted(subject);
                case FREEZING_SCREEN ->
                    set ? new TokenChange.FreezingStarted(subject) : new TokenChange.FreezingStopped(subject);
                case KEYS_PAUSED -> set ? new TokenChange.KeysPaused(subject) : new TokenChange.KeysResumed(subject);
                case NOT_FOCUSABLE ->
                    set ? new TokenChange.MadeUnfocusable(subject) : new TokenChange.MadeFocusable(subject);
                case REMOVED -> new TokenChange.RemovalDeferred(subject);
            };
        }
    }

    @JsonTypeName("display.marked")
    public record DisplayMarked(DisplayMark mark, boolean set) implements Format1DisplayEvent {
        @Override
        public DisplayEvent upgraded() {
            return switch (mark) {
                case FOLLOWS_RECORDING -> new DisplayEvent.Reconciled();
                case ENABLED -> new DisplayChange.Enabled();
                case FOCUS_ELSEWHERE ->
                    set ? new DisplayChange.FocusTakenAbove() : new DisplayChange.FocusReleasedAbove();
                case SHARES_FOCUS -> set ? new DisplayChange.Joined() : new DisplayChange.LeftAlone();
                case FOCUS_MAY_CHANGE ->
                    set ? new DisplayChange.FocusUpdateRequested() : new DisplayChange.FocusUpdateBegun();
                case SOMEONE_LOSING_FOCUS ->
                    set ? new DisplayChange.FocusLossDeferred() : new DisplayChange.FocusDisplayed();
                case WALLPAPER_MAY_CHANGE ->
                    set ? new DisplayChange.WallpaperUpdateRequested() : new DisplayChange.WallpaperUpdateBegun();
                case WALLPAPER_TIMED_OUT ->
                    set ? new DisplayChange.WallpaperTimedOut() : new DisplayChange.WallpaperDrawn();
                case SKIP_TRANSITION_ANIMATION ->
                    set
                            ? new DisplayChange.TransitionAnimationSkipped()
                            : new DisplayChange.TransitionAnimationRestored();
                case WAITING_FOR_CONFIG ->
                    set ? new DisplayChange.ConfigurationAwaited() : new DisplayChange.ConfigurationArrived();
                case FROZEN -> set ? new DisplayChange.Frozen() : new DisplayChange.Thawed();
                case FREEZE_TIMED_OUT ->
                    set ? new DisplayChange.FreezeTimedOut() : new DisplayChange.FreezeTimeoutCleared();
            };
        }
    }
}
