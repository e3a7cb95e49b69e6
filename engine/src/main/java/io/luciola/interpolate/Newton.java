package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.poly.Univariate;
import java.util.Arrays;

/** Newton's interpolation of a polynomial in one variable, which notices when it has seen enough values. */
public final class Newton {
    private final Nodes nodes;
    private long[] coefficients = new long[4];
    private int size;

    public Newton(Nodes nodes) {
        this.nodes = nodes;
    }

    /** Adds the value at the next node, and tells whether the earlier values foretold it: the early termination. */
    public boolean add(long value) {
        PrimeField field = nodes.field();
        long foretold = 0;
        for (int i = size - 1; i >= 0; i--) {
            foretold = field.add(field.mulPrepared(foretold, nodes.preparedDifference(size, i)), coefficients[i]);
        }
        if (size == coefficients.length) {
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        coefficients[size] = field.mulPrepared(field.sub(value, foretold), nodes.preparedWeight(size));
        size++;
        return value == foretold;
    }

    /** Returns the number of values added. */
    public int size() {
        return size;
    }

    /** Returns the polynomial of least degree through the values. */
    public Univariate polynomial() {
        PrimeField field = nodes.field();
        long[] expanded = new long[size];
        for (int i = size - 1; i >= 0; i--) {
            Residues.addRoot(field, expanded, size - 1 - i, nodes.get(i));
            expanded[0] = field.add(expanded[0], coefficients[i]);
        }
        return Univariate.of(field, expanded);
    }
}
