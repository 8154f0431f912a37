package dev.scissors.conformance.lifecycle;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.scissors.ams.AmsModule;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.AmsState;
import dev.scissors.conformance.judge.ActivityNames;
import dev.scissors.conformance.judge.LifecycleSystem;
import dev.scissors.platform.actor.CommandTable;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.actor.host.ActorRuntime;
import dev.scissors.platform.actor.host.Host;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.AppInfo;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Span;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.ActivityControl;
import dev.scissors.platform.ipc.activity.ActivityInfo;
import dev.scissors.platform.ipc.activity.IActivityManager;
import dev.scissors.platform.ipc.activity.IApplicationThread;
import dev.scissors.platform.ipc.activity.ISystemUi;
import dev.scissors.platform.ipc.activity.Shell;
import dev.scissors.platform.ipc.activity.TransactionItem;
import dev.scissors.platform.ipc.input.InputCallbacks;
import dev.scissors.platform.ipc.window.IWindow;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.ipc.window.IWindowSession;
import dev.scissors.platform.ipc.window.SplashScreens;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.platform.kernel.Simulation;
import dev.scissors.platform.protocol.ActorKind;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.platform.schedule.Decision;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.Visibility;
import dev.scissors.wms.WindowTree;
import dev.scissors.wms.WmsModule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The model's AMS and WMS, with the apps' side cut off at Binder as it is in the rig. */
final class ModelledSystem implements LifecycleSystem {
    private static final ActorKind<StandIn.Nothing> APPS =
            StandIn.kind(IApplicationThread.KIND, IApplicationThread.class, ISystemUi.class, SplashScreens.class);
    private static final ActorKind<StandIn.Nothing> WINDOWS = StandIn.kind("StoryWindow", IWindow.class);

    private final Simulation simulation;
    private final ActivityNames<Token> names = new ActivityNames<>();
    private final Map<String, ProcessId> processes = new HashMap<>();
    private final Map<Address<?>, String> windows = new HashMap<>();
    private final List<Delivery> deliveries = new ArrayList<>();

    /** @param appAnimation how long an app transition that WMS runs plays, in milliseconds */
    ModelledSystem(
            ActorRuntime runtime,
            AndroidVersion version,
            Config overrides,
            int appAnimation,
            List<AppInfo> apps,
            List<ActivityInfo> activities) {
        simulation = new Simulation(runtime, Host.PLAIN);

        Config window = version.settings("window");
        for (String transit : window.getObject("app-transitions").keySet()) {
            window = ConfigFactory.parseMap(Map.of("app-transitions." + transit + ".length", appAnimation))
                    .withFallback(window);
        }
        WmsModule.install(
                simulation,
                window,
                version,
                Stream.concat(apps.stream(), Shell.apps(version).stream()).toList());
        AmsModule.install(
                simulation, overrides.withFallback(version.settings("activity")), version, apps, activities, true);
        define(StandIn.WORLD, self -> new CommandTable()
                .onCommand(StandIn.Act.class, act -> act.body().apply(self)));
        define(APPS, self -> new CommandTable()
                .onMessage(IApplicationThread.class, call -> receive(self.process(), call))
                .onMessage(ISystemUi.class, call -> {})
                .onCommand(SplashScreens.AddSplashScreen.class, add -> Flow.done(false))
                .onMessage(SplashScreens.RemoveSplashScreen.class, remove -> {}));
        define(WINDOWS, self -> new CommandTable().onMessage(IWindow.class, call -> receive(self.address(), call)));
        for (WindowManagerInternal<Unit> phase : List.of(
                new WindowManagerInternal.Main(),
                new WindowManagerInternal.OnInitReady(),
                new WindowManagerInternal.DisplayReady(),
                new WindowManagerInternal.SystemReady(),
                new WindowManagerInternal.EnableScreenAfterBoot())) {
            call(ProcessId.WORLD, WindowManagerInternal.ADDRESS, phase);
        }
        call(ProcessId.WORLD, ActivityControl.SERVICE, new ActivityControl.SystemReady());
    }

    private void define(ActorKind<StandIn.Nothing> kind, Function<Self<StandIn.Nothing>, CommandTable> table) {
        simulation.define(kind, self -> new StandIn(self, table));
    }

    private void receive(ProcessId process, IApplicationThread call) {
        String app = process.name();
        if (call instanceof IApplicationThread.Main) {
            processes.put(app, process);
            deliveries.add(new Delivery(app, Call.START_PROCESS, ""));
        } else if (call instanceof IApplicationThread.RequestFinish request) {
            deliveries.add(new Delivery(app, Call.REQUEST_FINISH, request.instance()));
        } else if (call instanceof IApplicationThread.ScheduleTransaction transaction) {
            String activity = names.nameOf(transaction.activity(), transaction.activity()::name);
            for (TransactionItem item : transaction.items()) {
                if (item instanceof TransactionItem.Pause pause && !pause.report()) {
                    deliveries.add(new Delivery(app, Call.PAUSE_UNREPORTED, activity));
                } else if (!(item instanceof TransactionItem.ConfigurationChange
                        || item instanceof TransactionItem.WindowVisibility)) {
                    deliveries.add(new Delivery(
                            app, Call.valueOf(item.getClass().getSimpleName().toUpperCase(Locale.ROOT)), activity));
                }
            }
        }
    }

    private void receive(Address<?> client, IWindow call) {
        String window = Objects.requireNonNull(windows.get(client));
        if (call instanceof IWindow.DispatchAppVisibility change) {
            deliveries.add(new Delivery(
                    client.process().name(), change.visible() ? Call.SHOW_WINDOW : Call.HIDE_WINDOW, window));
        } else if (call instanceof IWindow.Resized resized && resized.reportDraw()) {
            deliveries.add(new Delivery(client.process().name(), Call.REDRAW_WINDOW, window));
        }
    }

    @Override
    public List<Delivery> takeDeliveries() {
        List<Delivery> taken = List.copyOf(deliveries);
        deliveries.clear();
        return taken;
    }

    @Override
    public void advance(long millis) {
        act(self -> Flow.sleep(Span.millis(millis)));
    }

    @Override
    public void launch(String activity) {
        call(ProcessId.WORLD, ActivityControl.SERVICE, new ActivityControl.Launch(activity));
    }

    @Override
    public void pressHome() {
        call(ProcessId.WORLD, InputCallbacks.ADDRESS, new InputCallbacks.StartHome());
    }

    @Override
    public void rotate() {
        call(ProcessId.WORLD, WindowManagerInternal.ADDRESS, new WindowManagerInternal.Rotate());
    }

    @Override
    public void attach(String app) {
        call(process(app), IWindowManager.ADDRESS, new IWindowManager.OpenSession());
        tell(app, new IActivityManager.AttachApplication());
    }

    @Override
    public void kill(String app) {
        act(self -> Flow.run(() -> self.kill(process(app))));
    }

    @Override
    public void startActivity(String app, String source, String started) {
        tell(app, new IActivityManager.StartActivity(started, names.tokenOf(source)));
    }

    @Override
    public void finish(String app, String activity) {
        tell(app, new IActivityManager.FinishActivity(names.tokenOf(activity)));
    }

    @Override
    public void pressBack(String app, String activity) {
        tell(app, new IActivityManager.OnBackPressed(names.tokenOf(activity), activity));
    }

    @Override
    public void report(String app, String activity, Report report) {
        Token token = names.tokenOf(activity);
        tell(
                app,
                switch (report) {
                    case RESUMED -> new IActivityManager.ActivityResumed(token);
                    case IDLE -> new IActivityManager.ActivityIdle(token);
                    case PAUSED -> new IActivityManager.ActivityPaused(token);
                    case STOPPED -> new IActivityManager.ActivityStopped(token);
                    case RELAUNCHED -> new IActivityManager.ActivityRelaunched(token);
                    case DESTROYED -> new IActivityManager.ActivityDestroyed(token);
                });
    }

    @Override
    public String addWindow(String app, String activity, String window, int type) {
        Address<IWindow> client = new Address<>(WINDOWS.name(), window, process(app));
        windows.put(client, window);
        LayoutParams attrs = LayoutParams.of(type, window, app).withToken(names.tokenOf(activity));
        return session(
                        app,
                        new IWindowSession.AddToDisplay(
                                token(window), client, null, attrs, Visibility.VISIBLE, IWindowManager.DEFAULT_DISPLAY))
                .result()
                .name();
    }

    @Override
    public boolean relayout(String app, String window, boolean visible) {
        return session(
                        app,
                        new IWindowSession.Relayout(
                                token(window),
                                null,
                                LayoutParams.MATCH_PARENT,
                                LayoutParams.MATCH_PARENT,
                                visible ? Visibility.VISIBLE : Visibility.GONE))
                .hasSurface();
    }

    @Override
    public void finishDrawing(String app, String window) {
        session(app, new IWindowSession.FinishDrawing(token(window)));
    }

    @Override
    public void removeWindow(String app, String window) {
        session(app, new IWindowSession.Remove(token(window)));
    }

    @Override
    public @Nullable Standing standing(String activity) {
        AmsState state = AmsModule.state(simulation.states());
        ActivityRecord record = state.find(names.tokenOf(activity));
        return record == null || record.has(ActivityFlag.WINDOWS_LEFT)
                ? null
                : new Standing(
                        record.state().name(),
                        record.has(ActivityFlag.FINISHING),
                        record.has(ActivityFlag.VISIBLE),
                        state.transitions().includes(record));
    }

    @Override
    public @Nullable String focus() {
        WindowTree.Window focus = WindowTree.of(simulation.states()).focus();
        return focus == null ? null : focus.title();
    }

    @Override
    public void close() {
        simulation.close();
    }

    /** Whether any transition collects or plays. */
    boolean inTransition() {
        return AmsModule.state(simulation.states()).transitions().isBusy();
    }

    private static Token token(String window) {
        return new Token(window, window);
    }

    private ProcessId process(String app) {
        return Objects.requireNonNull(processes.get(app), app);
    }

    private <R> void tell(String app, IActivityManager<R> call) {
        call(process(app), IActivityManager.SERVICE, call);
    }

    private <R> R session(String app, IWindowSession<R> call) {
        return call(process(app), IWindowSession.of(process(app)), call);
    }

    private <R, C extends Command<R>> R call(ProcessId caller, Address<? super C> to, C command) {
        List<R> answer = new ArrayList<>();
        act(self -> Flow.callAs(caller, to, command).map(answer::add).answering(Unit.UNIT));
        return answer.get(0);
    }

    private void act(Function<Self<StandIn.Nothing>, Flow<Unit>> body) {
        boolean[] settled = {false};
        simulation.start(
                StandIn.WORLD_ADDRESS,
                new StandIn.Act(self -> body.apply(self).andThen(Flow::settle).thenDo(() -> settled[0] = true)));
        while (!settled[0]) {
            Decision decision = simulation.decision();
            if (decision == null || !simulation.findings().isEmpty()) {
                throw new IllegalStateException("the model has stopped, with " + simulation.findings());
            }
            simulation.take(asTheRigWould(decision));
        }
    }

    /** There a call runs to its end before any looper does, and android.display comes before android.anim. */
    private static Choice asTheRigWould(Decision decision) {
        return decision.options().stream()
                .filter(option -> option instanceof Choice.Run)
                .min(Comparator.comparingInt(option -> ThreadId.SYSTEM_LOOPERS.indexOf(((Choice.Run) option).thread())))
                .orElseGet(decision::unforced);
    }
}
