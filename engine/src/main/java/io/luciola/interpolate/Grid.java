package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.inquiry.Progression;
import io.luciola.poly.Univariate;
import java.util.Arrays;

/**
 * The points base + m * step, for whole numbers m in each variable. Newton's basis on it is the products of binomial
 * coefficients C(m, k), and a polynomial's coefficients in that basis are its forward differences at the base.
 */
public final class Grid {
    private final PrimeField field;
    private final long[] base;
    private final long[] steps;
    private final long[] factorials;
    private final long[] inverseFactorials;

    /** Takes over the arrays. No variable may have a higher degree than the given one. */
    public Grid(PrimeField field, long[] base, long[] steps, int degree) {
        this.field = field;
        this.base = base;
        this.steps = steps;
        factorials = new long[degree + 1];
        factorials[0] = 1;
        for (int k = 1; k <= degree; k++) {
            factorials[k] = field.mul(factorials[k - 1], field.reduce(k));
        }
        inverseFactorials = Residues.prepared(field, Residues.inverses(field, factorials));
    }

    public PrimeField field() {
        return field;
    }

    public Progression nodes(int variable) {
        return new Progression(field, base[variable], steps[variable]);
    }

    public long binomial(int m, int k) {
        return field.mulPrepared(field.mulPrepared(factorials[m], inverseFactorials[k]), inverseFactorials[m - k]);
    }

    /** Returns the forward differences of the first values, without the zeros at their end. */
    public long[] differences(long[] values, int count) {
        long[] differences = Arrays.copyOf(values, count);
        for (int order = 1; order < count; order++) {
            for (int i = count - 1; i >= order; i--) {
                differences[i] = field.sub(differences[i], differences[i - 1]);
            }
        }
        return Univariate.of(field, differences).coefficients();
    }

    /** Returns the value at any m of the polynomial with these differences. */
    public long evaluate(long[] differences, long m) {
        long value = 0;
        for (int k = differences.length - 1; k >= 0; k--) {
            value = field.mul(value, field.sub(m, field.reduce(k)));
            value = field.add(value, field.mulPrepared(differences[k], inverseFactorials[k]));
        }
        return value;
    }

    /** Returns the change between powers and Newton's basis for one variable, up to a degree. */
    public Axis axis(int variable, int degree) {
        return new Axis(nodes(variable), degree);
    }

    /** Changes the basis in one variable, in place and in quadratic time. */
    public final class Axis {
        private final long[] nodes;
        private final long[] scales;
        private final long[] inverseScales;

        private Axis(Progression progression, int degree) {
            nodes = new long[degree + 1];
            long[] plain = new long[degree + 1];
            for (int k = 0; k <= degree; k++) {
                nodes[k] = field.prepare(progression.get(k));
                plain[k] = field.mul(factorials[k], field.pow(progression.step(), k));
            }
            scales = Residues.prepared(field, plain);
            inverseScales = Residues.prepared(field, Residues.inverses(field, plain));
        }

        public void toPowers(long[] coefficients, int count) {
            for (int k = 0; k < count; k++) {
                coefficients[k] = field.mulPrepared(coefficients[k], inverseScales[k]);
            }
            for (int k = count - 2; k >= 0; k--) {
                for (int i = k; i < count - 1; i++) {
                    coefficients[i] = field.sub(coefficients[i], field.mulPrepared(coefficients[i + 1], nodes[k]));
                }
            }
        }

        public void toDifferences(long[] coefficients, int count) {
            for (int k = 0; k < count; k++) {
                for (int i = count - 2; i >= k; i--) {
                    coefficients[i] = field.add(coefficients[i], field.mulPrepared(coefficients[i + 1], nodes[k]));
                }
                coefficients[k] = field.mulPrepared(coefficients[k], scales[k]);
            }
        }
    }
}
