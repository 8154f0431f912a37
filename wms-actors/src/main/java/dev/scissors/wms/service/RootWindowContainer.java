package dev.scissors.wms.service;

import dev.scissors.platform.actor.Code;
import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.ipc.window.Reconcile;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.view.Configuration;
import dev.scissors.wms.display.protocol.DisplayCommand;
import dev.scissors.wms.display.protocol.DisplayNotice;
import dev.scissors.wms.policy.WindowSettings;
import dev.scissors.wms.service.ServiceState.DisplayEntry;
import java.util.List;

/** RootWindowContainer: the displays in their order, and the way to each. Every method takes the WMS lock. */
final class RootWindowContainer {
    private static final Address<Command<?>> DEFAULT = DisplayCommand.address(IWindowManager.DEFAULT_DISPLAY);

    private final Self<ServiceState> self;
    private final WindowSettings settings;
    private final FocusReports focus;

    RootWindowContainer(Self<ServiceState> self, WindowSettings settings, FocusReports focus) {
        this.self = self;
        this.settings = settings;
        this.focus = focus;
    }

    static <R> Flow<R> ask(int display, Command<R> command) {
        return Flow.ask(display == IWindowManager.DEFAULT_DISPLAY ? DEFAULT : DisplayCommand.address(display), command);
    }

    <R> Flow<R> toDefault(Command<R> command) {
        return Flow.locked(Lock.WMS, () -> Flow.ask(DEFAULT, command));
    }

    /** Does nothing if there is no such display. */
    Flow<Unit> to(int display, Command<Unit> command) {
        return Flow.locked(
                Lock.WMS, () -> Flow.when(self.state().display(display) != null, () -> ask(display, command)));
    }

    /** For a command about something that only the display that has it will act on. */
    Flow<Unit> toAll(Command<Unit> command) {
        return Flow.locked(Lock.WMS, () -> {
            List<DisplayEntry> all = self.state().displays();
            return all.size() == 1
                    ? ask(all.get(0).id(), command)
                    : Flow.each(all, display -> ask(display.id(), command));
        });
    }

    Flow<WindowManagerInternal.Orientation> computeConfiguration(
            WindowManagerInternal.ComputeNewConfiguration compute) {
        return Flow.locked(Lock.WMS, () -> ask(compute.displayId(), compute));
    }

    Flow<Unit> add(WindowManagerInternal.AddDisplay add) {
        return add(
                new DisplayEntry(add.displayId(), add.isPrivate(), add.ownerUid(), null),
                new Configuration(add.width(), add.height(), 0));
    }

    Flow<Unit> add(DisplayEntry display, Configuration configuration) {
        return Flow.locked(
                Lock.WMS,
                () -> Flow.when(self.state().display(display.id()) == null, () -> {
                    focus.beforeDisplayAdded();
                    self.emit(new ServiceEvent.DisplayPlaced(
                            display,
                            settings.multiDisplay()
                                    .positionOfNew(self.state().displays().size())));
                    return ask(
                                    display.id(),
                                    new DisplayCommand.Create(
                                            display.id(),
                                            configuration,
                                            display.id() != IWindowManager.DEFAULT_DISPLAY))
                            .thenDo(focus::displaysChanged);
                }));
    }

    void placeEverywhere(DisplayNotice.PlaceSurfacesEverywhere notice) {
        for (DisplayEntry display : self.state().displays()) {
            if (display.id() != notice.askingDisplay()) {
                self.callNext(DisplayCommand.address(display.id()), new DisplayCommand.PlaceOwnSurfaces());
            }
        }
    }

    /** The default display cannot be removed. */
    Flow<Unit> remove(int display) {
        return Flow.locked(
                Lock.WMS,
                () -> Flow.when(
                        display != IWindowManager.DEFAULT_DISPLAY
                                && self.state().display(display) != null,
                        () -> destroy(display)));
    }

    /** A focus that goes with its display is worked out anew, as the others' last offers may be old. From Android 10 any is. */
    private Flow<Unit> destroy(int display) {
        ServiceState.WindowEntry focused =
                self.state().window(self.state().focus().current());
        boolean hadFocus = focused != null && focused.display() == display;
        return ask(display, new DisplayCommand.Destroy()).thenDo(anyVisible -> {
            self.emit(new ServiceEvent.DisplayRemoved(display));
            if (hadFocus || anyVisible || settings.multiDisplay().keepsItself(display)) {
                focus.updateEverywhere(new DisplayNotice.UpdateFocusEverywhere(display));
            } else {
                focus.displaysChanged();
            }
        });
    }

    Flow<Unit> reconcile(Reconcile device) {
        return position(device.displayId(), device.position(), focus::displaysChanged)
                .andThen(() -> to(device.displayId(), device));
    }

    /** For a task that has come to the top. The focus follows at its next update. */
    Flow<Unit> bringToTop(int id) {
        return position(id, WindowManagerInternal.TOP, () -> {});
    }

    private Flow<Unit> position(int id, int position, Code.Action whenMoved) {
        return Flow.locked(Lock.WMS, () -> {
            List<DisplayEntry> all = self.state().displays();
            DisplayEntry display = self.state().display(id);
            int index = Math.max(0, Math.min(position, all.size() - 1));
            if (display != null && all.get(index).id() != id) {
                self.emit(new ServiceEvent.DisplayPlaced(display, index));
                whenMoved.run();
            }
            return Flow.done();
        });
    }

    /** AMS hears even of a turn that has to wait, since its next resume makes that turn. */
    Flow<Unit> rotate() {
        return toDefault(new DisplayCommand.UpdateRotation())
                .andThen(() -> Flow.ask(
                        WindowManagerCallbacks.ADDRESS,
                        new WindowManagerCallbacks.UpdateConfiguration(IWindowManager.DEFAULT_DISPLAY)));
    }
}
