package dev.scissors.ams.state;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Token;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What Android's TransitionController keeps. One transition collects at a time, and several may play.
 *
 * @param queuedToBack the tasks that wait for a transition of their own, to be moved to the back
 */
public record TransitionBook(@Nullable Transition collecting, List<Transition> playing, List<Integer> queuedToBack) {
    static final TransitionBook EMPTY = new TransitionBook(null, List.of(), List.of());

    public boolean isBusy() {
        return collecting != null || !playing.isEmpty();
    }

    public boolean turnsDisplay() {
        return (collecting != null && collecting.wholeDisplay())
                || playing.stream().anyMatch(Transition::wholeDisplay);
    }

    public boolean includes(ActivityRecord activity) {
        return (collecting != null && collecting.includes(activity))
                || Lists.indexOf(playing, one -> one.includes(activity)) >= 0;
    }

    public @Nullable Transition playing(int id) {
        return Lists.find(playing, one -> one.id() == id);
    }

    /** The lowest that is free. A counter would keep equal states apart. */
    int freeId() {
        int id = 1;
        while (playing(id) != null) {
            id++;
        }
        return id;
    }

    TransitionBook withCollecting(@Nullable Transition changed) {
        return new TransitionBook(changed, playing, queuedToBack);
    }

    TransitionBook change(UnaryOperator<Transition> change) {
        return withCollecting(change.apply(Objects.requireNonNull(collecting)));
    }

    TransitionBook play(List<Token> shown) {
        return new TransitionBook(
                null, Lists.plus(playing, Objects.requireNonNull(collecting).showing(shown)), queuedToBack);
    }

    TransitionBook without(int id) {
        return new TransitionBook(collecting, Lists.without(playing, one -> one.id() == id), queuedToBack);
    }

    TransitionBook withQueue(List<Integer> changed) {
        return new TransitionBook(collecting, playing, changed);
    }
}
