package io.luciola.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sorts out the records of checkpoints, in any order and with gaps, as a salvage yields them. */
final class NewestRecords implements Consumer<Envelope> {
    private final Map<String, Envelope> newest = new HashMap<>();
    private final List<byte[]> keys = new ArrayList<>();
    private int primeCounter = -1;

    @Override
    public void accept(Envelope record) {
        byte[] key = record.key();
        byte kind = Keys.kind(key);
        if (kind == Keys.JOURNAL) {
            return;
        }
        keys.add(key);
        primeCounter = Math.max(primeCounter, Keys.primeCounter(key));
        String subject = subject(kind, kind == Keys.LIFTING || kind == Keys.PROGRESS ? Keys.tag(key) : "");
        Envelope rival = newest.get(subject);
        if (rival == null || Keys.primeCounter(rival.key()) <= Keys.primeCounter(key)) {
            newest.put(subject, record);
        }
    }

    boolean isEmpty() {
        return keys.isEmpty();
    }

    /** Returns the highest counter of any record, so that no prime is used twice for one function. */
    int primeCounter() {
        return primeCounter;
    }

    /** Returns the keys of all records, with the superseded ones. */
    List<byte[]> keys() {
        return keys;
    }

    /** Hands over the newest record of a kind. The tag is empty for a kind that has none. */
    @Nullable
    Envelope take(byte kind, String tag) {
        return newest.remove(subject(kind, tag));
    }

    private static String subject(byte kind, String tag) {
        return (char) kind + tag;
    }
}
