package dev.scissors.workbench.search.exhaustive;

import dev.scissors.workbench.search.exhaustive.zone.Outline;
import dev.scissors.workbench.search.exhaustive.zone.Zone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The zones in which each resting device has been reached, and which of them have yet to be followed. A zone that is
 * covered by a known one is dropped, and zones that add up to one are joined. That works best if all the ways to a device
 * are known before it is left, so the zone that must be left soonest goes first.
 */
final class Frontier {
    /** A device, some of its times, and what the way to them has cost. */
    static final class Reached {
        final Rest rest;
        final Zone zone;
        final int spent;
        final Derivation origin;
        private final Outline outline;
        private final long number;
        private final long deadline;
        private boolean replaced;

        private Reached(Rest rest, Zone zone, int spent, Derivation origin, long number) {
            this.rest = rest;
            this.zone = zone;
            this.spent = spent;
            this.origin = origin;
            this.number = number;
            outline = new Outline(zone);
            deadline = zone.latest(Zone.NOW);
        }
    }

    /** @param deadline the latest of this zone's and of those followed before it, none of which includes a later zone */
    private record Followed(Zone zone, Outline outline, int spent, long deadline, int leastSpent) {}

    private record Known(List<Reached> waiting, List<Followed> followed) {}

    private static final Comparator<Reached> SOONEST = Comparator.<Reached>comparingLong(reached -> reached.deadline)
            .thenComparingInt(reached -> -reached.rest.openRanges.size())
            .thenComparingInt(reached -> reached.spent)
            .thenComparingLong(reached -> reached.number);

    private final Map<Rest, Known> known = new HashMap<>();
    private final PriorityQueue<Reached> queue = new PriorityQueue<>(SOONEST);
    private long added;

    /** Returns whether no zone of this device has been as cheap. */
    boolean add(Rest rest, Zone zone, int spent, Derivation origin) {
        Known zones = known.computeIfAbsent(rest, unused -> new Known(new ArrayList<>(2), new ArrayList<>(2)));
        Reached arrived = new Reached(rest, zone, spent, origin, added++);
        boolean cheapest = true;
        for (int i = zones.waiting().size() - 1; i >= 0; i--) {
            Reached other = zones.waiting().get(i);
            cheapest &= other.spent > spent;
            if (other.spent <= spent && other.outline.meets(arrived.outline) && other.zone.includes(zone)) {
                return false;
            }
        }
        for (int i = zones.followed().size() - 1; i >= 0; i--) {
            Followed other = zones.followed().get(i);
            cheapest &= other.leastSpent() > spent;
            if (other.deadline() < arrived.deadline) {
                break;
            } else if (other.spent() <= spent
                    && other.outline().meets(arrived.outline)
                    && other.zone().includes(zone)) {
                return false;
            }
        }
        Reached reached = absorb(zones.waiting(), arrived);
        zones.waiting().add(reached);
        queue.add(reached);
        return cheapest;
    }

    private static Reached absorb(List<Reached> waiting, Reached arrived) {
        Reached whole = arrived;
        for (int i = waiting.size() - 1; i >= 0; i--) {
            Reached other = waiting.get(i);
            if (!other.outline.meets(whole.outline)) {
                continue;
            } else if (other.spent >= whole.spent && whole.zone.includes(other.zone)) {
                waiting.remove(i).replaced = true;
                continue;
            }
            Zone joined = other.spent == whole.spent ? whole.zone.joinedWith(other.zone) : null;
            if (joined != null) {
                waiting.remove(i).replaced = true;
                Derivation either = new Derivation.Joined(whole.zone, whole.origin, other.origin);
                whole = new Reached(whole.rest, joined, whole.spent, either, whole.number);
                i = waiting.size();
            }
        }
        return whole;
    }

    /** Null once there is none. */
    @Nullable
    Reached next() {
        Reached next = queue.poll();
        while (next != null && next.replaced) {
            next = queue.poll();
        }
        if (next != null) {
            Known zones = Objects.requireNonNull(known.get(next.rest));
            zones.waiting().remove(next);
            List<Followed> followed = zones.followed();
            Followed last = followed.isEmpty() ? null : followed.get(followed.size() - 1);
            followed.add(new Followed(
                    next.zone,
                    next.outline,
                    next.spent,
                    last == null ? next.deadline : Math.max(last.deadline(), next.deadline),
                    last == null ? next.spent : Math.min(last.leastSpent(), next.spent)));
        }
        return next;
    }
}
