package io.luciola.survey;

import io.luciola.field.Pole;
import io.luciola.lift.SmallCoefficients;
import io.luciola.poly.Factoring;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Polynomial;
import io.luciola.poly.Side;
import io.luciola.poly.Univariate;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Exact factors that some output has. Real denominators are products of a few small ones that all outputs share, so
 * each is found once, and then only tried. What divides a function on every line of the survey is taken out of it.
 */
public final class FactorPool {
    // Finding roots takes quadratic time and many squarings.
    private static final int HIGHEST_DEGREE_TO_SEARCH = 400;
    private static final int NUMERATORS_TO_SEARCH = 32;

    private final Set<Polynomial> factors = new LinkedHashSet<>();
    private final Set<Univariate> searched = new HashSet<>();
    private final Set<Univariate> factored = new HashSet<>();

    /** Starts from a user's hints, which may be wrong. */
    public FactorPool(List<Polynomial> hints) {
        factors.addAll(hints);
    }

    public int size() {
        return factors.size();
    }

    /** Searches every denominator, and the largest numerators, which are those that decide the number of probes. */
    public void search(List<Profile> profiles) {
        Set<Univariate> denominators = new HashSet<>();
        profiles.stream()
                .filter(profile -> isNew(profile, Side.DENOMINATOR, denominators))
                .forEach(profile -> search(profile, Side.DENOMINATOR));
        profiles.stream()
                .map(profile -> Map.entry(profile, -profile.mostTerms(Side.NUMERATOR)))
                .sorted(Map.Entry.comparingByValue())
                .limit(NUMERATORS_TO_SEARCH)
                .forEach(largest -> search(largest.getKey(), Side.NUMERATOR));
    }

    /** Adds the factors of a polynomial that has been interpolated, unless the pool explains it already. */
    public void learn(Profile profile, ModPolynomial denominator) {
        if (isNew(takeOut(profile, Side.DENOMINATOR), Side.DENOMINATOR, factored)) {
            addAll(Factoring.irreducibles(denominator));
        }
    }

    public Profile takeOut(Profile profile) {
        return takeOut(takeOut(profile, Side.DENOMINATOR), Side.NUMERATOR);
    }

    private Profile takeOut(Profile profile, Side side) {
        Profile rest = profile;
        for (Polynomial factor : factors) {
            if (rest.totalDegree(side) > 0) {
                rest = rest.withoutPowersOf(factor, side);
            }
        }
        return rest;
    }

    private void search(Profile profile, Side side) {
        try {
            Profile rest = takeOut(profile, side);
            if (rest.totalDegree(side) <= HIGHEST_DEGREE_TO_SEARCH && isNew(rest, side, searched)) {
                addAll(LinearFactors.of(rest, side));
                addAll(UnivariateFactors.of(takeOut(rest, side), side));
            }
        } catch (Pole rootAtBasePoint) {
            // The factors of this function stay unknown, which costs probes at worst.
        }
    }

    private static boolean isNew(Profile profile, Side side, Set<Univariate> seen) {
        return profile.totalDegree(side) > 0
                && seen.add(profile.slanted().get(side).monic());
    }

    private void addAll(List<ModPolynomial> found) {
        found.forEach(factor -> SmallCoefficients.recognise(factor).ifPresent(factors::add));
    }
}
