package dev.scissors.wms.display.state;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.scissors.wms.display.state.DisplayState.DisplayFact;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The events that each make one {@link DisplayFact} hold, or cease to. */
public sealed interface DisplayChange extends DisplayEvent {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Means {
        DisplayFact fact();

        boolean holds() default true;

        String says();
    }

    ClassValue<Meaning<DisplayFact>> MEANINGS =
            Meaning.from(Means.class, means -> new Meaning<>(means.fact(), means.holds(), means.says()));

    default Meaning<DisplayFact> means() {
        return MEANINGS.get(getClass());
    }

    @Override
    default DisplayState applyTo(DisplayState state) {
        return state.withScreen(state.screen().with(means().fact(), means().holds()));
    }

    @Override
    default String describe() {
        return "the display " + means().says();
    }

    @JsonTypeName("display.enabled")
    @Means(fact = DisplayFact.ENABLED, says = "is on (performEnableScreen)")
    public record Enabled() implements DisplayChange {}

    @JsonTypeName("display.focus-taken-above")
    @Means(fact = DisplayFact.FOCUS_ELSEWHERE, says = "lies beneath the display that has the focus")
    public record FocusTakenAbove() implements DisplayChange {}

    @JsonTypeName("display.focus-released-above")
    @Means(
            fact = DisplayFact.FOCUS_ELSEWHERE,
            holds = false,
            says = "no longer lies beneath the display that has the focus")
    public record FocusReleasedAbove() implements DisplayChange {}

    @JsonTypeName("display.joined")
    @Means(fact = DisplayFact.SHARES_FOCUS, says = "shares the focus with other displays")
    public record Joined() implements DisplayChange {}

    @JsonTypeName("display.left-alone")
    @Means(fact = DisplayFact.SHARES_FOCUS, holds = false, says = "is the only display")
    public record LeftAlone() implements DisplayChange {}

    @JsonTypeName("display.focus-update-requested")
    @Means(fact = DisplayFact.FOCUS_MAY_CHANGE, says = "must update its focus (mFocusMayChange)")
    public record FocusUpdateRequested() implements DisplayChange {}

    @JsonTypeName("display.focus-update-begun")
    @Means(fact = DisplayFact.FOCUS_MAY_CHANGE, holds = false, says = "updates its focus (updateFocusedWindowLocked)")
    public record FocusUpdateBegun() implements DisplayChange {}

    @JsonTypeName("display.focus-loss-deferred")
    @Means(fact = DisplayFact.SOMEONE_LOSING_FOCUS, says = "waits for the new focus to be displayed (mLosingFocus)")
    public record FocusLossDeferred() implements DisplayChange {}

    @JsonTypeName("display.focus-displayed")
    @Means(
            fact = DisplayFact.SOMEONE_LOSING_FOCUS,
            holds = false,
            says = "displays the new focus (REPORT_LOSING_FOCUS)")
    public record FocusDisplayed() implements DisplayChange {}

    @JsonTypeName("display.layout-requested")
    @Means(fact = DisplayFact.LAYOUT_NEEDED, says = "must lay its windows out again (setLayoutNeeded)")
    public record LayoutRequested() implements DisplayChange {}

    @JsonTypeName("display.layout-begun")
    @Means(fact = DisplayFact.LAYOUT_NEEDED, holds = false, says = "lays its windows out (performLayout)")
    public record LayoutBegun() implements DisplayChange {}

    @JsonTypeName("display.wallpaper-update-requested")
    @Means(
            fact = DisplayFact.WALLPAPER_MAY_CHANGE,
            says = "must find its wallpaper target again (FINISH_LAYOUT_REDO_WALLPAPER)")
    public record WallpaperUpdateRequested() implements DisplayChange {}

    @JsonTypeName("display.wallpaper-update-begun")
    @Means(
            fact = DisplayFact.WALLPAPER_MAY_CHANGE,
            holds = false,
            says = "finds its wallpaper target again (adjustWallpaperWindows)")
    public record WallpaperUpdateBegun() implements DisplayChange {}

    @JsonTypeName("display.wallpaper-timed-out")
    @Means(
            fact = DisplayFact.WALLPAPER_TIMED_OUT,
            says = "gives up waiting for the wallpaper (WALLPAPER_DRAW_PENDING_TIMEOUT)")
    public record WallpaperTimedOut() implements DisplayChange {}

    @JsonTypeName("display.wallpaper-drawn")
    @Means(
            fact = DisplayFact.WALLPAPER_TIMED_OUT,
            holds = false,
            says = "has no wallpaper to wait for (wallpaperTransitionReady)")
    public record WallpaperDrawn() implements DisplayChange {}

    @JsonTypeName("display.transition-animation-skipped")
    @Means(
            fact = DisplayFact.SKIP_TRANSITION_ANIMATION,
            says = "will skip the next transition's animation (mSkipAppTransitionAnimation)")
    public record TransitionAnimationSkipped() implements DisplayChange {}

    @JsonTypeName("display.transition-animation-restored")
    @Means(
            fact = DisplayFact.SKIP_TRANSITION_ANIMATION,
            holds = false,
            says = "will animate the next transition (mSkipAppTransitionAnimation)")
    public record TransitionAnimationRestored() implements DisplayChange {}

    @JsonTypeName("display.configuration-awaited")
    @Means(fact = DisplayFact.WAITING_FOR_CONFIG, says = "waits for the new configuration (mWaitingForConfig)")
    public record ConfigurationAwaited() implements DisplayChange {}

    @JsonTypeName("display.configuration-arrived")
    @Means(
            fact = DisplayFact.WAITING_FOR_CONFIG,
            holds = false,
            says = "has the new configuration (setNewDisplayOverrideConfiguration)")
    public record ConfigurationArrived() implements DisplayChange {}

    @JsonTypeName("display.frozen")
    @Means(fact = DisplayFact.FROZEN, says = "freezes (startFreezingDisplayLocked)")
    public record Frozen() implements DisplayChange {}

    @JsonTypeName("display.thawed")
    @Means(fact = DisplayFact.FROZEN, holds = false, says = "thaws (stopFreezingDisplayLocked)")
    public record Thawed() implements DisplayChange {}

    @JsonTypeName("display.freeze-timed-out")
    @Means(fact = DisplayFact.FREEZE_TIMED_OUT, says = "gives up waiting for windows to redraw (WINDOW_FREEZE_TIMEOUT)")
    public record FreezeTimedOut() implements DisplayChange {}

    @JsonTypeName("display.freeze-timeout-cleared")
    @Means(
            fact = DisplayFact.FREEZE_TIMED_OUT,
            holds = false,
            says = "would wait for windows to redraw again (mWindowsFreezingScreen)")
    public record FreezeTimeoutCleared() implements DisplayChange {}

    @JsonTypeName("display.window-wait-begun")
    @Means(fact = DisplayFact.WINDOWS_FREEZING, says = "waits for its windows to redraw (mWindowsFreezingScreen)")
    public record WindowWaitBegun() implements DisplayChange {}

    @JsonTypeName("display.window-wait-ended")
    @Means(fact = DisplayFact.WINDOWS_FREEZING, holds = false, says = "no longer waits for its windows to redraw")
    public record WindowWaitEnded() implements DisplayChange {}

    @JsonTypeName("display.redraw-doubted")
    @Means(fact = DisplayFact.REDRAW_UNCONFIRMED, says = "has a window that must redraw (mOrientationChangeComplete)")
    public record RedrawDoubted() implements DisplayChange {}

    @JsonTypeName("display.redraw-confirmed")
    @Means(fact = DisplayFact.REDRAW_UNCONFIRMED, holds = false, says = "finds in a frame that all have redrawn")
    public record RedrawConfirmed() implements DisplayChange {}

    @JsonTypeName("display.rotation-begun")
    @Means(fact = DisplayFact.ROTATING, says = "puts the next turn off until the animation of this one has ended")
    public record RotationBegun() implements DisplayChange {}

    @JsonTypeName("display.rotation-finished")
    @Means(fact = DisplayFact.ROTATING, holds = false, says = "may turn again (finishTransition)")
    public record RotationFinished() implements DisplayChange {}
}
