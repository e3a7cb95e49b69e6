package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import java.util.Arrays;

/** The values of known terms on one geometric line after another: the sums of weight * node^i for i = 1, 2, ... */
public final class PowerSums {
    private final PrimeField field;
    private long[] preparedNodes = new long[0];
    private long[] terms = new long[0];
    private int size;

    public PowerSums(PrimeField field) {
        this.field = field;
    }

    /** Adds a term, whose next value is weight * node. */
    public void add(long weight, long node) {
        if (size == terms.length) {
            terms = Arrays.copyOf(terms, 2 * size + 2);
            preparedNodes = Arrays.copyOf(preparedNodes, terms.length);
        }
        terms[size] = weight;
        preparedNodes[size++] = field.prepare(node);
    }

    public long next() {
        long sum = 0;
        for (int i = 0; i < size; i++) {
            terms[i] = field.mulPrepared(terms[i], preparedNodes[i]);
            sum = field.add(sum, terms[i]);
        }
        return sum;
    }
}
