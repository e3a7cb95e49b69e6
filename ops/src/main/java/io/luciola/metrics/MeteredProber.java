package io.luciola.metrics;

import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.Prober;
import io.micrometer.core.instrument.Timer;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;

/** Counts values as they arrive, and learns how long a silence is normal for this black box. */
final class MeteredProber implements Prober {
    /** The median of these many rounds is not misled by an outage, nor by values that were waiting at a resume. */
    private static final int REMEMBERED_ROUNDS = 5;

    private final Prober next;
    private final Meters meters;
    private final LongAdder probes = new LongAdder();
    private final Timer latency;
    private volatile long lastProgress;

    // Guarded by this.
    private final long[] firstWaits = new long[REMEMBERED_ROUNDS];
    private long rounds;

    MeteredProber(Prober next, Meters meters) {
        this.next = next;
        this.meters = meters;
        lastProgress = meters.now();
        meters.probes(probes::sum);
        latency = meters.histogram("probe.latency", "From the start of a round to the arrival of each block of values");
        meters.age("progress", "Time since the last value arrived", () -> lastProgress);
        meters.gauge("usual.wait.seconds", "The usual time to a round's first value; 0 if unknown", this::usualWait);
    }

    @Override
    public void probe(Batch batch, Consumer<Block> receiver) {
        long start = meters.now();
        AtomicBoolean answered = new AtomicBoolean();
        next.probe(batch, block -> {
            long now = meters.now();
            lastProgress = now;
            probes.add(block.size());
            latency.record(now - start, TimeUnit.NANOSECONDS);
            if (!answered.getAndSet(true)) {
                remember(now - start);
            }
            receiver.accept(block);
        });
    }

    @Override
    public int spareCapacity(int batchSize) {
        return next.spareCapacity(batchSize);
    }

    @Override
    public void close() {
        next.close();
    }

    private synchronized void remember(long firstWait) {
        firstWaits[(int) (rounds++ % REMEMBERED_ROUNDS)] = firstWait;
    }

    private synchronized double usualWait() {
        if (rounds < REMEMBERED_ROUNDS) {
            return 0;
        }
        long[] sorted = firstWaits.clone();
        Arrays.sort(sorted);
        return sorted[REMEMBERED_ROUNDS / 2] / 1e9;
    }
}
