package dev.scissors.conformance.compare;

import dev.scissors.platform.view.Gravity;
import dev.scissors.platform.view.WindowType;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes up what a new window asks for, apart from its token. */
record WindowRequests(Dice dice, Set<Feature> features) {
    private static final List<String> APPLICATION_TYPES = List.of(
            "BASE_APPLICATION",
            "BASE_APPLICATION",
            "APPLICATION",
            "APPLICATION",
            "APPLICATION",
            "APPLICATION_STARTING",
            "DRAWN_APPLICATION");
    private static final List<String> TOKEN_TYPES = List.of(
            "INPUT_METHOD",
            "INPUT_METHOD",
            "WALLPAPER",
            "TOAST",
            "DREAM",
            "ACCESSIBILITY_OVERLAY",
            "VOICE_INTERACTION",
            "QS_DIALOG");
    private static final List<String> ALERT_TYPES = List.of(
            "PHONE",
            "SYSTEM_ALERT",
            "TOAST",
            "TOAST",
            "SYSTEM_OVERLAY",
            "PRIORITY_PHONE",
            "SYSTEM_ERROR",
            "APPLICATION_OVERLAY",
            "APPLICATION_OVERLAY");
    private static final List<String> SYSTEM_TYPES = List.of(
            "STATUS_BAR",
            "SEARCH_BAR",
            "SYSTEM_ALERT",
            "SYSTEM_OVERLAY",
            "SYSTEM_DIALOG",
            "KEYGUARD_DIALOG",
            "SYSTEM_ERROR",
            "INPUT_METHOD_DIALOG",
            "STATUS_BAR_PANEL",
            "NAVIGATION_BAR",
            "VOLUME_OVERLAY",
            "NAVIGATION_BAR_PANEL",
            "SCREENSHOT",
            "APPLICATION_OVERLAY");
    static final Set<String> ONE_FOR_ALL_DISPLAYS = Set.of("INPUT_METHOD", "WALLPAPER", "STATUS_BAR", "NAVIGATION_BAR");
    private static final List<Integer> EDGE_TYPES = List.of(0, 5, 99, 100, 999, 1006, 1999, 2999, 3000);
    private static final List<String> LAYOUT_FLAGS = List.of(
            "LAYOUT_IN_SCREEN",
            "LAYOUT_IN_SCREEN",
            "LAYOUT_INSET_DECOR",
            "LAYOUT_INSET_DECOR",
            "LAYOUT_NO_LIMITS",
            "FULLSCREEN",
            "FORCE_NOT_FULLSCREEN",
            "SCALED",
            "LAYOUT_IN_OVERSCAN",
            "LAYOUT_ATTACHED_IN_DECOR",
            "DRAWS_SYSTEM_BAR_BACKGROUNDS");
    private static final List<String> OTHER_FLAGS = List.of(
            "SHOW_WALLPAPER",
            "SHOW_WALLPAPER",
            "DIM_BEHIND",
            "NOT_TOUCHABLE",
            "NOT_TOUCH_MODAL",
            "WATCH_OUTSIDE_TOUCH",
            "SHOW_WHEN_LOCKED",
            "DISMISS_KEYGUARD",
            "KEEP_SCREEN_ON",
            "SECURE",
            "TRANSLUCENT_STATUS",
            "TRANSLUCENT_NAVIGATION");

    String applicationType() {
        return dice.pick(APPLICATION_TYPES);
    }

    static String subWindowType(Dice dice) {
        return WindowType.NAMES.nameOf(
                dice.between(WindowType.APPLICATION_PANEL, WindowType.APPLICATION_ABOVE_SUB_PANEL + 1));
    }

    String tokenType() {
        return allowed(
                () -> features.contains(Feature.ALL_TYPES) && dice.chance(20) ? systemType() : dice.pick(TOKEN_TYPES));
    }

    String alertType() {
        return dice.pick(ALERT_TYPES);
    }

    String systemType() {
        return allowed(this::anySystemType);
    }

    private String allowed(Supplier<String> types) {
        return Stream.generate(types)
                .filter(type -> !features.contains(Feature.DISPLAYS) || !ONE_FOR_ALL_DISPLAYS.contains(type))
                .findFirst()
                .orElseThrow();
    }

    private String anySystemType() {
        if (!features.contains(Feature.ALL_TYPES)) {
            return dice.pick(SYSTEM_TYPES);
        }
        return dice.chance(10)
                ? dice.pick(EDGE_TYPES).toString()
                : WindowType.NAMES.nameOf(
                        dice.between(WindowType.STATUS_BAR, WindowType.TRUSTED_APPLICATION_OVERLAY + 1));
    }

    /** The keys that follow the type and the token, each led by a comma. */
    String options(boolean seldomFocusable) {
        SortedSet<String> flags = new TreeSet<>(dice.some(List.of("NOT_FOCUSABLE"), seldomFocusable ? 75 : 25));
        flags.addAll(dice.some(List.of("ALT_FOCUSABLE_IM"), 15));
        flags.addAll(dice.some(LAYOUT_FLAGS, features.contains(Feature.LAYOUT_FLAGS) ? 18 : 0));
        flags.addAll(dice.some(OTHER_FLAGS, features.contains(Feature.OTHER_FLAGS) ? 12 : 0));
        return (flags.isEmpty() ? "" : ", flags: " + flags) + placement();
    }

    private String placement() {
        List<String> keys = List.of(
                ", width: " + dice.between(1, 500),
                ", height: " + dice.between(1, 800),
                ", x: " + dice.between(-100, 300),
                ", y: " + dice.between(-100, 300),
                ", gravity: " + gravity());
        return String.join("", dice.some(keys, features.contains(Feature.PLACEMENT) ? 50 : 0));
    }

    private int gravity() {
        int gravity = 0;
        for (String part : dice.some(Gravity.NAMES.all(), 12)) {
            gravity |= Gravity.NAMES.valueOf(part).orElseThrow();
        }
        return gravity;
    }
}
