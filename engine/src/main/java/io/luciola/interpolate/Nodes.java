package io.luciola.interpolate;

import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import java.util.Arrays;

/** The growing list of places at which one variable is sampled, with what all interpolations on them share. */
public final class Nodes {
    private final PrimeField field;
    private long[] places = new long[8];
    private long[] prepared = new long[8];
    private long[] weights = new long[8];
    private int size;

    public Nodes(PrimeField field) {
        this.field = field;
    }

    /** Adds a place, and throws {@link Pole} if it is there already. */
    public void add(long place) {
        if (size == places.length) {
            places = Arrays.copyOf(places, 2 * size);
            prepared = Arrays.copyOf(prepared, 2 * size);
            weights = Arrays.copyOf(weights, 2 * size);
        }
        places[size] = place;
        prepared[size] = field.prepare(place);
        long product = 1;
        for (int i = 0; i < size; i++) {
            product = field.mulPrepared(product, preparedDifference(size, i));
        }
        weights[size++] = field.prepare(field.inverse(product));
    }

    public PrimeField field() {
        return field;
    }

    public int size() {
        return size;
    }

    public long get(int index) {
        return places[index];
    }

    public long[] toArray() {
        return Arrays.copyOf(places, size);
    }

    long preparedDifference(int index, int otherIndex) {
        return field.sub(prepared[index], prepared[otherIndex]);
    }

    /** Returns one over the product of a node's differences from those before it. */
    long preparedWeight(int index) {
        return weights[index];
    }
}
