package io.luciola.storage;

import io.luciola.api.LuciolaException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.rocksdb.RocksIterator;
import org.rocksdb.WriteBatch;
import org.rocksdb.WriteOptions;

/**
 * The writer's RocksDB, for any number of threads. No call reaches a closed handle, and after a failed write, in the
 * background too, every further one fails with the same cause.
 */
final class Database implements AutoCloseable {
    private final Path path;
    private final RocksOptions options;
    private final RocksDB db;
    private final WriteOptions unsynced = new WriteOptions();
    private final ReadWriteLock handle = new ReentrantReadWriteLock();
    private final Object syncing = new Object();
    private Watermark mark = Watermark.NONE;
    private boolean closed;
    private volatile @Nullable Exception failure;

    private Database(Path path, RocksOptions options, RocksDB db) {
        this.path = path;
        this.options = options;
        this.db = db;
    }

    static Database open(JobFiles files, Consumer<String> warnings) {
        RocksOptions options = new RocksOptions();
        Path path = files.database();
        try {
            Recovery.prepare(files, options.get(), warnings);
            return new Database(path, options, RocksDB.open(options.get(), path.toString()));
        } catch (RocksDBException e) {
            options.close();
            throw Disk.failure("open " + path, e);
        } catch (RuntimeException e) {
            options.close();
            throw e;
        }
    }

    /** Hands a record to the system, where it survives this process but not yet a loss of power. */
    void put(Envelope record) {
        change(() -> db.put(unsynced, record.key(), record.bytes()));
    }

    /** Deletes some keys and the journals before a prime, and adds records: atomically, and like {@link #put}. */
    void replace(List<byte[]> superseded, int primeCounter, List<Envelope> records) {
        change(() -> {
            try (WriteBatch batch = new WriteBatch()) {
                for (byte[] key : superseded) {
                    batch.delete(key);
                }
                if (primeCounter > 0) {
                    batch.deleteRange(Keys.of(Keys.JOURNAL, 0), Keys.of(Keys.JOURNAL, primeCounter));
                }
                for (Envelope record : records) {
                    batch.put(record.key(), record.bytes());
                }
                db.write(unsynced, batch);
            }
        });
    }

    /** Makes all writes so far durable. */
    void sync() {
        change(() -> {
            synchronized (syncing) {
                long sequence = db.getLatestSequenceNumber();
                if (sequence != mark.sequence()) {
                    db.syncWal();
                }
                Watermark reached = mark.advance(path, sequence);
                if (sequence != mark.sequence() || reached.length() != mark.length()) {
                    reached.write(path);
                }
                mark = reached;
            }
        });
    }

    void syncUnlessClosed() {
        handle.readLock().lock();
        try {
            if (!closed) {
                sync();
            }
        } finally {
            handle.readLock().unlock();
        }
    }

    /** Gives the space of deleted records back to the file system. */
    void compact() {
        change(db::compactRange);
    }

    /** Returns a record, unless it is missing or damaged. */
    Optional<Envelope> get(byte[] key) {
        return access(() -> {
            try {
                return Optional.ofNullable(db.get(key)).flatMap(Envelope::open);
            } catch (RocksDBException e) {
                if (Recovery.isDamage(e)) {
                    return Optional.empty();
                }
                throw e;
            }
        });
    }

    /** Returns the last key before the given one. */
    Optional<byte[]> keyBefore(byte[] bound) {
        return access(() -> {
            try (RocksIterator cursor = db.newIterator()) {
                cursor.seekForPrev(bound);
                cursor.status();
                return cursor.isValid() ? Optional.of(cursor.key()) : Optional.empty();
            }
        });
    }

    /** Shows the intact records in a range of keys, and returns the number of the others. */
    int scan(byte[] from, byte[] to, Consumer<Envelope> visitor) {
        return access(() -> scan(db, from, to, visitor));
    }

    static int scan(RocksDB db, byte[] from, byte[] to, Consumer<Envelope> visitor) throws RocksDBException {
        int damaged = 0;
        try (RocksIterator cursor = db.newIterator()) {
            for (cursor.seek(from); cursor.isValid() && Arrays.compareUnsigned(cursor.key(), to) < 0; cursor.next()) {
                Optional<Envelope> record = Envelope.open(cursor.value());
                record.ifPresent(visitor);
                damaged += record.isPresent() ? 0 : 1;
            }
            cursor.status();
        }
        return damaged;
    }

    private void change(Change change) {
        access(() -> {
            if (failure == null) {
                try {
                    change.run();
                    return true;
                } catch (RocksDBException | LuciolaException e) {
                    failure = e;
                }
            }
            throw new LuciolaException(
                    "cannot write to the store: " + failure.getMessage()
                            + ". Once that is mended, the job can be resumed",
                    failure);
        });
    }

    private <T> T access(Access<T> access) {
        handle.readLock().lock();
        try {
            if (closed) {
                throw new LuciolaException("the store " + path.getParent() + " is closed");
            }
            return access.run();
        } catch (RocksDBException e) {
            throw Disk.failure("read " + path, e);
        } finally {
            handle.readLock().unlock();
        }
    }

    /** Waits for the calls under way, and syncs what they wrote. */
    @Override
    public void close() {
        handle.writeLock().lock();
        try (options;
                unsynced;
                db) {
            syncUnlessClosed();
        } finally {
            closed = true;
            handle.writeLock().unlock();
        }
    }

    private interface Change {
        void run() throws RocksDBException;
    }

    private interface Access<T> {
        T run() throws RocksDBException;
    }
}
