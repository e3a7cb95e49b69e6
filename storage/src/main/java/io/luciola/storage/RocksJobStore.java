package io.luciola.storage;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import io.luciola.run.Checkpoint;
import io.luciola.run.JobStore;
import io.luciola.run.JournalEntry;
import io.luciola.run.Settings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one writer of a store. Its database is opened, checked and if need be repaired when a run first asks for it, so a
 * job that is refused for its manifest leaves it as it is. All methods may be called from any thread.
 */
public final class RocksJobStore implements JobStore, AutoCloseable {
    private final Path directory;
    private final Consumer<String> warnings;
    private final StoreLock lock;
    private final JobFiles files;
    private @Nullable Manifest manifest;
    private volatile @Nullable Session session;
    private volatile boolean closed;

    private record Session(Database database, Snapshots snapshots, Journal journal, Upkeep upkeep) {}

    private RocksJobStore(Path directory, Consumer<String> warnings, StoreLock lock) {
        this.directory = directory;
        this.warnings = warnings;
        this.lock = lock;
        this.files = new JobFiles(directory, warnings);
    }

    /**
     * Opens a store, or makes one in a directory that is missing or empty.
     *
     * @param warnings is told of damage that the store has got over
     * @throws InputException if the directory holds something else, or a store in a newer format
     * @throws LuciolaException if another writer holds the store, or it cannot be read
     */
    public static RocksJobStore open(Path directory, Consumer<String> warnings) {
        RocksJobStore store = new RocksJobStore(directory, warnings, StoreDirectory.claim(directory));
        try {
            store.files.manifest().ifPresent(stored -> {
                store.files.mendManifest(stored);
                store.manifest = stored;
            });
            return store;
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }

    public Path directory() {
        return directory;
    }

    /** Returns the manifest, or nothing if the job is still to be created. */
    public synchronized Optional<Manifest> manifest() {
        return Optional.ofNullable(manifest);
    }

    /**
     * Creates the job if the store has none, and otherwise makes sure that it is the same problem.
     *
     * @param attachments is asked only for a new job
     * @return the settings to run with: the stored ones with the wanted limits. These limits and the wanted invocation
     *     replace those in the store.
     * @throws InputException if the store holds a job with another identity
     */
    public synchronized Settings createOrResume(Manifest wanted, Supplier<Map<String, byte[]>> attachments) {
        if (manifest == null) {
            create(wanted, attachments.get());
            return wanted.settings();
        }
        Optional<String> difference = Manifest.difference(manifest.identity(), wanted.identity());
        if (difference.isPresent()) {
            throw new InputException("the store " + directory + " holds another job: " + difference.get()
                    + ". Name another directory, or delete this one to start again");
        }
        Manifest resumed = new Manifest(manifest.settings(), manifest.identity(), wanted.invocation())
                .withLimits(wanted.settings().limits());
        update(resumed);
        return resumed.settings();
    }

    /** Creates the job in one step: after a kill it is there with all its attachments, or not at all. */
    public synchronized void create(Manifest fresh, Map<String, byte[]> attachments) {
        requireOpen();
        if (manifest != null) {
            throw new IllegalStateException("the store " + directory + " has a job already");
        }
        files.create(fresh, attachments);
        manifest = fresh;
    }

    public synchronized void update(Manifest changed) {
        if (!Arrays.equals(changed.encode(), requireJob().encode())) {
            files.write(changed);
            manifest = changed;
        }
    }

    /** Returns an attachment, unless it is missing or damaged. */
    public synchronized Optional<byte[]> attachment(String name) {
        requireOpen();
        return manifest == null ? Optional.empty() : files.attachment(name, true);
    }

    /** Adds or replaces an attachment, whose name is made of letters, digits, dots, dashes and underscores. */
    public synchronized void attach(String name, byte[] content) {
        requireJob();
        files.attach(name, content);
    }

    @Override
    public synchronized Optional<Checkpoint> load() {
        return session().snapshots().checkpoint();
    }

    @Override
    public synchronized void commit(Checkpoint checkpoint) {
        Session open = session();
        open.upkeep().wrote(open.snapshots().commit(checkpoint, open.database()));
        open.upkeep().reclaim(open.snapshots().size());
    }

    @Override
    public void append(int primeCounter, JournalEntry entry) {
        Session open = session();
        open.upkeep().wrote(open.journal().append(primeCounter, entry));
    }

    @Override
    public void scan(int primeCounter, ObjLongConsumer<JournalEntry> visitor) {
        session().journal().scan(primeCounter, visitor);
    }

    @Override
    public Optional<JournalEntry> read(int primeCounter, long number) {
        return session().journal().read(primeCounter, number);
    }

    /** Makes the journal durable as far as it goes. It waits for no compaction, and does nothing once closed. */
    public void flush() {
        Session open = session;
        if (open != null) {
            open.database().syncUnlessClosed();
        }
    }

    /** Flushes and releases the store. Later calls fail with a {@link LuciolaException}. */
    @Override
    public synchronized void close() {
        try (lock) {
            closeButKeepLock();
        }
    }

    /** Ends all writing, so that the directory can be moved while no other writer can open it. */
    public synchronized void closeButKeepLock() {
        Session open = closed ? null : session;
        closed = true;
        if (open != null) {
            open.upkeep().close();
            open.database().close();
        }
    }

    private Session session() {
        Session open = session;
        return open != null ? open : startSession();
    }

    private synchronized Session startSession() {
        requireJob();
        Session open = session;
        if (open == null) {
            Database database = Database.open(files, warnings);
            try {
                NewestRecords records = new NewestRecords();
                database.scan(new byte[0], Keys.of(Keys.JOURNAL, 0), records);
                open = new Session(
                        database,
                        new Snapshots(records, files, warnings),
                        new Journal(database, warnings),
                        new Upkeep(database, Disk.size(files.database())));
            } catch (RuntimeException e) {
                database.close();
                throw e;
            }
            session = open;
        }
        return open;
    }

    private Manifest requireJob() {
        requireOpen();
        if (manifest == null) {
            throw new IllegalStateException("the store " + directory + " has no job yet");
        }
        return manifest;
    }

    private void requireOpen() {
        if (closed) {
            throw new LuciolaException("the store " + directory + " is closed");
        }
    }
}
