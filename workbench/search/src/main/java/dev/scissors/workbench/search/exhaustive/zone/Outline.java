package dev.scissors.workbench.search.exhaustive.zone;

/** The earliest and the latest value of each time of a zone. Most zones of one device lie apart, and this tells so quickly. */
public final class Outline {
    private final long[] ends;

    public Outline(Zone zone) {
        ends = new long[2 * zone.size()];
        for (int time = 0; time < zone.size(); time++) {
            ends[2 * time] = zone.earliest(time);
            ends[2 * time + 1] = zone.latest(time);
        }
    }

    /** If not, neither zone includes the other, and the two do not make one. */
    public boolean meets(Outline other) {
        for (int i = 0; i < ends.length; i += 2) {
            if (ends[i + 1] < other.ends[i] - 1 || other.ends[i + 1] < ends[i] - 1) {
                return false;
            }
        }
        return true;
    }
}
