package io.luciola.survey;

import io.luciola.field.PrimeField;
import io.luciola.inquiry.Unlucky;
import io.luciola.poly.Fraction;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Side;
import io.luciola.poly.Univariate;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Weights, such as mass dimensions, in which both sides of a function are homogeneous. They show in Euler's relation at
 * the base point: the sum of weight * z * dP/dz / P is then the degree, a small whole number. That takes no probe.
 */
public final class Homogeneity {
    private static final int MOST_VARIABLES_TO_SEARCH = 7;
    private static final int WEIGHTS = 3;

    private final int[] weights;
    private final Fraction<Long> degrees;
    private final Survey survey;

    private Homogeneity(int[] weights, Fraction<Long> degrees, Survey survey) {
        this.weights = weights;
        this.degrees = degrees;
        this.survey = survey;
    }

    /** Tries the weights 0, 1 and 2 for few variables, and for more the weight 1 for all or all but one. */
    static Optional<Homogeneity> of(Profile profile) {
        Survey survey = profile.survey();
        PrimeField field = survey.field();
        long[] base = survey.base();
        int[] present = IntStream.range(0, base.length)
                .filter(v -> profile.degree(v) > 0)
                .toArray();
        Fraction<long[]> slopes = Fraction.of(side -> new long[present.length]);
        for (int i = 0; i < present.length; i++) {
            long z = base[present[i]];
            for (Side side : Side.BOTH) {
                Univariate axis = profile.axis(present[i]).get(side);
                slopes.get(side)[i] = field.div(field.mul(z, axis.derivative().evaluate(z)), axis.evaluate(z));
            }
        }
        boolean search = present.length <= MOST_VARIABLES_TO_SEARCH;
        int trials = search ? (int) Math.pow(WEIGHTS, present.length) : present.length + 1;
        int[] weights = new int[base.length];
        for (int trial = search ? 1 : 0; trial < trials; trial++) {
            long above = 0;
            long below = 0;
            for (int i = 0, digits = trial; i < present.length; i++, digits /= WEIGHTS) {
                weights[present[i]] = search ? digits % WEIGHTS : i + 1 == trial ? 0 : 1;
                above = field.add(above, field.mul(slopes.numerator()[i], weights[present[i]]));
                below = field.add(below, field.mul(slopes.denominator()[i], weights[present[i]]));
            }
            if (above <= 2L * profile.totalDegree(Side.NUMERATOR)
                    && below <= 2L * profile.totalDegree(Side.DENOMINATOR)) {
                return Optional.of(new Homogeneity(weights, new Fraction<>(above, below), survey));
            }
        }
        return Optional.empty();
    }

    /** Tells whether the powers of a variable follow from those of all others. */
    public boolean fixes(int variable) {
        return weights[variable] > 0;
    }

    /** Puts a variable back into a side that was found with that variable at its base value. */
    public ModPolynomial restore(ModPolynomial polynomial, Side side, int variable) {
        PrimeField field = survey.field();
        long inverse = field.inverse(survey.base()[variable]);
        ModPolynomial.Builder sum = new ModPolynomial.Builder(field, weights.length);
        for (int term = 0; term < polynomial.terms(); term++) {
            int[] monomial = polynomial.support().monomial(term);
            long missing = degrees.get(side);
            for (int v = 0; v < weights.length; v++) {
                missing -= (long) weights[v] * monomial[v];
            }
            if (missing < 0 || missing % weights[variable] != 0) {
                throw new Unlucky("the function only seemed homogeneous");
            }
            monomial[variable] = (int) (missing / weights[variable]);
            sum.add(field.mul(polynomial.coefficient(term), field.pow(inverse, monomial[variable])), monomial);
        }
        return sum.build();
    }
}
