package dev.scissors.app.window;

import com.typesafe.config.Config;
import dev.scissors.app.view.Size;
import dev.scissors.app.view.View;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.failure.AndroidException;
import dev.scissors.platform.failure.ExceptionType;

/** What a version's {@code app.conf} says of everything but ViewRootImpl. The file explains each value. */
public record AppSettings(
        int apiLevel,
        ViewRegistration addView,
        QueuedDestructions queuedDestructions,
        WindowStops windowStops,
        String noLooperMessage,
        DialogShowing dialogShowing,
        WindowContexts windowContexts,
        BackHandling back,
        ActivityReports reports,
        long freezerDelay,
        ToastRules toast,
        Dimensions dimensions) {

    public record ToastRules(
            ToastHandling handling,
            long shortTimeout,
            long longTimeout,
            ExceptionType noLooperException,
            String noLooperMessage) {
        static ToastRules of(Config config) {
            return new ToastRules(
                    config.getEnum(ToastHandling.class, "handling"),
                    config.getDuration("short-timeout").toMillis(),
                    config.getDuration("long-timeout").toMillis(),
                    config.getEnum(ExceptionType.class, "no-looper-exception"),
                    config.getString("no-looper-message"));
        }
    }

    public record Dimensions(
            Size plain,
            Size dialog,
            Size popup,
            Size toast,
            int toastOffset,
            int statusBarHeight,
            int keyboardHeight,
            int windowTouchSlop) {
        static Dimensions of(Config config) {
            return new Dimensions(
                    size(config.getConfig("content.plain")),
                    size(config.getConfig("content.dialog")),
                    size(config.getConfig("content.popup")),
                    size(config.getConfig("content.toast")),
                    config.getInt("toast-offset"),
                    config.getInt("status-bar-height"),
                    config.getInt("keyboard-height"),
                    config.getInt("window-touch-slop"));
        }

        private static Size size(Config config) {
            return new Size(config.getInt("width"), config.getInt("height"));
        }

        Size contentOf(View.Kind kind) {
            return switch (kind) {
                case DIALOG -> dialog;
                case POPUP -> popup;
                case TOAST -> toast;
                case ACTIVITY, SPLASH, WALLPAPER, PLAIN -> plain;
            };
        }
    }

    public static AppSettings of(AndroidVersion version) {
        Config config = version.settings("app");
        return new AppSettings(
                version.apiLevel(),
                config.getEnum(ViewRegistration.class, "add-view"),
                config.getEnum(QueuedDestructions.class, "queued-destructions"),
                config.getEnum(WindowStops.class, "window-stops"),
                config.getString("no-looper-message"),
                config.getEnum(DialogShowing.class, "dialog-showing"),
                config.getEnum(WindowContexts.class, "window-contexts"),
                config.getEnum(BackHandling.class, "back"),
                config.getEnum(ActivityReports.class, "activity-reports"),
                config.hasPath("freezer-delay")
                        ? config.getDuration("freezer-delay").toMillis()
                        : Long.MAX_VALUE,
                ToastRules.of(config.getConfig("toast")),
                Dimensions.of(config));
    }

    /** What {@code new Handler()} throws on a thread with no looper. */
    public AndroidException noLooper(ThreadId thread) {
        return ExceptionType.RUNTIME.with(noLooperMessage.formatted(thread.name()));
    }
}
