package io.luciola.poly;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import java.util.Arrays;

/** Power series, as far as they are asked for. */
public final class Series {
    private static final int NEWTON_CUTOFF = 256;

    private Series() {}

    /** Returns the first coefficients of a quotient whose divisor has a constant term. */
    public static Univariate quotient(Univariate dividend, Univariate divisor, int length) {
        if (Math.min(length, divisor.degree()) < NEWTON_CUTOFF) {
            return termByTerm(dividend, divisor, length);
        }
        Univariate inverse = inverse(divisor, length);
        return dividend.slice(0, length).multiply(inverse).slice(0, length);
    }

    private static Univariate inverse(Univariate series, int length) {
        if (length < NEWTON_CUTOFF) {
            return termByTerm(Univariate.of(series.field(), 1), series, length);
        }
        int half = (length + 1) / 2;
        Univariate rough = inverse(series, half);
        Univariate error = series.slice(0, length).multiplyAndSlice(rough, half, length);
        return rough.subtract(rough.multiply(error).slice(0, length - half).shift(half));
    }

    private static Univariate termByTerm(Univariate dividend, Univariate divisor, int length) {
        PrimeField field = dividend.field();
        long inverse = field.inverse(divisor.coefficient(0));
        long[] tail = divisor.slice(1, length).coefficients();
        long[] quotient = Arrays.copyOf(dividend.coefficients(), length);
        for (int i = 0; i < length; i++) {
            quotient[i] = field.mul(quotient[i], inverse);
            int count = Math.min(tail.length, length - i - 1);
            Residues.addMultiple(field, quotient, i + 1, tail, count, field.neg(quotient[i]));
        }
        return Univariate.of(field, quotient);
    }
}
