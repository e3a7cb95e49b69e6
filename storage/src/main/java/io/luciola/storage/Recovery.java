package io.luciola.storage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.rocksdb.FlushOptions;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.rocksdb.Status;
import org.rocksdb.WriteOptions;

/** Makes a database fit to be opened for writing, at which RocksDB deletes the files that it cannot account for. */
final class Recovery {
    private Recovery() {}

    static void prepare(JobFiles files, Options options, Consumer<String> warnings) throws RocksDBException {
        Path database = files.database();
        Path rebuilt = database.resolveSibling(database.getFileName() + Disk.UNFINISHED);
        if (Files.notExists(database) && Files.exists(rebuilt)) {
            Disk.move(rebuilt, database);
        }
        Disk.delete(rebuilt);
        Watermark mark = Watermark.read(database);
        if (mark.sequence() == 0 && Salvage.dataFiles(database).isEmpty()) {
            // Nothing was ever written, and a kill may have interrupted the creation.
            Disk.delete(database);
            return;
        }
        Optional<String> damage = inspect(database, options, mark);
        if (damage.isPresent()) {
            long records = rebuild(database, rebuilt, options);
            Path place = files.setAside(database);
            Disk.move(rebuilt, database);
            Disk.syncDirectory(database.resolve(".."));
            warnings.accept(database + " is damaged (" + damage.get() + "). It was rebuilt from its " + records
                    + " intact records, and what is lost will be computed again. The old files are in " + place
                    + ", which can be deleted");
        }
    }

    private static Optional<String> inspect(Path database, Options options, Watermark mark) throws RocksDBException {
        try (RocksDB db = RocksDB.openReadOnly(options, database.toString())) {
            db.verifyChecksum();
            return mark.loss(database, db.getLatestSequenceNumber());
        } catch (RocksDBException e) {
            if (!isDamage(e)) {
                throw e;
            }
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Tells bad or missing files from a system that cannot read or write them just now. */
    static boolean isDamage(RocksDBException failure) {
        Status status = failure.getStatus();
        return status == null
                || status.getCode() != Status.Code.IOError
                || String.valueOf(failure.getMessage()).contains("No such file");
    }

    private static long rebuild(Path database, Path rebuilt, Options options) throws RocksDBException {
        try (RocksDB db = RocksDB.open(options, rebuilt.toString());
                WriteOptions unlogged = new WriteOptions().setDisableWAL(true);
                FlushOptions waiting = new FlushOptions().setWaitForFlush(true)) {
            Salvage.forEach(database, record -> {
                try {
                    db.put(unlogged, record.key(), record.bytes());
                } catch (RocksDBException e) {
                    throw Disk.failure("rebuild the damaged " + database, e);
                }
            });
            db.flush(waiting);
            return db.getLatestSequenceNumber();
        }
    }
}
