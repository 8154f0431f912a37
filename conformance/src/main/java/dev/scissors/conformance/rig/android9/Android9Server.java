package dev.scissors.conformance.rig.android9;

import android.app.ActivityManagerInternal;
import android.app.AppOpsManager;
import android.app.IActivityManager;
import android.app.IUiModeManager;
import android.app.usage.UsageStatsManagerInternal;
import android.content.ContentResolver;
import android.content.Context;
import android.content.pm.PackageManager;
import android.content.pm.PackageManagerInternal;
import android.content.res.Configuration;
import android.hardware.SensorManager;
import android.hardware.display.DisplayManager;
import android.hardware.display.DisplayManagerInternal;
import android.hardware.input.InputManagerInternal;
import android.os.Binder;
import android.os.PowerManager;
import android.os.PowerManagerInternal;
import android.os.PowerSaveState;
import android.os.storage.StorageManagerInternal;
import android.view.Display;
import android.view.InputChannel;
import android.view.WindowManagerImpl;
import android.view.accessibility.AccessibilityManager;
import com.android.internal.util.LatencyTracker;
import com.android.server.LocalServices;
import com.android.server.Watchdog;
import com.android.server.am.ActivityManagerService;
import com.android.server.am.ManagerInternals;
import com.android.server.input.InputManagerService;
import com.android.server.policy.PhoneWindowManager;
import com.android.server.policy.WindowManagerPolicy;
import com.android.server.wm.DisplayWindowController;
import com.android.server.wm.ServiceInternals;
import com.android.server.wm.WindowManagerInternal;
import com.android.server.wm.WindowManagerService;
import dev.scissors.conformance.loader.Stubs;
import dev.scissors.conformance.rig.Callers;
import dev.scissors.conformance.rig.Compositor;
import dev.scissors.conformance.rig.NativeCode;
import dev.scissors.conformance.rig.Reflection;
import dev.scissors.conformance.rig.RigDisplays;
import dev.scissors.conformance.rig.RigLoopers;
import dev.scissors.conformance.rig.StandIns;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.AppInfo;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The process around Android 9's window manager. It is set up once, and then boots one service after another. */
final class Android9Server {
    static final Android9Server INSTANCE = new Android9Server();

    /** What the policy would hear from the keyguard and the power manager on the way to a lit, unlocked screen. */
    private static final List<String> POLICY_MILESTONES = List.of(
            "mSystemReady",
            "mSystemBooted",
            "mAwake",
            "mScreenOnEarly",
            "mScreenOnFully",
            "mKeyguardDrawComplete",
            "mKeyguardDrawnOnce",
            "mWindowManagerDrawComplete");

    final RigLoopers loopers;
    final Callers callers;
    final RigDisplays displays;
    final Compositor compositor;
    private final Context context;
    private final IActivityManager rotatingStandIn;

    private Android9Server() {
        NativeCode.install(Map.of("ro.build.version.sdk", "28"));
        Stubs.answer(
                call -> new InputChannel[] {new InputChannel(), new InputChannel()},
                "InputChannel.nativeOpenInputChannelPair");
        Stubs.answer(call -> new InputChannel(), "InputManagerService.monitorInput");

        loopers = new RigLoopers();
        new FrameworkResources().install();
        callers = new Callers(AndroidVersion.V9);
        displays = new RigDisplays(info -> {});
        compositor = new Compositor();
        Stubs.answer(call -> compositor.handle(call.pointer(0)), "SurfaceControl.nativeGetHandle");
        context = Reflection.hollow(Context.class);
        rotatingStandIn = Reflection.binderInterface(
                IActivityManager.class,
                new Binder(),
                (method, arguments) -> method.equals("updateDisplayOverrideConfiguration")
                        ? updateConfiguration((Integer) arguments[1])
                        : null);
        standInForBinderServices();
        standInForManagers();
    }

    /** A new WindowManagerService with a new PhoneWindowManager. The one before it must not be used again. */
    WindowManagerService boot(List<AppInfo> apps) {
        reset(apps);
        Stubs.otherwise((method, descriptor) -> Stubs.zero(descriptor));
        Stubs.answer(call -> rotatingStandIn, "ActivityManager.getService");
        Stubs.answer(call -> null, "AppTransition.loadAnimationAttr");
        publishHollow(ActivityManagerInternal.class);
        WindowManagerService service = startWindowManager();
        var unused = new DisplayWindowController(displays.display(Display.DEFAULT_DISPLAY), null);
        service.onInitReady();
        service.displayReady();
        // The policy reads the bars' sizes at the first change, and the second takes them off the room for apps.
        updateConfiguration(Display.DEFAULT_DISPLAY);
        updateConfiguration(Display.DEFAULT_DISPLAY);
        turnScreenOn(service);
        return service;
    }

    /** The same with the real activity manager, in SystemServer's order. No process is running. */
    ActivityManagerService bootWithActivityManager(List<AppInfo> apps) {
        reset(apps);
        StandIns.install(context);
        return loopers.on(loopers.main(), () -> {
            ActivityManagerService manager = new ActivityManagerService(context);
            Stubs.answer(call -> manager, "ActivityManager.getService");
            ManagerInternals.start(manager);
            manager.initPowerManagement();
            manager.setUsageStatsManager(StandIns.of(UsageStatsManagerInternal.class));
            WindowManagerService service = startWindowManager();
            manager.setWindowManager(service);
            service.onInitReady();
            service.displayReady();
            turnScreenOn(service);
            ManagerInternals.finishBoot(manager);
            return manager;
        });
    }

    private void reset(List<AppInfo> apps) {
        loopers.reset();
        callers.reset(apps);
        displays.reset();
        compositor.reset();
        List.of(WindowManagerPolicy.class, WindowManagerInternal.class, ActivityManagerInternal.class)
                .forEach(LocalServices::removeServiceForTest);
    }

    private WindowManagerService startWindowManager() {
        PhoneWindowManager policy = loopers.on(loopers.main(), PhoneWindowManager::new);
        return WindowManagerService.main(
                context, Reflection.hollow(InputManagerService.class), false, false, false, policy);
    }

    private static void turnScreenOn(WindowManagerService service) {
        ServiceInternals.skipBootAnimation(service);
        POLICY_MILESTONES.forEach(milestone -> Reflection.set(ServiceInternals.policy(service), milestone, true));
    }

    /** The activity manager's half of a rotation. False until the display is ready. */
    private static boolean updateConfiguration(int display) {
        WindowManagerService service = ServiceInternals.running();
        Configuration configuration = service.computeNewConfiguration(display);
        if (configuration == null) {
            return false;
        }
        service.setNewDisplayOverrideConfiguration(configuration, display);
        ServiceInternals.placeSurfaces(service);
        return true;
    }

    private void standInForBinderServices() {
        Binder uiMode = new Binder();
        Reflection.binderInterface(IUiModeManager.class, uiMode, Reflection.Replies.NONE);
        Map<String, Binder> services =
                Map.of(Context.DISPLAY_SERVICE, displays.service, Context.UI_MODE_SERVICE, uiMode);
        Stubs.answer(call -> services.get(call.get(0, String.class)), "ServiceManager.getService");
    }

    private void standInForManagers() {
        List.of(
                        DisplayManagerInternal.class,
                        StorageManagerInternal.class,
                        InputManagerInternal.class,
                        PackageManagerInternal.class,
                        PowerManagerInternal.class)
                .forEach(Android9Server::publishHollow);
        answerHollow(Watchdog.class, "Watchdog.getInstance");
        answerHollow(LatencyTracker.class, "LatencyTracker.getInstance");
        answerHollow(AccessibilityManager.class, "AccessibilityManager.getInstance");
        answerHollow(PowerManager.WakeLock.class, "PowerManager.newWakeLock");
        answerHollow(PackageManager.class, "Context.getPackageManager");
        answerHollow(ContentResolver.class, "Context.getContentResolver");
        answerHollow(ServiceInternals.TRACING, "WindowTracing.createDefaultAndStartLooper");
        Stubs.answer(
                call -> true,
                "PowerManager.isInteractive",
                "UserController.hasStartedUserState",
                "UserController.isCurrentProfile",
                "UserController.isUserRunning",
                "StorageManager.isUserKeyUnlocked");
        Stubs.answer(call -> call.integer(2), "UserController.handleIncomingUser");
        Stubs.answer(call -> new File("/dev/null"), "Environment.getDataDirectory");
        Stubs.answer(call -> true, "IntentFirewall.checkStartActivity");
        Stubs.answer(call -> new PowerSaveState.Builder().build(), "PowerManagerInternal.getLowPowerState");
        Stubs.answer(call -> AppInfo.SYSTEM_PACKAGE, "Context.getPackageName", "Context.getOpPackageName");
        Stubs.answer(call -> context, "Context.getApplicationContext", "PhoneWindowManager.getSystemUiContext");
        Stubs.answer(call -> context, "Context.createConfigurationContext", "Context.createDisplayContext");
        Stubs.answer(
                call -> call.get(0, Class.class)
                        .getSimpleName()
                        .replace("Manager", "")
                        .toLowerCase(Locale.ROOT),
                "Context.getSystemServiceName");
        Stubs.answer(call -> systemService(call.get(0, String.class)), "Context.getSystemService");
    }

    private @Nullable Object systemService(String name) {
        return switch (name) {
            case Context.WINDOW_SERVICE -> new WindowManagerImpl(context);
            case Context.DISPLAY_SERVICE -> new DisplayManager(context);
            case Context.POWER_SERVICE -> Reflection.hollow(PowerManager.class);
            case Context.APP_OPS_SERVICE -> Reflection.hollow(AppOpsManager.class);
            case Context.SENSOR_SERVICE -> Reflection.hollow(SensorManager.class);
            case Context.ACCESSIBILITY_SERVICE -> Reflection.hollow(AccessibilityManager.class);
            default -> null;
        };
    }

    private static <T> void publishHollow(Class<T> type) {
        LocalServices.addService(type, Reflection.hollow(type));
    }

    private static void answerHollow(Class<?> type, String method) {
        Object hollow = Reflection.hollow(type);
        Stubs.answer(call -> hollow, method);
    }
}
