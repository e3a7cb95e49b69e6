package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.poly.Univariate;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds which few of many candidate monomials a polynomial has, from 2t + 1 values for t terms. Their nodes are the
 * roots of the values' recurrence; with the candidates at hand, that needs no factoring and no discrete logarithm.
 */
final class BenOrTiwari {
    private final PrimeField field;
    private final long[] nodes;
    private final BerlekampMassey recurrence;

    BenOrTiwari(PrimeField field, long[] nodes) {
        this.field = field;
        this.nodes = nodes;
        this.recurrence = new BerlekampMassey(field);
    }

    /** Returns the weights of all candidates, as {@link Vandermonde} would, if the values so far determine them. */
    Optional<long[]> solve(long[] values, int count) {
        recurrence.extend(values, count);
        if (!recurrence.isConfirmed()) {
            return Optional.empty();
        }
        Univariate characteristic = recurrence.characteristic();
        int[] present = rootsOf(characteristic);
        if (present.length != characteristic.degree()) {
            return Optional.empty();
        }
        long[] presentNodes = new long[present.length];
        Arrays.setAll(presentNodes, i -> nodes[present[i]]);
        long[] solved = Vandermonde.solve(field, presentNodes, values);
        long[] weights = new long[nodes.length];
        for (int i = 0; i < present.length; i++) {
            weights[present[i]] = solved[i];
        }
        return Optional.of(weights);
    }

    private int[] rootsOf(Univariate polynomial) {
        int[] roots = new int[nodes.length];
        int count = 0;
        int pieces = polynomial.degree() < 4 * ProductTree.LEAF_SIZE ? 0 : nodes.length / (polynomial.degree() + 1);
        for (int piece = 0; piece < Math.max(1, pieces); piece++) {
            int from = (int) ((long) nodes.length * piece / Math.max(1, pieces));
            int to = (int) ((long) nodes.length * (piece + 1) / Math.max(1, pieces));
            long[] places = Arrays.copyOfRange(nodes, from, to);
            long[] values = pieces == 0
                    ? polynomial.evaluate(places)
                    : new ProductTree(field, places, ProductTree.LEAF_SIZE).evaluate(polynomial);
            for (int i = 0; i < values.length; i++) {
                if (values[i] == 0) {
                    roots[count++] = from + i;
                }
            }
        }
        return Arrays.copyOf(roots, count);
    }
}
