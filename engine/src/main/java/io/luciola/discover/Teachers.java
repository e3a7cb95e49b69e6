package io.luciola.discover;

import io.luciola.poly.Side;
import io.luciola.poly.Univariate;
import io.luciola.survey.Profile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Chooses the few small functions whose denominators hold the factors that the pool lacks. */
final class Teachers {
    // Teachers go first, so their probes are not shared with those of the hardest function.
    private static final double GREATEST_SHARE = 0.15;
    private static final double FEWEST_TERMS_TO_TEACH = 500;

    private Teachers() {}

    static Set<Profile> among(List<Profile> profiles) {
        List<Candidate> candidates = new ArrayList<>();
        double largest = 0;
        double total = 0;
        for (Profile profile : profiles) {
            double terms = profile.mostTerms(Side.NUMERATOR) + profile.mostTerms(Side.DENOMINATOR);
            largest = Math.max(largest, terms);
            if (profile.totalDegree(Side.DENOMINATOR) > 0) {
                candidates.add(new Candidate(profile, terms));
                total += terms;
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::terms));
        Set<Profile> teachers = new HashSet<>();
        Set<Univariate> seen = new HashSet<>();
        List<Univariate> taught = new ArrayList<>();
        for (int i = 0;
                i < candidates.size()
                        && total >= FEWEST_TERMS_TO_TEACH
                        && candidates.get(i).terms() <= GREATEST_SHARE * largest;
                i++) {
            Univariate denominator = candidates.get(i).denominator();
            Univariate news = seen.add(denominator.monic()) ? without(denominator, taught) : null;
            if (news != null && news.degree() > 0 && hasPupil(news, candidates.subList(i + 1, candidates.size()))) {
                teachers.add(candidates.get(i).profile());
                taught.add(news);
            }
        }
        return teachers;
    }

    private static Univariate without(Univariate polynomial, List<Univariate> factors) {
        Univariate rest = polynomial;
        for (Univariate factor : factors) {
            for (Univariate common = rest.gcd(factor); common.degree() > 0; common = rest.gcd(common)) {
                rest = rest.divide(common).quotient();
            }
        }
        return rest;
    }

    private static boolean hasPupil(Univariate factor, List<Candidate> larger) {
        return larger.stream()
                .anyMatch(candidate -> candidate.denominator().gcd(factor).degree() > 0);
    }

    private record Candidate(Profile profile, double terms) {
        Univariate denominator() {
            return profile.slanted().denominator();
        }
    }
}
