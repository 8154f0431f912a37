package dev.scissors.app.activity;

import dev.scissors.app.program.ActivityProgram;
import dev.scissors.app.program.AppProgram;
import dev.scissors.app.program.Callback;
import dev.scissors.app.script.ActionInterpreter;
import dev.scissors.app.script.NameResolver;
import dev.scissors.app.state.Activity;
import dev.scissors.app.state.Activity.Stage;
import dev.scissors.app.state.InstanceEvent;
import dev.scissors.app.state.ProcessState;
import dev.scissors.app.state.Scope;
import dev.scissors.app.view.View;
import dev.scissors.app.widget.FragmentManager;
import dev.scissors.app.window.AppSettings;
import dev.scissors.app.window.PhoneWindow;
import dev.scissors.app.window.Views;
import dev.scissors.app.window.WindowManagerGlobal;
import dev.scissors.app.window.WindowManagerImpl;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.ActivityInfo;
import dev.scissors.platform.ipc.activity.IActivityManager;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.view.Visibility;
import java.util.List;
import java.util.Objects;

/** ActivityThread's handlers for each step of an activity's life. All run on the main thread. */
public final class ClientTransactionHandler {
    /** The idle handler that a resume adds. It answers whether it stays. */
    public record ReportIdle() implements Command<Boolean> {}

    /** Android 9 moved onSaveInstanceState behind onStop, for the apps that target it. */
    private static final int SAVES_AFTER_STOP_FROM_SDK = 28;

    private final Self<ProcessState> self;
    private final AppSettings settings;
    private final Views views;
    private final WindowManagerGlobal global;
    private final WindowManagerImpl windowManager;
    private final ActionInterpreter interpreter;
    private final NameResolver names;
    private final FragmentManager fragments;
    private final AppProgram app;

    public ClientTransactionHandler(
            Self<ProcessState> self,
            AppSettings settings,
            Views views,
            WindowManagerGlobal global,
            WindowManagerImpl windowManager,
            ActionInterpreter interpreter,
            NameResolver names,
            FragmentManager fragments,
            AppProgram app) {
        this.self = self;
        this.settings = settings;
        this.views = views;
        this.global = global;
        this.windowManager = windowManager;
        this.interpreter = interpreter;
        this.names = names;
        this.fragments = fragments;
        this.app = app;
    }

    Flow<Unit> launch(Token token, ActivityInfo info) {
        self.emit(new InstanceEvent.InstanceCreated(token, info));
        String key = Objects.requireNonNull(self.state().activities().withToken(token))
                .key();
        for (String name : Objects.requireNonNullElse(activity(key).continuity().bundle(), List.<String>of())) {
            fragments.restore(key, name, names.window(Scope.of(activity(key), Callback.CREATE.method()), name));
        }
        return Flow.frame("android.app.ActivityThread.handleLaunchActivity", () -> call(key, Callback.CREATE)
                .andThen(() -> Flow.when(!isDoomed(token), () -> reportSizeConfigurations(token))));
    }

    private Flow<Unit> reportSizeConfigurations(Token token) {
        return Flow.frame(
                "android.app.ActivityThread.reportSizeConfigurations",
                () -> report(new IActivityManager.ReportSizeConfigurations(token)));
    }

    Flow<Unit> report(IActivityManager<Unit> news) {
        return settings.reports().send(self, news);
    }

    /** Whether this version looks ahead in the main thread's queue, and finds the activity's destruction there. */
    boolean isDoomed(Token token) {
        return settings.queuedDestructions()
                .finds(
                        self,
                        queued ->
                                queued instanceof TransactionExecutor.ExecuteTransaction next && next.destroys(token));
    }

    Flow<Unit> start(String key) {
        return activity(key).finished()
                ? Flow.done()
                : Flow.frame(
                        "android.app.ActivityThread.handleStartActivity",
                        () -> enter(key, Stage.STARTED, Callback.START));
    }

    Flow<Unit> restart(String key) {
        Activity activity = activity(key);
        if (!activity.stopped()) {
            return Flow.done();
        }
        self.emit(new InstanceEvent.Restarted(activity.token()));
        return global.setStoppedState(activity.token(), false);
    }

    Flow<Unit> resume(String key) {
        if (activity(key).finished() || activity(key).stage() == Stage.RESUMED) {
            return Flow.done();
        }
        return Flow.frame(
                "android.app.ActivityThread.handleResumeActivity", () -> enter(key, Stage.RESUMED, Callback.RESUME)
                        .andThen(() -> fragments.execPendingActions(key))
                        .andThen(() -> Flow.when(!isDoomed(activity(key).token()), () -> makeVisible(key)
                                .thenDo(() -> awaitIdle(key)))));
    }

    private Flow<Unit> makeVisible(String key) {
        return Flow.when(!activity(key).finished() && !activity(key).windowAdded(), () -> addDecor(key))
                .andThen(() -> Flow.when(!activity(key).finished(), () -> updateVisibility(key, true)));
    }

    private Flow<Unit> addDecor(String key) {
        Activity activity = activity(key);
        self.emit(new InstanceEvent.DecorAdded(activity.token()));
        return views.setVisibility(activity.decor(), Visibility.INVISIBLE)
                .andThen(() -> windowManager.addView(
                        key,
                        activity(key).decor(),
                        PhoneWindow.ofActivity(activity(key).info())));
    }

    private void awaitIdle(String key) {
        if (self.state().activities().awaitingIdle().isEmpty()) {
            self.handler(self.thread()).addIdleHandler(new ReportIdle());
        }
        self.emit(new InstanceEvent.IdleAwaited(activity(key).token(), key));
    }

    public Flow<Boolean> reportIdle() {
        for (String key : self.state().activities().awaitingIdle()) {
            Activity activity = activity(key);
            self.emit(new InstanceEvent.WentIdle(activity.token(), key));
            if (!activity.finished() && !activity.destroyed()) {
                self.send(IActivityManager.SERVICE, new IActivityManager.ActivityIdle(activity.token()));
            }
        }
        return Flow.done(false);
    }

    Flow<Unit> pause(String key) {
        return activity(key).stage() == Stage.RESUMED
                ? Flow.frame(
                        "android.app.ActivityThread.handlePauseActivity", () -> enter(key, Stage.PAUSED, Callback.PAUSE)
                                .thenDo(() -> self.emit(new InstanceEvent.PauseReturned(
                                        activity(key).token()))))
                : Flow.done();
    }

    Flow<Unit> stop(String key, boolean showWindow) {
        return pause(key)
                .andThen(() -> Flow.when(!showWindow, () -> performStop(key, true)))
                .andThen(() -> updateVisibility(key, showWindow));
    }

    private Flow<Unit> performStop(String key, boolean maySave) {
        Activity activity = activity(key);
        if (activity.awaitsStart()) {
            return Flow.done();
        }
        boolean saves = maySave && !activity.finished() && activity.continuity().bundle() == null;
        boolean savesFirst = Math.min(app.info().targetSdk(), settings.apiLevel()) < SAVES_AFTER_STOP_FROM_SDK;
        return Flow.frame("android.app.ActivityThread.handleStopActivity", () -> Flow.when(
                        saves && savesFirst, () -> saveInstanceState(key))
                .andThen(() -> global.setStoppedState(activity(key).token(), true))
                .andThen(() -> enter(key, Stage.STOPPED, Callback.STOP))
                .andThen(() -> Flow.when(saves && !savesFirst, () -> saveInstanceState(key))));
    }

    private Flow<Unit> saveInstanceState(String key) {
        self.emit(new InstanceEvent.StateSaved(activity(key).token(), fragments.saveAllState(key)));
        return call(key, Callback.SAVE_INSTANCE_STATE);
    }

    Flow<Unit> setWindowVisibility(String key, boolean show) {
        if (!show) {
            return stop(key, false);
        }
        return Flow.when(activity(key).stopped(), () -> restart(key)
                        .andThen(() -> enter(key, Stage.STARTED, Callback.START)))
                .andThen(() -> updateVisibility(key, true));
    }

    private Flow<Unit> updateVisibility(String key, boolean show) {
        Activity activity = activity(key);
        return activity.windowAdded()
                ? views.setVisibility(activity.decor(), show ? Visibility.VISIBLE : Visibility.INVISIBLE)
                : Flow.done();
    }

    Flow<Unit> destroy(String key) {
        return pause(key)
                .andThen(() -> performStop(key, activity(key).continuity().changingConfigurations()))
                .andThen(() -> Flow.frame("android.app.ActivityThread.handleDestroyActivity", () -> enter(
                                key, Stage.DESTROYED, Callback.DESTROY)
                        .andThen(() -> Flow.when(activity(key).windowAdded(), () -> removeDecor(key)))
                        .andThen(() -> closeAll(key, activity(key).token()))));
    }

    private Flow<Unit> removeDecor(String key) {
        View decor = activity(key).decor();
        Token window = views.windowToken(decor);
        return windowManager
                .removeViewImmediate(decor)
                .andThen(() -> window == null ? Flow.done() : closeAll(key, window));
    }

    private Flow<Unit> closeAll(String key, Token token) {
        return global.closeAll(token, activity(key).className());
    }

    private Flow<Unit> enter(String key, Stage stage, Callback callback) {
        self.emit(new InstanceEvent.StageReached(activity(key).token(), stage));
        // The activity's code runs after its call to super, which is where the fragments hear of the stage.
        Flow<Unit> inSuper =
                switch (stage) {
                    case STOPPED -> fragments.dispatchStop(key);
                    case DESTROYED -> fragments.dispatchDestroy(key);
                    default -> fragments.execPendingActions(key);
                };
        return inSuper.andThen(() -> call(key, callback));
    }

    public Flow<Unit> call(String key, Callback callback) {
        Activity activity = activity(key);
        ActivityProgram program = app.activity(activity.info().name());
        if (program == null || program.on(callback).isEmpty()) {
            return Flow.done();
        }
        return interpreter
                .run(Scope.of(activity, callback.method()), program.on(callback))
                .thenDo(() -> self.actionsEnded());
    }

    private Activity activity(String key) {
        return self.state().activities().instance(key);
    }
}
