package io.luciola.probe;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * Turns the answers at consecutive points into blocks. A block leaves as soon as it is large, or holds more work than a
 * crash should lose.
 */
public final class RowCollector {
    /** The size from which a block grows no further: 4 MB. */
    static final int BLOCK_VALUES = 1 << 19;

    private static final long HOLD_NANOS = 10_000_000;

    private final Batch batch;
    private final OutputCount outputCount;
    private final Consumer<Block> receiver;
    private int first;
    private int size;
    private int columns;
    private long[] rows = new long[0];
    private BitSet poles = new BitSet();
    private long begun = System.nanoTime();

    public RowCollector(Batch batch, int first, OutputCount outputCount, Consumer<Block> receiver) {
        this.batch = batch;
        this.first = first;
        this.outputCount = outputCount;
        this.receiver = receiver;
        int[] wanted = batch.outputs();
        this.columns = wanted == null ? outputCount.get() : wanted.length;
    }

    /** Returns the position in the batch of the point whose answer is due. */
    public int next() {
        return first + size;
    }

    /** Copies what the batch wants from the residues of all outputs, which are the first {@code length} of a row. */
    public void add(long[] row, int length) {
        outputCount.confirm(length, batch, next());
        int[] wanted = batch.outputs();
        columns = wanted == null ? length : wanted.length;
        int start = size * columns;
        if (rows.length < start + columns) {
            rows = Arrays.copyOf(rows, Math.max(start + columns, 2 * rows.length));
        }
        for (int column = 0; column < columns; column++) {
            rows[start + column] = row[wanted == null ? column : wanted[column]];
        }
        advance();
    }

    public void addPole() {
        poles.set(size);
        advance();
    }

    private void advance() {
        size++;
        // Poles of unknown width leave at once, or the first wide row would have to make room for them all.
        if (columns == 0 || (size + 1L) * columns > BLOCK_VALUES || System.nanoTime() - begun > HOLD_NANOS) {
            flush();
        }
    }

    /** Hands over the answers that are still here. */
    public void flush() {
        if (size == 0) {
            return;
        }
        long[] values = new long[size * columns];
        for (int point = poles.nextClearBit(0); point < size; point = poles.nextClearBit(point + 1)) {
            for (int column = 0; column < columns; column++) {
                values[column * size + point] = rows[point * columns + column];
            }
        }
        Block block = new Block(first, size, columns, values, poles);
        first += size;
        size = 0;
        poles = new BitSet();
        receiver.accept(block);
        begun = System.nanoTime();
    }
}
