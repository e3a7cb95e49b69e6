package io.luciola.survey;

import io.luciola.inquiry.Target;
import io.luciola.inquiry.Unlucky;
import io.luciola.poly.Factor;
import io.luciola.poly.Fraction;
import io.luciola.poly.Polynomial;
import io.luciola.poly.Side;
import io.luciola.poly.Univariate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A function along the lines of a {@link Survey}, without the factors that it is known to have. */
public final class Profile {
    private final Survey survey;
    private final Target target;
    private final List<Fraction<Univariate>> lines;

    Profile(Survey survey, Target target, List<Fraction<Univariate>> lines) {
        this.survey = survey;
        this.target = target;
        this.lines = lines;
    }

    public Survey survey() {
        return survey;
    }

    /** Returns the function of one variable, with the others at the base point, where its denominator is 1. */
    public Fraction<Univariate> axis(int variable) {
        Fraction<Univariate> line = lines.get(variable);
        long scale = survey.field().inverse(line.denominator().evaluate(survey.base()[variable]));
        return line.map(side -> side.scale(scale));
    }

    /** Returns the greatest common divisor of a variable's exponents, or 1 if it does not occur. */
    public int stride(int variable) {
        int stride = 0;
        for (Side side : Side.BOTH) {
            Univariate axis = lines.get(variable).get(side);
            for (int power = 1; power <= axis.degree() && stride != 1; power++) {
                for (int other = axis.coefficient(power) == 0 ? 0 : power; other != 0; ) {
                    int rest = stride % other;
                    stride = other;
                    other = rest;
                }
            }
        }
        return Math.max(1, stride);
    }

    /** Returns the number of powers of a variable that occur on a side. */
    public int powers(Side side, int variable) {
        return lines.get(variable).get(side).terms();
    }

    public Fraction<Univariate> slanted() {
        return lines.get(survey.variables());
    }

    /** Returns a bound on the number of terms, from the powers on the axes and from the total degree. */
    public double mostTerms(Side side) {
        double box = 1;
        double simplex = 1;
        int present = 0;
        for (int v = 0; v < survey.variables(); v++) {
            if (degree(side, v) > 0) {
                box *= lines.get(v).get(side).terms();
                present++;
                simplex *= (double) (totalDegree(side) + present) / present;
            }
        }
        return Math.min(box, simplex);
    }

    /** Searches for weights in which the function is homogeneous. */
    public Optional<Homogeneity> homogeneity() {
        return isConstant() ? Optional.empty() : Homogeneity.of(this);
    }

    public Target target() {
        return target;
    }

    public int degree(Side side, int variable) {
        return Math.max(0, lines.get(variable).get(side).degree());
    }

    /** Returns the higher of the two sides' degrees in a variable. */
    public int degree(int variable) {
        return Math.max(degree(Side.NUMERATOR, variable), degree(Side.DENOMINATOR, variable));
    }

    public int totalDegree(Side side) {
        return degree(side, survey.variables());
    }

    public boolean isConstant() {
        return totalDegree(Side.NUMERATOR) == 0 && totalDegree(Side.DENOMINATOR) == 0;
    }

    public long valueAtBase() {
        return survey.field()
                .div(
                        slanted().numerator().coefficient(0),
                        slanted().denominator().coefficient(0));
    }

    /** Takes out the powers of single variables, which are roots and poles at 0 on the axes. */
    Profile withoutMonomials() {
        Profile profile = this;
        for (int v = 0; v < survey.variables(); v++) {
            int power = lines.get(v).numerator().valuation()
                    - lines.get(v).denominator().valuation();
            if (power != 0) {
                profile = profile.without(new Factor(survey.variable(v), power))
                        .orElseThrow(() -> new Unlucky("a factor on one line is missing on another"));
            }
        }
        return profile;
    }

    /** Takes out a polynomial as often as it divides a side, unless that leaves more terms, as x - 1 in x^9 - 1. */
    Profile withoutPowersOf(Polynomial base, Side side) {
        int power = slanted().get(side).multiplicity(survey.restrict(base, 1).get(survey.variables()));

        return power == 0
                ? this
                : without(new Factor(base, side.sign() * power))
                        .filter(smaller -> smaller.termsOnAxes(side) <= termsOnAxes(side))
                        .orElse(this);
    }

    /** Takes out the factors that an earlier prime has found, as far as they divide. */
    public Profile without(List<Factor> factors) {
        Profile profile = this;
        for (Factor factor : factors) {
            profile = factor.base().terms() == 1
                    ? profile
                    : profile.without(factor).orElse(profile);
        }
        return profile;
    }

    private int termsOnAxes(Side side) {
        int terms = 0;
        for (int v = 0; v < survey.variables(); v++) {
            terms += lines.get(v).get(side).terms();
        }
        return terms;
    }

    private Optional<Profile> without(Factor factor) {
        Side divided = factor.exponent() > 0 ? Side.NUMERATOR : Side.DENOMINATOR;
        List<Univariate> restrictions = survey.restrict(factor.base(), Math.abs(factor.exponent()));
        List<Fraction<Univariate>> quotients = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Fraction<Univariate> line = lines.get(i);
            if (restrictions.get(i).isZero()) {
                return Optional.empty();
            }
            Univariate.Division division = line.get(divided).divide(restrictions.get(i));
            if (!division.remainder().isZero()) {
                return Optional.empty();
            }
            quotients.add(Fraction.of(side -> side == divided ? division.quotient() : line.get(side)));
        }
        List<Factor> known = new ArrayList<>(target.known());
        known.add(factor);
        return Optional.of(new Profile(survey, new Target(target.output(), known), quotients));
    }
}
