package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.poly.Univariate;
import java.util.Arrays;

/** Solves shifted transposed Vandermonde systems: small ones in quadratic time, and large ones in near-linear time. */
public final class Vandermonde {
    private Vandermonde() {}

    /**
     * Returns the weights w for which the sum of w[j] nodes[j]^(i + 1) is values[i].
     *
     * @throws Pole if two nodes are equal, or one is zero
     */
    public static long[] solve(PrimeField field, long[] nodes, long[] values) {
        return solve(field, nodes, values, ProductTree.LEAF_SIZE);
    }

    static long[] solve(PrimeField field, long[] nodes, long[] values, int leafSize) {
        ProductTree tree = new ProductTree(field, nodes, leafSize);
        long[] divisors = Residues.products(field, tree.slopes(), nodes);
        Univariate series = Univariate.of(field, Arrays.copyOf(values, nodes.length));
        return Residues.products(field, tree.weightsTimesSlopes(series), Residues.inverses(field, divisors));
    }
}
