package com.android.server.wm;

import android.os.IBinder;
import android.view.SurfaceControl;
import com.android.server.policy.WindowManagerPolicy;
import dev.scissors.conformance.judge.Answers;
import dev.scissors.platform.ipc.window.DrawState;
import dev.scissors.platform.view.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rig's one class in the service's own package, where its state can be read. */
public final class ServiceInternals {
    public static final Class<?> TRACING = WindowTracing.class;

    private ServiceInternals() {}

    public static WindowManagerService running() {
        return WindowManagerService.getInstance();
    }

    public static WindowManagerPolicy policy(WindowManagerService service) {
        return service.mPolicy;
    }

    public static void skipBootAnimation(WindowManagerService service) {
        service.mSystemBooted = true;
        service.mDisplayEnabled = true;
    }

    /** The activity manager brackets a change of configuration in these two calls, and the second places surfaces. */
    public static void placeSurfaces(WindowManagerService service) {
        service.deferSurfaceLayout();
        service.continueSurfaceLayout();
    }

    /**
     * Only a frame notices that an activity is no longer all drawn, and only then will one notice that it is again. On a
     * device drawing takes longer than a frame. Here it takes no time.
     */
    public static void noticeUndrawnActivities(WindowManagerService service) {
        service.mRoot.forAllWindows(
                (Consumer<WindowState>) window -> {
                    if (window.mAppToken != null && !window.mAppToken.allDrawn) {
                        window.mAppToken.checkAppWindowsReadyToShow();
                    }
                },
                false);
    }

    /** Android leaves the focus on a window that went with its display or its parent, until something moves it. */
    public static void moveFocusOffRemovedWindow(WindowManagerService service) {
        if (service.mCurrentFocus != null && service.mCurrentFocus.mRemoved) {
            service.updateFocusedWindowLocked(WindowManagerService.UPDATE_FOCUS_NORMAL, true);
        }
    }

    /** @param layerOrder bottom first */
    public static Answers observe(
            WindowManagerService service, @Nullable String result, Comparator<SurfaceControl> layerOrder) {
        List<WindowState> windows = new ArrayList<>();
        service.mRoot.forAllWindows((Consumer<WindowState>) windows::add, false);
        // Android makes this pass only at certain moments, and the model after every change.
        service.mRoot.mChildren.forEach(display -> display.assignChildLayers(display.getPendingTransaction()));
        windows.sort(Comparator.comparingInt(ServiceInternals::displayOf));
        List<String> composited = windows.stream()
                .filter(ServiceInternals::isShown)
                .sorted(Comparator.comparingInt(ServiceInternals::displayOf)
                        .thenComparing(window -> window.mWinAnimator.mSurfaceController.mSurfaceControl, layerOrder))
                .map(ServiceInternals::title)
                .toList();
        return new Answers(
                result,
                windows.stream().map(ServiceInternals::facts).toList(),
                composited,
                title(service.mCurrentFocus),
                title(service.mInputMethodTarget),
                title(service.mRoot.mWallpaperController.getWallpaperTarget()));
    }

    /** A sub-window lies with its parent, whichever display it asked for. */
    private static int displayOf(WindowState window) {
        return window.getTopParentWindow().getDisplayId();
    }

    /** A hidden activity hides the surface that holds its windows. */
    private static boolean isShown(WindowState window) {
        AppWindowToken holder = window.getTopParentWindow().mAppToken;
        return window.mWinAnimator.getShown() && (holder == null || !holder.isHidden());
    }

    private static Answers.Window facts(WindowState window) {
        return new Answers.Window(
                title(window),
                window.mAttrs.type,
                displayOf(window),
                window.mBaseLayer,
                DrawState.values()[window.mWinAnimator.mDrawState],
                isShown(window),
                window.getTopParentWindow().mToken.windowType,
                new Rect(window.mFrame.left, window.mFrame.top, window.mFrame.right, window.mFrame.bottom));
    }

    private static @Nullable String title(@Nullable WindowState window) {
        return window == null ? null : window.mAttrs.getTitle().toString();
    }

    public static boolean hasSurface(WindowManagerService service, IBinder client) {
        WindowState window = service.mWindowMap.get(client);
        return window != null && window.mHasSurface;
    }

    public static @Nullable String focus(WindowManagerService service) {
        return title(service.mCurrentFocus);
    }
}
