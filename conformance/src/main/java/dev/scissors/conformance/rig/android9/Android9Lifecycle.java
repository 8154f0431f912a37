package dev.scissors.conformance.rig.android9;

import android.app.IApplicationThread;
import android.app.servertransaction.ClientTransaction;
import android.app.servertransaction.ClientTransactionItem;
import android.content.Intent;
import android.content.res.TypedArray;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Process;
import android.os.RemoteException;
import android.util.Log;
import android.view.IWindow;
import android.view.IWindowSession;
import android.view.WindowManager;
import android.view.WindowManager.LayoutParams;
import android.view.animation.AlphaAnimation;
import android.view.animation.Animation;
import com.android.server.AttributeCache;
import com.android.server.am.ActivityManagerService;
import com.android.server.am.ManagerInternals;
import com.android.server.wm.ServiceInternals;
import com.android.server.wm.WindowManagerService;
import dev.scissors.conformance.judge.LifecycleSystem;
import dev.scissors.conformance.loader.Stubs;
import dev.scissors.conformance.rig.Reflection;
import dev.scissors.conformance.rig.StoryRig;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.AppInfo;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.ipc.activity.ActivityInfo;
import dev.scissors.platform.ipc.activity.Shell;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Boots Android 9's own ActivityManagerService for one story after another. */
public final class Android9Lifecycle implements LifecycleSystem.Source {
    @Override
    public LifecycleSystem boot(List<AppInfo> apps, List<ActivityInfo> activities) {
        Android9Server server = Android9Server.INSTANCE;
        ActivityManagerService manager =
                server.bootWithActivityManager(Stream.concat(apps.stream(), Shell.apps(AndroidVersion.V9).stream())
                        .toList());
        return new Booted(server, manager, activities);
    }

    private static final class Booted extends StoryRig {
        private static final long FRAME_MILLIS = 5;

        private final Android9Server server;
        private final ActivityManagerService manager;
        private final WindowManagerService windows = ServiceInternals.running();

        Booted(Android9Server server, ActivityManagerService manager, List<ActivityInfo> activities) {
            super(server.loopers, server.callers, activities);
            this.server = server;
            this.manager = manager;
            server.loopers.useVsync(FRAME_MILLIS);
            server.loopers.prefer(
                    ThreadId.SYSTEM_LOOPERS.stream().map(ThreadId::name).toList());
            Stubs.answer(
                    call -> {
                        Process.ProcessStartResult started = new Process.ProcessStartResult();
                        started.pid = call.integer(2);
                        clients.deliver(call.get(1, String.class), Call.START_PROCESS, "");
                        return started;
                    },
                    "Process.start");
            // Android logs a failure to bind an app and starts it again, which here would never end.
            Log.setWtfHandler((tag, failure, system) -> {
                if (failure.getCause() != null) {
                    throw new IllegalStateException(failure.getMessage(), failure.getCause());
                }
            });
            TypedArray translucent = Reflection.hollow(TypedArray.class);
            Stubs.answer(
                    call -> new AttributeCache.Entry(
                            null,
                            call.integer(1) == TRANSLUCENT_THEME ? translucent : Reflection.hollow(TypedArray.class)),
                    "AttributeCache.get");
            Stubs.answer(
                    call -> translucent.equals(call.receiver())
                            && call.integer(0) == com.android.internal.R.styleable.Window_windowIsTranslucent,
                    "TypedArray.getBoolean");
            // A window's own animation is asked for with no transit, and an app's comes from a main window's style.
            Stubs.answer(
                    call -> call.arguments().get(0) == null || call.integer(2) == WindowManager.TRANSIT_NONE
                            ? null
                            : appAnimation(),
                    "AppTransition.loadAnimationAttr");
            pressHome();
        }

        private static Animation appAnimation() {
            Animation animation = new AlphaAnimation(1, 1);
            animation.setDuration(APP_ANIMATION_MILLIS);
            return animation;
        }

        /** The model lacks the 5 s for which Home holds back other starts, so the rig does not ask for them. */
        @Override
        public void pressHome() {
            as(AppInfo.SYSTEM_PACKAGE, () -> ManagerInternals.startHome(manager));
        }

        @Override
        protected void start(String app, @Nullable IBinder source, Intent intent) {
            as(app, () -> {
                manager.startActivity(running(app).thread(), app, intent, null, source, null, -1, 0, null, null);
                ManagerInternals.restoreAffinities(manager);
            });
        }

        @Override
        protected void receive(String app, ClientTransaction transaction) {
            List<?> callbacks = Reflection.get(transaction, "mActivityCallbacks", List.class);
            Stream.concat(
                            callbacks == null ? Stream.empty() : callbacks.stream(),
                            Stream.ofNullable(transaction.getLifecycleStateRequest()))
                    .forEach(item -> clients.receive(app, (ClientTransactionItem) item, transaction::getActivityToken));
        }

        @Override
        protected void rotateTo(int quarterTurns) {
            Android9Calls.rotate(windows, quarterTurns);
        }

        @Override
        protected IWindowSession attach(String app, IApplicationThread thread) {
            as(app, () -> manager.attachApplication(thread, 0));
            return server.callers.as(app, () -> Android9Calls.openSession(windows));
        }

        @Override
        public void kill(String app) {
            as(AppInfo.SYSTEM_PACKAGE, () -> server.callers.kill(app));
        }

        @Override
        public void finish(String app, String activity) {
            as(app, () -> manager.finishActivity(token(activity), 0, null, 0));
        }

        /** An activity finishes by itself, so the system has no part in this. */
        @Override
        public void pressBack(String app, String activity) {
            if (standing(activity) != null) {
                clients.deliver(app, Call.REQUEST_FINISH, activity);
            }
        }

        @Override
        public void report(String app, String activity, Report report) {
            IBinder token = token(activity);
            as(app, () -> {
                switch (report) {
                    case RESUMED -> manager.activityResumed(token);
                    case IDLE -> manager.activityIdle(token, null, false);
                    case PAUSED -> manager.activityPaused(token);
                    case STOPPED -> manager.activityStopped(token, new Bundle(), null, null);
                    case RELAUNCHED -> manager.activityRelaunched(token);
                    case DESTROYED -> manager.activityDestroyed(token);
                }
            });
        }

        @Override
        protected int addToDisplay(IWindowSession session, IWindow client, LayoutParams attrs) throws RemoteException {
            return Android9Calls.addToDisplay(session, client, attrs, 0);
        }

        @Override
        protected boolean relayout(String app, IWindow client, int visibility) {
            as(app, () -> Android9Calls.relayout(running(app).session(), client, null, visibility));
            return ServiceInternals.hasSurface(windows, client.asBinder());
        }

        @Override
        public void finishDrawing(String app, String window) {
            ServiceInternals.noticeUndrawnActivities(windows);
            as(app, () -> running(app).session().finishDrawing(clients.window(app, window)));
        }

        @Override
        public void removeWindow(String app, String window) {
            as(app, () -> running(app).session().remove(clients.window(app, window)));
        }

        @Override
        public @Nullable Standing standing(String activity) {
            return ManagerInternals.standing(token(activity));
        }

        @Override
        public @Nullable String focus() {
            return ServiceInternals.focus(windows);
        }
    }
}
