package dev.scissors.conformance.lifecycle;

import dev.scissors.conformance.judge.LifecycleSystem;
import dev.scissors.conformance.judge.LifecycleSystem.Call;
import dev.scissors.conformance.judge.LifecycleSystem.Delivery;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.ipc.activity.Shell;
import dev.scissors.platform.ipc.window.AddResult;
import dev.scissors.platform.view.WindowType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Plays the user and the apps against one system, and writes down what the apps get: each lifecycle call with its time,
 * what {@code addWindow} answers after it, and each record after each step.
 */
final class StoryRunner implements AutoCloseable {
    /** The apps look for news this often. Every time of a story or a timeout is a multiple of it. */
    private static final int TICK = 50;

    /** A story is over once nothing has happened for longer than any timeout. */
    private static final int LONGEST_SILENCE = 11_500;

    /** Long enough for home to have settled, and for the processes that nobody plays here to have been given up. */
    private static final int PRELUDE = 12_000;

    private final LifecycleSystem system;
    private final Map<String, ScriptedApp> apps = new LinkedHashMap<>();
    private final Set<String> recorded = new LinkedHashSet<>();
    private final List<String> transcript = new ArrayList<>();
    private long now;
    private int dialogs;
    private boolean turnsOverlap;

    StoryRunner(LifecycleSystem.Source source, AndroidVersion version) {
        system = source.boot(LifecycleStory.apps(version), LifecycleStory.ACTIVITIES);
        for (String app : List.of(Shell.LAUNCHER, LifecycleStory.SHOP, LifecycleStory.MAIL)) {
            apps.put(app, new ScriptedApp(app, system, activity -> tryDialog(app, activity)));
        }
        letAppsWork();
        system.advance(PRELUDE);
        letAppsWork();
        transcript.clear();
    }

    LifecycleSystem system() {
        return system;
    }

    List<String> tell(LifecycleStory story) {
        story.steps().forEach(this::take);
        for (int heard = -1;
                heard != transcript.size() || apps.values().stream().anyMatch(app -> app.isBusy(now)); ) {
            heard = transcript.size();
            pass(LONGEST_SILENCE);
        }
        take(new LifecycleStory.Wait(0));
        return List.copyOf(transcript);
    }

    void take(LifecycleStory.Step step) {
        write(step.toString());

        act(step);
        letAppsWork();
        for (String activity : List.copyOf(recorded)) {
            LifecycleSystem.Standing standing = system.standing(activity);
            write("  " + activity + " " + (standing == null ? "has no record" : standing));
            if (standing == null) {
                recorded.remove(activity);
            }
        }
    }

    private void act(LifecycleStory.Step step) {
        if (step instanceof LifecycleStory.Launch launch) {
            system.launch(launch.activity());
        } else if (step instanceof LifecycleStory.Start start) {
            with(
                    app(start.app()).instance(start.depth()),
                    source -> system.startActivity(start.app(), source, start.activity()));
        } else if (step instanceof LifecycleStory.Finish finish) {
            with(app(finish.app()).instance(finish.depth()), activity -> system.finish(finish.app(), activity));
        } else if (step instanceof LifecycleStory.Back) {
            for (String app : List.of(LifecycleStory.SHOP, LifecycleStory.MAIL)) {
                with(app(app).takingKeys(now), activity -> system.pressBack(app, activity));
            }
        } else if (step instanceof LifecycleStory.Home) {
            system.pressHome();
        } else if (step instanceof LifecycleStory.Rotate) {
            rotate();
        } else if (step instanceof LifecycleStory.Kill kill) {
            app(kill.app()).die();
        } else if (step instanceof LifecycleStory.Block block) {
            app(block.app()).blockUntil(now + block.millis());
        } else if (step instanceof LifecycleStory.Slow slow) {
            app(slow.app()).slowDown(slow.work(), slow.millis());
        } else {
            pass(((LifecycleStory.Wait) step).millis());
        }
    }

    private void rotate() {
        turnsOverlap |= recorded.stream().anyMatch(this::isInTransition);
        system.rotate();
        deliverTurn(system.takeDeliveries());
    }

    /** Android 15 relaunches the visible activities in the order of their identity hashes. */
    private void deliverTurn(List<Delivery> news) {
        deliver(news.stream().sorted(Comparator.comparing(Delivery::activity)).toList());
    }

    private boolean isInTransition(String activity) {
        LifecycleSystem.Standing standing = system.standing(activity);
        return standing != null && standing.inTransition();
    }

    private static void with(@Nullable String activity, Consumer<String> action) {
        if (activity != null) {
            action.accept(activity);
        }
    }

    private void pass(int millis) {
        for (long end = now + millis; now < end; letAppsWork()) {
            long tick = Math.min(TICK, end - now);
            system.advance(tick);
            now += tick;
            List<Delivery> news = system.takeDeliveries();
            if (turnsOverlap
                    && news.stream().filter(one -> one.call() == Call.RELAUNCH).count() > 1) {
                deliverTurn(news);
            } else {
                deliver(news);
            }
        }
    }

    private void letAppsWork() {
        do {
            deliver(system.takeDeliveries());
        } while (apps.values().stream().anyMatch(app -> app.work(now)));
    }

    /** Nothing orders the calls to two processes, so they are written down app by app. */
    private void deliver(List<Delivery> news) {
        apps.forEach((name, app) -> news.stream()
                .filter(delivery -> delivery.app().equals(name))
                .forEach(delivery -> {
                    if (delivery.call() == Call.LAUNCH) {
                        recorded.add(delivery.activity());
                    }
                    if (delivery.call().compareTo(Call.SHOW_WINDOW) < 0) {
                        write("  " + name + " gets " + delivery.call() + " " + delivery.activity());
                    }
                    app.receive(delivery);
                }));
    }

    private void tryDialog(String app, String activity) {
        String dialog = "dialog" + ++dialogs;
        String result = system.addWindow(app, activity, dialog, WindowType.APPLICATION);
        write("  a dialog on " + activity + " gets " + result);
        if (result.equals(AddResult.ADD_OKAY.name())) {
            system.removeWindow(app, dialog);
        }
    }

    private ScriptedApp app(String name) {
        return Objects.requireNonNull(apps.get(name));
    }

    private void write(String line) {
        transcript.add(now + " ms " + line);
    }

    @Override
    public void close() {
        system.close();
    }
}
