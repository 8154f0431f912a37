package dev.scissors.ams;

import com.typesafe.config.Config;
import dev.scissors.ams.activity.ActivityLifecycle;
import dev.scissors.ams.activity.ActivityRecords;
import dev.scissors.ams.activity.ActivityStarter;
import dev.scissors.ams.activity.AmsSettings;
import dev.scissors.ams.activity.LifecycleMessage;
import dev.scissors.ams.activity.LifecycleMessage.LifecycleTimeout;
import dev.scissors.ams.activity.Outbox;
import dev.scissors.ams.activity.RecordReconciler;
import dev.scissors.ams.activity.Rotations;
import dev.scissors.ams.process.AppErrors;
import dev.scissors.ams.process.NoFocusedWindowReports;
import dev.scissors.ams.process.PackageManager;
import dev.scissors.ams.process.ProcessList;
import dev.scissors.ams.process.ProcessMessage;
import dev.scissors.ams.process.ProcessStarter;
import dev.scissors.ams.stack.StackLifecycle;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.AmsEvent;
import dev.scissors.ams.state.AmsState;
import dev.scissors.ams.state.FlagEvent;
import dev.scissors.ams.state.Format1AmsEvent;
import dev.scissors.ams.task.BackPresses;
import dev.scissors.ams.task.TaskLifecycle;
import dev.scissors.ams.transition.LegacyTransitions;
import dev.scissors.ams.transition.ShellTransitions;
import dev.scissors.ams.transition.StopQueue;
import dev.scissors.ams.transition.TransitionMessage;
import dev.scissors.ams.transition.Transitions;
import dev.scissors.ams.watchdog.Watchdog;
import dev.scissors.platform.actor.Code;
import dev.scissors.platform.actor.CommandTable;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.ModelActor;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.Settings;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.ActivityControl;
import dev.scissors.platform.ipc.activity.ActivityControl.FinishByName;
import dev.scissors.platform.ipc.activity.ActivityControl.Launch;
import dev.scissors.platform.ipc.activity.ActivityControl.StartProcess;
import dev.scissors.platform.ipc.activity.ActivityControl.SystemReady;
import dev.scissors.platform.ipc.activity.IActivityManager;
import dev.scissors.platform.ipc.activity.IActivityManager.ActivityDestroyed;
import dev.scissors.platform.ipc.activity.IActivityManager.ActivityIdle;
import dev.scissors.platform.ipc.activity.IActivityManager.ActivityPaused;
import dev.scissors.platform.ipc.activity.IActivityManager.ActivityRelaunched;
import dev.scissors.platform.ipc.activity.IActivityManager.ActivityResumed;
import dev.scissors.platform.ipc.activity.IActivityManager.ActivityStopped;
import dev.scissors.platform.ipc.activity.IActivityManager.AttachApplication;
import dev.scissors.platform.ipc.activity.IActivityManager.FinishActivity;
import dev.scissors.platform.ipc.activity.IActivityManager.HandleApplicationCrash;
import dev.scissors.platform.ipc.activity.IActivityManager.IsTaskRoot;
import dev.scissors.platform.ipc.activity.IActivityManager.OnBackPressed;
import dev.scissors.platform.ipc.activity.IActivityManager.ReportSizeConfigurations;
import dev.scissors.platform.ipc.activity.IActivityManager.StartActivity;
import dev.scissors.platform.ipc.activity.ReconcileRecords;
import dev.scissors.platform.ipc.activity.Shell;
import dev.scissors.platform.ipc.input.InputCallbacks;
import dev.scissors.platform.ipc.input.InputCallbacks.InputDispatchingTimedOut;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks.OnAppTransitionFinished;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks.OnSyncFinished;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks.OnWindowsDrawn;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks.OnWindowsGone;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks.OnWindowsVisible;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks.UpdateConfiguration;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.platform.protocol.ActorKind;
import dev.scissors.platform.protocol.Unit;
import java.util.List;
import java.util.Locale;

/** The activity manager's entry points, each under the lock that Android takes for it. */
final class ActivityManagerService extends ModelActor<AmsState> {
    static final ActorKind<AmsState> KIND = kind(Lock.AMS);

    private final AmsSettings settings;
    private final PackageManager packages;
    private final Outbox outbox;
    private final ActivityRecords records;
    private final StopQueue stops;
    private final LegacyTransitions legacyTransitions;
    private final ShellTransitions shellTransitions;
    private final ActivityLifecycle lifecycle;
    private final Rotations rotations;
    private final BackPresses backPresses;
    private final ActivityStarter starter;
    private final ProcessList processes;
    private final AppErrors errors;

    /** Each collaborator calls only those that are made before it. */
    ActivityManagerService(Self<AmsState> self, Config config, AmsSettings settings, PackageManager packages) {
        super(self);
        this.settings = settings;
        this.packages = packages;
        outbox = new Outbox(self, settings);
        records = new ActivityRecords(self, outbox);
        ProcessStarter processStarter = new ProcessStarter(self, settings, packages, outbox);
        stops = new StopQueue(records, outbox);
        legacyTransitions = new LegacyTransitions(records, outbox, stops);
        shellTransitions = new ShellTransitions(
                records, outbox, ShellTransitions.Timing.of(config.getConfig("shell-transitions")));
        Transitions transitions = Settings.rule(config, "transitions", List.of(legacyTransitions, shellTransitions));
        lifecycle = Settings.rule(
                config,
                "lifecycle",
                List.of(
                        new StackLifecycle(settings, records, outbox, processStarter),
                        new TaskLifecycle(settings, records, outbox, processStarter, transitions)));
        rotations = new Rotations(self, outbox, lifecycle);
        backPresses = new BackPresses(
                records, outbox, transitions, lifecycle, config.getEnum(BackPresses.OnRoot.class, "back-on-root"));
        starter = new ActivityStarter(settings, records, lifecycle);
        processes = new ProcessList(self, packages, records, outbox, lifecycle, processStarter);
        errors = new AppErrors(
                self, records, outbox, lifecycle, config.getEnum(NoFocusedWindowReports.class, "no-focused-window"));
    }

    static ActorKind<AmsState> kind(Lock guard) {
        return new ActorKind<>(IActivityManager.SERVICE.kind(), AmsState.class, AmsEvent.class, AmsState.INITIAL)
                .taking(
                        IActivityManager.class,
                        ActivityControl.class,
                        WindowManagerCallbacks.class,
                        InputCallbacks.class,
                        ReconcileRecords.class,
                        LifecycleMessage.class,
                        TransitionMessage.class,
                        ProcessMessage.class,
                        Outbox.Effect.class)
                .readingFormat1(Format1AmsEvent.class)
                .guardedBy(guard);
    }

    @Override
    public CommandTable handlers() {
        return new CommandTable()
                .onCommand(StartProcess.class, start -> underBothLocks(() -> processes.start(start.app())))
                .onCommand(SystemReady.class, withProcesses(ready -> systemReady()))
                .onCommand(AttachApplication.class, withProcesses(attach -> processes.attachApplication(self.caller())))
                .onCommand(HandleApplicationCrash.class, withProcesses(crash -> errors.crashed(self.caller())))
                .onCommand(InputDispatchingTimedOut.class, withProcesses(errors::inputDispatchingTimedOut))
                .onCommand(ProcessMessage.AppNotResponding.class, withProcesses(errors::appNotResponding))
                .onCommand(ProcessMessage.StartProcessAsync.class, withProcesses(start -> processes.start(start.app())))
                .onCommand(ProcessMessage.ProcessStartTimeout.class, withProcesses(processes::processStartTimedOut))
                .onCommand(ProcessMessage.AppDied.class, withProcesses(death -> processes.appDied(death.process())))
                .onCommand(Launch.class, locked(launch -> starter.launch(packages.activity(launch.activity()))))
                .onCommand(InputCallbacks.StartHome.class, locked(home -> starter.pressHome()))
                .onCommand(StartActivity.class, locked(this::startActivity))
                .onCommand(FinishByName.class, locked(finish -> finishNewest(finish.activity())))
                .onCommand(FinishActivity.class, call -> ifKnown(call.activity(), this::finishActivity)
                        .answering(true))
                .onCommand(
                        OnBackPressed.class,
                        call -> ifKnown(call.activity(), activity -> backPresses.onBackPressed(call)))
                .onCommand(IsTaskRoot.class, this::isTaskRoot)
                .onCommand(ActivityResumed.class, report -> note(new FlagEvent.SavedStateDropped(report.activity())))
                .onCommand(ActivityPaused.class, report -> ifKnown(report.activity(), lifecycle::activityPaused))
                .onCommand(ActivityIdle.class, report -> ifKnown(report.activity(), lifecycle::activityIdle))
                .onCommand(ActivityStopped.class, report -> ifKnown(report.activity(), lifecycle::activityStopped))
                .onCommand(ActivityDestroyed.class, report -> ifKnown(report.activity(), lifecycle::activityDestroyed))
                .onCommand(ActivityRelaunched.class, locked(this::activityRelaunched))
                .onCommand(ReportSizeConfigurations.class, locked(report -> requireRecord(report.activity())))
                .onCommand(LifecycleMessage.StopsDue.class, locked(lifecycle::processStops))
                .onCommand(LifecycleTimeout.class, this::timedOut)
                .onCommand(OnWindowsDrawn.class, drawn -> note(new FlagEvent.StartingWindowReleased(drawn.activity())))
                .onCommand(OnWindowsVisible.class, report -> ifKnown(report.activity(), lifecycle::onWindowsVisible))
                .onCommand(OnWindowsGone.class, report -> note(new FlagEvent.WindowsGone(report.activity())))
                .onCommand(OnAppTransitionFinished.class, locked(report -> legacyTransitions.onAppTransitionFinished()))
                .onCommand(OnSyncFinished.class, locked(report -> shellTransitions.onSyncFinished(report.drawn())))
                .onCommand(TransitionMessage.SyncTimeout.class, locked(due -> shellTransitions.play()))
                .onCommand(
                        TransitionMessage.FinishTransition.class,
                        locked(end -> shellTransitions.finish(end.id()).forEach(lifecycle::pause)))
                .onCommand(TransitionMessage.CheckStops.class, locked(check -> stops.scheduleIfDue()))
                .onCommand(TransitionMessage.MoveQueuedTask.class, locked(this::moveQueuedTask))
                .onCommand(
                        UpdateConfiguration.class,
                        update -> Flow.locked(settings.lock(), () -> rotations.update(update.displayId())))
                .onCommand(
                        ReconcileRecords.class,
                        step -> underBothLocks(() -> RecordReconciler.reconcile(self, records, step.observed())))
                .onCommand(Outbox.Effect.class, outbox::carryOut);
    }

    private void startActivity(StartActivity start) {
        starter.startActivity(packages.appOf(self.caller()), packages.activity(start.activity()), start.source());
    }

    private void finishNewest(String name) {
        List<ActivityRecord> history = state().history();
        for (int i = history.size() - 1; i >= 0; i--) {
            if (history.get(i).info().name().equals(name) && !history.get(i).has(ActivityFlag.FINISHING)) {
                lifecycle.finish(history.get(i).token());
                return;
            }
        }
    }

    private void finishActivity(Token activity) {
        settings.backgroundStarts()
                .finishing(records, records.get(activity).info().app());
        lifecycle.finish(activity);
    }

    private Flow<Boolean> isTaskRoot(IsTaskRoot query) {
        return Flow.locked(settings.lock(), () -> {
            ActivityRecord activity = state().find(query.activity());
            return Flow.done(activity != null && state().isTaskRoot(activity));
        });
    }

    private void moveQueuedTask(TransitionMessage.MoveQueuedTask due) {
        if (shellTransitions.takeUpQueued(due.taskId())) {
            lifecycle.moveTaskToBack(due.taskId());
        }
    }

    private void activityRelaunched(ActivityRelaunched report) {
        outbox.toWindowManager(new WindowManagerInternal.NotifyAppRelaunchingFinished(report.activity()));
    }

    private Flow<Unit> note(FlagEvent event) {
        return ifKnown(event.activity(), activity -> records.note(event));
    }

    private void systemReady() {
        self.callNext(Watchdog.ADDRESS, new Watchdog.Start());
        if (packages.hasShell()) {
            List.of(Shell.SYSTEM_UI, Shell.WALLPAPER, Shell.INPUT_METHOD).forEach(processes::start);
            starter.startHome();
        }
    }

    private Flow<Unit> timedOut(LifecycleTimeout timeout) {
        Token token = timeout.activity();
        return Flow.locked(settings.lock(), () -> Flow.when(
                        timeout.of() == LifecycleTimeout.Wait.DESTROY
                                && state().transitions().isBusy(),
                        () -> noteWindowsLeft(token))
                .andThen(() -> ifKnown(token, activity -> {
                    self.note(() ->
                            "Activity " + timeout.of().name().toLowerCase(Locale.ROOT) + " timeout for " + activity);
                    lifecycle.timedOut(timeout);
                })));
    }

    private Flow<Unit> noteWindowsLeft(Token activity) {
        return Flow.ask(WindowManagerInternal.ADDRESS, new WindowManagerInternal.HasWindows(activity))
                .then(any -> Flow.when(any, () -> note(new FlagEvent.WindowsLeft(activity))));
    }

    private void requireRecord(Token activity) {
        if (state().find(activity) == null) {
            settings.lateSizeReports().onUnknown(activity);
        }
    }

    /** A report about an activity whose record is gone is dropped. */
    private Flow<Unit> ifKnown(Token activity, Code.Sink<Token> body) {
        return Flow.locked(
                settings.lock(),
                () -> Flow.when(state().find(activity) != null, () -> Flow.run(() -> body.accept(activity))));
    }

    private <C> Code.Mapping<C, Flow<Unit>> locked(Code.Sink<C> body) {
        return command -> Flow.locked(settings.lock(), () -> Flow.run(() -> body.accept(command)));
    }

    private <C> Code.Mapping<C, Flow<Unit>> withProcesses(Code.Sink<C> body) {
        return command -> underBothLocks(() -> {
            body.accept(command);
            return Unit.UNIT;
        });
    }

    /** Processes stay under the AMS lock in every version. Where tasks have the global lock, it is taken second. */
    private <R> Flow<R> underBothLocks(Code.Body<R> body) {
        return Flow.locked(Lock.AMS, () -> Flow.locked(settings.lock(), () -> Flow.done(body.get())));
    }
}
