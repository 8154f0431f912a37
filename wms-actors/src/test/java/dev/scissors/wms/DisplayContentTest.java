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
import dev.scissors.platform.ipc.window.DrawState;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.platform.view.Gravity;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.SoftInput;
import dev.scissors.platform.view.Visibility;
import dev.scissors.platform.view.WindowAnimations;
import dev.scissors.platform.view.WindowFlags;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.input.InputDispatcher;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Order, draw states, animations, toasts, the keyboard and the wallpaper. */
class DisplayContentTest {
    private final WmsBench wms = new WmsBench();

    @AfterEach
    void close() {
        wms.close();
    }

    private void showKeyboard() {
        wms.addToken("ime", WindowType.INPUT_METHOD);
        wms.show(params("keyboard", WindowType.INPUT_METHOD, "ime")
                .withFlags(WindowFlags.NOT_FOCUSABLE)
                .withSize(LayoutParams.MATCH_PARENT, 100)
                .withGravity(Gravity.BOTTOM));
    }

    @Test
    void keepsSubWindowsBesideTheirParentAndRemovesThemWithIt() {
        wms.launch("A");
        wms.add(params("dialog", WindowType.APPLICATION, "A"));
        wms.add(params("menu", WindowType.APPLICATION_SUB_PANEL, "A.main"));
        wms.add(params("popup", WindowType.APPLICATION_PANEL, "A.main"));
        wms.add(params("video", WindowType.APPLICATION_MEDIA, "A.main"));
        wms.add(params("newerVideo", WindowType.APPLICATION_MEDIA, "A.main"));
        assertThat(wms.order()).containsExactly("newerVideo", "video", "A.main", "popup", "menu", "dialog");
        wms.remove("A.main");
        assertThat(wms.order()).containsExactly("dialog");
    }

    @Test
    void takesAWindowThroughTheFiveDrawStates() {
        wms.resume("A");
        wms.add(params("main", WindowType.BASE_APPLICATION, "A"));
        assertThat(wms.window("main").drawState()).isEqualTo(DrawState.NO_SURFACE);
        assertThat(wms.relayout("main", Visibility.VISIBLE).firstTime()).isTrue();
        assertThat(wms.window("main").drawState()).isEqualTo(DrawState.DRAW_PENDING);
        wms.add(params("dialog", WindowType.APPLICATION, "A"));
        wms.relayout("dialog", Visibility.VISIBLE);
        wms.bench.on(ThreadId.ANIMATION, self -> Flow.sleep(Span.millis(100)));
        wms.finishDrawing("main");
        assertThat(wms.window("main").drawState()).isEqualTo(DrawState.COMMIT_DRAW_PENDING);
        wms.bench.advance(100);
        assertThat(wms.window("main").drawState()).as("waits for the dialog").isEqualTo(DrawState.READY_TO_SHOW);
        wms.finishDrawing("dialog");
        assertThat(wms.tree().order()).allMatch(window -> window.drawState() == DrawState.HAS_DRAWN && window.shown());
    }

    @Test
    void removesAWindowAfterItsExitAnimationButMovesTheFocusAtOnce() {
        wms.launch("A");
        wms.show(params("dialog", WindowType.APPLICATION, "A").withAnimations(WindowAnimations.DIALOG));
        wms.bench.advance(1000);
        wms.remove("dialog");
        assertThat(wms.focus()).isEqualTo("A.main");
        wms.bench.advance(219);
        assertThat(wms.window("dialog")).matches(window -> window.shown() && window.exiting());
        wms.bench.advance(1);
        assertThat(wms.order()).containsExactly("A.main");
    }

    @Test
    void givesAWindowThatComesBackDuringItsExitANewSurface() {
        wms.launch("A");
        wms.show(params("dialog", WindowType.APPLICATION, "A").withAnimations(WindowAnimations.DIALOG));
        wms.relayout("dialog", Visibility.GONE);
        assertThat(wms.window("dialog").shown()).isTrue();
        assertThat(wms.relayout("dialog", Visibility.VISIBLE).firstTime()).isTrue();
        assertThat(wms.window("dialog").drawState()).isEqualTo(DrawState.DRAW_PENDING);
        wms.finishDrawing("dialog");
        wms.bench.advance(1000);
        assertThat(wms.window("dialog").shown()).isTrue();
    }

    @Test
    void keepsAHiddenActivitysSurfaceUntilItHasStopped() {
        wms.launch("A");
        wms.setVisible("A", false);
        assertThat(wms.told).contains("A.main: hide");
        wms.relayout("A.main", Visibility.GONE);
        assertThat(wms.window("A.main").drawState()).isEqualTo(DrawState.HAS_DRAWN);
        wms.system(new WindowManagerInternal.NotifyAppStopped(token("A")));
        assertThat(wms.window("A.main").drawState()).isEqualTo(DrawState.NO_SURFACE);
    }

    @Test
    void setsNoTimerWhileNothingAnimates() {
        wms.launch("A");
        wms.bench.advance(34);
        long settled = wms.bench.simulation.time();
        wms.bench.finish();
        assertThat(wms.bench.simulation.time()).isEqualTo(settled);
    }

    @Test
    void allowsAnAppInTheBackgroundOneToastAndHidesItInTime() {
        ProcessId old = wms.start("app_sdk25");
        LayoutParams toast = params("toast", WindowType.TOAST, null)
                .withFlags(WindowFlags.NOT_FOCUSABLE)
                .withHideTimeout(7000);
        wms.show(old, toast);
        assertThat(wms.add(old, toast.withTitle("second"), 0)).isEqualTo(AddResult.ADD_DUPLICATE_ADD);
        wms.bench.advance(3999);
        assertThat(wms.window("toast").shown())
                .as("3.5 s, then its exit animation")
                .isTrue();
        wms.bench.advance(1);
        assertThat(wms.window("toast").shown()).isFalse();
        assertThat(wms.add(old, toast.withTitle("third"), 0)).isEqualTo(AddResult.ADD_OKAY);
    }

    @Test
    void startsAnOldFocusedAppsToastTimerOnlyWhenItLosesTheFocus() {
        ProcessId old = wms.start("app_sdk25");
        wms.resume("A");
        wms.show(old, params("main", WindowType.BASE_APPLICATION, "A"));
        wms.show(old, params("toast", WindowType.TOAST, null).withFlags(WindowFlags.NOT_FOCUSABLE));
        wms.bench.advance(10_000);
        assertThat(wms.window("toast").shown()).isTrue();
        wms.launch("B");
        wms.bench.advance(4000);
        assertThat(wms.window("toast").shown()).isFalse();
    }

    @Test
    void removesATokensWindowsOnlyWhenAsked() {
        for (String name : List.of("kept", "removed")) {
            wms.addToken(name + ".token", WindowType.DREAM);
            wms.show(params(name, WindowType.DREAM, name + ".token"));
            wms.system(new IWindowManager.RemoveWindowToken(token(name + ".token"), name.equals("removed"), 0));
            assertThat(wms.add(params("late", WindowType.DREAM, name + ".token")))
                    .isEqualTo(AddResult.ADD_BAD_APP_TOKEN);
        }
        assertThat(wms.order()).containsExactly("kept");
    }

    @Test
    void putsTheKeyboardAboveItsTargetAndResizesThat() {
        wms.resume("A");
        wms.show(params("main", WindowType.BASE_APPLICATION, "A").withSoftInputMode(SoftInput.ADJUST_RESIZE));
        wms.show(params("hint", WindowType.APPLICATION, "A").withFlags(WindowFlags.NOT_FOCUSABLE));
        assertThat(wms.imeTarget()).isEqualTo("none");
        showKeyboard();
        assertThat(wms.imeTarget()).isEqualTo("main");
        assertThat(wms.order()).containsExactly("main", "keyboard", "hint").isEqualTo(wms.composited());
        assertThat(wms.told).contains("main: resized to [0,0][360,540]");
    }

    @Test
    void listsAKeyboardWithNoTargetLastButCompositesItBeneathTheBars() {
        wms.show(ProcessId.SYSTEM, params("bar", WindowType.STATUS_BAR, null).withFlags(WindowFlags.NOT_FOCUSABLE));
        showKeyboard();
        assertThat(wms.order()).containsExactly("bar", "keyboard");
        assertThat(wms.composited()).containsExactly("keyboard", "bar");
    }

    @Test
    void hidesTheStatusBarForAFullScreenApp() {
        wms.show(
                ProcessId.SYSTEM,
                params("bar", WindowType.STATUS_BAR, null)
                        .withFlags(WindowFlags.NOT_FOCUSABLE)
                        .withSize(LayoutParams.MATCH_PARENT, 24));
        wms.resume("A");
        LayoutParams main = params("main", WindowType.BASE_APPLICATION, "A");
        wms.show(main.withFlags(WindowFlags.FULLSCREEN));
        // The bar leaves with an animation, which takes a frame.
        wms.bench.advance(20);
        assertThat(wms.window("bar").shown()).isFalse();
        wms.relayout(main);
        assertThat(wms.window("bar").shown()).isTrue();
    }

    @Test
    void showsTheWallpaperOnlyWithAWindowThatAsksForIt() {
        wms.addToken("paper", WindowType.WALLPAPER);
        wms.show(params("wallpaper", WindowType.WALLPAPER, "paper").withFlags(WindowFlags.NOT_FOCUSABLE));
        assertThat(wms.window("wallpaper").shown()).isFalse();
        wms.resume("Home");
        wms.show(params("home", WindowType.BASE_APPLICATION, "Home").withFlags(WindowFlags.SHOW_WALLPAPER));
        assertThat(WmsBench.title(wms.tree().display(0).wallpaperTarget())).isEqualTo("home");
        assertThat(wms.window("wallpaper").shown()).isTrue();
        wms.setVisible("Home", false);
        assertThat(wms.tree().display(0).wallpaperTarget()).isNull();
        assertThat(wms.window("wallpaper").shown()).isFalse();
        assertThat(wms.told).containsSubsequence("wallpaper: show", "wallpaper: hide");
    }

    @Test
    void handsTheDispatcherItsWindowsTopFirst() {
        wms.launch("A");
        wms.add(params("dialog", WindowType.APPLICATION, "A"));
        assertThat(wms.bench
                        .state(InputDispatcher.KIND, InputManager.ADDRESS)
                        .windows()
                        .get(0))
                .map(window -> window.window() + " " + window.visible() + " " + window.hasFocus())
                .containsExactly("dialog false true", "A.main true false");
    }
}
