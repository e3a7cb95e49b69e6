package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.poly.Fraction;
import io.luciola.poly.Univariate;
import java.util.Optional;

/**
 * Finds a rational function of unknown degrees from its values by the extended Euclidean algorithm, which runs through
 * every split of the degrees. A quotient of degree 2 or more marks a fraction that fits with a value to spare.
 */
public final class EuclideanInterpolation {
    private EuclideanInterpolation() {}

    /** Returns the first such fraction that agrees with a polynomial at the nodes. */
    public static Optional<Fraction<Univariate>> fit(Univariate interpolant, long[] nodes) {
        PrimeField field = interpolant.field();
        Univariate previous = Univariate.withRoots(field, nodes);
        Univariate previousCofactor = Univariate.of(field);
        Univariate remainder = interpolant;
        Univariate cofactor = Univariate.of(field, 1);
        while (previous.degree() - remainder.degree() < 2) {
            if (remainder.degree() <= 0) {
                return Optional.empty();
            }
            Univariate.Division division = previous.divide(remainder);
            Univariate nextCofactor =
                    previousCofactor.subtract(division.quotient().multiply(cofactor));
            previous = remainder;
            previousCofactor = cofactor;
            remainder = division.remainder();
            cofactor = nextCofactor;
        }
        return Optional.of(new Fraction<>(remainder, cofactor));
    }
}
