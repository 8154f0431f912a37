package dev.scissors.workbench.search.exhaustive;

import dev.scissors.platform.actor.Choreographer;
import dev.scissors.workbench.search.exhaustive.instant.Arrival;
import dev.scissors.workbench.search.exhaustive.instant.InstantResult;
import dev.scissors.workbench.search.exhaustive.instant.InstantTask;
import dev.scissors.workbench.search.exhaustive.zone.Question;
import dev.scissors.workbench.search.exhaustive.zone.Zone;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Follows all the schedules within one bound from instant to instant. It works out which timers can fire next, and runs no model. */
final class Pass {
    private final Instants instants;
    private final int bound;
    private final int depth;
    private final Predicate<Derivation.Passed> notice;
    private final Frontier frontier = new Frontier();
    private final Set<Long> endings = new HashSet<>();
    private boolean over;

    /** Whether a greater bound would allow more schedules. With no bound, whether an instant was too much for the reduction. */
    boolean boundMattered;

    /** The time in the scenario up to which it has got. */
    long millis;

    /**
     * @param bound on the preemptions of a schedule, or {@link InstantTask#UNBOUNDED}
     * @param depth the bound to which instants are searched, which may be greater for the sake of a later pass
     * @param notice is given a way to each state in which a run ends, and each way to a finding. It answers whether to go on
     */
    Pass(Instants instants, int bound, int depth, Predicate<Derivation.Passed> notice) {
        this.instants = instants;
        this.bound = bound;
        this.depth = depth;
        this.notice = notice;
    }

    void cover() {
        frontier.add(instants.start, instants.zone, 0, new Derivation.Start());
        for (Frontier.Reached next = frontier.next(); next != null && goesOn(); next = frontier.next()) {
            millis = next.zone.latest(Zone.NOW) - instants.zone.latest(Zone.NOW);
            instants.effort.followed(next.rest);
            for (Rest.Part part : next.rest.split(next.zone)) {
                follow(next, part.zone(), new Arrival(part.due(), Map.of()));
            }
        }
    }

    private boolean goesOn() {
        return !over && instants.goesOn();
    }

    private void follow(Frontier.Reached from, Zone zone, Arrival arrival) {
        InstantResult result = over ? null : instants.resultOf(from.rest, arrival, depth - from.spent);
        if (result == null) {
            return;
        }
        Question question = result.question();
        if (question != null) {
            question.answersIn(zone).takeWhile(answer -> goesOn()).forEach(answer -> {
                Zone part = question.where(zone, answer);
                if (part != null) {
                    follow(from, part, arrival.answering(question, answer));
                }
            });
            return;
        }
        boundMattered |= result.boundMattered();
        over |= boundMattered && bound == InstantTask.UNBOUNDED;
        for (InstantResult.Exit exit : result.exits()) {
            if (exit.cost() > bound - from.spent) {
                boundMattered = true;
            } else if (exit.moves() != null
                    || from.rest.prefix == null
                    || !arrival.due().isEmpty()) {
                leave(from, zone, arrival, exit);
            }
        }
    }

    private void leave(Frontier.Reached from, Zone zone, Arrival arrival, InstantResult.Exit exit) {
        boolean ends = exit.ending() != null;
        if ((ends ? endings.add(exit.state()) : !exit.findings().isEmpty()) && goesOn()) {
            over = !notice.test(new Derivation.Passed(from.origin, zone, 0, exit));
        }
        if (ends || over) {
            return;
        }
        Rest rest = instants.restAfter(from.rest, arrival, exit);
        if (!exit.awaitsFrame()) {
            reach(rest, from, new Derivation.Passed(from.origin, zone, 0, exit));
            return;
        }
        // Frames are a grid, which no zone can describe, so each is a case of its own.
        for (long time = zone.earliest(Zone.NOW); time <= zone.latest(Zone.NOW) && goesOn(); ) {
            long frame = Choreographer.nextVsync(time);
            Zone before = Objects.requireNonNull(zone.between(Zone.NOW, Zone.ZERO, time, frame - 1));
            reach(rest, from, new Derivation.Passed(from.origin, before, frame, exit));
            time = frame;
        }
    }

    private void reach(Rest rest, Frontier.Reached from, Derivation.Passed way) {
        Zone zone = way.before().next(way.exit().kept(), way.frame(), !rest.openRanges.isEmpty());
        int spent = from.spent + way.exit().cost();
        if (frontier.add(rest, zone, spent, way)) {
            rest.split(zone).forEach(part -> instants.expect(rest, new Arrival(part.due(), Map.of()), depth - spent));
        }
    }
}
