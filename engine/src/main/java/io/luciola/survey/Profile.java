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
        Fraction<Univariate> slanted = lines.get(survey.variables());
        return survey.field()
                .div(slanted.numerator().coefficient(0), slanted.denominator().coefficient(0));
    }

    /** Takes out the powers of single variables, which are roots and poles at 0 on the axes. */
    Profile withoutMonomials() {
        Profile profile = this;
        for (int v = 0; v < survey.variables(); v++) {
            int power = lines.get(v).numerator().valuation()
                    - lines.get(v).denominator().valuation();
            if (power != 0) {
                profile = profile.without(new Factor(Polynomial.variable(survey.variables(), v), power));
            }
        }
        return profile;
    }

    private Profile without(Factor factor) {
        Side divided = factor.exponent() > 0 ? Side.NUMERATOR : Side.DENOMINATOR;
        List<Univariate> restrictions = survey.restrict(factor.base());
        List<Fraction<Univariate>> quotients = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Fraction<Univariate> line = lines.get(i);
            Univariate.Division division =
                    line.get(divided).divide(restrictions.get(i).pow(Math.abs(factor.exponent())));
            if (!division.remainder().isZero()) {
                throw new Unlucky("a factor on one line is missing on another");
            }
            quotients.add(Fraction.of(side -> side == divided ? division.quotient() : line.get(side)));
        }
        List<Factor> known = new ArrayList<>(target.known());
        known.add(factor);
        return new Profile(survey, new Target(target.output(), known), quotients);
    }
}
