package io.luciola.kafka;

import io.luciola.kafka.Message.Values;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Values that an earlier session asked for and did not live to get. A point is served from here at most once, so that
 * a repeated message never counts as a second vote.
 */
final class Leftovers {
    private static final int BYTES_PER_ENTRY = 300;

    private final long budget;
    private final Map<LongBuffer, Entry> entries = new LinkedHashMap<>();
    private long bytes;

    /** Beyond the budget, in bytes, the oldest values are dropped. */
    Leftovers(long budget) {
        this.budget = budget;
    }

    /** Returns what equals the key of the same point in the same field, and no other. */
    static LongBuffer key(Batch batch, int point) {
        long[] key = Arrays.copyOf(batch.point(point), batch.variables() + 1);
        key[batch.variables()] = batch.field().prime();
        return LongBuffer.wrap(key);
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Keeps a point of a message, and tells whether it was news. */
    boolean add(Values values, int point) {
        LongBuffer key = key(values.points(), point);
        int[] outputs = values.points().outputs();
        Entry known = entries.get(key);
        if (known != null && (known.row() == null || Arrays.equals(known.outputs(), outputs))) {
            return false;
        }
        put(key, new Entry(outputs, values.block().only(point, 0)));
        for (var oldest = entries.entrySet().iterator(); bytes > budget; oldest.remove()) {
            var entry = oldest.next();
            bytes -= entry.getValue().bytes(entry.getKey());
        }
        return true;
    }

    /** Gives away the values at a point of a batch, if all that it wants are here. */
    Optional<Block> take(Batch batch, int point) {
        LongBuffer key = key(batch, point);
        Entry entry = entries.get(key);
        Block row = entry == null ? null : entry.row();
        if (entry == null || row == null) {
            return Optional.empty();
        }
        Optional<Block> wanted = row.isPole(0) ? Optional.of(row) : select(row, entry.outputs(), batch.outputs());
        wanted.ifPresent(used -> put(key, new Entry(null, null)));
        return wanted.map(block -> block.movedTo(point));
    }

    private static Optional<Block> select(Block row, int @Nullable [] present, int @Nullable [] wanted) {
        if (wanted == null) {
            return present == null ? Optional.of(row) : Optional.empty();
        }
        int[] columns = present == null
                ? wanted
                : Arrays.stream(wanted)
                        .map(output -> Arrays.binarySearch(present, output))
                        .toArray();
        return Arrays.stream(columns).allMatch(column -> column >= 0)
                ? Optional.of(row.part(0, 1, columns))
                : Optional.empty();
    }

    private void put(LongBuffer key, Entry entry) {
        Entry replaced = entries.put(key, entry);
        bytes += entry.bytes(key) - (replaced == null ? 0 : replaced.bytes(key));
    }

    /** Without a row, it marks a point that has been served. */
    private record Entry(int @Nullable [] outputs, @Nullable Block row) {
        long bytes(LongBuffer key) {
            return BYTES_PER_ENTRY
                    + (long) Long.BYTES * (key.capacity() + (row == null ? 0 : row.columns()))
                    + (long) Integer.BYTES * (outputs == null ? 0 : outputs.length);
        }
    }
}
