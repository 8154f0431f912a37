package dev.scissors.conformance.rig.android15;

import android.app.IActivityClientController;
import android.app.IApplicationThread;
import android.app.IRequestFinishCallback;
import android.app.servertransaction.ClientTransaction;
import android.content.Intent;
import android.content.res.TypedArray;
import android.os.Binder;
import android.os.Bundle;
import android.os.Handler;
import android.os.IBinder;
import android.os.RemoteException;
import android.view.IDisplayChangeWindowCallback;
import android.view.IDisplayChangeWindowController;
import android.view.IWindow;
import android.view.IWindowSession;
import android.view.IWindowSessionCallback;
import android.view.InsetsSourceControl;
import android.view.InsetsState;
import android.view.WindowManager.LayoutParams;
import android.view.WindowRelayoutResult;
import android.window.ITransitionPlayer;
import android.window.IWindowOrganizerController;
import android.window.WindowContainerTransaction;
import com.android.internal.policy.AttributeCache;
import com.android.server.wm.ActivityInternals;
import com.android.server.wm.ActivityTaskManagerService;
import com.android.server.wm.WindowProcessController;
import dev.scissors.conformance.loader.Stubs;
import dev.scissors.conformance.rig.Reflection;
import dev.scissors.conformance.rig.StandIns;
import dev.scissors.conformance.rig.StoryRig;
import dev.scissors.platform.core.AppInfo;
import dev.scissors.platform.ipc.activity.ActivityInfo;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One boot of Android 15's services, with stand-ins for the activity manager's processes and for the system UI. */
final class StoryDevice extends StoryRig {
    /** How long the system UI plays each transition. */
    private static final long ANIMATION_MILLIS = 300;

    private final Android15Server server = Android15Server.INSTANCE;

    private final Map<String, WindowProcessController> processes = new HashMap<>();
    private final Set<String> started = new HashSet<>();
    private final Android15Server.Services services;
    private final ActivityTaskManagerService tasks;
    private final IActivityClientController controller;

    StoryDevice(Android15Server.Services services, List<ActivityInfo> manifest) {
        super(Android15Server.INSTANCE.loopers, Android15Server.INSTANCE.callers, manifest);
        this.services = services;
        tasks = services.activityTasks();
        controller = ActivityInternals.clientController(tasks);

        Stubs.perform(call -> startProcess(call.get(0, String.class)), "ActivityManagerInternal.startProcess");
        // With the usual answer, every app would be exempt from the limit on starts from the background.
        Stubs.answer(
                call -> !call.get(1, String.class).startsWith("system_exempt")
                        && (Boolean) call.arguments().get(2),
                "DeviceConfig.getBoolean");
        // Only the translucent theme has attributes, so only it is asked about. It gets no starting window.
        TypedArray translucent = Reflection.hollow(TypedArray.class);
        Stubs.answer(
                call -> translucent.equals(call.receiver())
                        ? call.integer(0) == com.android.internal.R.styleable.Window_windowIsTranslucent
                        : call.arguments().get(1),
                "TypedArray.getBoolean");
        Stubs.answer(
                call -> call.integer(1) == TRANSLUCENT_THEME ? new AttributeCache.Entry(null, translucent) : null,
                "AttributeCache.get");
        Stubs.answer(call -> true, "ActivityInfo.isTranslucentOrFloating");
        as(AppInfo.SYSTEM_PACKAGE, this::playTransitions);
        as(AppInfo.SYSTEM_PACKAGE, this::startHome);
    }

    private void playTransitions() throws RemoteException {
        Handler shell = new Handler(server.loopers.looper("wmshell.main"));
        services.windows()
                .setDisplayChangeWindowController(Reflection.binderInterface(
                        IDisplayChangeWindowController.class, new Binder(), (method, arguments) -> {
                            IDisplayChangeWindowCallback callback =
                                    (IDisplayChangeWindowCallback) arguments[arguments.length - 1];
                            shell.post(() -> call(
                                    AppInfo.SYSTEM_PACKAGE,
                                    () -> callback.continueDisplayChange(new WindowContainerTransaction())));
                            return null;
                        }));
        IWindowOrganizerController organizer = ActivityInternals.windowOrganizer(tasks);
        organizer.registerTransitionPlayer(
                Reflection.binderInterface(ITransitionPlayer.class, new Binder(), (method, arguments) -> {
                    IBinder transition = (IBinder) arguments[0];
                    if (method.equals("requestStartTransition")) {
                        shell.post(
                                () -> call(AppInfo.SYSTEM_PACKAGE, () -> organizer.startTransition(transition, null)));
                    } else {
                        shell.postDelayed(
                                () -> call(AppInfo.SYSTEM_PACKAGE, () -> organizer.finishTransition(transition, null)),
                                ANIMATION_MILLIS);
                    }
                    return null;
                }));
    }

    private void startProcess(String app) {
        if (started.add(app)) {
            clients.deliver(app, Call.START_PROCESS, "");
        }
    }

    private void startHome() {
        services.internal().startHomeOnDisplay(0, "homeKey", 0, false, false);
    }

    @Override
    protected void receive(String app, ClientTransaction transaction) {
        transaction.getTransactionItems().forEach(item -> clients.receive(app, item, item::getActivityToken));
    }

    @Override
    protected void start(String app, @Nullable IBinder source, Intent intent) {
        ActivityInternals.rankTasks(tasks);
        as(app, () -> {
            tasks.startActivity(running(app).thread(), app, null, intent, null, source, null, -1, 0, null, null);
            ActivityInternals.restoreAffinities(tasks);
        });
    }

    @Override
    public void pressHome() {
        as(AppInfo.SYSTEM_PACKAGE, () -> {
            tasks.stopAppSwitches();
            startHome();
        });
    }

    @Override
    protected void rotateTo(int quarterTurns) {
        ActivityInternals.rotate(services.windows(), quarterTurns);
    }

    @Override
    protected IWindowSession attach(String app, IApplicationThread thread) {
        WindowProcessController process = services.attach(app, thread);
        IWindowSession session =
                server.callers.as(app, () -> services.windows().openSession(StandIns.of(IWindowSessionCallback.class)));
        processes.put(app, process);
        as(AppInfo.SYSTEM_PACKAGE, () -> services.internal().attachApplication(process));
        return session;
    }

    @Override
    public void kill(String app) {
        WindowProcessController process = Objects.requireNonNull(processes.get(app));
        int uid = server.callers.app(app).uid();
        started.remove(app);
        as(AppInfo.SYSTEM_PACKAGE, () -> {
            server.callers.kill(app);
            process.setThread(null);
            services.internal().onProcessUnMapped(uid);
            services.internal().onProcessRemoved(app, uid);
            services.internal().handleAppDied(process, false, () -> {});
        });
    }

    @Override
    public void finish(String app, String activity) {
        ActivityInternals.rankTasks(tasks);
        as(app, () -> controller.finishActivity(token(activity), 0, null, 0));
    }

    @Override
    public void pressBack(String app, String activity) {
        IRequestFinishCallback callback =
                Reflection.binderInterface(IRequestFinishCallback.class, new Binder(), (method, arguments) -> {
                    clients.deliver(app, Call.REQUEST_FINISH, activity);
                    return null;
                });
        as(app, () -> controller.onBackPressed(token(activity), callback));
    }

    @Override
    public void report(String app, String activity, Report report) {
        IBinder token = token(activity);
        as(app, () -> {
            switch (report) {
                case RESUMED -> controller.activityResumed(token, false);
                case IDLE -> controller.activityIdle(token, null, false);
                case PAUSED -> controller.activityPaused(token);
                case STOPPED -> controller.activityStopped(token, new Bundle(), null, null);
                case RELAUNCHED -> controller.activityRelaunched(token);
                case DESTROYED -> controller.activityDestroyed(token);
            }
        });
    }

    @Override
    protected int addToDisplay(IWindowSession session, IWindow client, LayoutParams attrs) throws RemoteException {
        return Android15Server.addToDisplay(session, client, attrs, 0);
    }

    @Override
    protected boolean relayout(String app, IWindow client, int visibility) {
        as(app, () -> running(app)
                .session()
                .relayout(
                        client,
                        null,
                        LayoutParams.MATCH_PARENT,
                        LayoutParams.MATCH_PARENT,
                        visibility,
                        0,
                        0,
                        0,
                        new WindowRelayoutResult(
                                new android.window.ClientWindowFrames(),
                                new android.util.MergedConfiguration(),
                                new android.view.SurfaceControl(),
                                new InsetsState(),
                                new InsetsSourceControl.Array())));
        return ActivityInternals.hasSurface(services.windows(), client.asBinder());
    }

    @Override
    public void finishDrawing(String app, String window) {
        as(app, () -> running(app).session().finishDrawing(clients.window(app, window), null, Integer.MAX_VALUE));
    }

    @Override
    public void removeWindow(String app, String window) {
        as(app, () -> running(app).session().remove(clients.window(app, window).asBinder()));
    }

    @Override
    public @Nullable Standing standing(String activity) {
        return ActivityInternals.standing(token(activity));
    }

    @Override
    public @Nullable String focus() {
        return ActivityInternals.focus(services.windows());
    }
}
