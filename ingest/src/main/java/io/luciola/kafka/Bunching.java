package io.luciola.kafka;

/** Sizes requests from what probes have cost so far. */
final class Bunching {
    /** Long enough to hide a trip through the broker. */
    private static final long BUNCH_NANOS = 50_000_000;

    /** Less work than this is not worth another message. */
    private static final long MESSAGE_NANOS = 4_000_000;

    /** From here on fetching requests one by one costs nothing, and letting one wait for a thread would. */
    private static final long SLOW_NANOS = 400_000_000;

    private static final int VALUES_PER_BUNCH = 1 << 18;
    private static final int COORDINATES_PER_REQUEST = 1 << 15;
    private static final long MOST_VALUES_OUT = 1 << 27;
    private static final int DEEP_QUEUE = 16;
    private static final int SHALLOW_QUEUE = 2;

    /**
     * How the next requests are cut.
     *
     * @param bunch the points for one thread
     * @param request the points for one worker
     * @param window the points that may be out at a time
     * @param plenty whether the request is quick, and two more follow for every thread
     */
    record Cut(int bunch, int request, long window, boolean plenty) {}

    private long probeNanos;

    void record(int points, long nanos) {
        long cost = Math.max(1, nanos / points);
        probeNanos = probeNanos == 0 ? cost : probeNanos - probeNanos / 2 + cost / 2;
    }

    long probeMillis() {
        return probeNanos / 1_000_000;
    }

    /** Spreads the points that are left over all threads. */
    Cut cut(int left, int variables, int columns, int threads, int gang) {
        long cost = probeNanos == 0 ? SLOW_NANOS : probeNanos;
        long fitting = Math.min(Decoder.MOST_POINTS, Math.max(1, COORDINATES_PER_REQUEST / Math.max(1, variables)));
        long full = Math.min(fitting, Math.min(BUNCH_NANOS / cost, VALUES_PER_BUNCH / Math.max(1, columns)));
        full = Math.max(1, full);
        long bunch = Math.min(full, Math.max((left - 1) / threads + 1, MESSAGE_NANOS / cost));
        // A worker fetches one request at a time, so one request for each of its threads would start them in turn.
        long request = Math.min(fitting, cost < SLOW_NANOS ? bunch * gang : bunch);
        long wave = Math.max(full * threads, request);
        boolean deep = probeNanos > 0 && DEEP_QUEUE * wave * columns <= MOST_VALUES_OUT;
        boolean plenty = deep && cost < SLOW_NANOS && left - request >= 2 * wave;
        return new Cut((int) bunch, (int) request, wave * (deep ? DEEP_QUEUE : SHALLOW_QUEUE), plenty);
    }
}
