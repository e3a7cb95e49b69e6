package io.luciola.poly;

import io.luciola.field.PrimeField;
import java.util.List;

/** A rational function modulo one prime: exactly known factors times a quotient of polynomials. */
public record Image(List<Factor> known, Fraction<ModPolynomial> quotient) {
    /** Returns a constant multiple of the known factors. */
    public static Image constant(PrimeField field, int variables, List<Factor> known, long value) {
        return new Image(
                known,
                new Fraction<>(
                        ModPolynomial.constant(field, variables, value), ModPolynomial.constant(field, variables, 1)));
    }

    public PrimeField field() {
        return quotient.numerator().field();
    }

    /** Returns the value at a point, and throws {@link io.luciola.field.Pole} where there is none. */
    public long evaluate(long[] point) {
        PrimeField field = field();
        long value = field.div(
                quotient.numerator().evaluate(point), quotient.denominator().evaluate(point));
        for (Factor factor : known) {
            value = field.mul(value, field.pow(factor.base().evaluate(field, point), factor.exponent()));
        }
        return value;
    }
}
