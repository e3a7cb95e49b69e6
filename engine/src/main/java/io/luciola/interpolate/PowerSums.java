package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.poly.Univariate;
import java.util.Arrays;

/** The values of known terms on one geometric line after another: the sums of weight * node^i for i = 1, 2, ... */
public final class PowerSums {
    // A product tree costs about as much as this many sums, so it is built once as many have been paid for.
    private static final int TREE_CUTOFF = 1024;

    private final PrimeField field;
    private long[] preparedNodes = new long[0];
    private long[] terms = new long[0];
    private int size;
    private int taken;
    private long[] ahead = new long[0];
    private int takenAhead;

    public PowerSums(PrimeField field) {
        this.field = field;
    }

    /** Adds a term, before the first sum is taken. */
    public void add(long weight, long node) {
        if (size == terms.length) {
            terms = Arrays.copyOf(terms, 2 * size + 2);
            preparedNodes = Arrays.copyOf(preparedNodes, terms.length);
        }
        preparedNodes[size] = field.prepare(node);
        terms[size] = field.mulPrepared(weight, preparedNodes[size]);
        size++;
    }

    public long next() {
        if (size < TREE_CUTOFF || ++taken <= TREE_CUTOFF) {
            return sumAndAdvance(field, terms, preparedNodes, size);
        }
        if (takenAhead == ahead.length) {
            computeAhead(Math.max(size, taken));
        }
        return ahead[takenAhead++];
    }

    /** Takes the first sums off some values, in place of any call of {@link #next}. */
    public void subtractFrom(long[] values) {
        if (Math.min(size, values.length) >= TREE_CUTOFF) {
            computeAhead(values.length);
        }
        for (int i = 0; i < values.length && size > 0; i++) {
            values[i] = field.sub(
                    values[i], ahead.length > 0 ? ahead[i] : sumAndAdvance(field, terms, preparedNodes, size));
        }
    }

    static long sumAndAdvance(PrimeField field, long[] terms, long[] preparedNodes, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum = field.add(sum, terms[i]);
            terms[i] = field.mulPrepared(terms[i], preparedNodes[i]);
        }
        return sum;
    }

    private void computeAhead(int count) {
        long[] nodes = new long[size];
        Arrays.setAll(nodes, i -> field.mulPrepared(1, preparedNodes[i]));
        Univariate sums = new ProductTree(field, nodes, ProductTree.LEAF_SIZE).powerSums(terms, count);
        ahead = Arrays.copyOf(sums.coefficients(), count);
        takenAhead = 0;
        for (int i = 0; i < size; i++) {
            terms[i] = field.mul(terms[i], field.pow(nodes[i], count));
        }
    }
}
