package io.luciola.discover;

import io.luciola.poly.Fraction;
import io.luciola.poly.Image;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Side;
import io.luciola.survey.Homogeneity;
import io.luciola.survey.Profile;
import io.luciola.survey.Survey;
import java.util.List;
import java.util.Optional;

/**
 * A function between two stages: its two polynomials in the variables that are free so far, with the others at the base
 * point of the survey. The denominator is 1 there, which fixes the normalisation from stage to stage.
 */
record Partial(Profile profile, Optional<Homogeneity> homogeneity, Fraction<ModPolynomial> sides) {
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

    int terms(Side side) {
        return sides.get(side).terms();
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
