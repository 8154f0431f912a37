package dev.scissors.wms.display;

import dev.scissors.platform.actor.CommandTable;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.ModelActor;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.actor.Spare;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.IWindowManager.AddWindowToken;
import dev.scissors.platform.ipc.window.IWindowManager.RemoveWindowToken;
import dev.scissors.platform.ipc.window.IWindowSession;
import dev.scissors.platform.ipc.window.IWindowSession.FinishDrawing;
import dev.scissors.platform.ipc.window.IWindowSession.Remove;
import dev.scissors.platform.ipc.window.Reconcile;
import dev.scissors.platform.ipc.window.SplashScreens;
import dev.scissors.platform.ipc.window.SplashScreens.AddSplashScreen;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.platform.ipc.window.WindowManagerInternal.AddAppToken;
import dev.scissors.platform.ipc.window.WindowManagerInternal.AddStack;
import dev.scissors.platform.ipc.window.WindowManagerInternal.AddStartingWindow;
import dev.scissors.platform.ipc.window.WindowManagerInternal.AddTask;
import dev.scissors.platform.ipc.window.WindowManagerInternal.AwaitDrawn;
import dev.scissors.platform.ipc.window.WindowManagerInternal.CommitAppVisibility;
import dev.scissors.platform.ipc.window.WindowManagerInternal.ComputeNewConfiguration;
import dev.scissors.platform.ipc.window.WindowManagerInternal.ContinueSurfaceLayout;
import dev.scissors.platform.ipc.window.WindowManagerInternal.DeferSurfaceLayout;
import dev.scissors.platform.ipc.window.WindowManagerInternal.ExecuteAppTransition;
import dev.scissors.platform.ipc.window.WindowManagerInternal.FinishRotation;
import dev.scissors.platform.ipc.window.WindowManagerInternal.NotifyAppRelaunchesCleared;
import dev.scissors.platform.ipc.window.WindowManagerInternal.NotifyAppRelaunching;
import dev.scissors.platform.ipc.window.WindowManagerInternal.NotifyAppRelaunchingFinished;
import dev.scissors.platform.ipc.window.WindowManagerInternal.NotifyAppResumed;
import dev.scissors.platform.ipc.window.WindowManagerInternal.NotifyAppStopped;
import dev.scissors.platform.ipc.window.WindowManagerInternal.PositionAppToken;
import dev.scissors.platform.ipc.window.WindowManagerInternal.PositionStack;
import dev.scissors.platform.ipc.window.WindowManagerInternal.PositionTask;
import dev.scissors.platform.ipc.window.WindowManagerInternal.PrepareAppTransition;
import dev.scissors.platform.ipc.window.WindowManagerInternal.RemoveAppToken;
import dev.scissors.platform.ipc.window.WindowManagerInternal.RemoveStack;
import dev.scissors.platform.ipc.window.WindowManagerInternal.RemoveStartingWindow;
import dev.scissors.platform.ipc.window.WindowManagerInternal.RemoveTask;
import dev.scissors.platform.ipc.window.WindowManagerInternal.RequestAppVisibility;
import dev.scissors.platform.ipc.window.WindowManagerInternal.SetAppVisibility;
import dev.scissors.platform.ipc.window.WindowManagerInternal.SetFocusedApp;
import dev.scissors.platform.ipc.window.WindowManagerInternal.SetKeyDispatchingPaused;
import dev.scissors.platform.ipc.window.WindowManagerInternal.SetNewConfiguration;
import dev.scissors.platform.ipc.window.WindowManagerInternal.StartFreezingScreen;
import dev.scissors.platform.ipc.window.WindowManagerInternal.StopFreezingScreen;
import dev.scissors.platform.protocol.ActorKind;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.wms.display.protocol.DisplayCommand;
import dev.scissors.wms.display.protocol.DisplayCommand.AdmitWindow;
import dev.scissors.wms.display.protocol.DisplayCommand.AwaitDisplayed;
import dev.scissors.wms.display.protocol.DisplayCommand.CanAddToast;
import dev.scissors.wms.display.protocol.DisplayCommand.Create;
import dev.scissors.wms.display.protocol.DisplayCommand.Destroy;
import dev.scissors.wms.display.protocol.DisplayCommand.Enable;
import dev.scissors.wms.display.protocol.DisplayCommand.SetFocusElsewhere;
import dev.scissors.wms.display.protocol.DisplayCommand.UpdateRotation;
import dev.scissors.wms.display.protocol.DisplayMessage;
import dev.scissors.wms.display.protocol.DisplayMessage.Animate;
import dev.scissors.wms.display.protocol.DisplayMessage.AppTransitionTimeout;
import dev.scissors.wms.display.protocol.DisplayMessage.CreateStartingWindow;
import dev.scissors.wms.display.protocol.DisplayMessage.FinishAppAnimation;
import dev.scissors.wms.display.protocol.DisplayMessage.FinishWindowAnimation;
import dev.scissors.wms.display.protocol.DisplayMessage.FreezeTimeout;
import dev.scissors.wms.display.protocol.DisplayMessage.PerformSurfacePlacement;
import dev.scissors.wms.display.protocol.DisplayMessage.StepWindowAnimation;
import dev.scissors.wms.display.protocol.DisplayMessage.WallpaperDrawTimeout;
import dev.scissors.wms.display.protocol.DisplayMessage.WindowHideTimeout;
import dev.scissors.wms.display.state.DisplayChange;
import dev.scissors.wms.display.state.DisplayEvent;
import dev.scissors.wms.display.state.DisplayState;
import dev.scissors.wms.display.state.Format1DisplayEvent;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.policy.WindowSettings;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The actor that owns one display's container tree. Each command runs in one {@link DisplayTransaction}, on the parts
 * that {@link DisplayWiring} puts together. One about a window, activity, task or stack that it lacks does nothing.
 */
public final class DisplayContent extends ModelActor<DisplayState> {
    public static final ActorKind<DisplayState> KIND = new ActorKind<>(
                    DisplayCommand.KIND, DisplayState.class, DisplayEvent.class, DisplayState.ABSENT)
            .taking(
                    DisplayCommand.class,
                    DisplayMessage.class,
                    WindowManagerInternal.ForOneDisplay.class,
                    WindowManagerInternal.ForDefaultDisplay.class,
                    WindowManagerInternal.ForEveryDisplay.class,
                    AddStartingWindow.class,
                    WindowManagerInternal.IsReportedVisible.class,
                    WindowManagerInternal.HasWindows.class,
                    ComputeNewConfiguration.class,
                    AddWindowToken.class,
                    RemoveWindowToken.class,
                    IWindowSession.Relayout.class,
                    FinishDrawing.class,
                    Remove.class,
                    Reconcile.class)
            .guardedBy(Lock.WMS)
            .readingFormat1(Format1DisplayEvent.class);

    private final WindowSettings settings;
    private final DisplayRules rules;
    private final Spare<DisplayTransaction> lastCall = new Spare<>();

    public DisplayContent(Self<DisplayState> self, WindowSettings settings, DisplayRules rules) {
        super(self);
        this.settings = settings;
        this.rules = rules;
    }

    @Override
    public CommandTable handlers() {
        return new CommandTable()
                // Windows
                .onCommand(AdmitWindow.class, answer((on, call) -> on.admission.admit(call)))
                .onCommand(IWindowSession.Relayout.class, answer((on, call) -> on.relayout.perform(call)))
                .onCommand(FinishDrawing.class, run((on, call) -> on.surfaces.finishDrawing(call.client())))
                .onCommand(Remove.class, run((on, call) -> on.removal.removeForClient(call.client())))
                .onCommand(AddWindowToken.class, run((on, call) -> on.windowTokens.add(call.token(), call.type())))
                .onCommand(RemoveWindowToken.class, run((on, call) -> on.windowTokens.remove(call)))
                .onCommand(DisplayCommand.GetTokenType.class, answer((on, call) -> Optional.ofNullable(
                                on.display.mapped(call.token()))
                        .map(token -> token.state().type())))
                .onCommand(DisplayCommand.GetTokenNamedBy.class, answer((on, call) -> Optional.ofNullable(
                                on.display.window(call.window()))
                        .map(on.admission::tokenNamedBy)))
                .onCommand(CanAddToast.class, answer((on, call) -> on.toasts.standingOf(call.uid())))
                // The focus
                .onCommand(
                        SetFocusedApp.class,
                        run((on, call) -> on.focus.setFocusedApp(call.token(), call.moveFocusNow())))
                .onCommand(DisplayCommand.UpdateOwnFocus.class, run((on, call) -> on.focus.updateOwn()))
                .onCommand(
                        DisplayCommand.DeviceFocusMoved.class,
                        run((on, call) -> on.focus.onDeviceFocusMoved(call.uid())))
                .onCommand(SetFocusElsewhere.class, run((on, call) -> on.focus.setElsewhere(call)))
                .onCommand(AwaitDisplayed.class, answer((on, call) -> on.focus.awaitDisplayed(call.window())))
                // Stacks and tasks
                .onCommand(AddStack.class, run((on, call) -> on.containers.addStack(call)))
                .onCommand(PositionStack.class, run((on, call) -> on.containers.positionStack(call)))
                .onCommand(RemoveStack.class, run((on, call) -> on.containers.removeStack(call.stackId())))
                .onCommand(AddTask.class, run((on, call) -> on.containers.addTask(call)))
                .onCommand(PositionTask.class, run((on, call) -> on.containers.positionTask(call)))
                .onCommand(RemoveTask.class, run((on, call) -> on.containers.removeTask(call.taskId())))
                // Activities
                .onCommand(AddAppToken.class, run((on, call) -> on.appTokens.add(call)))
                .onCommand(PositionAppToken.class, onActivity((on, app, call) -> on.appTokens.move(app, call)))
                .onCommand(RemoveAppToken.class, onActivity((on, app, call) -> on.appTokens.remove(app)))
                .onCommand(SetAppVisibility.class, onActivity((on, app, call) -> on.appVisibility.request(app, call)))
                .onCommand(AddStartingWindow.class, answer((on, call) -> on.startingWindows.request(call)))
                .onCommand(
                        WindowManagerInternal.ExpectStartingWindow.class,
                        onActivity((on, app, call) -> on.startingSurfaces.expect(app)))
                .onCommand(RemoveStartingWindow.class, onActivity((on, app, call) -> on.startingSurfaces.remove(app)))
                .onCommand(NotifyAppResumed.class, onActivity((on, app, call) -> on.appTokens.notifyResumed(app, call)))
                .onCommand(NotifyAppStopped.class, onActivity((on, app, call) -> on.appTokens.notifyStopped(app)))
                .onCommand(
                        NotifyAppRelaunching.class, onActivity((on, app, call) -> on.appTokens.startRelaunching(app)))
                .onCommand(
                        NotifyAppRelaunchingFinished.class,
                        onActivity((on, app, call) -> on.appTokens.finishRelaunching(app)))
                .onCommand(
                        NotifyAppRelaunchesCleared.class,
                        onActivity((on, app, call) -> on.appTokens.countRelaunches(app, 0)))
                .onCommand(StartFreezingScreen.class, onActivity((on, app, call) -> on.freezing.start(app)))
                .onCommand(
                        StopFreezingScreen.class,
                        onActivity((on, app, call) -> on.freezing.stop(app, true, call.force())))
                .onCommand(
                        SetKeyDispatchingPaused.class,
                        onActivity((on, app, call) -> on.focus.pauseKeys(app, call.paused())))
                .onCommand(
                        PrepareAppTransition.class,
                        run((on, call) -> on.transitions.prepare(call.transit(), call.alwaysKeepCurrent())))
                .onCommand(ExecuteAppTransition.class, run((on, call) -> on.transitions.execute()))
                .onCommand(
                        RequestAppVisibility.class,
                        onActivity((on, app, call) -> on.appVisibility.requestOnly(app, call.visible())))
                .onCommand(
                        CommitAppVisibility.class,
                        onActivity((on, app, call) -> on.transitionController.commit(app, call.visible())))
                .onCommand(
                        WindowManagerInternal.UpdateReportedVisibility.class,
                        onActivity((on, app, call) -> on.reports.updateReported(app)))
                .onCommand(
                        WindowManagerInternal.TransitionFinished.class,
                        onActivity((on, app, call) -> on.animations.onTransitionFinished(app)))
                .onCommand(
                        WindowManagerInternal.IsReportedVisible.class,
                        answer((on, call) -> on.reports.isReportedVisible(call.token())))
                .onCommand(
                        WindowManagerInternal.HasWindows.class,
                        answer((on, call) -> on.reports.hasWindows(call.token())))
                .onCommand(AwaitDrawn.class, run((on, call) -> on.sync.await(call.activities())))
                .onCommand(FinishRotation.class, run((on, call) -> on.freezing.finishRotation()))
                // The display
                .onCommand(Create.class, run((on, call) -> on.containers.createDisplay(call)))
                .onCommand(Enable.class, run((on, call) -> on.display.ensure(new DisplayChange.Enabled())))
                .onCommand(Destroy.class, answer((on, call) -> on.containers.destroyDisplay()))
                .onCommand(DeferSurfaceLayout.class, run((on, call) -> on.placer.defer()))
                .onCommand(ContinueSurfaceLayout.class, run((on, call) -> on.placer.continueLayout()))
                .onCommand(DisplayCommand.PlaceOwnSurfaces.class, run((on, call) -> on.placer.performOwn()))
                .onCommand(UpdateRotation.class, run((on, call) -> on.freezing.turn()))
                .onCommand(
                        WindowManagerInternal.ForceRotation.class,
                        run((on, call) -> on.freezing.force(call.rotation())))
                .onCommand(
                        ComputeNewConfiguration.class,
                        call -> Flow.done(new WindowManagerInternal.Orientation(
                                state().screen().configuration().rotation(),
                                state().screen().wantedRotation())))
                .onCommand(SetNewConfiguration.class, run((on, call) -> on.freezing.configurationArrived()))
                .onCommand(Reconcile.class, run((on, call) -> on.reconciler.reconcile(call)))
                // Its own messages
                .onCommand(PerformSurfacePlacement.class, posted((on, message) -> on.placer.perform()))
                .onCommand(Animate.class, posted((on, message) -> on.pass.animate()))
                .onMessage(StepWindowAnimation.class, step -> self.handler(ThreadId.ANIMATION)
                        .post(new FinishWindowAnimation(step.window())))
                .onCommand(FinishWindowAnimation.class, posted((on, message) -> on.animations.finish(message)))
                .onCommand(FinishAppAnimation.class, posted((on, message) -> on.animations.finish(message)))
                .onCommand(AppTransitionTimeout.class, posted((on, message) -> on.transitions.timeOut()))
                .onCommand(WallpaperDrawTimeout.class, posted((on, message) -> on.wallpapers.timeOut()))
                .onCommand(FreezeTimeout.class, posted((on, message) -> on.freezing.timeOutWindows()))
                .onCommand(DisplayMessage.AppFreezeTimeout.class, posted((on, message) -> on.freezing.timeOutApps()))
                .onCommand(
                        DisplayMessage.FinishRotationAnimation.class,
                        posted((on, message) -> on.freezing.finishRotation()))
                .onCommand(
                        WindowHideTimeout.class,
                        posted((on, message) -> on.policyVisibility.hidePermanently(message.window())))
                .onCommand(CreateStartingWindow.class, this::createStartingWindow);
    }

    /** The view is added with no lock held, so the request may be cancelled before and during that. */
    private Flow<Unit> createStartingWindow(CreateStartingWindow message) {
        return Flow.locked(Lock.WMS, () -> transact(on -> Optional.ofNullable(on.startingSurfaces.toCreate(message))))
                .then(add -> add.map(splash -> addSplashScreen(message.activity(), splash))
                        .orElseGet(Flow::done));
    }

    private Flow<Unit> addSplashScreen(Token activity, AddSplashScreen splash) {
        return Flow.ask(SplashScreens.ADDRESS, splash)
                .then(added -> added
                        ? Flow.locked(Lock.WMS, () -> transact(on -> on.startingSurfaces.keep(activity, splash.view())))
                        : Flow.done(true))
                .then(kept -> Flow.when(
                        !kept,
                        () -> Flow.ask(SplashScreens.ADDRESS, new SplashScreens.RemoveSplashScreen(splash.view()))));
    }

    /** Serializable, as is all code that a waiting flow holds. */
    private interface Step<C> extends BiConsumer<DisplayWiring, C>, Serializable {}

    private interface ActivityStep<C> {
        void accept(DisplayWiring on, TokenNode activity, C command);
    }

    private <C extends WindowManagerInternal.ForActivity> Function<C, Flow<Unit>> onActivity(ActivityStep<C> step) {
        return run((on, command) -> {
            TokenNode activity = on.display.activity(command.token());
            if (activity != null) {
                step.accept(on, activity, command);
            }
        });
    }

    private <C> Function<C, Flow<Unit>> posted(Step<C> step) {
        return message -> Flow.locked(Lock.WMS, () -> run(step).apply(message));
    }

    private <C> Function<C, Flow<Unit>> run(Step<C> step) {
        return answer((on, command) -> {
            step.accept(on, command);
            return Unit.UNIT;
        });
    }

    private <C, R> Function<C, Flow<R>> answer(BiFunction<DisplayWiring, C, R> step) {
        return command -> transact(on -> step.apply(on, command));
    }

    private <R> Flow<R> transact(Function<DisplayWiring, R> body) {
        DisplayTransaction display = lastCall.takeOr(() -> new DisplayTransaction(self, settings));
        display.begin();
        DisplayWiring wiring = new DisplayWiring(display, rules);
        R answer = body.apply(wiring);
        wiring.finish();
        lastCall.putBack(display);
        return Flow.done(answer);
    }
}
