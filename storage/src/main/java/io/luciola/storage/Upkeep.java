package io.luciola.storage;

import io.luciola.api.LuciolaException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The background work on a database. A failure here is kept by the database, and thrown at its next write. */
final class Upkeep implements AutoCloseable {
    private static final long SYNC_MILLIS = 500;
    private static final long TOLERATED_GARBAGE = 4 << 20;

    private final Database database;
    private final CountDownLatch closing = new CountDownLatch(1);
    private final AtomicLong bytesOnDisk;
    private @Nullable Thread compaction;

    Upkeep(Database database, long bytesOnDisk) {
        this.database = database;
        this.bytesOnDisk = new AtomicLong(bytesOnDisk);
        start("luciola-store-sync", this::syncRegularly);
    }

    void wrote(long bytes) {
        bytesOnDisk.addAndGet(bytes);
    }

    /** Rewrites the live records once the garbage is half their size, which keeps the cost in proportion. */
    synchronized void reclaim(long liveBytes) {
        if (bytesOnDisk.get() - liveBytes > Math.max(TOLERATED_GARBAGE, liveBytes / 2)) {
            awaitCompaction();
            bytesOnDisk.set(liveBytes);
            compaction = start("luciola-store-compaction", database::compact);
        }
    }

    private void syncRegularly() {
        try {
            while (!closing.await(SYNC_MILLIS, TimeUnit.MILLISECONDS)) {
                database.sync();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Thread start(String name, Runnable work) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } catch (LuciolaException keptByTheDatabase) {
                        // Or the database was closed meanwhile.
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void awaitCompaction() {
        try {
            if (compaction != null) {
                compaction.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized void close() {
        closing.countDown();
        awaitCompaction();
    }
}
