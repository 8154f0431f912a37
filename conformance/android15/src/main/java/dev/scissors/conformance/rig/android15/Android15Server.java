package dev.scissors.conformance.rig.android15;

import android.app.IApplicationThread;
import android.app.usage.UsageStatsManagerInternal;
import android.content.Context;
import android.content.pm.ApplicationInfo;
import android.graphics.Rect;
import android.os.RemoteException;
import android.util.Log;
import android.view.Display;
import android.view.DisplayInfo;
import android.view.IWindow;
import android.view.IWindowSession;
import android.view.InputChannel;
import android.view.InsetsSourceControl;
import android.view.InsetsState;
import android.view.View;
import android.view.WindowInsets;
import android.view.WindowManager.LayoutParams;
import com.android.server.DisplayThread;
import com.android.server.am.PendingIntentController;
import com.android.server.firewall.IntentFirewall;
import com.android.server.input.InputManagerService;
import com.android.server.policy.PhoneWindowManager;
import com.android.server.wm.ActivityTaskManagerInternal;
import com.android.server.wm.ActivityTaskManagerService;
import com.android.server.wm.Android15Internals;
import com.android.server.wm.WindowManagerService;
import com.android.server.wm.WindowProcessController;
import com.android.server.wm.WindowProcessListener;
import dev.scissors.conformance.rig.Callers;
import dev.scissors.conformance.rig.Compositor;
import dev.scissors.conformance.rig.NativeCode;
import dev.scissors.conformance.rig.Reflection;
import dev.scissors.conformance.rig.RigDisplays;
import dev.scissors.conformance.rig.RigLoopers;
import dev.scissors.conformance.rig.StandIns;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.AppInfo;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The process around Android 15's window manager and activity task manager. It boots one pair after another. */
public final class Android15Server {
    /** Longer than any timeout that boot starts. */
    private static final long BOOT_MILLIS = 40_000;

    public static final Android15Server INSTANCE = new Android15Server();

    public final RigLoopers loopers;
    public final Callers callers;
    public final RigDisplays displays;
    public final Compositor compositor;
    private final Neighbours neighbours;
    private @Nullable Throwable swallowed;

    /** The two services of one boot. */
    public record Services(ActivityTaskManagerService activityTasks, WindowManagerService windows) {
        /** Registers a running process of an installed app, as the activity manager does. Its pid is its uid. */
        public WindowProcessController attach(String app, IApplicationThread thread) {
            ApplicationInfo info = INSTANCE.callers.applicationInfo(app);
            WindowProcessController process = new WindowProcessController(
                    activityTasks, info, app, info.uid, 0, null, StandIns.of(WindowProcessListener.class));
            process.setPid(info.uid);
            internal().onProcessAdded(process);
            internal().onProcessMapped(info.uid, process);
            process.setThread(thread);
            return process;
        }

        public ActivityTaskManagerInternal internal() {
            return activityTasks.getAtmInternal();
        }
    }

    private Android15Server() {
        StandIns.install(context());
        NativeCode.install(buildProperties());
        loopers = new RigLoopers();
        new CompiledResources().install();
        callers = new Callers(AndroidVersion.V15);
        displays = new RigDisplays(Android15Server::complete);
        compositor = new Compositor();
        neighbours = new Neighbours(loopers, displays);
        Log.setWtfHandler((tag, failure, system) -> swallowed = swallowed == null ? failure.getCause() : swallowed);
    }

    /** Android logs an exception in a placement or a frame and goes on. Here that would pass for one of its rules. */
    public void rethrowSwallowed() {
        if (swallowed instanceof RuntimeException thrown) {
            throw thrown;
        }
    }

    static int addToDisplay(IWindowSession session, IWindow client, LayoutParams attrs, int display)
            throws RemoteException {
        return session.addToDisplayAsUser(
                client,
                attrs,
                View.VISIBLE,
                display,
                0,
                WindowInsets.Type.defaultVisible(),
                new InputChannel(),
                new InsetsState(),
                new InsetsSourceControl.Array(),
                new Rect(),
                new float[1]);
    }

    static Context context() {
        return (Context) StandIns.of(StandIns.named("android.app.ContextImpl"));
    }

    /** New services with a lit screen, and no process but the system's. Those before them must not be used again. */
    public Services boot(List<AppInfo> apps) {
        swallowed = null;
        loopers.reset();
        callers.reset(apps);
        displays.reset();
        compositor.reset();
        neighbours.reset();
        Services services = loopers.on(loopers.main(), Android15Server::startServices);
        loopers.advance(BOOT_MILLIS);
        Android15Internals.requireLitScreen(services.windows());
        return services;
    }

    /** In SystemServer's order. */
    private static Services startServices() {
        ActivityTaskManagerService activityTasks = new ActivityTaskManagerService(context());
        activityTasks.initialize(
                StandIns.of(IntentFirewall.class),
                StandIns.of(PendingIntentController.class),
                DisplayThread.get().getLooper());
        Reflection.access(() ->
                Reflection.method(ActivityTaskManagerService.class, "start").invoke(activityTasks));
        activityTasks.onActivityManagerInternalAdded();
        activityTasks.onInitPowerManagement();
        activityTasks.setUsageStatsManager(StandIns.of(UsageStatsManagerInternal.class));
        PhoneWindowManager policy = new PhoneWindowManager();
        WindowManagerService windows = Android15Internals.startWindowManager(
                context(), StandIns.of(InputManagerService.class), policy, activityTasks);
        Services services = new Services(activityTasks, windows);
        IApplicationThread system = StandIns.of(IApplicationThread.class);
        services.attach(AppInfo.SYSTEM_PACKAGE, system);
        activityTasks.setWindowManager(windows);
        windows.onInitReady();
        windows.displayReady();
        windows.systemReady();
        activityTasks.onSystemReady();
        activityTasks.retrieveSettings(context().getContentResolver());
        Android15Internals.turnScreenOn(windows);
        Reflection.set(policy, "mKeyguardDrawnOnce", true);
        services.internal().enableScreenAfterBoot(true);
        return services;
    }

    private static void complete(DisplayInfo info) {
        info.flags |= Display.FLAG_TRUSTED | Display.FLAG_SECURE | Display.FLAG_SUPPORTS_PROTECTED_BUFFERS;
        info.displayId = info.layerStack;
        if (info.displayId != Display.DEFAULT_DISPLAY) {
            info.flags |= Display.FLAG_PRESENTATION;
        }
        info.committedState = info.state;
        info.appsSupportedModes = info.supportedModes;
        info.physicalXDpi = (float) info.logicalDensityDpi;
        info.physicalYDpi = info.physicalXDpi;
        info.smallestNominalAppWidth = Math.min(info.logicalWidth, info.logicalHeight);
        info.smallestNominalAppHeight = info.smallestNominalAppWidth;
        info.largestNominalAppWidth = Math.max(info.logicalWidth, info.logicalHeight);
        info.largestNominalAppHeight = info.largestNominalAppWidth;
    }

    private static Map<String, String> buildProperties() {
        Properties build = new Properties();
        try (InputStream file = Android15Server.class.getResourceAsStream("/build.prop")) {
            build.load(file);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read android-all's build.prop", e);
        }
        return build.stringPropertyNames().stream()
                .filter(name -> name.startsWith("ro.build."))
                .collect(Collectors.toMap(name -> name, build::getProperty));
    }
}
