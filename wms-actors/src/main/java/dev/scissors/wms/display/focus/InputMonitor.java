package dev.scissors.wms.display.focus;

import dev.scissors.platform.ipc.input.InputManager;
import dev.scissors.platform.ipc.input.InputWindow;
import dev.scissors.wms.display.state.DisplayState;
import dev.scissors.wms.display.state.DisplayState.DisplayFact;
import dev.scissors.wms.display.state.WindowState.WindowFact;
import dev.scissors.wms.display.tree.DisplayTransaction;
import dev.scissors.wms.display.tree.TokenNode;
import dev.scissors.wms.display.tree.WindowNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Hands the input dispatcher what it needs to know of a display, once for each call that changed it. */
public final class InputMonitor {
    private InputMonitor() {}

    @SuppressWarnings("ReferenceEquality") // An unchanged part of the state is the same object.
    public static void update(DisplayTransaction display) {
        DisplayState before = display.before();
        DisplayState now = display.state();
        if (now.tokens() != before.tokens()
                || now.targets() != before.targets()
                || now.has(DisplayFact.FOCUS_ELSEWHERE) != before.has(DisplayFact.FOCUS_ELSEWHERE)) {
            display.tell(new InputManager.SetInputWindows(display.id(), topFirst(display)));
        }
        if (display.isDefault()
                && !Objects.equals(now.targets().focusedApp(), before.targets().focusedApp())) {
            TokenNode focusedApp = display.token(now.targets().focusedApp());
            display.tell(new InputManager.SetFocusedApplication(
                    focusedApp == null ? null : focusedApp.state().binder()));
        }
        if (now.has(DisplayFact.FROZEN) != before.has(DisplayFact.FROZEN)) {
            display.tell(new InputManager.SetDispatchFrozen(now.has(DisplayFact.FROZEN)));
        }
    }

    private static List<InputWindow> topFirst(DisplayTransaction display) {
        WindowNode focus = display.has(DisplayFact.FOCUS_ELSEWHERE)
                ? null
                : display.window(display.targets().focusedWindow());
        List<WindowNode> walk = display.walk();
        List<InputWindow> windows = new ArrayList<>(walk.size());
        for (int index = walk.size() - 1; index >= 0; index--) {
            WindowNode window = walk.get(index);
            if (!window.has(WindowFact.REMOVAL_ALLOWED)) {
                windows.add(window.forInput(window.equals(focus)));
            }
        }
        return List.copyOf(windows);
    }
}
