package dev.scissors.app.window;

import dev.scissors.app.state.Activity;
import dev.scissors.app.state.ProcessState;
import dev.scissors.app.view.View;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.failure.ExceptionType;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.WindowType;
import org.jspecify.annotations.Nullable;

/**
 * What {@code getSystemService(WINDOW_SERVICE)} gives a context. An activity's has the activity's PhoneWindow as its
 * parent, which fills in missing tokens; the application's has none.
 */
public final class WindowManagerImpl {
    private final Self<ProcessState> self;
    private final AppSettings settings;
    private final WindowManagerGlobal global;
    private final Views views;

    public WindowManagerImpl(Self<ProcessState> self, AppSettings settings, WindowManagerGlobal global, Views views) {
        this.self = self;
        this.settings = settings;
        this.global = global;
        this.views = views;
    }

    /** @param context the key of an activity instance; null for the application */
    public LayoutParams adjustLayoutParamsForSubWindow(@Nullable String context, LayoutParams attrs) {
        if (context == null || attrs.token() != null || WindowType.isSystem(attrs.type())) {
            return attrs;
        }
        Activity activity = self.state().activities().instance(context);
        return attrs.withToken(
                WindowType.isSubWindow(attrs.type()) ? views.windowToken(activity.decor()) : activity.token());
    }

    public Flow<Unit> addView(@Nullable String context, View view, LayoutParams attrs) {
        return addView(context, view, attrs, IWindowManager.DEFAULT_DISPLAY, null);
    }

    /** @param windowContext the type of the window context whose WindowManager this is, if it is one's */
    public Flow<Unit> addView(
            @Nullable String context, View view, LayoutParams attrs, int displayId, @Nullable Integer windowContext) {
        return Flow.frame("android.view.WindowManagerImpl.addView", () -> {
            if (windowContext != null && !settings.windowContexts().accepts(windowContext, attrs.type())) {
                return typeMismatch(windowContext, attrs.type());
            }
            return global.addView(view, adjustLayoutParamsForSubWindow(context, attrs), displayId);
        });
    }

    private static Flow<Unit> typeMismatch(int ofContext, int ofWindow) {
        return Flow.frame("android.view.WindowManagerImpl.assertWindowContextTypeMatches", () -> {
            throw ExceptionType.ILLEGAL_ARGUMENT.with(
                    "Window type mismatch. Window Context's window type is " + ofContext
                            + ", while LayoutParams' type is set to " + ofWindow
                            + ". Please create another Window Context via createWindowContext(getDisplay(), " + ofWindow
                            + ", null) to add window with type:" + ofWindow);
        });
    }

    /** Giving a view its parameters asks for its layout, and that is what checks the thread. */
    public Flow<Unit> updateViewLayout(View view, LayoutParams attrs) {
        return Flow.frame(
                "android.view.WindowManagerImpl.updateViewLayout",
                () -> Flow.frame("android.view.WindowManagerGlobal.updateViewLayout", () -> views.requestLayout(view)
                        .andThen(() -> global.updateViewLayout(view, attrs))));
    }

    public Flow<Unit> removeView(View view) {
        return Flow.frame("android.view.WindowManagerImpl.removeView", () -> global.removeView(view, false));
    }

    public Flow<Unit> removeViewImmediate(View view) {
        return Flow.frame("android.view.WindowManagerImpl.removeViewImmediate", () -> global.removeView(view, true));
    }

    /** How popups and toasts remove a window, so that one which is already gone does no harm. */
    public Flow<Unit> removeIfHasParent(View view) {
        return Flow.when(views.of(view).hasParent(), () -> removeViewImmediate(view));
    }
}
