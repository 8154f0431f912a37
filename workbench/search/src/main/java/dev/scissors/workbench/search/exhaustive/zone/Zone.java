package dev.scissors.workbench.search.exhaustive.zone;

import dev.scissors.platform.kernel.time.Unknowns;
import dev.scissors.platform.schedule.SymbolicTime;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set of values for some times, given by bounds on their differences: Bengtsson and Yi, "Timed Automata: Semantics,
 * Algorithms and Tools", 2004. Here the times are whole milliseconds and moments, not running clocks, and times that lie
 * a fixed distance apart share one row of the matrix. So a thousand fixed timers cost no more than one.
 *
 * <p>Times are numbered as the unknowns of {@link SymbolicTime} are. A zone never changes, and is never empty.
 */
public final class Zone {
    public static final int NOW = SymbolicTime.NOW;

    /** Uptime 0. The next frame needs no number, as it is given a value as soon as it is asked for. */
    public static final int ZERO = SymbolicTime.NEXT_FRAME;

    public static final int FIRST_KEPT = SymbolicTime.FIRST_KEPT;

    private static final long UNBOUNDED = Long.MAX_VALUE;

    private interface Ties {
        boolean test(int time, int other);
    }

    private interface Bounds {
        long of(int time, int other);
    }

    /** Time i is {@code offset[i]} after the time of row {@code row[i]}. */
    private final int[] row;

    private final long[] offset;

    /** One time of each row. */
    private final int[] leader;

    /** The tightest bound on row a minus row b, at {@code a * rows + b}. */
    private final long[] bounds;

    private Zone(int[] row, long[] offset, int[] leader, long[] bounds) {
        this.row = row;
        this.offset = offset;
        this.leader = leader;
        this.bounds = bounds;
    }

    /** The one point at which the clock reads this uptime, and the timers and stamps have these distances from it. */
    public static Zone at(long uptime, List<Unknowns.Value> kept) {
        long[] offset = new long[FIRST_KEPT + kept.size()];
        offset[ZERO] = -uptime;
        for (int i = 0; i < kept.size(); i++) {
            offset[FIRST_KEPT + i] = kept.get(i).offset();
        }
        return new Zone(new int[offset.length], offset, new int[] {NOW}, new long[1]);
    }

    public int size() {
        return row.length;
    }

    /** The most by which one time can be after another. */
    public long mostAfter(int time, int other) {
        return plus(bounds[row[time] * leader.length + row[other]], offset[time] - offset[other]);
    }

    public long earliest(int time) {
        return -mostAfter(ZERO, time);
    }

    public long latest(int time) {
        return mostAfter(time, ZERO);
    }

    /** The part in which one time is at most so much after another; null if there is none. */
    @Nullable
    public Zone atMost(int time, int other, long distance) {
        if (mostAfter(time, other) <= distance) {
            return this;
        }
        if (plus(mostAfter(other, time), distance) < 0) {
            return null;
        }
        int rows = leader.length;
        long added = distance - offset[time] + offset[other];
        long[] tighter = bounds.clone();
        for (int a = 0; a < rows; a++) {
            long toOther = plus(bounds[a * rows + row[time]], added);
            for (int b = 0; toOther != UNBOUNDED && b < rows; b++) {
                tighter[a * rows + b] = Math.min(tighter[a * rows + b], plus(bounds[row[other] * rows + b], toOther));
            }
        }
        return new Zone(row, offset, leader, tighter);
    }

    @Nullable
    public Zone between(int time, int other, long least, long most) {
        Zone below = atMost(time, other, most);
        return below == null ? null : below.atMost(other, time, -least);
    }

    /**
     * The zone of the instant after this one. Its clock is later than this one's, and past none of its timers.
     *
     * @param kept its timers and stamps, in terms of this zone's times
     * @param frame the uptime of the frame after this zone's clock
     * @param rangeIsOpen if not, the next instant is a timer's, and what the clock read before is forgotten
     */
    public Zone next(List<Unknowns.Value> kept, long frame, boolean rangeIsOpen) {
        int rows = leader.length;
        int[] newRow = new int[FIRST_KEPT + kept.size()];
        long[] newOffset = new long[newRow.length];
        long[] wider = new long[(rows + 1) * (rows + 1)];
        for (int a = 0; a < rows; a++) {
            System.arraycopy(bounds, a * rows, wider, a * (rows + 1), rows);
            wider[a * (rows + 1) + rows] =
                    rangeIsOpen ? plus(bounds[a * rows + row[NOW]], -offset[NOW] - 1) : UNBOUNDED;
            wider[rows * (rows + 1) + a] = UNBOUNDED;
        }
        newRow[NOW] = rows;
        newRow[ZERO] = row[ZERO];
        newOffset[ZERO] = offset[ZERO];
        for (int i = FIRST_KEPT; i < newRow.length; i++) {
            Unknowns.Value value = kept.get(i - FIRST_KEPT);
            newRow[i] = row[value.unknown()];
            newOffset[i] = offset[value.unknown()] + distanceOf(value, frame);
            for (int b = 0; value.timer() && b < rows; b++) {
                int cell = rows * (rows + 1) + b;
                wider[cell] = Math.min(wider[cell], plus(bounds[newRow[i] * rows + b], newOffset[i]));
            }
        }
        return compact(newRow, newOffset, wider, rows + 1);
    }

    /** How far a value is after the time of this zone that has its unknown's number. */
    public static long distanceOf(Unknowns.Value value, long frame) {
        return value.offset() + (value.unknown() == SymbolicTime.NEXT_FRAME ? frame : 0);
    }

    /** Drops the rows that no time uses, and joins those that lie a fixed distance apart. */
    private static Zone compact(int[] row, long[] offset, long[] bounds, int rows) {
        Zone loose = new Zone(row, offset, new int[rows], bounds);
        return of(row.length, loose::isTied, loose::mostAfter);
    }

    /** @param tied whether two times share a row, which they may if they lie a fixed distance apart */
    private static Zone of(int times, Ties tied, Bounds mostAfter) {
        int[] leaders = new int[times];
        int count = 0;
        int[] newRow = new int[times];
        long[] newOffset = new long[times];
        for (int time = 0; time < times; time++) {
            int found = 0;
            while (found < count && !tied.test(time, leaders[found])) {
                found++;
            }
            if (found == count) {
                leaders[count++] = time;
            }
            newRow[time] = found;
            newOffset[time] = mostAfter.of(time, leaders[found]);
        }
        long[] tight = new long[count * count];
        for (int cell = 0; cell < tight.length; cell++) {
            tight[cell] = mostAfter.of(leaders[cell / count], leaders[cell % count]);
        }
        return new Zone(newRow, newOffset, Arrays.copyOf(leaders, count), tight);
    }

    private boolean isTied(int time, int other) {
        long most = mostAfter(time, other);
        return most != UNBOUNDED && mostAfter(other, time) == -most;
    }

    public boolean includes(Zone other) {
        for (int a : leader) {
            for (int b : leader) {
                if (other.mostAfter(a, b) > mostAfter(a, b)) {
                    return false;
                }
            }
        }
        for (int time = 0; time < row.length; time++) {
            int first = leader[row[time]];
            if (other.mostAfter(time, first) != offset[time] || other.mostAfter(first, time) != -offset[time]) {
                return false;
            }
        }
        return true;
    }

    /** The zone that holds just the points of both; null if they do not make one. */
    @Nullable
    public Zone joinedWith(Zone other) {
        Zone hull = hullWith(other);
        for (int a : hull.leader) {
            for (int b : hull.leader) {
                long own = mostAfter(a, b);
                Zone outside = own == UNBOUNDED ? null : hull.atMost(b, a, -own - 1);
                if (outside != null && !other.includes(outside)) {
                    return null;
                }
            }
        }
        return hull;
    }

    private Zone hullWith(Zone other) {
        return of(
                row.length,
                (a, b) -> isTiedAlike(other, a, b),
                (a, b) -> Math.max(mostAfter(a, b), other.mostAfter(a, b)));
    }

    private boolean isTiedAlike(Zone other, int a, int b) {
        return row[a] == row[b] && other.row[a] == other.row[b] && mostAfter(a, b) == other.mostAfter(a, b);
    }

    /** One point, as the uptime of each time. Each is as early as it can be. */
    public long[] earliestPoint() {
        long[] point = new long[row.length];
        Arrays.setAll(point, this::earliest);
        return point;
    }

    public boolean contains(long[] point) {
        return includes(new Zone(new int[point.length], point, new int[] {ZERO}, new long[1]));
    }

    private static long plus(long bound, long distance) {
        return bound == UNBOUNDED ? UNBOUNDED : bound + distance;
    }
}
