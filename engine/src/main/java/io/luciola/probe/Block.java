package io.luciola.probe;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The values at consecutive points of a {@link Batch}, with a column per wanted output. Nobody changes its arrays. */
public final class Block {
    private final int first;
    private final int size;
    private final int columns;
    private final long[] values;
    private final BitSet poles;

    /**
     * Takes over the arrays.
     *
     * @param first the position of the first point in the batch
     * @param columns the number of wanted outputs; it may be 0 if every point is a pole
     * @param values column after column, each of {@code size} residues; those at a pole mean nothing
     * @param poles the points without a value, counted from the first of the block
     */
    public Block(int first, int size, int columns, long[] values, BitSet poles) {
        this.first = first;
        this.size = size;
        this.columns = columns;
        this.values = values;
        this.poles = poles;
    }

    public int first() {
        return first;
    }

    /** Returns the number of points. */
    public int size() {
        return size;
    }

    public int columns() {
        return columns;
    }

    /** Tells whether there is no value at a point, counted from the first of the block. */
    public boolean isPole(int point) {
        return poles.get(point);
    }

    /** Returns a value at a point that is no pole, counted from the first of the block. */
    public long value(int point, int column) {
        return values[column * size + point];
    }

    /** Returns all values, column after column, and not as a copy. Those at a pole mean nothing. */
    public long[] values() {
        return values;
    }

    /** Returns the points without a value, and not as a copy. */
    public BitSet poles() {
        return poles;
    }

    /** Returns the same values at another position of a batch. */
    public Block movedTo(int position) {
        return new Block(position, size, columns, values, poles);
    }

    /** Returns some points, counted from the first of the block. */
    public Block part(int from, int count) {
        return part(from, count, IntStream.range(0, columns).toArray());
    }

    /** Returns some columns of some points, counted from the first of the block. */
    public Block part(int from, int count, int[] chosenColumns) {
        long[] part = new long[count * chosenColumns.length];
        for (int i = 0; i < chosenColumns.length && columns > 0; i++) {
            System.arraycopy(values, chosenColumns[i] * size + from, part, i * count, count);
        }
        return new Block(first + from, count, chosenColumns.length, part, poles.get(from, from + count));
    }

    /** Hands on a block of a {@link Batch#select selection} as blocks of the batch that it was selected from. */
    public void scatter(int[] positions, Consumer<Block> receiver) {
        int from = 0;
        for (int end = 1; end <= size; end++) {
            if (end == size || positions[first + end] != positions[first + end - 1] + 1) {
                receiver.accept(part(from, end - from).movedTo(positions[first + from]));
                from = end;
            }
        }
    }

    /** Returns one of its points as a block of its own, at a position of some batch. */
    public Block only(int point, int position) {
        long[] row = new long[isPole(point) ? 0 : columns];
        Arrays.setAll(row, column -> value(point, column));
        return new Block(position, 1, row.length, row, poles.get(point, point + 1));
    }

    /** Compares two results of {@link #only}. */
    public boolean hasSameValues(Block other) {
        return poles.equals(other.poles) && Arrays.equals(values, other.values);
    }
}
