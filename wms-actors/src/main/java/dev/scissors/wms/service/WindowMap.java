package dev.scissors.wms.service;

import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.AppInfo;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.failure.ExceptionType;
import dev.scissors.platform.ipc.window.AddResult;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.ipc.window.IWindowSession;
import dev.scissors.platform.ipc.window.IWindowSession.AddToDisplay;
import dev.scissors.platform.ipc.window.IWindowSession.Added;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.protocol.DisplayCommand;
import dev.scissors.wms.display.protocol.DisplayNotice;
import dev.scissors.wms.policy.Packages;
import dev.scissors.wms.policy.WindowSettings;
import dev.scissors.wms.service.ServiceState.WindowEntry;
import dev.scissors.wms.session.Session;
import dev.scissors.wms.session.SessionCall;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The map of all windows: the checks of addWindow that span displays, and the way from a client to its display. */
final class WindowMap {
    private final Self<ServiceState> self;
    private final WindowSettings settings;
    private final Packages packages;

    WindowMap(Self<ServiceState> self, WindowSettings settings, Packages packages) {
        this.self = self;
        this.settings = settings;
        this.packages = packages;
    }

    Flow<IWindowSession.RelaidOut> relayout(SessionCall.RelayoutWindow call) {
        return onOwnWindow(call.owner(), call.request().client(), call.request(), IWindowSession.RelaidOut.UNKNOWN);
    }

    Flow<Unit> finishDrawing(SessionCall.FinishDrawingWindow call) {
        return onOwnWindow(call.owner(), call.request().client(), call.request(), Unit.UNIT);
    }

    Flow<Unit> remove(SessionCall.RemoveWindow call) {
        return onOwnWindow(call.owner(), call.request().client(), call.request(), Unit.UNIT);
    }

    Flow<Added> add(SessionCall.AddWindow call) {
        ProcessId owner = call.owner();
        AddToDisplay request = call.request();
        AppInfo app = packages.of(owner);
        AddResult permission = settings.policy().checkAddPermission(request.attrs(), app);
        if (permission != AddResult.ADD_OKAY) {
            self.note(() -> new ServiceEvent.WindowRefused(request.client(), permission).describe());
            return Flow.done(new Added(permission, false));
        }
        return Flow.locked(Lock.WMS, () -> settings.clients()
                .displayFor(
                        request.displayId(),
                        () -> displayOfToken(request, self.state().displays().size()))
                .then(display -> addOnDisplay(owner, app, request.onDisplay(display))));
    }

    /** The topmost of the lowest {@code count} displays that has the token; else the one that was asked for. */
    private Flow<Integer> displayOfToken(AddToDisplay request, int count) {
        Token token = request.attrs().token();
        if (token == null
                || count == 0
                || (count == 1
                        && self.state().displays().size() == 1
                        && request.displayId() == IWindowManager.DEFAULT_DISPLAY)) {
            return Flow.done(request.displayId());
        }
        int display = self.state().displays().get(count - 1).id();
        return RootWindowContainer.ask(display, new DisplayCommand.GetTokenType(token))
                .then(type -> type.isPresent() ? Flow.done(display) : displayOfToken(request, count - 1));
    }

    private Flow<Added> addOnDisplay(ProcessId owner, AppInfo app, AddToDisplay request) {
        AddResult result = check(owner, request);
        WindowEntry parent = parentOf(request);
        int display = parent == null ? request.displayId() : parent.display();
        Flow<Added> added = result == AddResult.ADD_OKAY
                ? admit(owner, app, request, display)
                : Flow.done(new Added(result, false));
        return added.map(answer -> record(
                new WindowEntry(request.client(), display, request.attrs().type(), owner, request.window()), answer));
    }

    private AddResult check(ProcessId owner, AddToDisplay request) {
        if (!self.state().hasReached(ServiceState.BootPhase.DISPLAY_READY)) {
            throw ExceptionType.ILLEGAL_STATE.with("Display has not been initialialized");
        }
        AddResult client = settings.clients().checkClient(self.isAlive(owner));
        if (client != AddResult.ADD_OKAY) {
            return client;
        }
        ServiceState.DisplayEntry display = self.state().display(request.displayId());
        if (display == null || !display.admits(owner.uid())) {
            return AddResult.ADD_INVALID_DISPLAY;
        }
        if (self.state().window(request.client()) != null) {
            return AddResult.ADD_DUPLICATE_ADD;
        }
        int type = request.attrs().type();
        WindowEntry parent = parentOf(request);
        if (WindowType.isSubWindow(type) && (parent == null || WindowType.isSubWindow(parent.type()))) {
            return AddResult.ADD_BAD_SUBWINDOW_TOKEN;
        }
        return settings.policy()
                .checkDisplay(type, display.id() == IWindowManager.DEFAULT_DISPLAY, display.isPrivate());
    }

    private @Nullable WindowEntry parentOf(AddToDisplay request) {
        return WindowType.isSubWindow(request.attrs().type())
                ? self.state().window(request.attrs().token())
                : null;
    }

    private Flow<Added> admit(ProcessId owner, AppInfo app, AddToDisplay request, int display) {
        boolean taken = isSingletonTaken(request.attrs().type(), display);
        if (request.attrs().type() == WindowType.TOAST && sharesKeeper(display)) {
            // The limit is the keeper's, and the focus the device's.
            ServiceState.WindowEntry focus =
                    self.state().window(self.state().focus().current());
            boolean focused = focus != null && focus.owner().uid() == owner.uid();
            return RootWindowContainer.ask(
                            settings.multiDisplay().keeperOf(display), new DisplayCommand.CanAddToast(owner.uid()))
                    .then(standing -> RootWindowContainer.ask(
                            display,
                            new DisplayCommand.AdmitWindow(
                                    request,
                                    owner,
                                    app,
                                    taken,
                                    new DisplayCommand.ToastStanding(standing.allowed(), focused),
                                    null)));
        }
        if (display != request.displayId()) {
            // A sub-window lies with its parent, but its parent's token is looked up on the display that it asked for.
            return RootWindowContainer.ask(
                            display,
                            new DisplayCommand.GetTokenNamedBy(
                                    Objects.requireNonNull(request.attrs().token())))
                    .then(named -> named.isEmpty()
                            ? Flow.done(Optional.<Integer>empty())
                            : RootWindowContainer.ask(
                                    request.displayId(), new DisplayCommand.GetTokenType(named.get())))
                    .then(type -> RootWindowContainer.ask(
                            display,
                            new DisplayCommand.AdmitWindow(request, owner, app, taken, null, type.orElse(null))));
        }
        return RootWindowContainer.ask(display, new DisplayCommand.AdmitWindow(request, owner, app, taken, null, null));
    }

    private boolean sharesKeeper(int display) {
        return Lists.indexOf(
                        self.state().displays(), other -> other.id() != display && haveOneKeeper(other.id(), display))
                >= 0;
    }

    private boolean haveOneKeeper(int display, int other) {
        return settings.multiDisplay().keeperOf(display)
                == settings.multiDisplay().keeperOf(other);
    }

    private boolean isSingletonTaken(int type, int display) {
        return settings.policy().isSingleton(type)
                && self.state().windows().values().stream()
                        .anyMatch(other -> other.type() == type
                                && self.isAlive(other.owner())
                                && haveOneKeeper(other.display(), display));
    }

    private Added record(WindowEntry window, Added answer) {
        if (answer.result() == AddResult.ADD_OKAY) {
            self.emit(new ServiceEvent.WindowRegistered(window));
            self.callNext(Session.of(window.owner()), new Session.CountWindow(window.client()));
        } else {
            self.emit(new ServiceEvent.WindowRefused(window.client(), answer.result()));
        }
        return answer;
    }

    /** A call about a window that is gone, or is another session's, is ignored. */
    private <R> Flow<R> onOwnWindow(ProcessId owner, Token client, Command<R> call, R whenUnknown) {
        return Flow.locked(Lock.WMS, () -> {
            WindowEntry window = self.state().window(client);
            return window == null || !window.owner().equals(owner)
                    ? Flow.done(whenUnknown)
                    : RootWindowContainer.ask(window.display(), call);
        });
    }

    void forget(DisplayNotice.ForgetWindow notice) {
        WindowEntry window = Objects.requireNonNull(self.state().window(notice.client()));
        self.emit(new ServiceEvent.WindowForgotten(window.client()));
        self.callNext(Session.of(window.owner()), new Session.DiscountWindow(window.client()));
    }
}
