package dev.scissors.conformance.judge;

import dev.scissors.platform.core.AppInfo;
import dev.scissors.platform.ipc.activity.ActivityInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An activity manager with its window manager, as apps and the user reach it: Android's own, or the model. Each call
 * returns when all that is due at this instant has run. An activity is named by {@link Delivery#activity}.
 */
public interface LifecycleSystem extends AutoCloseable {
    /** How long an app transition plays where WMS runs it, on both sides. It ends well inside one of a story's ticks. */
    int APP_ANIMATION_MILLIS = 125;

    /** Boots one after another. */
    interface Source {
        /** With no process running, and home about to be started. */
        LifecycleSystem boot(List<AppInfo> apps, List<ActivityInfo> activities);
    }

    /** What the system tells an app. */
    enum Call {
        START_PROCESS,
        LAUNCH,
        START,
        RESUME,
        PAUSE,
        PAUSE_UNREPORTED,
        STOP,
        RELAUNCH,
        DESTROY,
        REQUEST_FINISH,
        SHOW_WINDOW,
        HIDE_WINDOW,
        REDRAW_WINDOW
    }

    /** @param activity its name and how many of that name were launched before it, as {@code Main#1}; or a window's name */
    record Delivery(String app, Call call, String activity) {}

    enum Report {
        RESUMED,
        IDLE,
        PAUSED,
        STOPPED,
        RELAUNCHED,
        DESTROYED
    }

    /** What the system's record of an activity says. */
    record Standing(String state, boolean finishing, boolean visibleRequested, boolean inTransition) {}

    /** What has been sent since the last call of this, in each app's order. */
    List<Delivery> takeDeliveries();

    void advance(long millis);

    void launch(String activity);

    void pressHome();

    void rotate();

    void attach(String app);

    void kill(String app);

    void startActivity(String app, String source, String started);

    void finish(String app, String activity);

    void pressBack(String app, String activity);

    void report(String app, String activity, Report report);

    /** Answers with the name of the result code. */
    String addWindow(String app, String activity, String window, int type);

    /** Answers whether it has a surface now. */
    boolean relayout(String app, String window, boolean visible);

    void finishDrawing(String app, String window);

    void removeWindow(String app, String window);

    /** Null once the record is gone. */
    @Nullable
    Standing standing(String activity);

    /** The focused window's name. */
    @Nullable
    String focus();

    @Override
    default void close() {}
}
