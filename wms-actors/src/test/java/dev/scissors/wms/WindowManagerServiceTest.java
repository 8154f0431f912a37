package dev.scissors.wms;

import static dev.scissors.wms.WmsBench.params;
import static dev.scissors.wms.WmsBench.token;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Span;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.failure.RunFinding;
import dev.scissors.platform.ipc.window.AddResult;
import dev.scissors.platform.ipc.window.IWindowSession;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.testing.Bench;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.Rect;
import dev.scissors.platform.view.Visibility;
import dev.scissors.platform.view.WindowAnimations;
import dev.scissors.platform.view.WindowFlags;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.protocol.DisplayCommand;
import dev.scissors.wms.service.ServiceEvent;
import dev.scissors.wms.session.Session;
import dev.scissors.wms.session.SessionState;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pcollections.TreePMap;

/** Boot, focus reports, several displays and sessions. */
class WindowManagerServiceTest {
    private final WmsBench wms = new WmsBench();

    @AfterEach
    void close() {
        wms.close();
    }

    /** The handoffs to android.display and android.ui, and what runs within them. */
    private static List<String> boot(AndroidVersion version) {
        try (WmsBench booted = new WmsBench(new Bench(), version)) {
            return booted.bench.entries.stream()
                    .filter(entry -> entry.event().describe().contains("runWithScissors")
                            || entry.event() instanceof ServiceEvent.Booted)
                    .map(entry -> entry.thread().name() + " "
                            + entry.event()
                                    .describe()
                                    .replaceAll(" in runWithScissors until system_server/(\\S+).*", " for $1"))
                    .toList();
        }
    }

    @Test
    void initialisesThePolicyAfterTheConstructorOnAndroid9() {
        assertThat(boot(AndroidVersion.V9))
                .containsSubsequence(
                        "main parks for android.display",
                        "android.display parks for android.anim",
                        "android.display parks for android.anim.lf",
                        "android.display WMS is constructed",
                        "main wakes from runWithScissors",
                        "main parks for android.ui",
                        "android.ui the window policy is initialised",
                        "main wakes from runWithScissors",
                        "main the display is ready for windows");
    }

    @Test
    void nestsThePolicysHandoffInTheConstructorsOnAndroid81() {
        assertThat(boot(AndroidVersion.V8_1))
                .containsSequence(
                        "android.display parks for android.ui",
                        "android.ui the window policy is initialised",
                        "android.display wakes from runWithScissors",
                        "main wakes from runWithScissors")
                .doesNotContain("main parks for android.ui");
    }

    @Test
    void tellsTheGainerOfTheFocusFirstAndTheLoserOnceTheGainerIsDisplayed() {
        wms.launch("A");
        wms.told.clear();
        wms.add(params("dialog", WindowType.APPLICATION, "A"));
        assertThat(wms.focus()).isEqualTo("dialog");
        assertThat(wms.told).containsExactly("dialog: gains focus");
        wms.draw("dialog");
        assertThat(wms.told).containsExactly("dialog: gains focus", "A.main: loses focus");
        assertThat(wms.bench.entries)
                .filteredOn(entry -> entry.event() instanceof ServiceEvent.FocusReported)
                .isNotEmpty()
                .allMatch(entry -> entry.thread().equals(ThreadId.DISPLAY));
    }

    @Test
    void mergesFocusChangesThatComeBeforeTheReport() {
        wms.launch("A");
        wms.told.clear();
        wms.bench.on(ThreadId.DISPLAY, self -> Flow.sleep(Span.millis(100)));
        wms.add(params("dialog", WindowType.APPLICATION, "A"));
        wms.remove("dialog");
        wms.bench.advance(200);
        assertThat(wms.told).isEmpty();
    }

    @Test
    void givesNobodyTheFocusUntilTheFocusedAppHasAWindow() {
        wms.launch("A");
        wms.resume("B");
        assertThat(wms.focus()).isEqualTo("none");
        wms.add(params("B.main", WindowType.BASE_APPLICATION, "B"));
        assertThat(wms.focus()).isEqualTo("B.main");
    }

    @Test
    void refusesAWindowTwiceAndASecondStatusBar() {
        LayoutParams bar = params("bar", WindowType.STATUS_BAR, null);
        assertThat(wms.add(ProcessId.SYSTEM, bar, 0)).isEqualTo(AddResult.ADD_OKAY);
        assertThat(wms.add(ProcessId.SYSTEM, bar, 0)).isEqualTo(AddResult.ADD_DUPLICATE_ADD);
        assertThat(wms.add(ProcessId.SYSTEM, bar.withTitle("second"), 0)).isEqualTo(AddResult.ADD_MULTIPLE_SINGLETON);
    }

    @Test
    void refusesAStatusBarPanelFromAndroid11On() {
        assertThat(addStatusBarPanel(AndroidVersion.V9)).isEqualTo(AddResult.ADD_OKAY);
        assertThat(addStatusBarPanel(AndroidVersion.V11)).isEqualTo(AddResult.ADD_INVALID_TYPE);
        assertThat(addStatusBarPanel(AndroidVersion.V15)).isEqualTo(AddResult.ADD_INVALID_TYPE);
    }

    /** The system's answer. An app is stopped earlier, for want of the permission. */
    private static AddResult addStatusBarPanel(AndroidVersion version) {
        LayoutParams panel = params("panel", WindowType.STATUS_BAR_PANEL, null);
        try (WmsBench device = new WmsBench(new Bench(), version)) {
            assertThat(device.add(device.app, panel, 0)).isEqualTo(AddResult.ADD_PERMISSION_DENIED);
            return device.add(ProcessId.SYSTEM, panel, 0);
        }
    }

    @Test
    void refusesAChangeOfType() {
        wms.launch("A");
        assertThatThrownBy(() -> wms.relayout(params("A.main", WindowType.APPLICATION, "A")))
                .hasMessage(
                        "java.lang.IllegalArgumentException: Window type can not be changed after the window is added.");
    }

    @Test
    void keepsOtherAppsOffAPrivateDisplay() {
        LayoutParams presentation = params("shown", WindowType.PRIVATE_PRESENTATION, null);
        assertThat(wms.add(wms.app, presentation, 1)).isEqualTo(AddResult.ADD_INVALID_DISPLAY);
        assertThat(wms.add(wms.app, presentation, 0)).isEqualTo(AddResult.ADD_PERMISSION_DENIED);
        wms.system(new WindowManagerInternal.AddDisplay(1, 640, 360, true, wms.app.uid()));
        assertThat(wms.add(wms.start("app_sdk25"), presentation, 1)).isEqualTo(AddResult.ADD_INVALID_DISPLAY);
        assertThat(wms.add(wms.app, presentation, 1)).isEqualTo(AddResult.ADD_OKAY);
        assertThat(wms.relayout("shown", Visibility.VISIBLE).frame()).isEqualTo(Rect.ofSize(640, 360));
    }

    @Test
    void takesTheWindowsAndTheFocusFromADisplayThatIsRemoved() {
        wms.launch("A");
        wms.system(new WindowManagerInternal.AddDisplay(1, 640, 360, false, 0));
        assertThat(wms.focus()).isEqualTo("A.main");
        wms.add(wms.app, params("slides", WindowType.PRESENTATION, null), 1);
        wms.draw("slides");
        assertThat(wms.focus()).isEqualTo("slides");
        wms.system(new WindowManagerInternal.RemoveDisplay(1));
        assertThat(wms.tree().windows()).extracting(WindowTree.Window::title).containsExactly("A.main");
        assertThat(wms.focus()).isEqualTo("A.main");
        assertThat(wms.relayout("slides", Visibility.VISIBLE)).isEqualTo(IWindowSession.RelaidOut.UNKNOWN);
    }

    @Test
    void leavesTheFocusOnTheDefaultDisplayFromAndroid11On() {
        try (WmsBench newer = new WmsBench(new Bench(), AndroidVersion.V11)) {
            newer.launch("A");
            newer.system(new WindowManagerInternal.AddDisplay(1, 640, 360, false, 0));
            newer.add(newer.app, params("slides", WindowType.PRESENTATION, null), 1);
            assertThat(newer.focus()).isEqualTo("A.main");
        }
    }

    @Test
    void sessionCountsItsWindowsAndTakesThemAlongWhenItsClientDies() {
        Address<?> session = IWindowSession.of(wms.app);
        assertThat(wms.bench.state(Session.KIND, session).surfaceSession()).isFalse();
        wms.launch("A");
        wms.show(params("dialog", WindowType.APPLICATION, "A").withAnimations(WindowAnimations.DIALOG));
        assertThat(wms.bench.state(Session.KIND, session))
                .isEqualTo(new SessionState(
                        wms.app, List.of(token("A.main"), token("dialog")), true, false, TreePMap.empty()));
        wms.bench.kill(wms.app);
        assertThat(wms.order()).containsExactly("dialog");
        assertThat(wms.bench.state(Session.KIND, session).clientDead()).isTrue();
        wms.bench.advance(300);
        assertThat(wms.order()).isEmpty();
        assertThat(wms.bench.state(Session.KIND, session)).isEqualTo(Session.KIND.initial());
    }

    @Test
    void sessionIgnoresCallsAboutAnotherSessionsWindow() {
        wms.launch("A");
        ProcessId other = wms.start("app_sdk25");
        wms.bench.call(other, IWindowSession.of(other), new IWindowSession.Remove(token("A.main")));
        assertThat(wms.order()).containsExactly("A.main");
    }

    @Test
    void reportsAChangeWithoutTheLockAndActorsThatDisagree() {
        try (Bench bench = new Bench()) {
            WmsBench broken = new WmsBench(bench, AndroidVersion.V9);
            broken.resume("A");
            // Straight to the display: past the lock, the window map and the session.
            var request = IWindowSession.AddToDisplay.withoutView(
                    token("w"), params("w", WindowType.APPLICATION, "A").withFlags(WindowFlags.NOT_FOCUSABLE), 0);
            bench.call(
                    ProcessId.SYSTEM,
                    DisplayCommand.address(0),
                    new DisplayCommand.AdmitWindow(request, broken.app, WmsBench.info("app_sdk28"), false, null, null));
            bench.kill(broken.app);
            bench.finish();
            assertThat(bench.simulation.findings())
                    .allMatch(finding -> finding.kind() == RunFinding.Kind.INVARIANT)
                    .extracting(RunFinding::message)
                    .anyMatch(message -> message.contains("changed without lock WMS"))
                    .contains(
                            "window w has outlived its process",
                            "window w is on display 0, but the window map does not say so",
                            "the window map has 0 windows, the displays 1 and the sessions 0");
        }
    }
}
