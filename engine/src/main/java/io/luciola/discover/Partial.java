package io.luciola.discover;

import io.luciola.interpolate.LowerSet;
import io.luciola.poly.Fraction;
import io.luciola.poly.Image;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Side;
import io.luciola.poly.Support;
import io.luciola.survey.Homogeneity;
import io.luciola.survey.Profile;
import io.luciola.survey.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A function between two stages: its two polynomials in the variables that are free so far, with the others at the base
 * point of the survey. The denominator is 1 there, which fixes the normalisation from stage to stage.
 */
record Partial(Profile profile, Optional<Homogeneity> homogeneity, Fraction<ModPolynomial> sides) {
    private static final int MOST_SOLVED_TERMS = 64;

    static Partial atBase(Profile profile) {
        Survey survey = profile.survey();
        return new Partial(
                profile,
                profile.homogeneity(),
                Image.constant(survey.field(), survey.variables(), List.of(), profile.valueAtBase())
                        .quotient());
    }

    Partial with(Fraction<ModPolynomial> next) {
        return new Partial(profile, homogeneity, next);
    }

    /** Returns the function after its first stage, which is what the survey saw on an axis. */
    Partial along(int variable) {
        return with(profile.axis(variable)
                .map(side -> ModPolynomial.of(side, profile.survey().variables(), variable)));
    }

    int terms(Side side) {
        return sides.get(side).terms();
    }

    int terms() {
        return terms(Side.NUMERATOR) + terms(Side.DENOMINATOR);
    }

    boolean isPolynomial() {
        return profile.totalDegree(Side.DENOMINATOR) == 0;
    }

    int[] strides() {
        int[] strides = new int[profile.survey().variables()];
        Arrays.setAll(strides, profile::stride);
        return strides;
    }

    /** Returns for each term of the numerator the highest power of a new variable that it can have, in strides. */
    int[] room(int variable) {
        Support support = sides.numerator().support();
        int degree = profile.degree(Side.NUMERATOR, variable);
        int totalDegree = profile.totalDegree(Side.NUMERATOR);
        int stride = profile.stride(variable);
        int[] room = new int[support.size()];
        Arrays.setAll(room, term -> Math.max(0, Math.min(degree, totalDegree - support.totalDegree(term))) / stride);
        return room;
    }

    /** Returns the monomials of some sides with their divisors, counted in strides, unless they exceed a limit. */
    Optional<LowerSet> closure(List<Side> chosen, int limit) {
        List<Support> supports = new ArrayList<>();
        chosen.forEach(side -> supports.add(sides.get(side).support()));
        return LowerSet.closure(supports, strides(), limit);
    }

    /** Leaves out a side that is constant, or so much smaller than the other that it is best solved first. */
    List<Side> largeSides() {
        if (isPolynomial()) {
            return List.of(Side.NUMERATOR);
        }
        for (Side side : Side.BOTH) {
            if (terms(side) <= MOST_SOLVED_TERMS && terms(side) * MOST_SOLVED_TERMS / 4 <= terms(side.other())) {
                return List.of(side.other());
            }
        }
        return Side.BOTH;
    }

    /** Returns the most probes that freeing a variable can take. */
    long work(int variable) {
        return (long) terms(Side.NUMERATOR) * profile.degree(Side.NUMERATOR, variable)
                + (long) terms(Side.DENOMINATOR) * profile.degree(Side.DENOMINATOR, variable);
    }

    Image image() {
        return new Image(profile.target().known(), sides);
    }
}
