package io.luciola.survey;

import io.luciola.field.PrimeField;
import io.luciola.inquiry.Unlucky;
import io.luciola.poly.Fraction;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Side;
import io.luciola.poly.Univariate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
        Search search = new Search(profile, present, slopes);
        return Optional.ofNullable(
                present.length <= MOST_VARIABLES_TO_SEARCH ? search.all(present.length, 0, 0) : search.uniform());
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

    /** Euler's sums are linear in the weights, so a trial takes two additions. */
    private static final class Search {
        private final Survey survey;
        private final PrimeField field;
        private final int[] present;
        private final long[] above;
        private final long[] below;
        private final long mostAbove;
        private final long mostBelow;
        private final int[] weights;

        Search(Profile profile, int[] present, Fraction<long[]> slopes) {
            this.survey = profile.survey();
            this.field = survey.field();
            this.present = present;
            this.above = slopes.numerator();
            this.below = slopes.denominator();
            this.mostAbove = 2L * profile.totalDegree(Side.NUMERATOR);
            this.mostBelow = 2L * profile.totalDegree(Side.DENOMINATOR);
            this.weights = new int[survey.variables()];
        }

        /** Tries all weights for the first {@code open} variables, given the sums over the others. */
        @Nullable
        Homogeneity all(int open, long sumAbove, long sumBelow) {
            if (open == 0) {
                return confirmed(sumAbove, sumBelow);
            }
            Homogeneity found = null;
            for (int weight = 0; weight < WEIGHTS && found == null; weight++) {
                weights[present[open - 1]] = weight;
                found = all(open - 1, sumAbove, sumBelow);
                sumAbove = field.add(sumAbove, above[open - 1]);
                sumBelow = field.add(sumBelow, below[open - 1]);
            }
            return found;
        }

        /** Tries the weight 1 for all variables, and then for all but one. */
        @Nullable
        Homogeneity uniform() {
            long sumAbove = Arrays.stream(above).reduce(0, field::add);
            long sumBelow = Arrays.stream(below).reduce(0, field::add);
            Arrays.stream(present).forEach(v -> weights[v] = 1);
            Homogeneity found = confirmed(sumAbove, sumBelow);
            for (int i = 0; i < present.length && found == null; i++) {
                weights[present[i]] = 0;
                found = confirmed(field.sub(sumAbove, above[i]), field.sub(sumBelow, below[i]));
                weights[present[i]] = 1;
            }
            return found;
        }

        private @Nullable Homogeneity confirmed(long sumAbove, long sumBelow) {
            return sumAbove <= mostAbove
                            && sumBelow <= mostBelow
                            && Arrays.stream(weights).anyMatch(w -> w > 0)
                    ? new Homogeneity(weights.clone(), new Fraction<>(sumAbove, sumBelow), survey)
                    : null;
        }
    }
}
