package com.android.server.wm;

import android.app.IApplicationThread;
import android.content.Context;
import android.hardware.display.DisplayManager;
import android.view.SurfaceControl;
import com.android.server.input.InputManagerService;
import com.android.server.policy.WindowManagerPolicy;
import dev.scissors.conformance.judge.Answers;
import dev.scissors.conformance.rig.Reflection;
import dev.scissors.platform.ipc.window.DrawState;
import dev.scissors.platform.view.Rect;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the rig needs from inside the window manager's own package. */
public final class Android15Internals {
    private static final Field IME_TARGET = Reflection.field(DisplayContent.class, "mImeLayeringTarget");

    private static final Field IME_INPUT_TARGET = Reflection.field(DisplayContent.class, "mImeInputTarget");
    private static final Field IME_CONTROL_TARGET = Reflection.field(DisplayContent.class, "mImeControlTarget");

    private Android15Internals() {}

    public static WindowManagerService startWindowManager(
            Context context,
            InputManagerService input,
            WindowManagerPolicy policy,
            ActivityTaskManagerService activityTasks) {
        return WindowManagerService.main(
                context,
                input,
                false,
                policy,
                activityTasks,
                new DisplayWindowSettingsProvider(),
                SurfaceControl.Transaction::new,
                SurfaceControl.Builder::new);
    }

    /** What the power manager and the keyguard would report on the way to a lit, unlocked screen. */
    public static void turnScreenOn(WindowManagerService service) {
        DisplayPolicy policy = service.getDefaultDisplayContentLocked().getDisplayPolicy();
        policy.setAwake(true);
        policy.screenTurningOn(null);
        policy.finishKeyguardDrawn();
        policy.finishWindowsDrawn();
        policy.finishScreenTurningOn();
        service.mForceDisplayEnabled = true;
    }

    public static void requireLitScreen(WindowManagerService service) {
        if (!service.getDefaultDisplayContentLocked().okToAnimate()) {
            throw new IllegalStateException("Android 15 has booted, but its screen is not on");
        }
    }

    public static IApplicationThread threadOf(WindowManagerService service, String app, int uid) {
        return service.mAtmService.getProcessController(app, uid).getThread();
    }

    public static DisplayManager.DisplayListener displayListener(WindowManagerService service) {
        return service.mRoot;
    }

    /** @param layerOrder bottom first */
    public static Answers observe(
            WindowManagerService service, @Nullable String result, Comparator<SurfaceControl> layerOrder) {
        // Android leaves the focus on a window that went with its parent, until something moves it.
        if (service.mRoot.mChildren.stream()
                .anyMatch(display -> display.mCurrentFocus != null && display.mCurrentFocus.mRemoved)) {
            service.updateFocusedWindowLocked(WindowManagerService.UPDATE_FOCUS_NORMAL, true);
        }
        List<WindowState> windows = new ArrayList<>();
        service.mRoot.forAllWindows((Consumer<WindowState>) windows::add, false);
        // Android makes this pass only at certain moments, and the model after every change.
        service.mRoot.mChildren.forEach(Android15Internals::assignLayers);
        windows.sort(Comparator.comparingInt(WindowState::getDisplayId));
        List<String> composited = windows.stream()
                .filter(Android15Internals::isShown)
                .sorted(Comparator.comparingInt(WindowState::getDisplayId)
                        .thenComparing(window -> window.mWinAnimator.mSurfaceController.mSurfaceControl, layerOrder))
                .map(Android15Internals::title)
                .toList();
        DisplayContent main = service.getDefaultDisplayContentLocked();
        return new Answers(
                result,
                windows.stream().map(Android15Internals::facts).toList(),
                composited,
                title(service.mRoot.getTopFocusedDisplayContent().mCurrentFocus),
                title((WindowState) Reflection.access(() -> IME_TARGET.get(main))),
                title(main.mWallpaperController.getWallpaperTarget()));
    }

    /**
     * The keyboard is layered by the window that input was started on, and there is no input method manager to start any.
     * So for this pass it counts as started on the IME target, as it is on a device at rest.
     */
    private static void assignLayers(DisplayContent display) {
        WindowState target = (WindowState) Reflection.access(() -> IME_TARGET.get(display));
        // One on a token of the keyboard's would have the container layered by its own child.
        startInput(display, target == null || target.isDescendantOf(display.getImeContainer()) ? null : target);
        display.mInputMethodSurfaceParent = display.computeImeParent();
        display.assignChildLayers(display.getPendingTransaction());
        startInput(display, null);
    }

    private static void startInput(DisplayContent display, @Nullable WindowState window) {
        Reflection.access(() -> {
            IME_INPUT_TARGET.set(display, window);
            IME_CONTROL_TARGET.set(display, window);
            return true;
        });
    }

    /** A hidden activity hides the surface that holds its windows. */
    private static boolean isShown(WindowState window) {
        ActivityRecord holder = window.getTopParentWindow().mActivityRecord;
        return window.mWinAnimator.getShown() && (holder == null || holder.isVisible());
    }

    private static Answers.Window facts(WindowState window) {
        android.graphics.Rect frame = window.getFrame();
        return new Answers.Window(
                title(window),
                window.mAttrs.type,
                window.getDisplayId(),
                window.mBaseLayer,
                DrawState.values()[window.mWinAnimator.mDrawState],
                isShown(window),
                window.getTopParentWindow().mToken.windowType,
                new Rect(frame.left, frame.top, frame.right, frame.bottom));
    }

    private static @Nullable String title(@Nullable WindowState window) {
        return window == null ? null : window.mAttrs.getTitle().toString();
    }
}
