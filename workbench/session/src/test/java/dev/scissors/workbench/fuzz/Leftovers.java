package dev.scissors.workbench.fuzz;

import dev.scissors.ams.AmsModule;
import dev.scissors.ams.state.ActivityFlag;
import dev.scissors.ams.state.ActivityRecord;
import dev.scissors.ams.state.ActivityState;
import dev.scissors.ams.state.AmsState;
import dev.scissors.app.program.StepTokens;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.kernel.Simulation;
import dev.scissors.platform.view.WindowType;
import dev.scissors.wms.WindowTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks a device that has come to rest for work that was dropped. These rules span AMS and WMS, so neither can check
 * them alone.
 */
final class Leftovers {
    private Leftovers() {}

    static List<String> of(Simulation device) {
        List<String> problems = new ArrayList<>();
        AmsState ams = AmsModule.state(device.states());
        WindowTree wms = WindowTree.of(device.states());
        Set<Token> tokens = wms.displays().stream()
                .flatMap(display -> display.containers().stream())
                .flatMap(Leftovers::descendants)
                .filter(container -> container.kind() == WindowTree.Kind.ACTIVITY)
                .map(WindowTree.Container::token)
                .collect(Collectors.toSet());
        for (ActivityRecord activity : ams.history()) {
            if (!tokens.contains(activity.token())) {
                problems.add("WMS has no token for the activity " + activity.token());
            }
            if (activity.process() != null && !device.isAlive(activity.process())) {
                problems.add("AMS keeps " + activity.token() + " in a dead process");
            }
        }
        tokens.stream()
                .filter(token -> ams.find(token) == null && !token.equals(StepTokens.named(token.name())))
                .map(token -> "WMS keeps a token for " + token + ", whose record is gone")
                .sorted()
                .forEach(problems::add);
        ActivityRecord top = ams.topRunning();
        if (top != null && top.process() != null && top.state() != ActivityState.RESUMED) {
            problems.add("the top activity " + top.token() + " was left " + top.state());
        }
        if (top != null
                && top.has(ActivityFlag.NOW_VISIBLE)
                && top.has(ActivityFlag.IDLE)
                && top.state() == ActivityState.RESUMED) {

            ams.history().stream()
                    .filter(activity -> activity.has(ActivityFlag.AWAITS_STOP)
                            || (activity.has(ActivityFlag.AWAITS_DESTROY) && !waitsBeneathTranslucent(ams, activity)))
                    .forEach(activity -> problems.add(activity.token() + " was never stopped or destroyed"));
        }
        return problems;
    }

    /** Android itself leaves such an activity waiting for an idle that may never come, as the judge's stories show. */
    private static boolean waitsBeneathTranslucent(AmsState ams, ActivityRecord activity) {
        ActivityRecord top = ams.topRunning();
        return activity.has(ActivityFlag.AWAITS_DESTROY)
                && top != null
                && top.info().translucent();
    }

    /** What else holds unless the scenario has left a window that never draws, or killed a process as it started. */
    static List<String> onScreen(Simulation device) {
        List<String> problems = new ArrayList<>();
        List<WindowTree.Window> windows = WindowTree.of(device.states()).windows();
        for (ActivityRecord activity : AmsModule.activities(device.states())) {
            if (waitsBeneathTranslucent(AmsModule.state(device.states()), activity)) {
                continue;
            }
            boolean shown = windows.stream()
                    .anyMatch(window -> window.token().equals(activity.token())
                            && window.title().equals(activity.info().name())
                            && window.shown());
            if (activity.has(ActivityFlag.FINISHING) || activity.has(ActivityFlag.AWAITS_STOP)) {
                problems.add(activity.token() + " was left waiting as " + activity.state());
            } else if (activity.has(ActivityFlag.VISIBLE) != shown) {
                problems.add(activity.token() + " is " + activity.state() + " and " + (shown ? "shown" : "not shown"));
            }
        }
        return problems;
    }

    /**
     * None is left after unhurried use. In haste Android itself can leave one: if it is cancelled and asked for again
     * while android.anim is still adding it, a second is added and the first is forgotten.
     */
    static List<String> startingWindows(Simulation device) {
        return WindowTree.of(device.states()).windows().stream()
                .filter(window -> window.type() == WindowType.APPLICATION_STARTING)
                .map(WindowTree.Window::title)
                .toList();
    }

    private static Stream<WindowTree.Container> descendants(WindowTree.Container container) {
        return Stream.concat(Stream.of(container), container.children().stream().flatMap(Leftovers::descendants));
    }
}
