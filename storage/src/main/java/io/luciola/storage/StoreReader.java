package io.luciola.storage;

import io.luciola.api.LuciolaException;
import io.luciola.run.Checkpoint;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;

/** Looks into a store, also beside its writer, and changes nothing. Each call sees the store as it is then. */
public final class StoreReader implements AutoCloseable {
    private static final int ATTEMPTS = 20;
    private static final long PAUSE_NANOS = 10_000_000;

    private final Path directory;
    private final Consumer<String> warnings;
    private final JobFiles files;

    private StoreReader(Path directory, Consumer<String> warnings) {
        this.directory = directory;
        this.warnings = warnings;
        this.files = new JobFiles(directory, warnings);
    }

    public static StoreReader open(Path directory) {
        return open(directory, warning -> {});
    }

    /**
     * Opens a store for reading.
     *
     * @param warnings is told of damage, which only a writer repairs
     * @throws io.luciola.api.InputException if there is no store, or one in a newer format
     */
    public static StoreReader open(Path directory, Consumer<String> warnings) {
        StoreDirectory.requireReadable(directory);
        return new StoreReader(directory, warnings);
    }

    /** Returns the manifest, or nothing if the job is still to be created. This needs no native library. */
    public Optional<Manifest> manifest() {
        return files.manifest();
    }

    /** Returns an attachment, unless it is missing or damaged. This needs no native library. */
    public Optional<byte[]> attachment(String name) {
        return files.attachment(name, false);
    }

    /** Returns the last checkpoint, or of a damaged store what is left of it. */
    public Optional<Checkpoint> checkpoint() {
        if (Files.notExists(files.database())) {
            return Optional.empty();
        }
        NewestRecords records = records();
        return records.isEmpty() ? Optional.empty() : new Snapshots(records, files, warnings).checkpoint();
    }

    private NewestRecords records() {
        Path database = files.database();
        for (int attempt = 1; ; attempt++) {
            boolean contested = StoreDirectory.holder(directory).isPresent();
            NewestRecords records = new NewestRecords();
            Optional<String> obstacle = tryRead(database, records);
            if (obstacle.isEmpty()) {
                return records;
            }
            if (!contested && StoreDirectory.holder(directory).isEmpty()) {
                return salvage(database, obstacle.get());
            }
            if (attempt == ATTEMPTS) {
                throw new LuciolaException("cannot read " + directory + " beside its job just now: " + obstacle.get());
            }
            LockSupport.parkNanos(attempt * PAUSE_NANOS);
        }
    }

    /** Returns what was in the way: damage, or a writer that deleted a file at the wrong moment. */
    private static Optional<String> tryRead(Path database, NewestRecords records) {
        Watermark mark = Watermark.read(database);
        List<Path> logs = logs(database);
        try (RocksOptions options = new RocksOptions();
                // With all tables held open, the writer may delete them. The second directory is only for a logger.
                RocksDB db = RocksDB.openAsSecondary(
                        options.get().setMaxOpenFiles(-1), database.toString(), database.toString())) {
            // A log that went between the reading of the MANIFEST and of the logs would leave a silent gap.
            if (!logs(database).containsAll(logs)) {
                return Optional.of("its log is replaced faster than it can be read");
            }
            Database.scan(db, new byte[0], Keys.of(Keys.JOURNAL, 0), records);
            return mark.loss(database, db.getLatestSequenceNumber());
        } catch (RocksDBException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private static List<Path> logs(Path database) {
        return Disk.list(database).stream()
                .filter(file -> file.toString().endsWith(".log"))
                .toList();
    }

    private NewestRecords salvage(Path database, String damage) {
        NewestRecords records = new NewestRecords();
        Salvage.forEach(database, records);
        if (!records.isEmpty() || Watermark.read(database).sequence() > 0) {
            warnings.accept(database + " is damaged (" + damage + "); resuming the job repairs it");
        }
        return records;
    }

    /** Does nothing, as no file stays open between calls. */
    @Override
    public void close() {}
}
