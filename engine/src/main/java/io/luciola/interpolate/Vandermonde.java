package io.luciola.interpolate;

import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.poly.Univariate;
import java.util.Arrays;

/** A shifted transposed Vandermonde system: small ones take quadratic time, and large ones near-linear time. */
public final class Vandermonde {
    private final PrimeField field;
    private final ProductTree tree;
    private final long[] inverses;

    /** Throws {@link Pole} if two nodes are equal, or one is zero. */
    public Vandermonde(PrimeField field, long[] nodes) {
        this(field, nodes, ProductTree.LEAF_SIZE);
    }

    private Vandermonde(PrimeField field, long[] nodes, int leafSize) {
        this.field = field;
        this.tree = new ProductTree(field, nodes, leafSize);
        this.inverses = Residues.inverses(field, Residues.products(field, tree.slopes(), nodes));
    }

    public static long[] solve(PrimeField field, long[] nodes, long[] values) {
        return new Vandermonde(field, nodes).solve(values);
    }

    static long[] solve(PrimeField field, long[] nodes, long[] values, int leafSize) {
        return new Vandermonde(field, nodes, leafSize).solve(values);
    }

    public int size() {
        return inverses.length;
    }

    /** Returns the weights w for which the sum of w[j] nodes[j]^(i + 1) is values[i]. */
    public long[] solve(long[] values) {
        Univariate series = Univariate.of(field, Arrays.copyOf(values, size()));
        return Residues.products(field, tree.weightsTimesSlopes(series), inverses);
    }
}
