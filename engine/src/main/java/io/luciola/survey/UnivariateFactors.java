package io.luciola.survey;

import io.luciola.field.PrimeField;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Side;
import io.luciola.poly.Univariate;
import java.util.ArrayList;
import java.util.List;

/** Finds the factors of one side that have one variable: those that its axis and the slanted line have in common. */
final class UnivariateFactors {
    private UnivariateFactors() {}

    /** Returns for each variable and multiplicity the product of such factors. */
    static List<ModPolynomial> of(Profile profile, Side side) {
        Survey survey = profile.survey();
        PrimeField field = survey.field();
        long[] base = survey.base();
        List<ModPolynomial> factors = new ArrayList<>();
        for (int v = 0; v < base.length; v++) {
            Univariate along = profile.axis(v).get(side).substitute(base[v], survey.direction()[v]);
            Univariate common = along.gcd(profile.slanted().get(side));
            long inverse = field.inverse(survey.direction()[v]);
            Univariate rest = common.substitute(field.neg(field.mul(base[v], inverse)), inverse);
            Univariate distinct = rest.divide(rest.gcd(rest.derivative())).quotient();
            while (distinct.degree() > 0) {
                rest = rest.divide(distinct).quotient();
                Univariate repeated = distinct.gcd(rest);
                if (repeated.degree() < distinct.degree()) {
                    factors.add(ModPolynomial.of(distinct.divide(repeated).quotient(), base.length, v));
                }
                distinct = repeated;
            }
        }
        return factors;
    }
}
