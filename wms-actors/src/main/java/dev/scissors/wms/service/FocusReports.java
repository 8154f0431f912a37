package dev.scissors.wms.service;

import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Lock;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.activity.IInputMethodManager;
import dev.scissors.platform.ipc.window.IWindow;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.protocol.Unit;
import dev.scissors.wms.display.protocol.DisplayCommand;
import dev.scissors.wms.display.protocol.DisplayNotice;
import dev.scissors.wms.policy.FocusDelivery;
import dev.scissors.wms.service.ServiceState.DisplayEntry;
import dev.scissors.wms.service.ServiceState.WindowEntry;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one focus of the device, and the reports of it that go out from android.display with no lock held. */
final class FocusReports {
    record ReportFocusChange() implements Command<Unit> {}

    private record Report(Address<IWindow> window, boolean hasFocus) {}

    private final Self<ServiceState> self;
    private final FocusDelivery delivery;

    FocusReports(Self<ServiceState> self, FocusDelivery delivery) {
        this.delivery = delivery;
        this.self = self;
    }

    Flow<Unit> reportChange() {
        return Flow.locked(Lock.WMS, this::takeChange).thenDo(this::send);
    }

    Flow<Optional<ProcessId>> owner() {
        return Flow.locked(
                Lock.WMS,
                () -> Flow.done(Optional.ofNullable(
                                self.state().window(self.state().focus().current()))
                        .map(WindowEntry::owner)));
    }

    Flow<Unit> reportLosses() {
        return Flow.locked(Lock.WMS, this::takeLosers).thenDo(this::send);
    }

    /** The display that asks has had its update. A second would see what the rest of its call has changed since. */
    void updateEverywhere(DisplayNotice.UpdateFocusEverywhere update) {
        for (DisplayEntry display : self.state().displays()) {
            if (display.id() != update.askingDisplay()) {
                self.callNext(DisplayCommand.address(display.id()), new DisplayCommand.UpdateOwnFocus());
            }
        }
        displaysChanged();
    }

    void offerFocus(DisplayNotice.OfferFocus offer) {
        if (self.state().displays().size() > 1) {
            self.emit(new ServiceEvent.FocusOffered(offer.displayId(), offer.window()));
            displaysChanged();
        } else {
            moveTo(offer.window());
        }
    }

    void claimFocus(DisplayNotice.ClaimFocus claim) {
        List<Integer> claimed = self.state().focus().claimed();
        if (claimed.contains(claim.displayId()) != claim.claims()) {
            self.emit(new ServiceEvent.ClaimsChanged(
                    claim.claims() ? Lists.plus(claimed, claim.displayId()) : Lists.minus(claimed, claim.displayId())));
            displaysChanged();
        }
    }

    /** While there is one display its offer is the focus, and is not kept apart. */
    void beforeDisplayAdded() {
        if (self.state().displays().size() == 1) {
            self.emit(new ServiceEvent.FocusOffered(
                    IWindowManager.DEFAULT_DISPLAY, self.state().focus().current()));
        }
    }

    /** The topmost display that offers a window, or claims the focus, has the focus. */
    void displaysChanged() {
        List<DisplayEntry> displays = self.state().displays();
        Token focus = null;
        boolean taken = false;
        for (int index = displays.size() - 1; index >= 0; index--) {
            self.callNext(
                    DisplayCommand.address(displays.get(index).id()),
                    new DisplayCommand.SetFocusElsewhere(taken, displays.size() > 1));
            focus = taken ? focus : displays.get(index).offer();
            taken |= focus != null
                    || self.state()
                            .focus()
                            .claimed()
                            .contains(displays.get(index).id());
        }
        moveTo(focus);
    }

    private void moveTo(@Nullable Token focus) {
        if (!Objects.equals(focus, self.state().focus().current())) {
            self.emit(new ServiceEvent.FocusMoved(focus));
            WindowEntry gainer = self.state().window(focus);
            if (gainer != null && gainer.window() != null) {
                self.callNext(IInputMethodManager.SERVICE, new IInputMethodManager.FocusGained(gainer.owner()));
            }
            if (self.state().displays().size() > 1) {
                self.callNext(
                        DisplayCommand.address(IWindowManager.DEFAULT_DISPLAY),
                        new DisplayCommand.DeviceFocusMoved(
                                gainer == null ? null : gainer.owner().uid()));
            }
            delivery.focusMoved(self.handler(ThreadId.DISPLAY), new ReportFocusChange());
        }
    }

    private Flow<List<Report>> takeChange() {
        ServiceState state = self.state();
        WindowEntry gainer = state.window(state.focus().current());
        WindowEntry loser = state.window(state.focus().reported());
        if (Objects.equals(gainer, loser)) {
            return Flow.done(List.of());
        }
        Flow<Boolean> tellLoserNow = gainer == null || loser == null
                ? Flow.done(true)
                : RootWindowContainer.ask(gainer.display(), new DisplayCommand.AwaitDisplayed(gainer.client()));
        return tellLoserNow.map(now -> {
            self.emit(new ServiceEvent.FocusReported(
                    gainer == null ? null : gainer.client(), now || loser == null ? null : loser.client()));
            return plus(plus(List.of(), gainer, true), now ? loser : null, false);
        });
    }

    private Flow<List<Report>> takeLosers() {
        List<Report> reports = List.of();
        List<Token> losing = self.state().focus().losing();
        for (Token loser : losing) {
            reports = plus(reports, self.state().window(loser), false);
        }
        if (!losing.isEmpty()) {
            self.emit(new ServiceEvent.LossReported());
        }
        return Flow.done(reports);
    }

    private static List<Report> plus(List<Report> reports, @Nullable WindowEntry entry, boolean hasFocus) {
        Address<IWindow> window = entry == null ? null : entry.window();
        return window == null ? reports : Lists.plus(reports, new Report(window, hasFocus));
    }

    private void send(List<Report> reports) {
        reports.forEach(report -> self.callOneWay(report.window(), new IWindow.WindowFocusChanged(report.hasFocus())));
    }
}
