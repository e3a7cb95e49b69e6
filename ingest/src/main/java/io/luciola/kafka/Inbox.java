package io.luciola.kafka;

import io.luciola.run.ProgressListener;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/** Turns records back into messages, in bounded memory, and counts what is skipped. */
final class Inbox {
    record Letter(long job, Message message) {}

    private final long budget;
    private final ProgressListener listener;
    private final Decoder decoder = new Decoder();
    private final Map<Key, TreeMap<Integer, ByteBuffer>> incomplete = new LinkedHashMap<>();
    private final Map<Skip, AtomicLong> skipped = new EnumMap<>(Skip.class);
    private long parts;
    private boolean warned;

    /** The parts of incomplete messages take no more bytes than the budget; beyond it the oldest are dropped. */
    Inbox(long budget, ProgressListener listener) {
        this.listener = listener;
        this.budget = budget;
        for (Skip reason : Skip.values()) {
            skipped.put(reason, new AtomicLong());
        }
    }

    /** Returns the message that a record completes, if it does. */
    Optional<Letter> open(byte[] record) {
        ByteBuffer in = ByteBuffer.wrap(record);
        int end = record.length - Frames.CHECKSUM_BYTES;
        if (end <= Integer.BYTES || in.getInt() != Frames.MAGIC || in.getInt(end) != Frames.checksum(record)) {
            return refuse(Skip.MALFORMED);
        }
        if (in.get() != Frames.VERSION) {
            return refuse(Skip.VERSION);
        }
        if (end <= Frames.HEADER_BYTES || end > Frames.HEADER_BYTES + Frames.PAYLOAD_BYTES) {
            return refuse(Skip.MALFORMED);
        }
        long job = in.getLong();
        long message = in.getLong();
        int index = in.getInt();
        int count = in.getInt();
        if (index < 0 || index >= count || count > Integer.MAX_VALUE / Frames.PAYLOAD_BYTES) {
            return refuse(Skip.MALFORMED);
        }
        if (count > 1 && (long) count * Frames.PAYLOAD_BYTES > budget) {
            return refuseForSize(count);
        }
        in.limit(end);
        return count == 1 ? decode(job, in) : collect(new Key(job, message, count), index, in);
    }

    void skip(Skip reason) {
        Objects.requireNonNull(skipped.get(reason)).incrementAndGet();
    }

    /** May be called from any thread. */
    long skipped(Skip reason) {
        return Objects.requireNonNull(skipped.get(reason)).get();
    }

    private Optional<Letter> collect(Key key, int index, ByteBuffer payload) {
        TreeMap<Integer, ByteBuffer> known = incomplete.computeIfAbsent(key, unknown -> new TreeMap<>());
        if (known.putIfAbsent(index, payload) != null) {
            return refuse(Skip.REPEATED);
        }
        parts++;
        if (known.size() == key.count()) {
            incomplete.remove(key);
            parts -= known.size();
            ByteBuffer body = ByteBuffer.allocate(
                    known.values().stream().mapToInt(ByteBuffer::remaining).sum());
            known.values().forEach(body::put);
            return decode(key.job(), body.flip());
        }
        for (var oldest = incomplete.values().iterator(); parts * Frames.PAYLOAD_BYTES > budget; oldest.remove()) {
            parts -= oldest.next().size();
            skip(Skip.MALFORMED);
        }
        return Optional.empty();
    }

    private Optional<Letter> decode(long job, ByteBuffer body) {
        return decoder.decode(body).map(message -> new Letter(job, message)).or(() -> refuse(Skip.MALFORMED));
    }

    private Optional<Letter> refuseForSize(long count) {
        if (!warned) {
            warned = true;
            listener.warning(
                    "a message of " + ((count * Frames.PAYLOAD_BYTES) >> 20) + " MB is skipped, as it would take"
                            + " more than a fifth of the heap; allow more with LUCIOLA_OPTS=-Xmx...");
        }
        return refuse(Skip.MALFORMED);
    }

    private Optional<Letter> refuse(Skip reason) {
        skip(reason);
        return Optional.empty();
    }

    private record Key(long job, long message, int count) {}
}
