package dev.scissors.wms;

import static dev.scissors.wms.WmsBench.params;
import static dev.scissors.wms.WmsBench.token;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.AddResult;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.ipc.window.Transit;
import dev.scissors.platform.ipc.window.WindowManagerInternal;
import dev.scissors.platform.kernel.thread.Ending;
import dev.scissors.platform.protocol.ActorKind;
import dev.scissors.platform.protocol.Command;
import dev.scissors.platform.testing.Bench;
import dev.scissors.platform.testing.JournalBench;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.Visibility;
import dev.scissors.platform.view.WindowAnimations;
import dev.scissors.platform.view.WindowFlags;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.display.DisplayContent;
import dev.scissors.wms.display.protocol.DisplayCommand;
import dev.scissors.wms.display.state.DisplayState;
import dev.scissors.wms.display.state.WindowState;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.Tree;
import dev.scissors.wms.display.tree.WindowNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded calls in any order, with animations, transitions, rotation, displays and deaths. */
class RandomCallsTest {
    private static final int RUNS = Integer.getInteger("wms.runs", 15);
    private static final int CALLS = 120;
    private static final List<Integer> TYPES =
            List.of(1, 1, 1, 2, 2, 3, 1000, 1001, 1003, 2000, 2005, 2011, 2012, 2013, 2019, 2037, 2038);
    private static final List<Integer> FLAGS = List.of(
            0,
            0,
            WindowFlags.NOT_FOCUSABLE,
            WindowFlags.ALT_FOCUSABLE_IM,
            WindowFlags.SHOW_WALLPAPER,
            WindowFlags.FULLSCREEN);

    @ParameterizedTest
    @EnumSource(names = {"V9", "V15"})
    void breakNoRuleAndLeaveNothingRunning(AndroidVersion version) {
        for (int seed = 0; seed < RUNS; seed++) {
            try (WmsBench wms = new WmsBench(new Bench().randomly(seed), version)) {
                new Caller(wms, new Random(seed)).makeCalls();
                wms.bench.finish();
                assertThat(wms.bench.simulation.findings()).as("seed " + seed).isEmpty();
                assertThat(wms.bench.simulation.ending()).as("seed " + seed).isEqualTo(Ending.QUIET);
            }
        }
    }

    @Test
    void leaveAJournalFromWhichEachActorRestarts() {
        for (int seed = 0; seed < 3; seed++) {
            JournalBench bench = new JournalBench();
            try (WmsBench wms = new WmsBench(bench, AndroidVersion.V9)) {
                new Caller(wms, new Random(seed)).makeCalls();
                WmsModule.KINDS.forEach(kind -> restartAll(bench, kind));
            }
        }
    }

    /** A search takes a display from any state to any other, and the seeds use the same names for different things. */
    @Test
    void leaveStatesThatAKeptTreeFollowsInAnyOrder() {
        List<DisplayState> states = new ArrayList<>();
        for (int seed = 0; seed < 6; seed++) {
            try (WmsBench wms = new WmsBench()) {
                new Caller(wms, new Random(seed))
                        .makeCalls(() -> states.add(
                                wms.bench.simulation.states().of(DisplayContent.KIND, DisplayCommand.address(0))));
            }
        }
        List<DisplayState> shuffled = new ArrayList<>(states);
        Collections.shuffle(shuffled, new Random(0));
        states.addAll(shuffled);
        Tree kept = new Tree(DisplayState.ABSENT);
        for (DisplayState state : states) {
            kept.mirror(state);
            assertThat(linksOf(kept)).isEqualTo(linksOf(new Tree(state)));
        }
    }

    private static List<Object> linksOf(Tree tree) {
        List<Object> links = new ArrayList<>();
        for (TokenNode token : tree.tokens()) {
            links.add(List.of(token.state(), token.area(), token.inTree(), statesOf(token.windows())));
        }
        for (WindowNode window : tree.windows()) {
            links.add(Arrays.asList(
                    window.state(),
                    window.inTree(),
                    window.type(),
                    window.container().state(),
                    window.token().state(),
                    window.parent() == null ? null : window.parent().state(),
                    statesOf(window.children()),
                    window.forInput(false)));
        }
        links.add(statesOf(tree.walk()));
        return links;
    }

    private static List<WindowState> statesOf(List<WindowNode> windows) {
        return windows.stream().map(WindowNode::state).toList();
    }

    private static <S> void restartAll(JournalBench bench, ActorKind<S> kind) {
        assertThat(bench.simulation.states().all(kind)).isNotEmpty().allSatisfy((address, state) -> assertThat(
                        bench.restart(kind, address))
                .isEqualTo(state));
    }

    private static final class Caller {
        private final WmsBench wms;
        private final Random random;
        private final List<String> activities = new ArrayList<>(List.of("A"));
        private final Map<String, LayoutParams> windows = new LinkedHashMap<>();
        private final List<String> mortal = new ArrayList<>();
        private ProcessId app;
        private int tasks;
        private int names;

        Caller(WmsBench wms, Random random) {
            this.wms = wms;
            this.random = random;
            app = wms.start("overlay_sdk25");
            tasks = wms.resume("A");
            wms.addToken("ime", WindowType.INPUT_METHOD);
            wms.addToken("paper", WindowType.WALLPAPER);
        }

        void makeCalls() {
            makeCalls(() -> {});
        }

        void makeCalls(Runnable afterEach) {
            for (int call = 0; call < CALLS; call++) {
                int roll = random.nextInt(100);
                if (roll < 25 || windows.isEmpty()) {
                    addWindow();
                } else if (roll < 50) {
                    onWindow(windows.get(pick(List.copyOf(windows.keySet()))));
                } else if (roll < 80) {
                    onActivity(pick(activities));
                } else {
                    onDevice();
                }
                afterEach.run();
            }
        }

        private <T> T pick(List<T> from) {
            return from.get(random.nextInt(from.size()));
        }

        private void addWindow() {
            int type = pick(TYPES);
            String token =
                    switch (type) {
                        case WindowType.INPUT_METHOD -> "ime";
                        case WindowType.WALLPAPER -> "paper";
                        default -> WindowType.isSubWindow(type) ? "w" + (names - random.nextInt(3)) : pick(activities);
                    };
            LayoutParams attrs = params("w" + ++names, type, token)
                    .withFlags(pick(FLAGS))
                    .withAnimations(pick(List.of(WindowAnimations.values())));
            ProcessId owner = random.nextInt(3) == 0 ? ProcessId.SYSTEM : app;
            if (wms.add(owner, attrs, random.nextInt(8) == 0 ? 1 : 0) == AddResult.ADD_OKAY) {
                windows.put(attrs.title(), attrs);
                if (owner.equals(app)) {
                    mortal.add(attrs.title());
                }
                if (random.nextInt(5) > 0) {
                    wms.draw(attrs.title());
                }
            }
        }

        private void onWindow(LayoutParams attrs) {
            switch (random.nextInt(5)) {
                case 0 -> wms.relayout(attrs.title(), pick(List.of(Visibility.values())));
                case 1 -> wms.relayout(attrs.withFlags(pick(FLAGS)));
                case 2 -> wms.draw(attrs.title());
                default -> wms.remove(windows.remove(attrs.title()).title());
            }
        }

        private void onActivity(String name) {
            Token activity = token(name);
            int task = 1 + random.nextInt(tasks);
            wms.system(pick(List.<Command<?>>of(
                    new WindowManagerInternal.SetAppVisibility(activity, true, false),
                    new WindowManagerInternal.SetAppVisibility(activity, random.nextBoolean(), false),
                    new WindowManagerInternal.SetAppVisibility(activity, false, random.nextBoolean()),
                    new WindowManagerInternal.SetFocusedApp(activity, true),
                    new WindowManagerInternal.PrepareAppTransition(pick(List.of(Transit.values())), false),
                    new WindowManagerInternal.ExecuteAppTransition(),
                    new WindowManagerInternal.AddStartingWindow(
                            activity, token(pick(activities)), false, false, true, true, false, false),
                    new WindowManagerInternal.NotifyAppStopped(activity),
                    new WindowManagerInternal.NotifyAppResumed(activity, random.nextBoolean()),
                    new WindowManagerInternal.StartFreezingScreen(activity),
                    new WindowManagerInternal.PositionAppToken(activity, task, random.nextInt(3)),
                    new WindowManagerInternal.PositionTask(task, WmsBench.STACK, random.nextInt(3)),
                    random.nextBoolean()
                            ? new WindowManagerInternal.RemoveAppToken(activity)
                            : new WindowManagerInternal.RemoveTask(task))));
        }

        private void onDevice() {
            switch (random.nextInt(12)) {
                case 0 -> {
                    wms.system(new WindowManagerInternal.Rotate());
                    wms.system(new WindowManagerInternal.SetNewConfiguration(0));
                }
                case 1 -> wms.system(new WindowManagerInternal.AddDisplay(1, 640, 360, false, 0));
                case 2 ->
                    wms.system(
                            random.nextBoolean()
                                    ? new WindowManagerInternal.RemoveDisplay(1)
                                    : new IWindowManager.RemoveWindowToken(
                                            token(pick(List.of("ime", "paper"))), random.nextBoolean(), 0));
                case 3 -> {
                    wms.bench.kill(app);
                    mortal.forEach(windows::remove);
                    app = wms.start("overlay_sdk25");
                }
                case 4, 5, 6 -> {
                    activities.add("A" + ++names);
                    tasks = wms.resume("A" + names);
                }
                default -> wms.bench.advance(pick(List.of(16, 200, 700, 5000)));
            }
        }
    }
}
