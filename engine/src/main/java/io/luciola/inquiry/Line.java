package io.luciola.inquiry;

import io.luciola.field.PrimeField;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.TaylorShift;
import io.luciola.poly.Univariate;

/** The curve whose coordinate v is origin[v] + direction[v] t^weights[v]. It is straight where no weight exceeds 1. */
public final class Line {
    private final PrimeField field;
    private final long[] origin;
    private final long[] direction;
    private final int[] weights;

    /** Takes over the arrays. */
    public Line(PrimeField field, long[] origin, long[] direction, int[] weights) {
        this.field = field;
        this.origin = origin;
        this.direction = direction;
        this.weights = weights;
    }

    public int variables() {
        return origin.length;
    }

    public long[] point(long t) {
        long[] point = new long[origin.length];
        point(t, point, 0);
        return point;
    }

    /** Returns a polynomial along a line whose weights are all 1, as one in t. */
    public Univariate restrict(ModPolynomial polynomial) {
        Univariate sum = Univariate.of(field);
        for (int term = 0; term < polynomial.terms(); term++) {
            Univariate product = Univariate.of(field, polynomial.coefficient(term));
            for (int v = 0; v < origin.length; v++) {
                int power = polynomial.support().exponent(term, v);
                if (power > 0) {
                    product = product.multiply(TaylorShift.binomial(field, origin[v], direction[v], power));
                }
            }
            sum = sum.add(product);
        }
        return sum;
    }

    /** Writes the point with the parameter t into an array. */
    public void point(long t, long[] coordinates, int offset) {
        long prepared = field.prepare(t);
        for (int v = 0; v < origin.length; v++) {
            long along = switch (weights[v]) {
                case 0 -> direction[v];
                case 1 -> field.mulPrepared(direction[v], prepared);
                default -> field.mul(direction[v], field.pow(t, weights[v]));
            };
            coordinates[offset + v] = field.add(origin[v], along);
        }
    }
}
