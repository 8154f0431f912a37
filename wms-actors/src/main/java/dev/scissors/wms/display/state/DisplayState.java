package dev.scissors.wms.display.state;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.view.Configuration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One display and everything on it.
 *
 * @param tokens every token, activities' too, in the order of the container tree from the bottom
 * @param stacks bottom first
 * @param surfaces the windows in the order in which their surfaces are composited, bottom first
 */
public record DisplayState(
        Screen screen,
        List<WindowToken> tokens,
        List<TaskStack> stacks,
        DisplayTargets targets,
        AppTransition transition,
        List<Token> surfaces) {

    /** What Android keeps in flags. {@link DisplayChange} says what each means. */
    public enum DisplayFact {
        ENABLED,
        FOCUS_ELSEWHERE,
        SHARES_FOCUS,
        FOCUS_MAY_CHANGE,
        SOMEONE_LOSING_FOCUS,
        LAYOUT_NEEDED,
        WALLPAPER_MAY_CHANGE,
        WALLPAPER_TIMED_OUT,
        SKIP_TRANSITION_ANIMATION,
        WAITING_FOR_CONFIG,
        FROZEN,
        FREEZE_TIMED_OUT,
        WINDOWS_FREEZING,
        REDRAW_UNCONFIRMED,
        ROTATING
    }

    public static final int NO_DISPLAY = -1;
    public static final DisplayState ABSENT = new DisplayState(
            new Screen(NO_DISPLAY, new Configuration(0, 0, 0), 0, 0, Facts.none()),
            List.of(),
            List.of(),
            DisplayTargets.NONE,
            AppTransition.NONE,
            List.of());

    /**
     * @param wantedRotation what the sensor says, which a frozen display has yet to follow
     * @param deferDepth how many callers hold surface placement back
     */
    public record Screen(
            int id, Configuration configuration, int wantedRotation, int deferDepth, Facts<DisplayFact> facts) {
        Screen with(DisplayFact fact, boolean holds) {
            return new Screen(id, configuration, wantedRotation, deferDepth, facts.with(fact, holds));
        }
    }

    public boolean has(DisplayFact fact) {
        return screen.facts().has(fact);
    }

    public int indexOf(Token key) {
        for (int index = tokens.size() - 1; index >= 0; index--) {
            if (Tokens.same(tokens.get(index).key(), key)) {
                return index;
            }
        }
        return -1;
    }

    public @Nullable TaskStack stack(int id) {
        return Lists.find(stacks, stack -> stack.id() == id);
    }

    public @Nullable TaskStack stackOfTask(int task) {
        return Lists.find(stacks, stack -> stack.indexOf(task) >= 0);
    }

    DisplayState withScreen(Screen screen) {
        return new DisplayState(screen, tokens, stacks, targets, transition, surfaces);
    }

    DisplayState withTokens(List<WindowToken> tokens) {
        return new DisplayState(screen, tokens, stacks, targets, transition, surfaces);
    }

    DisplayState withStacks(List<TaskStack> stacks) {
        return new DisplayState(screen, tokens, stacks, targets, transition, surfaces);
    }

    DisplayState withTargets(DisplayTargets targets) {
        return new DisplayState(screen, tokens, stacks, targets, transition, surfaces);
    }

    DisplayState withTransition(AppTransition transition) {
        return new DisplayState(screen, tokens, stacks, targets, transition, surfaces);
    }

    DisplayState withSurfaces(List<Token> surfaces) {
        return new DisplayState(screen, tokens, stacks, targets, transition, surfaces);
    }

    DisplayState withStack(int id, UnaryOperator<TaskStack> change) {
        return withStacks(Lists.update(stacks, stack -> stack.id() == id, change));
    }

    DisplayState withToken(Token key, UnaryOperator<WindowToken> change) {
        int index = indexOf(key);
        return withTokens(Lists.set(tokens, index, change.apply(tokens.get(index))));
    }

    DisplayState withWindow(Token client, UnaryOperator<WindowState> change) {
        return withWindowsAround(
                client, (windows, index) -> Lists.set(windows, index, change.apply(windows.get(index))));
    }

    /** Changes the list of windows that holds this one; the function is also given the window's index in it. */
    DisplayState withWindowsAround(Token client, BiFunction<List<WindowState>, Integer, List<WindowState>> change) {
        for (int index = tokens.size() - 1; index >= 0; index--) {
            WindowToken token = tokens.get(index);
            int position = token.indexOf(client);
            if (position >= 0) {
                return withTokens(Lists.set(tokens, index, token.withWindows(change.apply(token.windows(), position))));
            }
        }
        throw new IllegalStateException("display " + screen.id() + " has no window " + client);
    }

    /** Brings the activities, which lie side by side, into the order of their stacks and tasks. */
    DisplayState withActivitiesSorted() {
        int first = Lists.indexOf(tokens, token -> token.activity() != null);
        if (first < 0) {
            return this;
        }
        Map<Integer, Integer> heights = new HashMap<>();
        for (TaskStack stack : stacks) {
            stack.tasks().forEach(task -> heights.put(task.id(), heights.size()));
        }
        int end = first;
        while (end < tokens.size() && tokens.get(end).activity() != null) {
            end++;
        }
        List<WindowToken> sorted = new ArrayList<>(tokens);
        sorted.subList(first, end)
                .sort(Comparator.comparingInt(token -> heights.getOrDefault(
                        Objects.requireNonNull(token.activity()).task(), 0)));
        return withTokens(List.copyOf(sorted));
    }
}
