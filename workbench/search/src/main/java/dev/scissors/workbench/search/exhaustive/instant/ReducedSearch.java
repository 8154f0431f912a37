package dev.scissors.workbench.search.exhaustive.instant;

import dev.scissors.platform.actor.Op;
import dev.scissors.platform.core.ProcessId;
import dev.scissors.platform.core.ThreadId;
import dev.scissors.platform.ipc.window.IWindowSession;
import dev.scissors.platform.kernel.hash.Mixing;
import dev.scissors.platform.kernel.snapshot.Snapshots;
import dev.scissors.platform.kernel.thread.ModelThread;
import dev.scissors.platform.kernel.thread.Touch;
import dev.scissors.platform.schedule.Choice;
import dev.scissors.platform.schedule.Decision;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds every way out of one instant, with any number of preemptions, and leaves out the orders that differ only in turns
 * that commute: Flanagan and Godefroid, "Dynamic Partial-Order Reduction for Model Checking Software", 2005.
 *
 * <p>In each state it runs one thread. It runs another there as well only if something which that thread does later, or
 * sets off, conflicts with a turn that was run. What follows a state is known from its {@link Summary}.
 */
final class ReducedSearch {
    /** An instant with more new states than this is left to the bounded search. */
    private static final int MOST_STATES = 1_000_000;

    /** The same for the states in which it can come to rest. */
    private static final int MOST_RESTS = 5000;

    private static final long[] NONE = {};

    /**
     * A state in which the scheduler has a say, and what the turn to it has touched.
     *
     * @param busy null if no thread can run, and if the summary is known
     */
    private record Reached(
            Instant.Point point, @Nullable Touched touched, @Nullable Summary known, @Nullable Decision busy) {}

    /** A choice that may lead to some of these rests. */
    private static final class Fork {
        final Reached from;
        final Choice choice;
        final long[] rests;

        Fork(Reached from, Choice choice, long[] rests) {
            this.from = from;
            this.choice = choice;
            this.rests = rests;
        }
    }

    /** A state on the way to the one in hand. */
    private static final class Visit {
        final Reached reached;
        final List<Choice> options;
        final long[] movers;
        final List<Summary.Later> later = new ArrayList<>();
        long[] rests = NONE;

        /** Sets of options. */
        long wanted;

        long tried;

        /** The option that is being tried. */
        int option;

        Visit(Reached reached, List<Choice> options, long[] movers) {
            this.reached = reached;
            this.options = options;
            this.movers = movers;
        }
    }

    private final Instant instant;
    private final Snapshots snapshots;
    private final Summaries summaries;
    private final Function<List<Touch>, Touched> encoder;
    private final LongPredicate stop;
    private final Deque<Visit> way = new ArrayDeque<>();
    private final Set<Long> onTheWay = new HashSet<>();
    private final Set<Long> walked = new HashSet<>();
    private long orders = 1;
    private long steps;
    private boolean givenUp;
    private boolean stopped;

    /** @param stop is told the work so far */
    ReducedSearch(Instant instant, Summaries summaries, Function<List<Touch>, Touched> encoder, LongPredicate stop) {
        this.instant = instant;
        snapshots = instant.snapshots;
        this.summaries = summaries;
        this.encoder = encoder;
        this.stop = stop;
    }

    /** Returns null if it was stopped. */
    @Nullable
    InstantResult run() {
        Set<Long> left = new HashSet<>();
        for (Instant.Point opening : instant.openings()) {
            walkToRests(settled(opening, null), left);
        }
        return stopped ? null : instant.result(givenUp, orders);
    }

    /** A summary holds no choices, as they name threads. So this finds some that lead to each of its rests. */
    private void walkToRests(Reached start, Set<Long> left) {
        Deque<Fork> forks = new ArrayDeque<>();
        for (Reached reached = start; reached != null && goesOn(); reached = nextFork(forks, left)) {
            Summary summary = summaryOf(reached);
            if (!goesOn()
                    || hasAll(left, summary.rests)
                    || !walked.add(reached.point().state().hash())) {
                continue;
            }
            Instant.Point point = reached.point();
            Decision busy = snapshots.decisionWhileBusy(point.state());
            List<Choice> options = optionsAt(point, busy);
            if (busy == null && instant.mayBeLeft() && left.add(point.state().hash())) {
                instant.leave(point.moves(), 0);
            }
            for (Choice option : options) {
                if (Summary.indexOf(summary.tried, moverOf(point, option)) >= 0) {
                    forks.push(new Fork(reached, option, summary.rests));
                }
            }
        }
        // It need not meet the summary's very rests: a deadlock's report names Binder threads, and a state's hash does
        // not.
        if (goesOn() && left.isEmpty()) {
            throw new IllegalStateException("the search has found no way out of an instant");
        }
    }

    private @Nullable Reached nextFork(Deque<Fork> forks, Set<Long> left) {
        Fork fork = forks.poll();
        while (fork != null && hasAll(left, fork.rests)) {
            fork = forks.poll();
        }
        return fork == null ? null : take(fork.from, fork.choice);
    }

    private static boolean hasAll(Set<Long> left, long[] rests) {
        for (long rest : rests) {
            if (!left.contains(rest)) {
                return false;
            }
        }
        return true;
    }

    private boolean goesOn() {
        stopped = stopped || ((++steps & 255) == 0 && stop.test(instant.turns));
        return !stopped && !givenUp && !instant.isInDoubt();
    }

    /** The result means nothing unless the search {@link #goesOn}. */
    private Summary summaryOf(Reached root) {
        Summary summary = enter(root);
        while (!way.isEmpty() && goesOn()) {
            Visit visit = way.getLast();
            if (visit.wanted == visit.tried) {
                summary = finish(way.removeLast());
                if (!way.isEmpty()) {
                    learn(way.getLast(), visit.reached, summary);
                }
                continue;
            }
            visit.option = Long.numberOfTrailingZeros(visit.wanted & ~visit.tried);
            if (visit.tried != 0) {
                orders++;
                instant.countAlternative(visit.options.get(visit.option));
            }
            visit.tried |= 1L << visit.option;
            Reached next = take(visit.reached, visit.options.get(visit.option));
            Summary known = enter(next);
            if (known != null) {
                learn(visit, next, known);
            }
        }
        return summary == null ? new Summary(NONE, NONE, new Summary.Later[0], NONE) : summary;
    }

    private Reached take(Reached from, Choice choice) {
        Instant.Point point = instant.after(from.point(), choice);
        return settled(point, encoder.apply(snapshots.lastTouches()));
    }

    /** What the scenery does at once counts as part of the turn that set it off. */
    private Reached settled(Instant.Point from, @Nullable Touched first) {
        Instant.Point point = from;
        Touched touched = first;
        while (true) {
            Summary known = summaries.get(keyOf(point));
            Decision busy = known != null ? null : snapshots.decisionWhileBusy(point.state());
            if (busy == null
                    || !(busy.options().get(0) instanceof Choice.Run run
                            && snapshots.goesAtOnce(threadOf(point, run.thread())))) {
                return new Reached(point, touched, known, busy);
            }
            point = instant.after(point, run);
            touched = touched == null ? null : touched.and(encoder.apply(snapshots.lastTouches()));
        }
    }

    private List<Choice> optionsAt(Instant.Point point, @Nullable Decision busy) {
        Decision decision = busy != null ? busy : instant.whileQuiet(point);
        return decision == null ? List.of() : decision.options();
    }

    private long keyOf(Instant.Point point) {
        return point.state().hash() + instant.answersHash();
    }

    /** Returns null if the state has yet to be searched, and is now on the way. */
    private @Nullable Summary enter(Reached reached) {
        if (reached.known() != null) {
            return reached.known();
        }
        Instant.Point point = reached.point();
        List<Choice> options = optionsAt(point, reached.busy());
        Visit visit = new Visit(reached, options, new long[options.size()]);
        long best = Long.MAX_VALUE;
        for (int i = 0; i < options.size(); i++) {
            visit.movers[i] = moverOf(point, options.get(i));
            givenUp |= Summary.indexOf(visit.movers, visit.movers[i]) < i;
            if (options.get(i) instanceof Choice.Run run) {
                long rank = (long) rankOf(threadOf(point, run.thread())) << 58 | visit.movers[i] >>> 6;
                visit.wanted = rank < best ? 1L << i : visit.wanted;
                best = Math.min(best, rank);
            }
        }
        if (reached.busy() == null || point.state().allowsStalls()) {
            // A range need not end at all, and a stall can come between any two turns, so no option stands for another.
            visit.wanted = (1L << options.size()) - 1;
        }
        if (reached.busy() == null && instant.mayBeLeft()) {
            visit.rests = new long[] {point.state().hash()};
        }
        // A circle has no summary, and a full pool makes calls depend on each other.
        givenUp |= !onTheWay.add(point.state().hash())
                || point.state().mayHaveFullPool()
                || options.size() >= Long.SIZE
                || ++instant.states > MOST_STATES;
        way.addLast(visit);
        return null;
    }

    /** Any thread may go first. One whose turn conflicts with nothing spares the most states, and the lowest is likeliest to. */
    private static int rankOf(ModelThread thread) {
        if (thread.flow instanceof Op.Call<?>) {
            return 6;
        } else if (thread.pid != ProcessId.SYSTEM.pid()) {
            return thread.serving != null ? 2 : thread.flow != null ? 0 : 3;
        } else if (thread.serving != null) {
            // The windows' work sets off the activities' and the input's, so those are best left until it is done.
            return thread.serving.ask().to().kind().equals(IWindowSession.KIND) ? 4 : 7;
        } else if (thread.id.equals(ThreadId.DISPLAY)) {
            return thread.flow == null ? 1 : 8;
        }
        return thread.id.equals(ThreadId.ANIMATION) ? 5 : thread.id.equals(ThreadId.INPUT_DISPATCHER) ? 9 : 6;
    }

    private Summary finish(Visit visit) {
        long[] tried = new long[Long.bitCount(visit.tried)];
        for (int i = 0, size = 0; size < tried.length; i++) {
            tried[size] = visit.movers[i];
            size += (int) (visit.tried >> i) & 1;
        }
        Summary summary = new Summary(visit.movers, tried, visit.later.toArray(Summary.Later[]::new), visit.rests);
        onTheWay.remove(visit.reached.point().state().hash());
        givenUp |= visit.rests.length > MOST_RESTS;
        return summaries.put(keyOf(visit.reached.point()), summary);
    }

    /** The search has been through all that follows the option in hand. */
    private static void learn(Visit visit, Reached reached, Summary next) {
        long mover = visit.movers[visit.option];
        Touched touched = Objects.requireNonNull(reached.touched());
        visit.rests = Summary.union(visit.rests, next.rests);
        for (int i = 0; i < visit.movers.length; i++) {
            // The turn has taken this option away, as by taking a lock.
            visit.wanted |= Summary.indexOf(next.movers, visit.movers[i]) < 0 ? 1L << i : 0;
        }
        Touched own = touched;
        for (Summary.Later later : next.later) {
            int cause = later.mover() == mover ? visit.option : Summary.indexOf(visit.movers, later.cause());
            if (cause >= 0 && cause != visit.option) {
                visit.wanted |= later.touched().conflictsWith(touched) ? 1L << cause : 0;
                add(visit.later, later);
            } else if (later.mover() == mover || (cause < 0 && isPassing(later.mover()))) {
                own = later.touched().and(own);
            } else {
                add(visit.later, cause < 0 ? new Summary.Later(later.mover(), mover, later.touched()) : later);
            }
        }
        add(visit.later, new Summary.Later(mover, mover, own));
    }

    private static void add(List<Summary.Later> all, Summary.Later more) {
        for (int i = 0; i < all.size(); i++) {
            Summary.Later known = all.get(i);
            if (known.mover() == more.mover() && known.cause() == more.cause()) {
                if (!known.touched().includes(more.touched())) {
                    all.set(
                            i,
                            new Summary.Later(
                                    more.mover(), more.cause(), known.touched().and(more.touched())));
                }
                return;
            }
        }
        all.add(more);
    }

    private long moverOf(Instant.Point point, Choice option) {
        if (option instanceof Choice.EndRange end && end.range() > 0) {
            long looper = snapshots.identityOf(threadOf(point, end.thread()));
            return Mixing.mix(looper, point.state().dueTimes(end.thread()).get(end.range() - 1)) | 1;
        } else if (option instanceof Choice.Stall stall) {
            return Mixing.mix(snapshots.identityOf(threadOf(point, stall.thread())), 0) | 1;
        } else if (option instanceof Choice.Advance) {
            return Mixing.mix(1, 1) | 1;
        }
        ModelThread thread =
                threadOf(point, option instanceof Choice.EndRange end ? end.thread() : ((Choice.Run) option).thread());
        return (snapshots.identityOf(thread) & ~1) | (thread.serving == null ? 0 : 1);
    }

    /** A call, a range or a stall, whose number another may have had before. Until it exists, what it does is its maker's doing. */
    private static boolean isPassing(long mover) {
        return (mover & 1) == 1;
    }

    private static ModelThread threadOf(Instant.Point point, ThreadId thread) {
        return Objects.requireNonNull(point.state().thread(thread));
    }
}
