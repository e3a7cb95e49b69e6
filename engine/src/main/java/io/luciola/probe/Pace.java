package io.luciola.probe;

/**
 * Sizes bunches from what probes have cost so far. It counts in groups of an evaluator's lanes. Threads update it
 * without a lock, since a lost measurement does no harm.
 */
final class Pace {
    /** Long enough to hide the cost of a bunch, and short enough to keep a run responsive. */
    private static final long BUNCH_NANOS = 4_000_000;

    /** Less work than this is done before another thread has woken up and reported back. */
    private static final long HAND_OFF_NANOS = 100_000;

    private final int threads;
    private volatile long groupNanos = BUNCH_NANOS;

    Pace(int threads) {
        this.threads = threads;
    }

    /** Believes a slow bunch at once and a quick one by halves, as that may have been nothing but poles. */
    void record(int points, int lanes, long nanos) {
        groupNanos = Math.max(Math.max(1, nanos / groups(points, lanes)), groupNanos / 2);
    }

    /** Returns how many of the points that are left one thread should take now. */
    int bunch(int left, int lanes, int columns) {
        long cost = groupNanos;
        long byTime = BUNCH_NANOS / cost;
        long byMemory = RowCollector.BLOCK_VALUES / Math.max(1L, (long) lanes * columns);
        long share = Math.max(groups(left, lanes) / threads, HAND_OFF_NANOS / cost);
        long groups = Math.max(1, Math.min(share, Math.min(byTime, byMemory)));
        return (int) Math.min(left, groups * lanes);
    }

    /** Tells whether the points are done sooner by the thread that wants them than by others. */
    boolean isTiny(int points, int lanes) {
        int sharedGroups = threads == 1 ? 1 : groups(points, lanes);
        return groupNanos <= 2 * HAND_OFF_NANOS / sharedGroups;
    }

    static int groups(int points, int lanes) {
        return (points - 1) / lanes + 1;
    }
}
