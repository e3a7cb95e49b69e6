package io.luciola.poly;

import io.luciola.field.PrimeField;
import java.util.Arrays;

/** Collects terms with distinct monomials, in any order. Unlike a {@link ModPolynomial.Builder} it hashes nothing. */
public final class TermList {
    private final PrimeField field;
    private final int variables;
    private final int[] exponents;
    private final long[] coefficients;
    private int size;

    public TermList(PrimeField field, int variables, int capacity) {
        this.field = field;
        this.variables = variables;
        this.exponents = new int[Math.multiplyExact(variables, capacity)];
        this.coefficients = new long[capacity];
    }

    /** Adds a term, unless it is zero. */
    public void add(long coefficient, int[] monomial) {
        if (coefficient != 0) {
            System.arraycopy(monomial, 0, exponents, size * variables, variables);
            coefficients[size++] = coefficient;
        }
    }

    public ModPolynomial build() {
        int[] order = MonomialIndex.sorted(exponents, variables, size, term -> true);
        long[] sorted = new long[size];
        Arrays.setAll(sorted, term -> coefficients[order[term]]);
        return new ModPolynomial(field, MonomialIndex.support(exponents, variables, order), sorted);
    }
}
