package dev.scissors.wms;

import static dev.scissors.wms.WmsBench.params;
import static dev.scissors.wms.WmsBench.token;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scissors.platform.actor.Flow;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Span;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.ipc.input.InputManager;
import dev.scissors.platform.ipc.window.AddResult;
import dev.scissors.platform.ipc.window.SplashScreens.AddSplashScreen;
import dev.scissors.platform.ipc.window.SplashScreens.RemoveSplashScreen;
import dev.scissors.platform.ipc.window.Transit;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks.OnWindowsDrawn;
import dev.scissors.platform.ipc.window.WindowManagerCallbacks.OnWindowsVisible;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.platform.view.Configuration;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.input.InputDispatcher;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** App transitions, starting windows and rotation, driven as AMS drives them. */
class AppTransitionTest {
    private final WmsBench wms = new WmsBench();

    @AfterEach
    void close() {
        wms.close();
    }

    private void switchTo(String opening, String closing, Transit transit) {
        wms.system(new WindowManagerInternal.PrepareAppTransition(transit, false));
        wms.setVisible(opening, true);
        wms.setVisible(closing, false);
        wms.system(new WindowManagerInternal.SetFocusedApp(token(opening), true));
        wms.system(new WindowManagerInternal.ExecuteAppTransition());
    }

    private boolean requestSplash(String activity, @Nullable String from) {
        return wms.system(new WindowManagerInternal.AddStartingWindow(
                token(activity), from == null ? null : token(from), false, false, true, true, false, false));
    }

    /** Does what system_server's ActivityThread does with the request. */
    private AddSplashScreen showSplash(String activity) {
        assertThat(requestSplash(activity, null)).isTrue();
        AddSplashScreen request = wms.splashScreens.expectMessageClass(AddSplashScreen.class);
        wms.show(ProcessId.SYSTEM, request.attrs().withTitle("splash"));
        return request;
    }

    @Test
    void waitsForTheOpeningActivityToDrawAndReportsItVisibleAfterTheAnimation() {
        int task = wms.launch("A");
        wms.activityManager.receiveSeveralMessages(2);
        wms.addActivity("B", task);
        switchTo("B", "A", Transit.ACTIVITY_OPEN);
        wms.bench.advance(1000);
        assertThat(wms.window("A.main").shown()).isTrue();
        wms.show(params("B.main", WindowType.BASE_APPLICATION, "B"));
        wms.activityManager.expectMessage(new OnWindowsDrawn(token("B")));
        wms.bench.advance(424);
        wms.activityManager.expectNoMessage(Duration.ZERO);
        assertThat(wms.tree().order()).allMatch(WindowTree.Window::shown);
        wms.bench.advance(1);
        wms.activityManager.expectMessage(new OnWindowsVisible(token("B")));
        assertThat(wms.window("A.main").shown()).isFalse();
        assertThat(wms.told).contains("A.main: hide");
    }

    @Test
    void startsATransitionAfterFiveSecondsWhateverHasDrawn() {
        wms.launch("A");
        wms.addActivity("B");
        switchTo("B", "A", Transit.TASK_OPEN);
        wms.bench.advance(5599);
        assertThat(wms.window("A.main").shown()).isTrue();
        wms.bench.advance(1);
        assertThat(wms.window("A.main").shown()).isFalse();
    }

    @Test
    void liftsTheBoostedActivitysSurfaceWhileItAnimates() {
        wms.launch("A");
        wms.launch("B");
        wms.setVisible("A", false);
        switchTo("A", "B", Transit.TASK_CLOSE);
        assertThat(wms.order()).containsExactly("A.main", "B.main");
        assertThat(wms.composited()).containsExactly("B.main", "A.main");
        wms.bench.advance(600);
        assertThat(wms.composited()).containsExactly("A.main", "B.main");
    }

    @Test
    void keepsARemovedActivitysWindowsForItsAnimationButRefusesNewOnes() {
        wms.launch("A");
        int task = wms.launch("B");
        switchTo("A", "B", Transit.TASK_CLOSE);
        wms.system(new WindowManagerInternal.RemoveAppToken(token("B")));
        wms.system(new WindowManagerInternal.RemoveTask(task));
        assertThat(wms.add(params("late", WindowType.APPLICATION, "B"))).isEqualTo(AddResult.ADD_BAD_APP_TOKEN);
        assertThat(wms.order())
                .as("exiting activities are listed beneath the stacks")
                .containsExactly("B.main", "A.main");
        wms.bench.advance(600);
        assertThat(wms.order()).containsExactly("A.main");
        assertThat(wms.tree().display(0).containers().get(1).children().get(0).children())
                .extracting(WindowTree.Container::name)
                .containsExactly("Task 1");
    }

    @Test
    void startsATransitionOnAStartingWindowAndRemovesThatOnceTheActivityHasDrawn() {
        wms.launch("A");
        wms.addActivity("B");
        switchTo("B", "A", Transit.TASK_OPEN);
        AddSplashScreen splash = showSplash("B");
        assertThat(splash.attrs().title()).isEqualTo("Splash Screen package");
        assertThat(wms.window("splash").shown()).isTrue();
        assertThat(requestSplash("B", null)).as("a second request").isFalse();
        wms.add(params("B.main", WindowType.BASE_APPLICATION, "B"));
        assertThat(wms.order()).containsExactly("A.main", "B.main", "splash");
        wms.splashScreens.expectNoMessage(Duration.ZERO);
        wms.draw("B.main");
        wms.splashScreens.expectMessage(new RemoveSplashScreen(splash.view()));
    }

    @Test
    void addsTheStartingWindowAheadOfWhatIsQueued() {
        wms.addActivity("A");
        wms.bench.on(ThreadId.ANIMATION, self -> Flow.sleep(Span.millis(10)));
        wms.bench.on(ThreadId.ANIMATION, self -> Flow.sleep(Span.millis(1000)));
        requestSplash("A", null);
        wms.bench.advance(10);
        wms.splashScreens.expectMessageClass(AddSplashScreen.class, Duration.ZERO);
    }

    @Test
    void addsNoStartingWindowThatWasCancelledInTime() {
        wms.addActivity("A");
        wms.bench.on(ThreadId.ANIMATION, self -> Flow.sleep(Span.millis(10)));
        assertThat(requestSplash("A", null)).isTrue();
        wms.system(new WindowManagerInternal.RemoveStartingWindow(token("A")));
        wms.bench.advance(10);
        wms.splashScreens.expectNoMessage(Duration.ZERO);
    }

    @Test
    void handsAStartingWindowToTheNextActivity() {
        int task = wms.resume("A");
        AddSplashScreen splash = showSplash("A");
        wms.addActivity("B", task);
        assertThat(requestSplash("B", "A")).isTrue();
        assertThat(wms.window("splash").token()).isEqualTo(token("B"));
        assertThat(wms.window("splash").shown()).isTrue();
        wms.system(new WindowManagerInternal.RemoveAppToken(token("A")));
        wms.splashScreens.expectNoMessage(Duration.ZERO);
        wms.show(params("B.main", WindowType.BASE_APPLICATION, "B"));
        wms.splashScreens.expectMessage(new RemoveSplashScreen(splash.view()));
    }

    private void rotate() {
        wms.system(new WindowManagerInternal.Rotate());
        wms.system(new WindowManagerInternal.SetNewConfiguration(0));
    }

    private boolean frozen() {
        return wms.bench.state(InputDispatcher.KIND, InputManager.ADDRESS).frozen();
    }

    @Test
    void freezesTheScreenUntilEveryWindowHasDrawnInTheNewRotation() {
        wms.launch("A");
        wms.activityManager.receiveSeveralMessages(2);
        rotate();
        wms.activityManager.expectMessage(new WindowManagerCallbacks.UpdateConfiguration(0));
        assertThat(wms.told).contains("A.main: resized to [0,0][640,360] and draw");
        assertThat(frozen()).isTrue();
        wms.draw("A.main");
        assertThat(frozen()).as("only a frame notices").isTrue();
        wms.bench.advance(17);
        assertThat(frozen()).isFalse();
    }

    @Test
    void thawsAfterTwoSecondsAndThenMakesATurnThatCameMeanwhile() {
        wms.launch("A");
        rotate();
        rotate();
        wms.bench.advance(1999);
        assertThat(wms.tree().display(0).configuration()).isEqualTo(new Configuration(640, 360, 1));
        wms.bench.advance(34);
        assertThat(wms.tree().display(0).configuration()).isEqualTo(new Configuration(360, 640, 2));
    }

    @Test
    void staysFrozenUntilARelaunchedActivityHasDrawnItsNewWindow() {
        wms.launch("A");
        rotate();
        wms.system(new WindowManagerInternal.StartFreezingScreen(token("A")));
        wms.system(new WindowManagerInternal.NotifyAppRelaunching(token("A")));
        wms.remove("A.main");
        wms.add(params("second", WindowType.BASE_APPLICATION, "A"));
        wms.system(new WindowManagerInternal.NotifyAppRelaunchingFinished(token("A")));
        wms.bench.advance(100);
        assertThat(frozen()).isTrue();
        wms.draw("second");
        wms.bench.advance(17);
        assertThat(frozen()).isFalse();
        assertThat(wms.window("second").shown()).isTrue();
    }
}
