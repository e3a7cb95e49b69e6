package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.poly.Series;
import io.luciola.poly.Univariate;
import java.util.Arrays;
import java.util.List;

/**
 * The products of 1 - v x over ever smaller halves of some nodes v. Going up the tree sums geometric series, and going
 * down takes such a sum apart, both in near-linear time. A leaf does the same in quadratic time, which is faster there.
 */
final class ProductTree {
    /** Measured by InterpolationBenchmark. */
    static final int LEAF_SIZE = 128;

    private final PrimeField field;
    private final long[] nodes;
    private final List<ProductTree> halves;
    private final Univariate product;

    ProductTree(PrimeField field, long[] nodes, int leafSize) {
        this.field = field;
        this.nodes = nodes;
        if (nodes.length <= leafSize) {
            halves = List.of();
            product = Univariate.withRoots(field, nodes).reversed(nodes.length + 1);
        } else {
            int middle = nodes.length / 2;
            halves = List.of(
                    new ProductTree(field, Arrays.copyOf(nodes, middle), leafSize),
                    new ProductTree(field, Arrays.copyOfRange(nodes, middle, nodes.length), leafSize));
            product = halves.get(0).product.multiply(halves.get(1).product);
        }
    }

    /** Returns the series whose coefficient i is the sum of weights[j] nodes[j]^i. */
    Univariate powerSums(long[] weights, int length) {
        return Series.quotient(numerator(weights, 0), product, length);
    }

    /** Returns the values at the nodes of a polynomial with no more coefficients than there are nodes. */
    long[] evaluate(Univariate polynomial) {
        return halves.isEmpty()
                ? polynomial.evaluate(nodes)
                : weightsTimesSlopes(Series.quotient(polynomial.reversed(nodes.length), product, nodes.length));
    }

    /** Returns the derivative of the product of x - v at each node. */
    long[] slopes() {
        return evaluate(product.reversed(nodes.length + 1).derivative());
    }

    /** Undoes {@link #powerSums}, but leaves each weight multiplied by the slope at its node. */
    long[] weightsTimesSlopes(Univariate series) {
        if (halves.isEmpty()) {
            return series.multiply(product)
                    .slice(0, nodes.length)
                    .reversed(nodes.length)
                    .evaluate(nodes);
        }
        long[] both = new long[nodes.length];
        for (int i = 0; i < 2; i++) {
            // The other half's product wipes out that half's terms.
            ProductTree other = halves.get(1 - i);
            Univariate own = series.multiplyAndSlice(other.product, other.nodes.length, nodes.length);
            long[] weights = halves.get(i).weightsTimesSlopes(own);
            System.arraycopy(weights, 0, both, i * other.nodes.length, weights.length);
        }
        return both;
    }

    private Univariate numerator(long[] weights, int offset) {
        if (halves.isEmpty()) {
            long[] terms = Arrays.copyOfRange(weights, offset, offset + nodes.length);
            long[] prepared = Residues.prepared(field, nodes);
            long[] sums = new long[nodes.length];
            for (int i = 0; i < sums.length; i++) {
                sums[i] = PowerSums.sumAndAdvance(field, terms, prepared, terms.length);
            }
            return Univariate.of(field, sums).multiply(product).slice(0, nodes.length);
        }
        ProductTree low = halves.get(0);
        ProductTree high = halves.get(1);
        return low.numerator(weights, offset)
                .multiply(high.product)
                .add(high.numerator(weights, offset + low.nodes.length).multiply(low.product));
    }
}
