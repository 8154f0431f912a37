package dev.scissors.conformance.compare;

import dev.scissors.conformance.judge.Answers;
import dev.scissors.platform.core.AndroidVersion;
import dev.scissors.platform.core.Lists;
import dev.scissors.platform.ipc.window.DrawState;
import dev.scissors.platform.view.WindowType;
import dev.scissors.workbench.scenario.DirectCall;
import dev.scissors.workbench.scenario.Step;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The things that are compared, most basic first: a difference in one tends to cause differences in the later ones. */
enum Aspect {
    RESULT(Answers::result),
    ORDER(answers -> eachWindow(answers, window -> true, Answers.Window::display)),
    FOCUS(Answers::focus),
    IME_TARGET(Answers::imeTarget),
    BASE_LAYER(answers -> eachWindow(answers, window -> true, Answers.Window::baseLayer)),
    DRAW_STATE(answers -> eachWindow(answers, window -> true, Answers.Window::drawState)),
    WALLPAPER_TARGET(Answers::wallpaperTarget),
    SHOWN(answers -> eachWindow(answers, window -> true, Answers.Window::shown)),
    FRAME(answers -> eachWindow(answers, Answers.Window::shown, Answers.Window::frame)),
    SURFACE_ORDER(Answers::composited);

    private static final Set<Integer> PLACED_AS_ON_9 =
            Set.of(WindowType.STATUS_BAR, WindowType.NAVIGATION_BAR, WindowType.INPUT_METHOD, WindowType.DOCK_DIVIDER);

    private final Function<Answers, @Nullable Object> reading;

    Aspect(Function<Answers, @Nullable Object> reading) {
        this.reading = reading;
    }

    /** Whether the two must agree on this after a step, given Android's answers up to it. */
    boolean isCompared(AndroidVersion version, List<Answers> soFar, Step step) {
        Answers android = soFar.get(soFar.size() - 1);
        return switch (this) {
            // Android looks for it at its next frame, or in any placement that comes sooner.
            case WALLPAPER_TARGET -> step instanceof Step.Wait;
            case SHOWN -> !flickers(version, android);
            case FRAME -> isLayoutModelled(version, soFar) && !flickers(version, android);
            case SURFACE_ORDER -> !hasDivider(version, android) && !flickers(version, android);
            default -> true;
        };
    }

    /**
     * What a dream does to layout on Android 9 is not modelled. On 15 the bars and the keyboard take room through the insets
     * that their owners provide, and those of direct calls provide none. The model places them, and the divider, as
     * on 9. A window that is gone keeps its frame, so even one of them that has left counts.
     */
    private static boolean isLayoutModelled(AndroidVersion version, List<Answers> soFar) {
        return version == AndroidVersion.V9
                ? count(soFar.get(soFar.size() - 1), window -> window.type() == WindowType.DREAM) == 0
                : soFar.stream()
                        .allMatch(answers -> count(answers, window -> PLACED_AS_ON_9.contains(window.type())) == 0);
    }

    /** Android 9 shows and hides another type of window on a wallpaper's token in turn, in every pass, and never rests. */
    private static boolean flickers(AndroidVersion version, Answers android) {
        return version == AndroidVersion.V9
                && count(
                                android,
                                window -> window.tokenType() == WindowType.WALLPAPER
                                        && WindowType.isSystem(window.type())
                                        && window.type() != WindowType.WALLPAPER
                                        && window.drawState() == DrawState.HAS_DRAWN)
                        > 0;
    }

    /** What a split screen's divider does to layers on Android 9 is not modelled. */
    private static boolean hasDivider(AndroidVersion version, Answers android) {
        return version == AndroidVersion.V9
                && count(
                                android,
                                window -> window.type() == WindowType.DOCK_DIVIDER
                                        || window.tokenType() == WindowType.DOCK_DIVIDER)
                        > 0;
    }

    private static long count(Answers answers, Predicate<Answers.Window> wanted) {
        return answers.windows().stream().filter(wanted).count();
    }

    @Nullable
    Object of(Answers answers, Step step) {
        return reading.apply(this == FRAME ? answers.only(laidOutBy(step, answers)) : answers);
    }

    /** Both sides put layout off, though not equally long. A relayout makes both lay out the window's display. */
    private static Predicate<Answers.Window> laidOutBy(Step step, Answers answers) {
        Answers.Window asked = step instanceof DirectCall.Relayout relayout
                ? Lists.find(answers.windows(), window -> window.title().equals(relayout.name()))
                : null;
        return window -> asked != null && window.display() == asked.display();
    }

    private static List<Map.Entry<String, Object>> eachWindow(
            Answers answers, Predicate<Answers.Window> counts, Function<Answers.Window, Object> fact) {
        return answers.windows().stream()
                .filter(counts)
                .map(window -> Map.entry(window.title(), fact.apply(window)))
                .toList();
    }
}
