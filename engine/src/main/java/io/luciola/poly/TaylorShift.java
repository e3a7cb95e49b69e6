package io.luciola.poly;

import io.luciola.field.PrimeField;
import java.util.HashMap;
import java.util.Map;

/** Substitutes z + shift for z in a polynomial, one variable at a time. */
public final class TaylorShift {
    private TaylorShift() {}

    public static ModPolynomial shift(ModPolynomial polynomial, long[] shift) {
        ModPolynomial shifted = polynomial;
        for (int v = 0; v < shift.length; v++) {
            if (shift[v] != 0) {
                shifted = shift(shifted, v, shift[v]);
            }
        }
        return shifted;
    }

    /** Returns (offset + slope x)^power. */
    public static Univariate binomial(PrimeField field, long offset, long slope, int power) {
        return Univariate.of(field, offset, slope).pow(power);
    }

    private static ModPolynomial shift(ModPolynomial polynomial, int variable, long offset) {
        PrimeField field = polynomial.field();
        Support support = polynomial.support();
        Map<Integer, Univariate> binomials = new HashMap<>();
        ModPolynomial.Builder shifted = new ModPolynomial.Builder(field, support.variables());
        for (int term = 0; term < polynomial.terms(); term++) {
            int[] monomial = support.monomial(term);
            Univariate binomial = binomials.computeIfAbsent(monomial[variable], e -> binomial(field, offset, 1, e));
            long coefficient = field.prepare(polynomial.coefficient(term));
            for (int power = 0; power <= binomial.degree(); power++) {
                monomial[variable] = power;
                shifted.add(field.mulPrepared(binomial.coefficient(power), coefficient), monomial);
            }
        }
        return shifted.build();
    }
}
