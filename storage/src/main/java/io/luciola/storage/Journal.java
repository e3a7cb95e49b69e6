package io.luciola.storage;

import io.luciola.field.PrimeField;
import io.luciola.run.JournalEntry;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** The probes of the current prime. Each entry goes to the system at once, and one sync covers many. */
final class Journal {
    private static final long SLOW_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Database database;
    private final Consumer<String> warnings;
    private final Map<Integer, Long> lastNumbers = new HashMap<>();
    private final AtomicLong lastAppend = new AtomicLong(System.nanoTime());
    private volatile @Nullable PrimeField lastField;

    Journal(Database database, Consumer<String> warnings) {
        this.database = database;
        this.warnings = warnings;
    }

    /** Returns the number of bytes written. */
    int append(int primeCounter, JournalEntry entry) {
        byte[] key = Keys.ofEntry(primeCounter, nextNumber(primeCounter));
        Envelope record = Envelope.seal(key, out -> EntryCodec.write(entry, out));
        database.put(record);
        long now = System.nanoTime();
        if (now - lastAppend.getAndSet(now) >= SLOW_NANOS) {
            database.sync();
        }
        return record.bytes().length;
    }

    void scan(int primeCounter, ObjLongConsumer<JournalEntry> visitor) {
        int damaged = database.scan(
                Keys.of(Keys.JOURNAL, primeCounter),
                Keys.of(Keys.JOURNAL, primeCounter + 1),
                record -> visitor.accept(decode(record), Keys.number(record.key())));
        if (damaged > 0) {
            warnings.accept(damaged + " entries of the journal are damaged; their probes are repeated");
        }
    }

    Optional<JournalEntry> read(int primeCounter, long number) {
        return database.get(Keys.ofEntry(primeCounter, number)).map(this::decode);
    }

    private synchronized long nextNumber(int primeCounter) {
        Long last = lastNumbers.get(primeCounter);
        long next = 1 + (last != null ? last : lastStored(primeCounter));
        lastNumbers.put(primeCounter, next);
        return next;
    }

    private long lastStored(int primeCounter) {
        byte[] key = database.keyBefore(Keys.of(Keys.JOURNAL, primeCounter + 1)).orElse(null);
        return key != null && Keys.kind(key) == Keys.JOURNAL && Keys.primeCounter(key) == primeCounter
                ? Keys.number(key)
                : -1;
    }

    private JournalEntry decode(Envelope record) {
        return EntryCodec.read(record.content(), prime -> {
            PrimeField field = lastField;
            if (field == null || field.prime() != prime) {
                field = PrimeField.of(prime);
                lastField = field;
            }
            return field;
        });
    }
}
