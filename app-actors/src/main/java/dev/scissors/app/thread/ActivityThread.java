package dev.scissors.app.thread;

import static dev.scissors.platform.view.Visibility.GONE;
import static dev.scissors.platform.view.Visibility.VISIBLE;

import dev.scissors.app.activity.ClientTransactionHandler;
import dev.scissors.app.activity.ClientTransactionHandler.ReportIdle;
import dev.scissors.app.activity.TransactionExecutor;
import dev.scissors.app.activity.TransactionExecutor.ExecuteTransaction;
import dev.scissors.app.activity.TransactionExecutor.ReportStop;
import dev.scissors.app.program.AppProgram;
import dev.scissors.app.program.Callback;
import dev.scissors.app.program.RunActions;
import dev.scissors.app.script.ActionInterpreter;
import dev.scissors.app.script.ActivityActions;
import dev.scissors.app.script.AppService;
import dev.scissors.app.script.FreezerWatch;
import dev.scissors.app.script.NameResolver;
import dev.scissors.app.script.StepRunner;
import dev.scissors.app.script.ThreadActions;
import dev.scissors.app.script.WindowActions;
import dev.scissors.app.state.Activity;
import dev.scissors.app.state.AppRunnable;
import dev.scissors.app.state.ProcessEvent;
import dev.scissors.app.state.ProcessState;
import dev.scissors.app.state.Program;
import dev.scissors.app.state.ProgramEvent;
import dev.scissors.app.view.View;
import dev.scissors.app.view.ViewHost;
import dev.scissors.app.widget.Dialogs;
import dev.scissors.app.widget.FragmentManager;
import dev.scissors.app.widget.Popups;
import dev.scissors.app.widget.ShellClients;
import dev.scissors.app.widget.ShellClients.AddKeyboard;
import dev.scissors.app.widget.ShellClients.AddWallpaper;
import dev.scissors.app.widget.ShellClients.SetKeyboardVisibility;
import dev.scissors.app.widget.SystemUiWindows;
import dev.scissors.app.widget.ToastClient;
import dev.scissors.app.window.AppSettings;
import dev.scissors.app.window.Views;
import dev.scissors.app.window.WindowManagerGlobal;
import dev.scissors.app.window.WindowManagerImpl;
import dev.scissors.platform.actor.CommandTable;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.ModelActor;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.AppInfo;
import dev.scissors.platform.ipc.activity.IActivityManager;
import dev.scissors.platform.ipc.activity.IApplicationThread;
import dev.scissors.platform.ipc.activity.IApplicationThread.BindApplication;
import dev.scissors.platform.ipc.activity.IInputMethod;
import dev.scissors.platform.ipc.activity.ISystemUi;
import dev.scissors.platform.ipc.activity.ITransientNotification;
import dev.scissors.platform.ipc.activity.IWallpaperService;
import dev.scissors.platform.ipc.activity.Shell;
import dev.scissors.platform.ipc.window.SplashScreens;
import dev.scissors.platform.protocol.ActorKind;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Uncaught;
import dev.scissors.platform.protocol.Unit;

/** One process's side of the framework: its activities, its views and widgets, and the app's own code. */
public final class ActivityThread extends ModelActor<ProcessState> {
    public static final ActorKind<ProcessState> KIND = new ActorKind<>(
                    IApplicationThread.KIND, ProcessState.class, ProcessEvent.class, ProcessState.STARTING)
            .taking(
                    IApplicationThread.class,
                    ITransientNotification.class,
                    IWallpaperService.class,
                    IInputMethod.class,
                    SplashScreens.class,
                    ISystemUi.class,
                    SystemUiWindows.Handle.class,
                    ViewHost.class,
                    RunActions.class,
                    AppRunnable.class,
                    AppService.Transact.class,
                    Uncaught.class,
                    NameResolver.LendToken.class,
                    HandleBindApplication.class,
                    FinishAfterBack.class,
                    ExecuteTransaction.class,
                    ReportStop.class,
                    ReportIdle.class,
                    Dialogs.DismissDialog.class,
                    FragmentManager.ExecPendingActions.class,
                    ToastClient.Message.class,
                    ShellClients.Message.class);

    private record FinishAfterBack(String instance) implements Command<Unit> {}

    private record HandleBindApplication(AppInfo app) implements Command<Unit> {}

    private final AppSettings settings;
    private final Views views;
    private final WindowManagerGlobal global;
    private final Dialogs dialogs;
    private final FragmentManager fragments;
    private final Popups popups;
    private final ToastClient toasts;
    private final ShellClients shell;
    private final SystemUiWindows systemUi;
    private final NameResolver names;
    private final ActivityActions activities;
    private final ActionInterpreter interpreter;
    private final StepRunner steps;
    private final ClientTransactionHandler lifecycle;
    private final TransactionExecutor executor;

    public ActivityThread(Self<ProcessState> self, AppSettings settings, AppProgram app) {
        super(self);
        this.settings = settings;
        views = new Views(self);
        global = new WindowManagerGlobal(self, settings);
        WindowManagerImpl windowManager = new WindowManagerImpl(self, settings, global, views);
        dialogs = new Dialogs(self, settings, windowManager);
        fragments = new FragmentManager(self, views, dialogs);
        popups = new Popups(self, windowManager);
        toasts = new ToastClient(self, settings, windowManager);
        shell = new ShellClients(self, settings.dimensions(), views, windowManager);
        systemUi = new SystemUiWindows(self, toasts, shell, windowManager);
        names = new NameResolver(self, app, views);
        activities = new ActivityActions(self, names, views, fragments);
        WindowActions windows = new WindowActions(self, names, views, windowManager, dialogs, popups, toasts);
        interpreter = new ActionInterpreter(
                self,
                names,
                activities,
                windows,
                new ThreadActions(self, names),
                new FreezerWatch(self, settings.freezerDelay()));
        steps = new StepRunner(self, interpreter);
        lifecycle = new ClientTransactionHandler(
                self, settings, views, global, windowManager, interpreter, names, fragments, app);
        executor = new TransactionExecutor(self, lifecycle, activities);
    }

    @Override
    public CommandTable handlers() {
        return new CommandTable()
                // The process and its activities
                .onCommand(IApplicationThread.Main.class, main -> attach())
                .onMessage(BindApplication.class, call -> post(new HandleBindApplication(call.app())))
                .onCommand(HandleBindApplication.class, this::handleBindApplication)
                .onMessage(IApplicationThread.ScheduleTransaction.class, executor::schedule)
                .onCommand(ExecuteTransaction.class, message -> executor.execute(message)
                        .thenDo(steps::releaseHeld))
                .onMessage(IApplicationThread.RequestFinish.class, call -> post(new FinishAfterBack(call.instance())))
                .onCommand(FinishAfterBack.class, message -> activities.finish(message.instance()))
                .onMessage(ReportStop.class, executor::reportStop)
                .onCommand(ReportIdle.class, idle -> lifecycle.reportIdle())
                .onCommand(Uncaught.class, this::reportCrash)
                // The app's own code
                .onCommand(RunActions.class, steps::run)
                .onCommand(AppRunnable.class, task -> interpreter.run(task.scope(), task.actions()))
                .onCommand(AppService.Transact.class, interpreter::onTransact)
                .onCommand(NameResolver.LendToken.class, request -> Flow.done(names.lend(request)))
                // What each ViewRootImpl tells its view
                .onMessage(ViewHost.DispatchAttachedToWindow.class, views::dispatchAttachedToWindow)
                .onMessage(ViewHost.DispatchDetachedFromWindow.class, views::dispatchDetachedFromWindow)
                .onCommand(ViewHost.DoRemoveView.class, call -> global.doRemoveView(call.window()))
                .onCommand(ViewHost.GainWindowFocus.class, call -> gainWindowFocus(call.view()))
                .onCommand(ViewHost.PressBack.class, call -> pressBack(call.view()))
                .onCommand(ViewHost.TouchOutside.class, this::touchOutside)
                // Widgets
                .onCommand(Dialogs.DismissDialog.class, message -> dialogs.dismissDialog(message.field()))
                .onCommand(
                        FragmentManager.ExecPendingActions.class,
                        message -> fragments.execPendingActions(message.activity()))
                .onMessage(ITransientNotification.Show.class, toasts::postShow)
                .onMessage(ITransientNotification.Hide.class, toasts::postHide)
                .onCommand(ToastClient.HandleShow.class, toasts::handleShow)
                .onCommand(ToastClient.HandleHide.class, message -> toasts.handleHide(message.toast()))
                .onCommand(ToastClient.HandleCancel.class, message -> toasts.handleCancel(message.toast()))
                // The system's own windows
                .onMessage(IWallpaperService.Attach.class, call -> post(new AddWallpaper(call.windowToken())))
                .onMessage(IInputMethod.AttachToken.class, call -> post(new AddKeyboard(call.windowToken())))
                .onMessage(IInputMethod.ShowSoftInput.class, call -> post(new SetKeyboardVisibility(VISIBLE)))
                .onMessage(IInputMethod.HideSoftInput.class, call -> post(new SetKeyboardVisibility(GONE)))
                .onMessage(ISystemUi.class, call -> post(new SystemUiWindows.Handle(call)))
                .onCommand(SystemUiWindows.Handle.class, systemUi::handle)
                .onCommand(AddWallpaper.class, shell::addWallpaper)
                .onCommand(AddKeyboard.class, shell::addKeyboard)
                .onCommand(SetKeyboardVisibility.class, shell::setKeyboardVisibility)
                .onCommand(SplashScreens.AddSplashScreen.class, shell::addSplashScreen)
                .onCommand(SplashScreens.RemoveSplashScreen.class, shell::removeSplashScreen);
    }

    private Flow<Unit> attach() {
        self.handleUncaughtExceptions();
        return Flow.call(IActivityManager.SERVICE, new IActivityManager.AttachApplication());
    }

    private Flow<Unit> handleBindApplication(HandleBindApplication message) {
        emit(new ProgramEvent.ApplicationBound(message.app().name()));
        steps.releaseHeld();
        return Flow.when(message.app().name().equals(Shell.SYSTEM_UI), shell::addSystemBars);
    }

    /** The process ends when this returns, so a second thread that crashes meanwhile ends it at once. */
    private Flow<Unit> reportCrash(Uncaught uncaught) {
        if (state().program().status() == Program.Status.CRASHING) {
            return Flow.done();
        }
        emit(new ProgramEvent.CrashBegun(uncaught.thrown().type().simpleName()));
        return Flow.call(IActivityManager.SERVICE, new IActivityManager.HandleApplicationCrash(uncaught.thrown()));
    }

    private Flow<Unit> gainWindowFocus(View view) {
        return Flow.when(isLiveActivity(view), () -> lifecycle.call(view.owner(), Callback.FOCUS));
    }

    private Flow<Unit> pressBack(View view) {
        return switch (view.kind()) {
            case DIALOG -> dialogs.dismiss(view.owner());
            case POPUP -> popups.dismiss(view.owner());
            default ->
                Flow.when(
                        isLiveActivity(view) && !activityOf(view).info().home(),
                        () -> activities.onBackPressed(view.owner(), settings.back(), settings.reports()));
        };
    }

    private Flow<Unit> touchOutside(ViewHost.TouchOutside call) {
        return switch (call.view().kind()) {
            case DIALOG -> dialogs.touchOutside(call.view().owner(), call.distance());
            case POPUP -> popups.dismiss(call.view().owner());
            default -> Flow.done();
        };
    }

    private boolean isLiveActivity(View view) {
        return view.kind() == View.Kind.ACTIVITY && !activityOf(view).destroyed();
    }

    private Activity activityOf(View decor) {
        return state().activities().instance(decor.owner());
    }

    private void post(Command<Unit> message) {
        self.handler(self.process().mainThread()).post(message);
    }
}
