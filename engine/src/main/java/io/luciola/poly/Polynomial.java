package io.luciola.poly;

import io.luciola.api.PublicApi;
import io.luciola.field.PrimeField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable polynomial with integer coefficients. Its terms ascend by total degree and then colexicographically, and
 * none is zero.
 */
@PublicApi
public final class Polynomial {
    private final Support support;
    private final BigInteger[] coefficients;
    private int hash; // 0 until it is needed: a factor is looked up once per output

    private Polynomial(Support support, BigInteger[] coefficients) {
        this.support = support;
        this.coefficients = coefficients;
    }

    /** Starts a polynomial in the given number of variables. */
    public static Builder builder(int variables) {
        return new Builder(variables);
    }

    public static Polynomial constant(int variables, BigInteger value) {
        return builder(variables).add(value, new int[variables]).build();
    }

    /** Returns the variable with the given position, counted from 0. */
    public static Polynomial variable(int variables, int position) {
        int[] monomial = new int[variables];
        monomial[position] = 1;
        return builder(variables).add(BigInteger.ONE, monomial).build();
    }

    public int variables() {
        return support.variables();
    }

    /** Returns the number of terms, which is 0 for the zero polynomial. */
    public int terms() {
        return coefficients.length;
    }

    public BigInteger coefficient(int term) {
        return coefficients[term];
    }

    public int exponent(int term, int variable) {
        return support.exponent(term, variable);
    }

    public int degree(int variable) {
        return support.degree(variable);
    }

    public int totalDegree() {
        return support.totalDegree();
    }

    public Polynomial multiply(Polynomial other) {
        if (terms() == 1 || other.terms() == 1) {
            return terms() == 1 ? other.multiplyByTerm(this) : multiplyByTerm(other);
        }
        Builder product = builder(variables());
        int[] monomial = new int[variables()];
        for (int i = 0; i < terms(); i++) {
            for (int j = 0; j < other.terms(); j++) {
                for (int v = 0; v < monomial.length; v++) {
                    monomial[v] = exponent(i, v) + other.exponent(j, v);
                }
                product.add(coefficients[i].multiply(other.coefficients[j]), monomial);
            }
        }
        return product.build();
    }

    /** A single term keeps the order of the others, so nothing needs hashing or sorting. */
    private Polynomial multiplyByTerm(Polynomial single) {
        int variables = variables();
        int[] rows = new int[terms() * variables];
        BigInteger[] products = new BigInteger[terms()];
        for (int term = 0; term < products.length; term++) {
            products[term] = coefficients[term].multiply(single.coefficients[0]);
            for (int v = 0; v < variables; v++) {
                rows[term * variables + v] = exponent(term, v) + single.exponent(0, v);
            }
        }
        return new Polynomial(Support.ofSorted(variables, products.length, rows), products);
    }

    /** Returns the value modulo a prime. */
    public long evaluate(PrimeField field, long[] point) {
        long[] monomials = support.valuesAt(field, point);
        long sum = 0;
        for (int term = 0; term < monomials.length; term++) {
            sum = field.add(sum, field.mul(monomials[term], field.reduce(coefficients[term])));
        }
        return sum;
    }

    /** Takes over one coefficient per monomial, none of them zero. */
    static Polynomial of(Support support, BigInteger[] coefficients) {
        return new Polynomial(support, coefficients);
    }

    Support support() {
        return support;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Polynomial that
                        && support.equals(that.support)
                        && Arrays.equals(coefficients, that.coefficients));
    }

    @Override
    public int hashCode() {
        int known = hash;
        if (known == 0) {
            known = 31 * support.hashCode() + Arrays.hashCode(coefficients);
            hash = known;
        }
        return known;
    }

    /** Sums terms that come in any order. */
    @PublicApi
    public static final class Builder {
        private final int variables;
        private final MonomialIndex monomials;
        private final List<BigInteger> sums = new ArrayList<>();

        private Builder(int variables) {
            this.variables = variables;
            this.monomials = new MonomialIndex(variables);
        }

        /** Adds a term, given one exponent of 0 or more per variable. */
        public Builder add(BigInteger coefficient, int... exponents) {
            boolean valid = exponents.length == variables;
            for (int exponent : exponents) {
                valid &= exponent >= 0;
            }
            if (!valid) {
                throw new IllegalArgumentException(
                        Arrays.toString(exponents) + " is no monomial in " + variables + " variables");
            }
            int number = monomials.add(exponents);
            if (number == sums.size()) {
                sums.add(coefficient);
            } else {
                sums.set(number, sums.get(number).add(coefficient));
            }
            return this;
        }

        public Polynomial build() {
            int[] order = monomials.sorted(number -> sums.get(number).signum() != 0);
            BigInteger[] coefficients = new BigInteger[order.length];
            Arrays.setAll(coefficients, term -> sums.get(order[term]));
            return new Polynomial(monomials.support(order), coefficients);
        }
    }
}
