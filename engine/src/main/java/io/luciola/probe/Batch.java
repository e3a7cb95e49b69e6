package io.luciola.probe;

import io.luciola.field.PrimeField;
import java.util.Arrays;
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

    /** Returns a copy of a point. */
    public long[] point(int point) {
        return Arrays.copyOfRange(coordinates, point * variables, (point + 1) * variables);
    }

    /** Returns the positions of the wanted outputs, ascending, or null if all are wanted. */
    public int @Nullable [] outputs() {
        return outputs;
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
