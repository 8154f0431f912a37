package dev.scissors.ams;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.TestProbe;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.AmsState;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.AppInfo;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Span;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.ipc.activity.ActivityControl;
import dev.scissors.platform.ipc.activity.ActivityInfo;
import dev.scissors.platform.ipc.activity.IActivityManager;
import dev.scissors.platform.ipc.activity.IApplicationThread;
import dev.scissors.platform.ipc.activity.IApplicationThread.ScheduleTransaction;
import dev.scissors.platform.ipc.activity.IInputMethod;
import dev.scissors.platform.ipc.activity.ISystemUi;
import dev.scissors.platform.ipc.activity.ITransientNotification;
import dev.scissors.platform.ipc.activity.IWallpaperService;
import dev.scissors.platform.ipc.activity.Shell;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.testing.Bench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The services under test, with probes for WMS and for the apps. A test answers in the apps' place. */
final class AmsBench implements AutoCloseable {
    private static final List<AppInfo> APPS =
            List.of(new AppInfo("shop", 10000, 28, false, false), new AppInfo("mail", 10001, 30, false, false));
    private static final List<ActivityInfo> ACTIVITIES = List.of(
            ActivityInfo.plain("Main", "shop"),
            ActivityInfo.plain("Detail", "shop"),
            new ActivityInfo("Sheet", "shop", true, false, false, false),
            new ActivityInfo("Video", "shop", false, false, true, false),
            ActivityInfo.plain("Inbox", "mail"));

    final Bench bench;
    final TestProbe<Command<?>> windowManager;
    final TestProbe<Command<?>> apps;

    private final List<Command<?>> windowCalls = new ArrayList<>();
    private final List<Command<?>> appCalls = new ArrayList<>();
    private int rotation;

    AmsBench(AndroidVersion version, boolean shell) {
        this(new Bench(), version, shell);
    }

    AmsBench(Bench bench, AndroidVersion version, boolean shell) {
        this.bench = bench;
        AmsModule.install(bench.simulation, version, APPS, ACTIVITIES, shell);
        windowManager =
                bench.probe(IWindowManager.KIND, this::answerAsWms, WindowManagerInternal.class, IWindowManager.class);
        apps = bench.probe(
                IApplicationThread.KIND,
                this::answerAsApp,
                IApplicationThread.class,
                IInputMethod.class,
                IWallpaperService.class,
                ITransientNotification.class,
                ISystemUi.class);
        control(new ActivityControl.SystemReady());
        if (shell) {
            Shell.apps(version).forEach(app -> attach(app.name()));
            settleOn("Launcher");
        }
    }

    private Object answerAsWms(Command<?> call) {
        windowCalls.add(call);
        if (call instanceof WindowManagerInternal.ComputeNewConfiguration) {
            return new WindowManagerInternal.Orientation(rotation, rotation);
        }
        if (call instanceof WindowManagerInternal.GetFocusOwner) {
            return Optional.empty();
        }
        return call instanceof WindowManagerInternal.AddStartingWindow ? true : Unit.UNIT;
    }

    private Object answerAsApp(Command<?> call) {
        appCalls.add(call);
        return Unit.UNIT;
    }

    <R> R control(ActivityControl<R> command) {
        return bench.call(ProcessId.WORLD, ActivityControl.SERVICE, command);
    }

    void attach(String app) {
        bench.call(process(app), IActivityManager.SERVICE, new IActivityManager.AttachApplication());
    }

    <R> R report(String activity, Function<Token, IActivityManager<R>> report) {
        ActivityRecord record = activity(activity);
        return bench.call(process(record.info().app()), IActivityManager.SERVICE, report.apply(record.token()));
    }

    void windows(String activity, Function<Token, WindowManagerCallbacks> report) {
        bench.call(ProcessId.WORLD, WindowManagerCallbacks.ADDRESS, report.apply(token(activity)));
    }

    void startActivity(String from, String activity) {
        report(from, source -> new IActivityManager.StartActivity(activity, source));
    }

    void rotate() {
        rotation = (rotation + 1) % 4;
        bench.call(ProcessId.WORLD, WindowManagerCallbacks.ADDRESS, new WindowManagerCallbacks.UpdateConfiguration(0));
    }

    void launch(String activity) {
        control(new ActivityControl.Launch(activity));
        settleOn(activity);
    }

    /** Answers as prompt apps and WMS would, until the activity is resumed and those that it covers have stopped. */
    void settleOn(String activity) {
        answerAll(ActivityState.PAUSING, IActivityManager.ActivityPaused::new);
        if (activity(activity).process() == null) {
            attach(activity(activity).info().app());
        }
        report(activity, IActivityManager.ActivityResumed::new);
        report(activity, IActivityManager.ActivityIdle::new);
        windows(activity, WindowManagerCallbacks.OnWindowsDrawn::new);
        windows(activity, WindowManagerCallbacks.OnWindowsVisible::new);
        windows(activity, token -> new WindowManagerCallbacks.OnAppTransitionFinished());
        for (ActivityRecord other : state().history()) {
            if (!other.has(ActivityFlag.VISIBLE)) {
                bench.call(
                        ProcessId.WORLD,
                        WindowManagerCallbacks.ADDRESS,
                        new WindowManagerCallbacks.OnWindowsGone(other.token()));
            }
        }
        answerAll(ActivityState.STOPPING, IActivityManager.ActivityStopped::new);
    }

    private void answerAll(ActivityState asked, Function<Token, IActivityManager<Unit>> report) {
        for (ActivityRecord activity : state().history()) {
            if (activity.state() == asked) {
                bench.call(activity.process(), IActivityManager.SERVICE, report.apply(activity.token()));
            }
        }
    }

    AmsState state() {
        return AmsModule.state(bench.simulation.states());
    }

    ProcessId process(String app) {
        return AmsModule.processOf(bench.simulation.states(), app);
    }

    /** The topmost of that name. */
    ActivityRecord activity(String name) {
        return state().history().stream()
                .filter(activity -> activity.info().name().equals(name))
                .reduce((lower, upper) -> upper)
                .orElseThrow();
    }

    Token token(String activity) {
        return activity(activity).token();
    }

    /** Bottom first, such as {@code Main RESUMED}. */
    List<String> history() {
        return state().history().stream()
                .map(activity -> activity.token() + " " + activity.state())
                .toList();
    }

    /** Those sent since the last call, such as {@code Main Launch Resume}. */
    List<String> takeTransactions() {
        return take(appCalls, ScheduleTransaction.class).stream()
                .map(transaction -> transaction.items().stream()
                        .map(item -> item.getClass().getSimpleName())
                        .collect(Collectors.joining(" ", transaction.activity() + " ", "")))
                .toList();
    }

    <C> List<C> takeAppCalls(Class<C> type) {
        return take(appCalls, type);
    }

    <C> List<C> takeWindowCalls(Class<C> type) {
        return take(windowCalls, type);
    }

    void forgetCalls() {
        appCalls.clear();
        windowCalls.clear();
    }

    private static <C> List<C> take(List<Command<?>> calls, Class<C> type) {
        List<C> taken = calls.stream().filter(type::isInstance).map(type::cast).toList();
        calls.removeIf(type::isInstance);
        return taken;
    }

    /** Has a looper of system_server hold a lock for a while. */
    void hold(ThreadId looper, Lock lock, long millis) {
        bench.on(looper, self -> Flow.locked(lock, () -> Flow.sleep(Span.millis(millis))));
    }

    List<RunFinding> findings() {
        return bench.simulation.findings();
    }

    @Override
    public void close() {
        assertThat(findings()).noneMatch(finding -> finding.kind() == RunFinding.Kind.INVARIANT);
        bench.close();
    }
}
