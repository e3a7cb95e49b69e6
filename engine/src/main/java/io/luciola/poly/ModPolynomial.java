package io.luciola.poly;

import io.luciola.field.PrimeField;
import java.util.Arrays;
import java.util.Optional;

/** An immutable polynomial in many variables over a prime field. A coefficient may be zero. */
public final class ModPolynomial {
    private final PrimeField field;
    private final Support support;
    private final long[] coefficients;

    /** Takes over one coefficient per monomial. */
    public ModPolynomial(PrimeField field, Support support, long[] coefficients) {
        this.field = field;
        this.support = support;
        this.coefficients = coefficients;
    }

    public static ModPolynomial constant(PrimeField field, int variables, long value) {
        return new ModPolynomial(field, Support.ofSorted(variables, 1, new int[variables]), new long[] {value});
    }

    /** Returns an integer polynomial modulo a prime. */
    public static ModPolynomial of(PrimeField field, Polynomial polynomial) {
        long[] coefficients = new long[polynomial.terms()];
        for (int term = 0; term < coefficients.length; term++) {
            coefficients[term] = field.reduce(polynomial.coefficient(term));
        }
        return new ModPolynomial(field, polynomial.support(), coefficients);
    }

    /** Returns a polynomial in one of many variables. */
    public static ModPolynomial of(Univariate polynomial, int variables, int variable) {
        TermList terms = new TermList(polynomial.field(), variables, polynomial.degree() + 1);
        for (int[] monomial = new int[variables]; monomial[variable] <= polynomial.degree(); monomial[variable]++) {
            terms.add(polynomial.coefficient(monomial[variable]), monomial);
        }
        return terms.build();
    }

    public PrimeField field() {
        return field;
    }

    public Support support() {
        return support;
    }

    public int terms() {
        return coefficients.length;
    }

    public long coefficient(int term) {
        return coefficients[term];
    }

    public long evaluate(long[] point) {
        long[] monomials = support.valuesAt(field, point);
        long sum = 0;
        for (int term = 0; term < monomials.length; term++) {
            sum = field.add(sum, field.mulPrepared(monomials[term], coefficients[term]));
        }
        return field.prepare(sum);
    }

    /** Returns the same polynomial on a larger support, or nothing if that lacks one of its monomials. */
    public Optional<ModPolynomial> on(Support larger) {
        long[] spread = new long[larger.size()];
        int term = 0;
        for (int i = 0; i < spread.length && term < terms(); i++) {
            if (larger.compare(i, support, term) == 0) {
                spread[i] = coefficients[term++];
            }
        }
        return term == terms() ? Optional.of(new ModPolynomial(field, larger, spread)) : Optional.empty();
    }

    /** Sums terms that come in any order, and drops those that cancel. */
    public static final class Builder {
        private final PrimeField field;
        private final MonomialIndex monomials;
        private long[] sums = new long[8];

        public Builder(PrimeField field, int variables) {
            this.field = field;
            this.monomials = new MonomialIndex(variables);
        }

        public Builder add(long coefficient, int... monomial) {
            int number = monomials.add(monomial);
            if (number == sums.length) {
                sums = Arrays.copyOf(sums, 2 * number);
            }
            sums[number] = field.add(sums[number], coefficient);
            return this;
        }

        public Builder add(ModPolynomial polynomial) {
            for (int term = 0; term < polynomial.terms(); term++) {
                add(polynomial.coefficient(term), polynomial.support().monomial(term));
            }
            return this;
        }

        public ModPolynomial build() {
            int[] order = monomials.sorted(number -> sums[number] != 0);
            long[] coefficients = new long[order.length];
            for (int term = 0; term < order.length; term++) {
                coefficients[term] = sums[order[term]];
            }
            return new ModPolynomial(field, monomials.support(order), coefficients);
        }
    }
}
