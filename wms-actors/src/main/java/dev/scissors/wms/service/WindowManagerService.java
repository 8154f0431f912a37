package dev.scissors.wms.service;

import dev.scissors.platform.actor.CommandTable;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.ModelActor;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.ipc.window.IWindowSession;
import dev.scissors.platform.ipc.window.Reconcile;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.platform.ipc.window.WindowManagerInternal.AddDisplay;
import dev.scissors.platform.ipc.window.WindowManagerInternal.AddStartingWindow;
import dev.scissors.platform.ipc.window.WindowManagerInternal.ComputeNewConfiguration;
import dev.scissors.platform.ipc.window.WindowManagerInternal.RemoveDisplay;
import dev.scissors.platform.ipc.window.WindowManagerInternal.Rotate;
import dev.scissors.platform.protocol.ActorKind;
import dev.scissors.platform.protocol.Address;
import dev.scissors.wms.display.protocol.DisplayNotice;
import dev.scissors.wms.policy.Packages;
import dev.scissors.wms.policy.WindowSettings;
import dev.scissors.wms.session.Session;
import dev.scissors.wms.session.SessionCall;

/**
 * The actor that every caller enters. It takes the WMS lock, decides what spans displays, and passes the rest on to a
 * DisplayContent within the same hold of the lock.
 */
public final class WindowManagerService extends ModelActor<ServiceState> {
    public static final ActorKind<ServiceState> KIND = new ActorKind<>(
                    IWindowManager.KIND, ServiceState.class, ServiceEvent.class, ServiceState.INITIAL)
            .taking(
                    IWindowManager.class,
                    WindowManagerInternal.class,
                    Reconcile.class,
                    SessionCall.class,
                    DisplayNotice.class,
                    Boot.Task.class,
                    FocusReports.ReportFocusChange.class)
            .guardedBy(Lock.WMS);

    private final FocusReports focus;
    private final RootWindowContainer displays;
    private final WindowMap windows;
    private final Boot boot;

    public WindowManagerService(Self<ServiceState> self, WindowSettings settings, Packages packages) {
        super(self);
        focus = new FocusReports(self, settings.focusDelivery());
        displays = new RootWindowContainer(self, settings, focus);
        windows = new WindowMap(self, settings, packages);
        boot = new Boot(self, settings, displays);
    }

    @Override
    public CommandTable handlers() {
        return new CommandTable()
                // Sessions and their windows
                .onCommand(IWindowManager.OpenSession.class, open -> openSession())
                .onMessage(
                        SessionCall.ListSession.class,
                        list -> emit(new ServiceEvent.SessionListed(list.client(), list.listed())))
                .onCommand(SessionCall.AddWindow.class, windows::add)
                .onCommand(SessionCall.RelayoutWindow.class, windows::relayout)
                .onCommand(SessionCall.FinishDrawingWindow.class, windows::finishDrawing)
                .onCommand(SessionCall.RemoveWindow.class, windows::remove)
                .onMessage(DisplayNotice.ForgetWindow.class, windows::forget)
                // What a DisplayContent decides
                .onCommand(IWindowManager.AddWindowToken.class, add -> displays.to(add.displayId(), add))
                .onCommand(IWindowManager.RemoveWindowToken.class, remove -> displays.to(remove.displayId(), remove))
                .onCommand(WindowManagerInternal.ForOneDisplay.class, call -> displays.to(call.displayId(), call))
                .onCommand(WindowManagerInternal.ForDefaultDisplay.class, displays::toDefault)
                .onCommand(WindowManagerInternal.ForEveryDisplay.class, displays::toAll)
                .onCommand(AddStartingWindow.class, displays::toDefault)
                .onCommand(WindowManagerInternal.IsReportedVisible.class, displays::toDefault)
                .onCommand(WindowManagerInternal.HasWindows.class, displays::toDefault)
                .onCommand(ComputeNewConfiguration.class, displays::computeConfiguration)
                .onCommand(Reconcile.class, displays::reconcile)
                // The displays themselves
                .onCommand(AddDisplay.class, displays::add)
                .onCommand(RemoveDisplay.class, remove -> displays.remove(remove.displayId()))
                .onCommand(DisplayNotice.BringToTop.class, move -> displays.bringToTop(move.displayId()))
                .onMessage(DisplayNotice.PlaceSurfacesEverywhere.class, displays::placeEverywhere)
                .onCommand(Rotate.class, rotate -> displays.rotate())
                // The focus
                .onCommand(WindowManagerInternal.GetFocusOwner.class, query -> focus.owner())
                .onMessage(DisplayNotice.OfferFocus.class, focus::offerFocus)
                .onMessage(DisplayNotice.ClaimFocus.class, focus::claimFocus)
                .onMessage(DisplayNotice.UpdateFocusEverywhere.class, focus::updateEverywhere)
                .onCommand(FocusReports.ReportFocusChange.class, message -> focus.reportChange())
                .onCommand(DisplayNotice.ReportLosingFocus.class, message -> focus.reportLosses())
                // Boot
                .onCommand(WindowManagerInternal.Main.class, main -> boot.main())
                .onCommand(Boot.Construct.class, task -> boot.construct())
                .onCommand(Boot.GetChoreographer.class, task -> Flow.done())
                .onCommand(WindowManagerInternal.OnInitReady.class, ready -> boot.onInitReady())
                .onCommand(Boot.InitPolicy.class, task -> boot.reach(ServiceState.BootPhase.POLICY_READY))
                .onCommand(
                        WindowManagerInternal.DisplayReady.class,
                        ready -> boot.reach(ServiceState.BootPhase.DISPLAY_READY))
                .onCommand(
                        WindowManagerInternal.SystemReady.class,
                        ready -> boot.reach(ServiceState.BootPhase.SYSTEM_READY))
                .onCommand(WindowManagerInternal.EnableScreenAfterBoot.class, enable -> boot.enableScreen());
    }

    private Flow<Address<IWindowSession<?>>> openSession() {
        ProcessId client = self.caller();
        return Flow.locked(Lock.WMS, () -> Flow.ask(Session.of(client), new Session.Open(client)))
                .answering(IWindowSession.of(client));
    }
}
