package dev.scissors.conformance.rig.android15;

import android.app.IApplicationThread;
import android.os.Binder;
import android.os.IBinder;
import android.os.RemoteException;
import android.view.IWindow;
import android.view.IWindowSession;
import android.view.IWindowSessionCallback;
import android.view.WindowManager.LayoutParams;
import android.view.WindowRelayoutResult;
import com.android.server.wm.ActivityInternals;
import com.android.server.wm.Android15Internals;
import com.android.server.wm.DirectActivities;
import com.android.server.wm.WindowManagerService;
import dev.scissors.conformance.judge.Answers;
import dev.scissors.conformance.judge.Judge;
import dev.scissors.conformance.rig.Reflection;
import dev.scissors.conformance.rig.RigDevice;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.AppInfo;
import dev.scissors.workbench.scenario.DirectCall;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a scenario's steps on Android 15's own WindowManagerService. */
public final class Android15Judge implements Judge {
    @Override
    public AndroidVersion version() {
        return AndroidVersion.V15;
    }

    @Override
    public Judge.Device boot(List<AppInfo> apps) {
        Android15Server.Services services = Android15Server.INSTANCE.boot(apps);
        apps.forEach(app -> services.attach(
                app.name(),
                Reflection.binderInterface(IApplicationThread.class, new Binder(), Reflection.Replies.NONE)));
        return new Booted(Android15Server.INSTANCE, services.windows());
    }

    private static final class Booted extends RigDevice {
        private static final int QUARTER_TURNS = 4;

        private final Android15Server system;
        private final WindowManagerService service;
        private final DirectActivities activities;

        Booted(Android15Server system, WindowManagerService service) {
            super(system.loopers, system.callers, system.displays);
            this.system = system;
            this.service = service;
            activities = new DirectActivities(service);
        }

        @Override
        public Answers observe() {
            system.rethrowSwallowed();
            return Android15Internals.observe(service, result(), system.compositor::compare);
        }

        @Override
        protected IWindowSession openSession() {
            return service.openSession(silent(IWindowSessionCallback.class));
        }

        @Override
        protected int addToDisplay(IWindowSession session, IWindow client, LayoutParams attrs, int display)
                throws RemoteException {
            return Android15Server.addToDisplay(session, client, attrs, display);
        }

        /** A client sends its params only when they have changed, and here they never do. */
        @Override
        protected void relayout(IWindowSession session, IWindow client, LayoutParams attrs, int visibility)
                throws RemoteException {
            session.relayout(client, null, attrs.width, attrs.height, visibility, 0, 0, 0, new WindowRelayoutResult());
        }

        @Override
        protected void finishDrawing(IWindowSession session, IWindow client) throws RemoteException {
            session.finishDrawing(client, null, Integer.MAX_VALUE);
        }

        @Override
        protected void remove(IWindowSession session, IWindow client) throws RemoteException {
            session.remove(client.asBinder());
        }

        @Override
        protected void addWindowToken(IBinder token, int type, int display) {
            service.addWindowToken(token, type, display, null);
        }

        @Override
        protected void removeWindowToken(IBinder token, int display) {
            service.removeWindowToken(token, display);
        }

        @Override
        protected void addActivity(DirectCall.AddActivityToken call) {
            name(call.name(), activities.add(call.name(), system.callers.applicationInfo(call.app()), call.taskOf()));
        }

        @Override
        protected void setVisibility(String activity, boolean visible) {
            activities.setVisibility(activity, visible);
        }

        @Override
        protected void setFocusedApp(@Nullable String activity) {
            activities.setFocusedApp(activity);
        }

        @Override
        protected boolean removeActivity(String name) {
            return activities.remove(name);
        }

        @Override
        protected void requestStartingWindow(String activity) {
            activities.requestStartingWindow(activity);
        }

        @Override
        protected void attachWindowContext(String app, int type, int display, LayoutParams attrs) {
            attrs.mWindowContextToken = new Binder();
            service.attachWindowContextToDisplayArea(
                    Android15Internals.threadOf(
                            service, app, system.callers.app(app).uid()),
                    attrs.mWindowContextToken,
                    type,
                    display,
                    null);
        }

        @Override
        protected void rotate() {
            ActivityInternals.rotate(service, (service.getDefaultDisplayRotation() + 1) % QUARTER_TURNS);
        }

        @Override
        protected void onDisplayAdded(int id) {
            Android15Internals.displayListener(service).onDisplayAdded(id);
        }

        @Override
        protected void onDisplayRemoved(int id) {
            Android15Internals.displayListener(service).onDisplayRemoved(id);
        }
    }
}
