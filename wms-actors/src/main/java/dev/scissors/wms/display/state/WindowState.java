package dev.scissors.wms.display.state;

import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.input.InputChannel;
import dev.scissors.platform.ipc.window.DrawState;
import dev.scissors.platform.ipc.window.IWindow;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.Rect;
import dev.scissors.platform.view.Visibility;
import dev.scissors.platform.view.WindowFlags;
import dev.scissors.wms.layout.WindowFrames;
import org.jspecify.annotations.Nullable;

/**
 * One window.
 *
 * @param token the key of its token. Unless that is an activity's, a sub-window's may differ from its parent's
 * @param frames null before its first layout
 * @param surface the size that WMS last gave its surface; empty if it has none
 */
public record WindowState(
        Origin origin,
        Token token,
        Request request,
        @Nullable WindowFrames frames,
        Rect surface,
        DrawState drawState,
        Facts<WindowFact> facts) {

    /** What Android keeps in flags. {@link WindowChange} says what each means. */
    public enum WindowFact {
        RELAYOUT_CALLED,
        SHOWN,
        /** The opposite of mHidden, which follows from the draw state. */
        REVEALED,
        ENTER_PENDING,
        /** The opposite of mEnteringAnimation, which holds from the start, and with or without an animation. */
        ENTERED,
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
        /** A wallpaper with no surface that counts as hidden (mLastHidden). One that never had a surface does not. */
        PUT_AWAY,
        /** A sub-window whose token this display does not have: it was removed while empty, or is on another display. */
        TOKEN_GONE,
        OBSCURED,
        RESIZE_PENDING,
        /** The system added it, and it or its parent has a type that may lie right on the keyboard. Fixed when it is added. */
        TRUSTED_OVERLAY,
        APP_FREEZING,
        ORIENTATION_CHANGING,
        CROSSWISE,
        /** The display turned while its activity was on its way out, and it has not been laid out since. */
        MISSED_TURN,
        /** It is the keyboard's, and waits for an IME target to ask for the keyboard's insets. Fixed when it is added. */
        UNREQUESTED
    }

    /**
     * What is fixed when the window is added.
     *
     * @param binder that of the token it was added with
     */
    public record Origin(
            Token client,
            ProcessId owner,
            @Nullable Address<IWindow> window,
            @Nullable InputChannel channel,
            @Nullable Token parent,
            Token binder,
            int baseLayer,
            int subLayer) {}

    /** What the client last asked for. */
    public record Request(LayoutParams attrs, Visibility visibility, int width, int height) {}

    public Token client() {
        return origin.client();
    }

    WindowState withToken(Token token) {
        return new WindowState(origin, token, request, frames, surface, drawState, facts);
    }

    WindowState withRequest(Request request) {
        return new WindowState(origin, token, request, frames, surface, drawState, facts);
    }

    WindowState withFrames(WindowFrames frames) {
        return new WindowState(origin, token, request, frames, surface, drawState, facts);
    }

    WindowState withDrawState(DrawState next) {
        Rect size = next == DrawState.NO_SURFACE
                ? Rect.EMPTY
                : drawState == DrawState.NO_SURFACE ? wantedSurface() : surface;
        return new WindowState(origin, token, request, frames, size, next, facts);
    }

    WindowState withSurfaceResized() {
        return new WindowState(origin, token, request, frames, wantedSurface(), drawState, facts);
    }

    public boolean hasOutgrownSurface() {
        return drawState != DrawState.NO_SURFACE && !surface.equals(wantedSurface());
    }

    /** calculateSurfaceBounds. */
    private Rect wantedSurface() {
        Rect size = frames == null || request.attrs().has(WindowFlags.SCALED)
                ? Rect.ofSize(request.width(), request.height())
                : frames.frame();
        return Rect.ofSize(Math.max(1, size.width()), Math.max(1, size.height()));
    }

    WindowState with(WindowFact fact, boolean holds) {
        return new WindowState(origin, token, request, frames, surface, drawState, facts.with(fact, holds));
    }
}
