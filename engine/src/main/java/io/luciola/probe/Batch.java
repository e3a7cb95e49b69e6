package io.luciola.probe;

import io.luciola.field.PrimeField;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Points of one field, and the outputs that are wanted at them. Nobody changes its arrays. */
public final class Batch {
    private final PrimeField field;
    private final int variables;
    private final int size;
    private final long[] coordinates;
    private final int @Nullable [] outputs;

    /**
     * Takes over the arrays.
     *
     * @param coordinates point after point
     * @param outputs the positions of the wanted outputs, ascending; null for all, however many they turn out to be
     */
    public Batch(PrimeField field, int variables, int size, long[] coordinates, int @Nullable [] outputs) {
        this.field = field;
        this.variables = variables;
        this.size = size;
        this.coordinates = coordinates;
        this.outputs = outputs;
    }

    public PrimeField field() {
        return field;
    }

    public int variables() {
        return variables;
    }

    /** Returns the number of points. */
    public int size() {
        return size;
    }

    public long coordinate(int point, int variable) {
        return coordinates[point * variables + variable];
    }

    /** Returns all coordinates, point after point, and not as a copy. */
    public long[] coordinates() {
        return coordinates;
    }

    /** Returns a copy of a point. */
    public long[] point(int point) {
        return Arrays.copyOfRange(coordinates, point * variables, (point + 1) * variables);
    }

    /** Returns the positions of the wanted outputs, ascending, or null if all are wanted. */
    public int @Nullable [] outputs() {
        return outputs;
    }

    /** Returns the points of batches that have one field and the same outputs. */
    public static Batch join(List<Batch> batches) {
        Batch first = batches.get(0);
        int size = batches.stream().mapToInt(Batch::size).sum();
        long[] joined = new long[size * first.variables];
        int offset = 0;
        for (Batch batch : batches) {
            System.arraycopy(batch.coordinates, 0, joined, offset, batch.size * batch.variables);
            offset += batch.size * batch.variables;
        }
        return new Batch(first.field, first.variables, size, joined, first.outputs);
    }

    /** Returns the batch of some consecutive points. */
    public Batch range(int first, int count) {
        long[] part = Arrays.copyOfRange(coordinates, first * variables, (first + count) * variables);
        return new Batch(field, variables, count, part, outputs);
    }

    /** Returns the batch of the points at the given positions. */
    public Batch select(int[] points) {
        long[] selected = new long[points.length * variables];
        for (int i = 0; i < points.length; i++) {
            System.arraycopy(coordinates, points[i] * variables, selected, i * variables, variables);
        }
        return new Batch(field, variables, points.length, selected, outputs);
    }
}
