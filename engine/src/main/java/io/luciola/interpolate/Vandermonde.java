package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.poly.Univariate;

/** Solves shifted transposed Vandermonde systems, in quadratic time and linear space. */
public final class Vandermonde {
    private Vandermonde() {}

    /**
     * Returns the weights w for which the sum of w[j] nodes[j]^(i + 1) is values[i].
     *
     * @throws Pole if two nodes are equal, or one is zero
     */
    public static long[] solve(PrimeField field, long[] nodes, long[] values) {
        // The sum of w v / (z - v) has the values as its series in 1 / z, so the w v are its residues.
        int size = nodes.length;
        Univariate master = Univariate.withRoots(field, nodes);
        long[] reversed = new long[size];
        for (int i = 0; i < size; i++) {
            reversed[i] = values[size - 1 - i];
        }
        Univariate product = master.multiply(Univariate.of(field, reversed));
        long[] numerator = new long[size];
        for (int power = 0; power < size; power++) {
            numerator[power] = product.coefficient(size + power);
        }
        long[] divisors = Residues.products(field, master.derivative().evaluate(nodes), nodes);
        return Residues.products(
                field, Univariate.of(field, numerator).evaluate(nodes), Residues.inverses(field, divisors));
    }
}
