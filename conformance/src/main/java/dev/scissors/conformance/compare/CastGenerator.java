package dev.scissors.conformance.compare;

import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.AppInfo;
import dev.scissors.platform.core.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Makes up a sequence for a cast of a few windows, of the kinds that have rules of their own. They come, draw, hide, go
 * and come again, in every order. {@link SequenceGenerator} covers far more types, flags and wrong calls, but seldom makes
 * many calls on one window, or on two such windows at once.
 */
final class CastGenerator {
    private static final List<String> ACTIVITY_TYPES =
            List.of("BASE_APPLICATION", "APPLICATION", "APPLICATION_STARTING");
    private static final List<String> TOKEN_TYPES =
            List.of("INPUT_METHOD", "INPUT_METHOD", "WALLPAPER", "WALLPAPER", "TOAST", "VOICE_INTERACTION");
    private static final List<String> FREE_TYPES = List.of(
            "STATUS_BAR", "NAVIGATION_BAR", "TOAST", "INPUT_METHOD_DIALOG", "APPLICATION_OVERLAY", "SYSTEM_ERROR");
    private static final List<String> FLAGS = List.of(
            "NOT_FOCUSABLE",
            "NOT_FOCUSABLE",
            "SHOW_WALLPAPER",
            "SHOW_WALLPAPER",
            "ALT_FOCUSABLE_IM",
            "FULLSCREEN",
            "LAYOUT_IN_SCREEN",
            "NOT_TOUCHABLE");

    private enum Stage {
        ABSENT,
        ADDED,
        LAID_OUT,
        DRAWN
    }

    /** A token or an activity. A removed activity never comes back, so its successor has a new name. */
    private static final class Holder {
        final String base;
        final @Nullable String type;
        int lives;
        int display;
        boolean present;
        boolean visible;

        Holder(String base, @Nullable String type) {
            this.base = base;
            this.type = type;
        }

        String name() {
            return type == null ? base + "n" + lives : base;
        }
    }

    private static final class Window {
        final String name;
        final String app;
        final String type;
        final String options;

        @Nullable
        Holder holder;

        @Nullable
        Window parent;

        int display;
        Stage stage = Stage.ABSENT;

        Window(String name, String app, String type, String options) {
            this.name = name;
            this.app = app;
            this.type = type;
            this.options = options;
        }
    }

    private final AndroidVersion version;
    private final Dice dice;
    private final int waitPercent;
    private final int strayPercent;
    private final List<Holder> holders = new ArrayList<>();
    private final List<Window> cast = new ArrayList<>();
    private final List<String> steps = new ArrayList<>();
    private final List<Integer> displays = new ArrayList<>(List.of(0));
    private int calls;

    private CastGenerator(AndroidVersion version, long seed) {
        this.version = version;
        dice = new Dice(seed);
        for (int id = 1; id <= 2 && dice.chance(id == 1 ? 25 : 50); id++) {
            displays.add(id);
            callAndWait("addDisplay: {id: " + id + ", width: 800, height: 480}");
        }
        // See Feature.DISPLAYS for what a sequence with more displays has to leave out.
        waitPercent = displays.size() > 1 ? 100 : dice.pick(List.of(10, 30, 60, 100));
        strayPercent = dice.pick(List.of(15, 30, 45));
    }

    /** @param calls at least this many steps that are not waits */
    static Sequence generate(AndroidVersion version, long seed, int calls) {
        CastGenerator generator = new CastGenerator(version, seed);
        for (int left = generator.dice.between(3, 8); left > 0; left--) {
            generator.cast.add(generator.newWindow());
        }
        while (generator.calls < calls) {
            generator.next();
        }
        generator.steps.add("wait: 50ms");
        return new Sequence(version, List.copyOf(generator.steps));
    }

    private Window newWindow() {
        List<Window> parents = Lists.without(cast, window -> window.parent != null);
        int roll = dice.between(parents.isEmpty() ? 1 : 0, 6);
        String type =
                switch (roll) {
                    case 0 -> WindowRequests.subWindowType(dice);
                    case 1, 2 -> dice.pick(ACTIVITY_TYPES);
                    case 3, 4 -> pickType(TOKEN_TYPES);
                    default -> pickType(FREE_TYPES);
                };
        SortedSet<String> flags = new TreeSet<>(dice.some(FLAGS, 25));
        Window window = new Window(
                "w" + (cast.size() + 1),
                roll == 5 && !type.equals("TOAST") ? AppInfo.SYSTEM_PACKAGE : dice.pick(List.of("old", "old", "new")),
                type,
                (flags.isEmpty() ? "" : ", flags: " + flags) + (dice.chance(40) ? ", height: 200" : ""));
        window.parent = roll == 0 ? dice.pick(parents) : null;
        window.holder = roll == 0 || roll == 5 ? null : holderFor(roll <= 2 ? null : type);
        return window;
    }

    private String pickType(List<String> types) {
        return dice.pick(
                displays.size() > 1 ? Lists.without(types, WindowRequests.ONE_FOR_ALL_DISPLAYS::contains) : types);
    }

    /** @param type null for an activity */
    private Holder holderFor(@Nullable String type) {
        List<Holder> alike = Lists.without(holders, holder -> !Objects.equals(holder.type, type));
        if (!alike.isEmpty() && dice.chance(60)) {
            return dice.pick(alike);
        }
        holders.add(new Holder((type == null ? "A" : "T") + (holders.size() + 1), type));
        return holders.get(holders.size() - 1);
    }

    private void next() {
        Window window = dice.pick(cast);
        if (window.stage != Stage.DRAWN && (window.stage == Stage.ABSENT || !dice.chance(strayPercent))) {
            do {
                advance(window);
            } while (window.stage != Stage.DRAWN && dice.chance(60));
        } else if (window.holder != null && dice.chance(40)) {
            disturb(window.holder);
        } else {
            disturb(window);
        }
    }

    /** The next call of a client that wants its window on the screen. */
    private void advance(Window window) {
        switch (window.stage) {
            case ABSENT -> add(window);
            case ADDED -> relayout(window, "visible");
            case LAID_OUT, DRAWN -> {
                call("finishDrawing: " + window.name);
                window.stage = Stage.DRAWN;
            }
        }
    }

    private void add(Window window) {
        String token = "";
        if (window.parent != null) {
            if (window.parent.stage == Stage.ABSENT) {
                add(window.parent);
            }
            token = ", token: " + window.parent.name;
        } else if (window.holder != null) {
            if (!window.holder.present) {
                add(window.holder);
            }
            token = ", token: " + window.holder.name();
            if (version != AndroidVersion.V9 && window.type.equals("APPLICATION_STARTING")) {
                call("requestStartingWindow: " + window.holder.name());
            }
        }
        window.display = window.parent != null
                ? window.parent.display
                : window.holder != null ? window.holder.display : dice.pick(displays);
        call("addWindow: {name: " + window.name + ", app: " + window.app + ", type: " + window.type + token
                + SequenceGenerator.onDisplay(window.display) + window.options + "}");
        window.stage = Stage.ADDED;
    }

    private void add(Holder holder) {
        List<Holder> activities = Lists.without(holders, other -> other.type != null || !other.present);
        holder.present = true;
        holder.visible = false;
        holder.lives++;
        if (holder.type != null) {
            holder.display = dice.pick(displays);
            call("addToken: {name: " + holder.name() + ", type: " + holder.type
                    + SequenceGenerator.onDisplay(holder.display) + "}");
            return;
        }
        String task = activities.isEmpty() || dice.chance(50)
                ? ""
                : ", taskOf: " + dice.pick(activities).name();
        call("addActivityToken: {name: " + holder.name() + ", app: new" + task + "}");
        if (dice.chance(80)) {
            setVisible(holder, true);
        }
    }

    private void disturb(Holder holder) {
        int roll = dice.between(0, 10);
        if (!holder.present) {
            add(holder);
        } else if (holder.type != null || roll < 2) {
            call("removeToken: " + holder.name());
            holder.present = false;
            cast.stream()
                    .filter(window -> holder.type == null && holder.equals(window.holder))
                    .forEach(this::forget);
        } else if (roll < 8) {
            setVisible(holder, roll == 2 ? holder.visible : !holder.visible);
        } else {
            call("setFocusedApp: " + (dice.chance(20) ? "null" : holder.name()));
        }
    }

    private void setVisible(Holder activity, boolean visible) {
        call("setAppVisibility: {name: " + activity.name() + ", visible: " + visible + "}");
        activity.visible = visible;
    }

    private void disturb(Window window) {
        int roll = dice.between(0, 20);
        if (roll < 5) {
            call("removeWindow: " + window.name);
            forget(window);
        } else if (roll < 16) {
            relayout(window, dice.pick(List.of("visible", "invisible", "gone")));
        } else if (roll == 16 && window.display != 0 && displays.contains(window.display)) {
            removeDisplay(window.display);
        } else if (roll < 19 || window.app.equals(AppInfo.SYSTEM_PACKAGE)) {
            call("finishDrawing: " + window.name);
        } else {
            callAndWait("kill: " + window.app);
            cast.stream().filter(other -> other.app.equals(window.app)).forEach(this::forget);
        }
    }

    private void removeDisplay(int id) {
        callAndWait("removeDisplay: " + id);
        displays.remove(Integer.valueOf(id));
        cast.stream().filter(window -> window.display == id).forEach(this::forget);
        holders.stream().filter(holder -> holder.display == id).forEach(holder -> holder.present = false);
    }

    private void forget(Window window) {
        cast.stream()
                .filter(other -> other.equals(window) || window.equals(other.parent))
                .forEach(gone -> gone.stage = Stage.ABSENT);
    }

    private void relayout(Window window, String visibility) {
        call("relayout: {name: " + window.name + ", visibility: " + visibility + "}");
        window.stage = visibility.equals("visible") ? Stage.LAID_OUT : Stage.ADDED;
    }

    private void callAndWait(String step) {
        calls++;
        steps.addAll(List.of("wait: 50ms", step, "wait: 50ms"));
    }

    private void call(String step) {
        calls++;
        steps.add(step);
        if (dice.chance(waitPercent)) {
            steps.add(dice.chance(5) ? "wait: 6s" : "wait: 50ms");
        }
    }
}
