package dev.scissors.wms.service;

import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.ipc.window.IWindowManager;
import dev.scissors.platform.ipc.window.IWindowSession;
import dev.scissors.platform.protocol.States;
import dev.scissors.wms.display.DisplayContent;
import dev.scissors.wms.display.protocol.DisplayCommand;
import dev.scissors.wms.display.tree.DisplayInvariants;
import dev.scissors.wms.display.tree.WindowNode;
import dev.scissors.wms.policy.TimingRules;
import dev.scissors.wms.service.ServiceState.WindowEntry;
import dev.scissors.wms.session.Session;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Checks, whenever system_server is at rest, that the service, its sessions and its displays agree. */
public final class ServiceInvariants {
    private record Agreed(Object windowMap, List<WindowNode> windows) {}

    private final Map<Integer, DisplayInvariants> displays = new HashMap<>();

    /** For each display, what was last found to agree, and so need not be compared again. */
    private final Map<Integer, Agreed> agreed = new HashMap<>();

    /** Answers with the rules that are broken. */
    public List<String> check(States states, TimingRules timing, Predicate<ProcessId> alive) {
        ServiceState service = states.of(WindowManagerService.KIND, IWindowManager.ADDRESS);
        List<String> broken = new ArrayList<>();
        int placed = 0;
        for (ServiceState.DisplayEntry display : service.displays()) {
            List<WindowNode> windows = displays.computeIfAbsent(display.id(), unused -> new DisplayInvariants())
                    .check(states.of(DisplayContent.KIND, DisplayCommand.address(display.id())), timing, alive, broken);
            checkWindowMap(service, display.id(), windows, broken);
            placed += windows.size();
        }
        int counted = countInSessions(states, service, alive, broken);
        if (placed != service.windows().size() || counted != placed) {
            broken.add("the window map has " + service.windows().size() + " windows, the displays " + placed
                    + " and the sessions " + counted);
        }
        Token focus = service.currentFocus();
        if (focus != null && service.window(focus) == null) {
            broken.add("window " + focus + " is gone, but has the focus");
        }
        return broken;
    }

    @SuppressWarnings("ReferenceEquality") // An unchanged part of the state is the same object.
    private void checkWindowMap(ServiceState service, int display, List<WindowNode> windows, List<String> broken) {
        Agreed last = agreed.get(display);
        if (last != null && last.windowMap() == service.windows() && last.windows() == windows) {
            return;
        }
        int before = broken.size();
        for (WindowNode window : windows) {
            WindowEntry entry = service.window(window.client());
            if (entry == null || entry.display() != display) {
                broken.add("window " + window.client() + " is on display " + display
                        + ", but the window map does not say so");
            }
        }
        if (broken.size() == before) {
            agreed.put(display, new Agreed(service.windows(), windows));
        }
    }

    private static int countInSessions(
            States states, ServiceState service, Predicate<ProcessId> alive, List<String> broken) {
        int counted = 0;
        for (ProcessId client : service.sessions()) {
            int windows =
                    states.of(Session.KIND, IWindowSession.of(client)).windows().size();
            if (windows == 0 && !alive.test(client)) {
                broken.add("the session of " + client + " has outlived its process");
            }
            counted += windows;
        }
        return counted;
    }
}
