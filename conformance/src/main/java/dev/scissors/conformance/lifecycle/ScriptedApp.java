package dev.scissors.conformance.lifecycle;

import dev.scissors.conformance.judge.LifecycleSystem;
import dev.scissors.conformance.judge.LifecycleSystem.Call;
import dev.scissors.conformance.judge.LifecycleSystem.Delivery;
import dev.scissors.conformance.judge.LifecycleSystem.Report;
import dev.scissors.conformance.lifecycle.LifecycleStory.Work;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.ipc.window.AddResult;
import dev.scissors.platform.view.WindowType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An app's main thread. It takes the system's calls in order, then lays out and draws its windows, then goes idle. */
final class ScriptedApp {
    private static final class Instance {
        boolean resumed;
        boolean owesIdle;
        boolean decorVisible;
        boolean appVisible = true;
        boolean laidOutVisible;
        boolean owesDrawing;

        @Nullable
        String window;

        boolean needsTraversal() {
            return window != null && (owesDrawing || laidOutVisible != (decorVisible && appVisible));
        }
    }

    private final String name;
    private final LifecycleSystem system;
    private final Consumer<String> afterEachCall;
    private final Deque<Delivery> inbox = new ArrayDeque<>();
    private final Map<String, Instance> instances = new LinkedHashMap<>();
    private final Map<Work, Integer> delays = new HashMap<>();
    private boolean attached;
    private boolean alreadyDelayed;
    private long busyUntil;
    private long notIdleUntil;
    private int windowsMade;

    /** @param afterEachCall is given the activity of each lifecycle call that has been dealt with */
    ScriptedApp(String name, LifecycleSystem system, Consumer<String> afterEachCall) {
        this.name = name;
        this.system = system;
        this.afterEachCall = afterEachCall;
    }

    /** News of a window is only noted, so its order among the lifecycle's calls makes no difference. */
    void receive(Delivery delivery) {
        if (delivery.call().compareTo(Call.SHOW_WINDOW) < 0) {
            inbox.add(delivery);
            return;
        }
        for (Instance instance : instances.values()) {
            if (delivery.activity().equals(instance.window)) {
                if (delivery.call() == Call.REDRAW_WINDOW) {
                    instance.owesDrawing = true;
                } else {
                    instance.appVisible = delivery.call() == Call.SHOW_WINDOW;
                    instance.owesDrawing |= instance.appVisible;
                }
            }
        }
    }

    void slowDown(Work work, int millis) {
        delays.put(work, millis);
    }

    void blockUntil(long time) {
        busyUntil = attached ? Math.max(busyUntil, time) : busyUntil;
    }

    /** Counted from the newest; null if it has fewer. */
    @Nullable
    String instance(int depth) {
        return depth < instances.size() ? List.copyOf(instances.keySet()).get(instances.size() - 1 - depth) : null;
    }

    @Nullable
    String takingKeys(long now) {
        return now < busyUntil
                ? null
                : Lists.find(List.copyOf(instances.keySet()), activity -> instance(activity).resumed);
    }

    boolean isBusy(long now) {
        return now < Math.max(busyUntil, notIdleUntil);
    }

    void die() {
        if (attached) {
            attached = false;
            inbox.clear();
            instances.clear();
            busyUntil = 0;
            system.kill(name);
        }
    }

    /** Does one piece of work, and answers false if there is none that it can do now. */
    boolean work(long now) {
        if (now < busyUntil) {
            return false;
        }
        Delivery next = inbox.peek();
        if (next != null) {
            if (!takesTime(workFor(next.call()), now)) {
                handle(inbox.remove());
            }
            return true;
        }
        for (Instance instance : instances.values()) {
            if (instance.needsTraversal()) {
                if (!takesTime(Work.DRAW, now)) {
                    traverse(instance);
                }
                return true;
            }
        }
        return reportIdle(now);
    }

    private boolean takesTime(Work work, long now) {
        Integer delay = alreadyDelayed ? null : delays.remove(work);
        alreadyDelayed = delay != null;
        if (delay != null) {
            busyUntil = now + delay;
        }
        return delay != null;
    }

    private static Work workFor(Call call) {
        return switch (call) {
            case START_PROCESS -> Work.ATTACH;
            case PAUSE_UNREPORTED -> Work.PAUSE;
            default -> Work.valueOf(call.name());
        };
    }

    /** A thread that is slow to go idle has a stream of short messages, so it still takes the system's calls. */
    private boolean reportIdle(long now) {
        String activity = Lists.find(List.copyOf(instances.keySet()), one -> instance(one).owesIdle);
        if (activity == null) {
            return false;
        }
        notIdleUntil = Math.max(notIdleUntil, now + Objects.requireNonNullElse(delays.remove(Work.IDLE), 0));
        if (now < notIdleUntil) {
            return false;
        }
        instance(activity).owesIdle = false;
        system.report(name, activity, Report.IDLE);
        return true;
    }

    private void handle(Delivery delivery) {
        String activity = delivery.activity();
        if (delivery.call() == Call.START_PROCESS) {
            attached = true;
            system.attach(name);
            return;
        }
        if (delivery.call() == Call.LAUNCH) {
            instances.put(activity, new Instance());
        }
        if (instances.containsKey(activity)) {
            handle(delivery.call(), activity, instance(activity));
        } else if (delivery.call() == Call.RELAUNCH) {
            system.report(name, activity, Report.RELAUNCHED);
        }
        afterEachCall.accept(activity);
    }

    private void handle(Call call, String activity, Instance instance) {
        instance.resumed = call == Call.RESUME || (instance.resumed && call == Call.REQUEST_FINISH);
        switch (call) {
            case START, PAUSE_UNREPORTED -> show(activity, instance);
            case RESUME -> {
                show(activity, instance);
                instance.owesIdle = true;
                system.report(name, activity, Report.RESUMED);
            }
            case PAUSE -> system.report(name, activity, Report.PAUSED);
            case STOP -> {
                instance.decorVisible = false;
                system.report(name, activity, Report.STOPPED);
            }
            case RELAUNCH -> {
                removeWindow(instance);
                instances.put(activity, new Instance());
                system.report(name, activity, Report.RELAUNCHED);
            }
            case DESTROY -> {
                removeWindow(instance);
                instances.remove(activity);
                system.report(name, activity, Report.DESTROYED);
            }
            case REQUEST_FINISH -> system.finish(name, activity);
            default -> {}
        }
    }

    private void show(String activity, Instance instance) {
        instance.decorVisible = true;
        if (instance.window == null) {
            String window = activity + "/" + name + ++windowsMade;
            String result = system.addWindow(name, activity, window, WindowType.BASE_APPLICATION);
            instance.window = result.equals(AddResult.ADD_OKAY.name()) ? window : null;
        }
    }

    private void traverse(Instance instance) {
        String window = Objects.requireNonNull(instance.window);
        instance.laidOutVisible = instance.decorVisible && instance.appVisible;
        instance.owesDrawing = false;
        if (system.relayout(name, window, instance.laidOutVisible) && instance.laidOutVisible) {
            system.finishDrawing(name, window);
        }
    }

    private void removeWindow(Instance instance) {
        if (instance.window != null) {
            system.removeWindow(name, instance.window);
        }
    }

    private Instance instance(String activity) {
        return Objects.requireNonNull(instances.get(activity));
    }
}
