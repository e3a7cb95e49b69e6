package io.luciola.interpolate;

import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.inquiry.Progression;
import io.luciola.poly.TermList;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The points base + m * step, for whole numbers m in each variable, and Newton's basis on them. */
public final class Grid {
    /** The tables of an axis grow as the square of its degree. */
    public static final int HIGHEST_DEGREE = 1000;

    private record Key(int variable, int stride) {}

    private final PrimeField field;
    private final long[] base;
    private final long[] steps;
    private final int degree;
    private final Map<Key, Axis> axes = new ConcurrentHashMap<>();

    /** Takes over the arrays. No variable may have a higher degree than the given one. */
    public Grid(PrimeField field, long[] base, long[] steps, int degree) {
        this.field = field;
        this.base = base;
        this.steps = steps;
        this.degree = degree;
    }

    public PrimeField field() {
        return field;
    }

    public Progression nodes(int variable) {
        return new Progression(field, base[variable], steps[variable]);
    }

    /** Returns the axis for polynomials in a power of a variable, and throws {@link Pole} if two nodes meet. */
    public Axis axis(int variable, int stride) {
        return axes.computeIfAbsent(new Key(variable, stride), key -> new Axis(variable, stride));
    }

    /**
     * Polynomials in y, a power of one variable. The k-th of the basis has degree k, vanishes at the places before k,
     * and is 1 there. A polynomial's coefficients in that basis are its differences.
     */
    public final class Axis {
        private final int variable;
        private final Progression places;
        private final int stride;
        private final long[] nodes;
        private final long[] scales;
        private final long[] inverseScales;
        private final long[][] basis;

        private Axis(int variable, int stride) {
            this.variable = variable;
            this.places = nodes(variable);
            this.stride = stride;
            int size = degree / stride + 1;
            nodes = new long[size];
            Arrays.setAll(nodes, k -> field.prepare(at(field.reduce(k))));
            basis = new long[size][];
            scales = new long[size];
            long[] plainScales = new long[size];
            for (int m = 0; m < size; m++) {
                basis[m] = productsAt(m);
                scales[m] = basis[m][m];
                plainScales[m] = field.mulPrepared(1, scales[m]);
            }
            inverseScales = Residues.prepared(field, Residues.inverses(field, plainScales));
            for (long[] values : basis) {
                Arrays.setAll(values, k -> field.mulPrepared(values[k], inverseScales[k]));
            }
        }

        private long[] productsAt(int place) {
            long[] products = new long[place + 1];
            products[0] = field.prepare(1);
            for (int k = 1; k <= place; k++) {
                products[k] = field.mulPrepared(products[k - 1], field.sub(nodes[place], nodes[k - 1]));
            }
            return products;
        }

        public int stride() {
            return stride;
        }

        /** Returns y at any place, which is counted in steps from the base. */
        public long at(long place) {
            long value = field.add(places.start(), field.mul(place, places.step()));
            return stride == 1 ? value : field.pow(value, stride);
        }

        /** Returns the k-th of the basis at a place from k on, prepared. */
        public long basis(int place, int k) {
            return basis[place][k];
        }

        /** Turns the first values into differences. */
        public void valuesToDifferences(long[] values, int count) {
            for (int m = 1; m < count; m++) {
                values[m] = field.sub(values[m], valueAt(m, values, m));
            }
        }

        /** Returns the value at a place on the grid of the polynomial with no more differences than that. */
        public long valueAt(int place, long[] differences, int count) {
            return Residues.dot(field, differences, basis[place], count);
        }

        /** Adds a monomial in other variables times the polynomial with these differences, and uses both up. */
        public void addTerms(long[] differences, int count, int[] monomial, TermList terms) {
            toPowers(differences, count);
            for (int power = 0; power < count; power++) {
                monomial[variable] = power * stride;
                terms.add(differences[power], monomial);
            }
        }

        public long evaluate(long[] differences, long y) {
            long prepared = field.prepare(y);
            long value = 0;
            for (int k = differences.length - 1; k >= 0; k--) {
                value = field.mulPrepared(value, field.sub(prepared, nodes[k]));
                value = field.add(value, field.mulPrepared(differences[k], inverseScales[k]));
            }
            return value;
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
