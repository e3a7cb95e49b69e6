package io.luciola.poly;

import io.luciola.field.PrimeField;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A list of distinct monomials, ascending by total degree and then colexicographically. The first one is thus the
 * monomial by which the paper normalises a denominator.
 */
public final class Support {
    private final int variables;
    private final int size;
    private final int[] exponents;

    private Support(int variables, int size, int[] exponents) {
        this.variables = variables;
        this.size = size;
        this.exponents = exponents;
    }

    /** Takes over {@code size} rows of exponents that are already distinct and in order. */
    public static Support ofSorted(int variables, int size, int[] exponents) {
        if (exponents.length != (long) variables * size) {
            throw new IllegalArgumentException(exponents.length + " exponents for " + size + " monomials");
        }
        for (int term = 1; term < size; term++) {
            if (compare(exponents, term - 1, exponents, term, variables) >= 0) {
                throw new IllegalArgumentException("monomial " + term + " is out of order");
            }
        }
        return new Support(variables, size, exponents);
    }

    /** Compares two rows of exponents in the order of a support. */
    static int compare(int[] left, int leftRow, int[] right, int rightRow, int variables) {
        int byDegree = 0;
        int byLastDifference = 0;
        for (int v = 0; v < variables; v++) {
            int difference = left[leftRow * variables + v] - right[rightRow * variables + v];
            byDegree += difference;
            byLastDifference = difference == 0 ? byLastDifference : difference;
        }
        return byDegree == 0 ? byLastDifference : byDegree;
    }

    /** Returns the polynomial with these monomials, taking over one coefficient each. Zeros are left out. */
    public Polynomial with(BigInteger[] coefficients) {
        int[] kept = new int[exponents.length];
        int count = 0;
        for (int term = 0; term < size; term++) {
            if (coefficients[term].signum() != 0) {
                System.arraycopy(exponents, term * variables, kept, count * variables, variables);
                coefficients[count++] = coefficients[term];
            }
        }
        Support support = count == size ? this : new Support(variables, count, Arrays.copyOf(kept, count * variables));
        return Polynomial.of(support, Arrays.copyOf(coefficients, count));
    }

    /** Compares a monomial of this support with one of another. */
    public int compare(int term, Support other, int otherTerm) {
        return compare(exponents, term, other.exponents, otherTerm, variables);
    }

    public int variables() {
        return variables;
    }

    public int size() {
        return size;
    }

    public int exponent(int term, int variable) {
        return exponents[term * variables + variable];
    }

    /** Returns all exponents, term after term, and not as a copy. */
    public int[] exponents() {
        return exponents;
    }

    public int[] monomial(int term) {
        return Arrays.copyOfRange(exponents, term * variables, (term + 1) * variables);
    }

    public int totalDegree(int term) {
        int degree = 0;
        for (int v = 0; v < variables; v++) {
            degree += exponent(term, v);
        }
        return degree;
    }

    /** Returns the highest total degree, or 0 if there is no monomial. */
    public int totalDegree() {
        return size == 0 ? 0 : totalDegree(size - 1);
    }

    /** Returns the highest exponent of a variable, or 0 if there is no monomial. */
    public int degree(int variable) {
        int degree = 0;
        for (int term = 0; term < size; term++) {
            degree = Math.max(degree, exponent(term, variable));
        }
        return degree;
    }

    /** Returns the value of every monomial at a point. */
    public long[] valuesAt(PrimeField field, long[] point) {
        long[] values = new long[size];
        Arrays.fill(values, 1);
        for (int v = 0; v < variables; v++) {
            long[] powers = new long[degree(v) + 1];
            long base = field.prepare(point[v]);
            powers[0] = field.prepare(1);
            for (int e = 1; e < powers.length; e++) {
                powers[e] = field.mulPrepared(powers[e - 1], base);
            }
            for (int term = 0; term < size; term++) {
                values[term] = field.mulPrepared(values[term], powers[exponent(term, v)]);
            }
        }
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Support that
                && variables == that.variables
                && size == that.size
                && Arrays.equals(exponents, that.exponents);
    }

    @Override
    public int hashCode() {
        return 31 * size + Arrays.hashCode(exponents);
    }
}
