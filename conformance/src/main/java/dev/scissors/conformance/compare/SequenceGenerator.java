package dev.scissors.conformance.compare;

import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.AppInfo;
import dev.scissors.platform.core.Lists;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes up a sequence from a seed alone. It does not see the answers, so some of its calls name refused windows. */
final class SequenceGenerator {
    private static final int MOST_DISPLAYS = 3;
    private static final int MOST_TURNS = 3;

    private final AndroidVersion version;
    private final Dice dice;
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final WindowRequests requests;
    private final List<String> steps = new ArrayList<>();
    private final Names windows = new Names("w");
    private final Names tokens = new Names("T");
    private final Names activities = new Names("A");
    private final Map<String, String> tokenTypes = new HashMap<>();
    private final Map<String, Integer> displayOf = new HashMap<>();
    private final List<Integer> displays = new ArrayList<>();
    private int calls;

    /** The names of one kind of thing. */
    private final class Names {
        final List<String> all = new ArrayList<>();
        final List<String> live = new ArrayList<>();
        private final String prefix;

        Names(String prefix) {
            this.prefix = prefix;
        }

        String fresh() {
            String name = prefix + (all.size() + 1);
            all.add(name);
            live.add(name);
            return name;
        }

        String pick() {
            return dice.pick(live.isEmpty() || sometimes(Feature.STALE_NAMES, 15) ? all : live);
        }

        String retire() {
            String name = pick();
            live.remove(name);
            return name;
        }
    }

    private SequenceGenerator(AndroidVersion version, long seed, Set<Feature> allowed) {
        this.version = version;
        dice = new Dice(seed);
        List<Feature> all = List.of(Feature.values());
        features.addAll(dice.some(version == AndroidVersion.V9 ? Lists.minus(all, Feature.REQUESTS) : all, 50));
        features.retainAll(allowed);

        if (features.contains(Feature.DISPLAYS) && dice.chance(50)) {
            features.removeAll(EnumSet.of(Feature.BARS, Feature.BURSTS));
        } else {
            features.remove(Feature.DISPLAYS);
        }
        requests = new WindowRequests(dice, features);
    }

    /** @param calls at least this many steps that are not waits */
    static Sequence generate(AndroidVersion version, long seed, int calls, Set<Feature> allowed) {
        SequenceGenerator generator = new SequenceGenerator(version, seed, allowed);
        for (int turn = 0; turn < MOST_TURNS && generator.sometimes(Feature.ROTATION, 70); turn++) {
            generator.callAndWait("rotate", "1s");
        }
        if (generator.features.contains(Feature.BARS)) {
            generator.addBars();
        }
        if (generator.features.contains(Feature.DISPLAYS)) {
            generator.addDisplays();
        }
        generator.addActivity();
        generator.addWindow();
        while (generator.calls < calls) {
            generator.next();
        }
        generator.steps.add("wait: 50ms");
        return new Sequence(version, List.copyOf(generator.steps));
    }

    private void next() {
        int roll = dice.between(0, 100);
        if (roll < 48) {
            addWindow();
        } else if (roll < 52) {
            addToken();
        } else if (roll < 58) {
            addActivity();
        } else if (roll < 68) {
            call("removeWindow: " + windows.retire());
        } else if (roll < 78) {
            relayout(windows.pick(), dice.pick(List.of("visible", "visible", "invisible", "gone")));
        } else if (roll < 80) {
            call("finishDrawing: " + windows.pick());
        } else if (roll < 87) {
            call("setAppVisibility: {name: " + activities.pick() + ", visible: " + dice.chance(45) + "}");
        } else if (roll < 90) {
            call("setFocusedApp: " + (dice.chance(10) ? "null" : activities.pick()));
        } else if (roll < 95) {
            call("removeToken: " + (tokens.all.isEmpty() || dice.chance(55) ? activities : tokens).retire());
        } else {
            upheaval();
        }
    }

    private void upheaval() {
        if (sometimes(Feature.DEATHS, 35)) {
            callAndWait("kill: " + dice.pick(Sequence.APPS), "50ms");

        } else if (!displays.isEmpty() && dice.chance(25)) {
            callAndWait("removeDisplay: " + displays.remove(dice.between(0, displays.size())), "50ms");
        }
    }

    /** Before any window, as Android freezes the screen for a new display and the model does not. */
    private void addDisplays() {
        for (int id = 1; id < MOST_DISPLAYS; id++) {
            displays.add(id);
            callAndWait(
                    "addDisplay: {id: " + id + ", width: 800, height: 480, private: " + dice.chance(30) + "}", "50ms");
        }
    }

    private void addBars() {
        String bar = ", app: android, flags: [NOT_FOCUSABLE], type: ";
        show(windows.fresh(), bar + "STATUS_BAR, height: 24, gravity: TOP");
        show(windows.fresh(), bar + "NAVIGATION_BAR");
        show(windows.fresh(), bar + "INPUT_METHOD, height: 240, token: " + addToken("INPUT_METHOD", 0));
    }

    private void addActivity() {
        String task = !activities.all.isEmpty() && dice.chance(50) ? ", taskOf: " + activities.pick() : "";
        String name = activities.fresh();
        call("addActivityToken: {name: " + name + ", app: " + dice.pick(Sequence.APPS) + task + "}");
        if (dice.chance(90)) {
            call("setAppVisibility: {name: " + name + ", visible: true}");
        }
        if (dice.chance(85)) {
            call("setFocusedApp: " + name);
        }
    }

    private String addToken() {
        // Android 9 throws a NullPointerException at a token for a display that does not exist.
        int display = anyDisplay();
        return addToken(requests.tokenType(), displays.contains(display) ? display : 0);
    }

    private String addToken(String type, int display) {
        String name =
                !tokens.all.isEmpty() && sometimes(Feature.STALE_NAMES, 10) ? dice.pick(tokens.all) : tokens.fresh();
        tokenTypes.put(name, type);
        displayOf.put(name, display);
        call("addToken: {name: " + name + ", type: " + type + onDisplay(display) + "}");
        return name;
    }

    private void addWindow() {
        String app = dice.chance(20) ? AppInfo.SYSTEM_PACKAGE : dice.pick(Sequence.APPS);
        String token = null;
        String type;
        int roll = dice.between(0, 100);
        if (roll < 35 || windows.all.isEmpty()) {
            type = requests.applicationType();
            token = activities.pick();
            if (sometimes(Feature.REQUESTS, 30)) {
                call("requestStartingWindow: " + token);
                type = dice.chance(85) ? "APPLICATION_STARTING" : type;
            }
        } else if (roll < 55) {
            type = WindowRequests.subWindowType(dice);
            token = windows.pick();
        } else if (roll < 73) {
            token = tokens.all.isEmpty() || dice.chance(50) ? addToken() : tokens.pick();
            type = Objects.requireNonNull(tokenTypes.get(token));
        } else if (roll < 85) {
            type = requests.alertType();
        } else {
            type = requests.systemType();
            app = dice.chance(85) ? AppInfo.SYSTEM_PACKAGE : app;
        }
        addWindow(app, type, dice.chance(10) ? anyToken() : token, roll >= 55 || type.endsWith("STARTING"));
    }

    private void addWindow(String app, String type, @Nullable String token, boolean seldomFocusable) {
        // On Android 9, a sub-window that asks for another display than its parent's is half on each, which is not
        // modelled.
        boolean stray =
                (version != AndroidVersion.V9 || !windows.all.contains(token)) && sometimes(Feature.DISPLAYS, 5);
        int display = token == null || stray ? anyDisplay() : displayOf.getOrDefault(token, 0);
        String used = !windows.all.isEmpty() && sometimes(Feature.STALE_NAMES, 10) ? dice.pick(windows.all) : null;
        String name = used != null && displayOf.getOrDefault(used, 0) == display ? used : windows.fresh();
        displayOf.put(name, display);
        String keys = ", app: " + app + ", type: " + type + (token == null ? "" : ", token: " + token)
                + onDisplay(display) + requests.options(seldomFocusable);
        if (sometimes(Feature.REQUESTS, 8)) {
            keys += ", windowContext: " + (dice.chance(60) ? type : requests.alertType());
        }
        call("addWindow: {name: " + name + keys + "}");
        if (dice.chance(80)) {
            relayout(name, dice.chance(92) ? "visible" : "invisible");
        }
    }

    private void show(String window, String keys) {
        call("addWindow: {name: " + window + keys + "}");
        relayout(window, "visible");
    }

    private void relayout(String window, String visibility) {
        call("relayout: {name: " + window + ", visibility: " + visibility + "}");
        if (visibility.equals("visible") && dice.chance(88)) {
            call("finishDrawing: " + window);
        }
    }

    private @Nullable String anyToken() {
        List<String> names = dice.pick(List.of(windows.all, tokens.all, activities.all, List.of()));
        return names.isEmpty() ? null : dice.pick(names);
    }

    private int anyDisplay() {
        if (!sometimes(Feature.DISPLAYS, 45)) {
            return 0;
        }
        return displays.isEmpty() || dice.chance(10) ? dice.between(0, MOST_DISPLAYS) : dice.pick(displays);
    }

    static String onDisplay(int display) {
        return display == 0 ? "" : ", display: " + display;
    }

    private void call(String step) {
        calls++;
        steps.add(step);
        if (!sometimes(Feature.BURSTS, 50)) {
            steps.add(sometimes(Feature.LONG_WAITS, 4) ? "wait: 6s" : "wait: 50ms");
        }
    }

    private void callAndWait(String step, String time) {
        calls++;
        steps.addAll(List.of("wait: 50ms", step, "wait: " + time));
    }

    private boolean sometimes(Feature feature, int percent) {
        return features.contains(feature) && dice.chance(percent);
    }
}
