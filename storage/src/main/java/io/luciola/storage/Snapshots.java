package io.luciola.storage;

import io.luciola.field.PrimeField;
import io.luciola.run.Checkpoint;
import io.luciola.run.FunctionState;
import io.luciola.run.JournalEntry;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The checkpoint in a database, and the changes that turn it into the next. */
final class Snapshots {
    private static final int TAGS_TO_NAME = 10;

    private final JobFiles files;
    private final Map<String, Snapshot> functions = new HashMap<>();
    private final List<byte[]> leftOver = new ArrayList<>();
    private @Nullable Checkpoint checkpoint;
    private Snapshot.@Nullable Place outputs;
    private boolean outputsCopied;

    /** One atomic write. */
    static final class Changes {
        private final List<byte[]> superseded = new ArrayList<>();
        private final List<Envelope> records = new ArrayList<>();

        void delete(Snapshot.@Nullable Place place) {
            if (place != null) {
                superseded.add(place.key());
            }
        }

        Snapshot.Place put(byte[] key, Consumer<Encoder> content) {
            return put(Envelope.seal(key, content));
        }

        Snapshot.Place put(Envelope record) {
            records.add(record);
            return Snapshot.Place.of(record);
        }
    }

    Snapshots(NewestRecords records, JobFiles files, Consumer<String> warnings) {
        this.files = files;
        Envelope stored = records.take(Keys.OUTPUTS, "");
        Envelope described = stored != null ? stored : files.outputsCopy().orElse(null);
        if (records.isEmpty() != (described == null)) {
            warnings.accept("the checkpoint in " + files.database() + " is lost; the job starts from its first prime");
        } else if (described != null) {
            outputs = stored == null ? null : Snapshot.Place.of(stored);
            checkpoint = restore(described.content(), records, warnings);
        }
        Set<ByteBuffer> inUse = new HashSet<>();
        for (Snapshot snapshot : functions.values()) {
            addKey(snapshot.progress(), inUse);
            addKey(snapshot.lifting(), inUse);
        }
        addKey(outputs, inUse);
        for (byte[] key : records.keys()) {
            if (!inUse.contains(ByteBuffer.wrap(key))) {
                leftOver.add(key);
            }
        }
    }

    private static void addKey(Snapshot.@Nullable Place place, Set<ByteBuffer> keys) {
        if (place != null) {
            keys.add(ByteBuffer.wrap(place.key()));
        }
    }

    private Checkpoint restore(Decoder described, NewestRecords records, Consumer<String> warnings) {
        List<String> tags = described.strings();
        JournalEntry witness = EntryCodec.read(described, PrimeField::of);
        List<FunctionState> states = new ArrayList<>();
        List<String> harmed = new ArrayList<>();
        for (String tag : tags) {
            Snapshot snapshot = Snapshot.restore(records.take(Keys.PROGRESS, tag), records.take(Keys.LIFTING, tag));
            functions.put(tag, snapshot);
            states.add(snapshot.state());
            if (snapshot.progress() == null) {
                harmed.add(tag);
            }
        }
        if (!harmed.isEmpty()) {
            int named = Math.min(harmed.size(), TAGS_TO_NAME);
            warnings.accept("the last snapshot is damaged or missing for " + String.join(", ", harmed.subList(0, named))
                    + (named < harmed.size() ? " and " + (harmed.size() - named) + " more" : "")
                    + "; that work has to be done again");
        }
        return new Checkpoint(records.primeCounter(), tags, witness, List.copyOf(states));
    }

    Optional<Checkpoint> checkpoint() {
        return Optional.ofNullable(checkpoint);
    }

    /** Returns the bytes that the checkpoint takes. */
    long size() {
        long size = outputs == null ? 0 : outputs.size();
        for (Snapshot snapshot : functions.values()) {
            size += snapshot.size();
        }
        return size;
    }

    /** Writes what has changed, and returns the number of bytes. */
    long commit(Checkpoint next, Database database) {
        int counter = next.primeCounter();
        Changes changes = new Changes();
        changes.superseded.addAll(leftOver);
        Envelope described = Envelope.seal(
                Keys.of(Keys.OUTPUTS, 0), out -> EntryCodec.write(next.witness(), out.strings(next.tags())));
        boolean redescribed = outputs == null || outputs.checksum() != described.checksum();
        if (redescribed) {
            changes.put(described);
        }
        Map<String, Snapshot> advanced = new HashMap<>();
        for (int output = 0; output < next.tags().size(); output++) {
            String tag = next.tags().get(output);
            Snapshot last = functions.getOrDefault(tag, Snapshot.LOST);
            if (advanced.put(tag, last.advance(tag, counter, next.states().get(output), changes)) != null) {
                throw new IllegalArgumentException("the tag '" + tag + "' is used twice");
            }
        }
        Snapshot.Place head = changes.put(Keys.of(Keys.COUNTER, counter), out -> {});
        database.replace(changes.superseded, counter, changes.records);

        checkpoint = new Checkpoint(counter, List.copyOf(next.tags()), next.witness(), List.copyOf(next.states()));
        outputs = Snapshot.Place.of(described);
        functions.putAll(advanced);
        leftOver.clear();
        leftOver.add(head.key());
        if (redescribed || !outputsCopied) {
            database.sync(); // a copy without its original would look like a loss
            files.copyOutputs(described);
            outputsCopied = true;
        }
        long written = 0;
        for (Envelope record : changes.records) {
            written += record.bytes().length;
        }
        return written;
    }
}
