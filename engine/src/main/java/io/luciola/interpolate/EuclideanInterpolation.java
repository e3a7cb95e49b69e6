package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.poly.Fraction;
import io.luciola.poly.Univariate;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds a rational function of unknown degrees from its values by the extended Euclidean algorithm, which runs through
 * every split of the degrees. A quotient of degree 2 or more marks a fraction that fits with a value to spare.
 */
public final class EuclideanInterpolation {
    private EuclideanInterpolation() {}

    /** Returns the first such fraction that agrees with a polynomial at the nodes. */
    public static Optional<Fraction<Univariate>> fit(Univariate interpolant, long[] nodes) {
        return fit(interpolant, Univariate.withRoots(interpolant.field(), nodes));
    }

    /** Takes the nodes as the roots of a polynomial. It divides by nothing, since a common scale does no harm. */
    public static Optional<Fraction<Univariate>> fit(Univariate interpolant, Univariate modulus) {
        PrimeField field = interpolant.field();
        long[] previous = modulus.coefficients();
        long[] remainder = Arrays.copyOf(interpolant.coefficients(), previous.length);
        long[] previousCofactor = new long[previous.length];
        long[] cofactor = new long[previous.length];
        cofactor[0] = 1;
        for (int degree = modulus.degree() - 1; remainder[degree] != 0; degree--) {
            if (degree == 0) {
                return Optional.empty();
            }
            long scale = field.mulPrepared(remainder[degree], remainder[degree]);
            long slope = field.mulPrepared(previous[degree + 1], remainder[degree]);
            long offset = field.sub(
                    field.mulPrepared(previous[degree], remainder[degree]),
                    field.mulPrepared(previous[degree + 1], remainder[degree - 1]));
            subtract(field, previous, scale, remainder, slope, offset, degree + 2);
            subtract(field, previousCofactor, scale, cofactor, slope, offset, modulus.degree() - degree + 1);
            long[] next = previous;
            previous = remainder;
            remainder = next;
            next = previousCofactor;
            previousCofactor = cofactor;
            cofactor = next;
        }
        return Optional.of(new Fraction<>(Univariate.of(field, remainder), Univariate.of(field, cofactor)));
    }

    /** Sets target = scale target - (slope x + offset) source, for three prepared numbers. */
    private static void subtract(
            PrimeField field, long[] target, long scale, long[] source, long slope, long offset, int count) {
        long below = 0;
        for (int i = 0; i < count; i++) {
            long taken = field.add(field.mulPrepared(source[i], offset), field.mulPrepared(below, slope));
            target[i] = field.sub(field.mulPrepared(target[i], scale), taken);
            below = source[i];
        }
    }
}
