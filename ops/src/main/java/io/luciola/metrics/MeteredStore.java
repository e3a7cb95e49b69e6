package io.luciola.metrics;

import io.luciola.api.LuciolaException;
import io.luciola.run.Checkpoint;
import io.luciola.run.JobStore;
import io.luciola.run.JournalEntry;
import io.luciola.storage.StoreDirectory;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Timer;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

/** Times snapshots, counts failures, and watches the store's disk. */
final class MeteredStore implements JobStore {
    private final JobStore next;
    private final Meters meters;
    private final Timer latency;
    private final Counter failures;
    private volatile long lastSnapshot;

    MeteredStore(JobStore next, Path directory, Meters meters) {
        this.next = next;
        this.meters = meters;
        lastSnapshot = meters.now();
        latency = meters.timer("snapshot.latency", "The time to write a snapshot");
        failures = meters.counter("store.failures", "Reads and writes of the store that failed");
        File disk = directory.toFile();
        meters.age("snapshot", "Time since the last snapshot, or since the start", () -> lastSnapshot);
        meters.gauge("store.size.bytes", "The files of the store", () -> StoreDirectory.diskUse(directory));
        meters.gauge("disk.free.bytes", "Space left for this user on the store's file system", disk::getUsableSpace);
    }

    @Override
    public Optional<Checkpoint> load() {
        return get(next::load);
    }

    @Override
    public void commit(Checkpoint checkpoint) {
        latency.record(() -> run(() -> next.commit(checkpoint)));
        lastSnapshot = meters.now();
    }

    @Override
    public void append(int primeCounter, JournalEntry entry) {
        run(() -> next.append(primeCounter, entry));
    }

    @Override
    public void scan(int primeCounter, ObjLongConsumer<JournalEntry> visitor) {
        run(() -> next.scan(primeCounter, visitor));
    }

    @Override
    public Optional<JournalEntry> read(int primeCounter, long number) {
        return get(() -> next.read(primeCounter, number));
    }

    private void run(Runnable access) {
        get(() -> {
            access.run();
            return true;
        });
    }

    private <T> T get(Supplier<T> access) {
        try {
            return access.get();
        } catch (LuciolaException e) {
            failures.increment();
            throw e;
        }
    }
}
