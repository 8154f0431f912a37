package dev.scissors.workbench.search.explain;

import dev.scissors.platform.protocol.Address;
import dev.scissors.platform.protocol.Entry;
import dev.scissors.platform.trace.KernelEvent;
import dev.scissors.workbench.search.experiment.StepNames;
import dev.scissors.workbench.search.experiment.TracedRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Two steps that change places between a schedule with a finding and one without it.
 *
 * @param first of the failing run
 * @param second of the failing run; null if it never gets that far
 * @param inTime the second, in the other run
 * @param otherwise what becomes of the finding there
 * @param weight how much the two say about the finding
 */
record Reversal(Entry first, @Nullable Entry second, TracedRun other, Entry inTime, Fate otherwise, int weight) {
    private static final int MOST_STEPS = 600;

    private static final int CAN_BE_SHOWN = 4;

    /** A step of the other run, with its like in the failing run if there is one. */
    private record Step(StepNames.Name name, Entry entry, @Nullable Entry shown, int weight) {}

    /**
     * Of the steps that change places, the two that say most about the finding; null if none concerns it.
     *
     * @param barely a failing run that differs from {@code other} as little as can be, so that nothing else changes places
     */
    static @Nullable Reversal between(
            Concerns concerns, StepNames failing, TracedRun barely, TracedRun other, Fate otherwise) {
        StepNames near = new StepNames(barely);
        StepNames safe = new StepNames(other);
        List<Step> steps = candidates(concerns, failing, barely, near, other, safe);
        Reversal best = null;
        for (Step first : steps) {
            Entry early = first.shown();
            if (early == null || early.step() > concerns.report.step()) {
                continue;
            }
            for (Step second : steps) {
                boolean swapped = safe.order(second.name()) < safe.order(first.name())
                        && near.order(first.name()) < near.order(second.name())
                        && failing.order(first.name()) < failing.order(second.name());
                int weight = swapped ? weigh(concerns.run, other, first, second) : 0;
                // Of two actions that say as much, the later is nearer to the race: the notifyAll, and not its
                // synchronized.
                boolean isNearer = best != null
                        && weight == best.weight()
                        && second.entry().equals(best.inTime())
                        && early.event() instanceof KernelEvent.Acted
                        && early.cause() == best.first().cause()
                        && early.step() > best.first().step();
                if (weight > (best == null ? 0 : best.weight()) || isNearer) {
                    best = new Reversal(early, second.shown(), other, second.entry(), otherwise, weight);
                }
            }
        }
        return best;
    }

    /** Whether both steps concern the finding, and both can be shown. */
    boolean isClear() {
        return weight >= 2 * Concerns.ACTS_ON_IT + CAN_BE_SHOWN;
    }

    private static int weigh(TracedRun shown, TracedRun other, Step first, Step second) {
        Entry late = second.shown();
        // What one line did in the other run and another line does here is no swap, though it has the same effect.
        if (Math.max(first.weight(), second.weight()) < Concerns.CONCERNED
                || (late != null && shown.lineOf(late) != other.lineOf(second.entry()))) {
            return 0;
        }
        int weight = first.weight() + second.weight();
        Entry early = Objects.requireNonNull(first.shown());
        if (late == null
                ? Objects.equals(other.origin(first.entry()), other.origin(second.entry()))
                : Objects.equals(shown.origin(early), shown.origin(late))) {
            // Two effects of one action that change places are mostly a result of the race, and not the race.
            return weight / 3;
        }
        // A step that the failing run has can be shown in its session.
        return late != null && second.weight() >= Concerns.TELLING ? weight + CAN_BE_SHOWN : weight;
    }

    /** The steps of the other run that say anything, from a little before the point where the two runs part. */
    private static List<Step> candidates(
            Concerns concerns, StepNames failing, TracedRun barely, StepNames near, TracedRun other, StepNames safe) {
        int parting = 0;
        while (parting + 1 < Math.min(barely.turns().size(), other.turns().size())
                && barely.turns()
                        .get(parting)
                        .choice()
                        .equals(other.turns().get(parting).choice())) {
            parting++;
        }
        long from = 2L * other.turns().get(parting).before();
        Set<Address<?>> consulted = concerns.consultedIn(other);
        List<Step> steps = new ArrayList<>();
        for (Entry entry :
                other.entries().subList(other.booted(), other.entries().size())) {
            StepNames.Name name = safe.of(entry);
            Entry shown = failing.find(name);
            int weight = Math.max(concerns.weightIn(other, entry), shown == null ? 0 : concerns.weight(shown));
            if (shown == null && StepNames.lockOf(entry.event()) != null) {
                // A lock that the failing run never asks for is not what it hangs on.
                continue;
            }
            weight += concerns.touches(entry) && consulted.contains(entry.actor()) ? 1 : 0;
            boolean moved = safe.order(name) != near.order(name);
            if (safe.order(name) >= from
                    && weight > 0
                    && (moved || weight >= Concerns.TELLING)
                    && (steps.size() < MOST_STEPS || weight >= Concerns.TELLING)
                    && steps.size() < 2 * MOST_STEPS) {
                steps.add(new Step(name, entry, shown, weight));
            }
        }
        return steps;
    }
}
