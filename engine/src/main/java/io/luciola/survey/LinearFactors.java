package io.luciola.survey;

import io.luciola.field.PrimeField;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Roots;
import io.luciola.poly.Side;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds the linear factors of one side, in any number of variables, from the survey's lines alone. Scaled to 1 at the
 * base point, such a factor has a slope along each line, which is minus one over its distance from its root there. The
 * slope along the slanted line is a known combination of those along the axes, and that tells which roots go together.
 */
final class LinearFactors {
    private static final int MOST_COMBINATIONS = 50_000;

    private LinearFactors() {}

    static List<ModPolynomial> of(Profile profile, Side side) {
        Survey survey = profile.survey();
        PrimeField field = survey.field();
        List<Long> slantedRoots = Roots.of(profile.slanted().get(side));
        if (slantedRoots.isEmpty()) {
            return List.of();
        }
        long[] base = survey.base();
        List<List<Long>> slopes = new ArrayList<>();
        for (int v = 0; v < base.length; v++) {
            List<Long> along = new ArrayList<>();
            for (long root : Roots.of(profile.axis(v).get(side))) {
                along.add(field.inverse(field.sub(base[v], root)));
            }
            slopes.add(along);
        }
        // Meet in the middle.
        Map<Long, long[]> low = combinations(survey, slopes, 0, base.length / 2);
        Map<Long, long[]> high = combinations(survey, slopes, base.length / 2, base.length);
        List<ModPolynomial> factors = new ArrayList<>();
        for (long root : slantedRoots) {
            long slope = field.neg(field.inverse(root));
            low.forEach((sum, first) -> {
                long[] second = high.get(field.sub(slope, sum));
                if (second != null) {
                    factors.add(factor(field, base, first, second));
                }
            });
        }
        return factors;
    }

    /** Returns choices of slopes for some variables, by their sum along the slanted line: the sparsest, if not all. */
    private static Map<Long, long[]> combinations(Survey survey, List<List<Long>> slopes, int from, int to) {
        PrimeField field = survey.field();
        long[] direction = survey.direction();
        Map<Long, long[]> all = new LinkedHashMap<>();
        all.put(0L, new long[direction.length]);
        Deque<Long> unextended = new ArrayDeque<>(all.keySet());
        while (!unextended.isEmpty() && all.size() < MOST_COMBINATIONS) {
            long sum = unextended.remove();
            long[] chosen = Objects.requireNonNull(all.get(sum));
            for (int v = to - 1; v >= from && chosen[v] == 0; v--) {
                for (long slope : slopes.get(v)) {
                    long[] more = chosen.clone();
                    more[v] = slope;
                    long next = field.add(sum, field.mul(slope, direction[v]));
                    if (all.putIfAbsent(next, more) == null) {
                        unextended.add(next);
                    }
                }
            }
        }
        return all;
    }

    private static ModPolynomial factor(PrimeField field, long[] base, long[] first, long[] second) {
        ModPolynomial.Builder sum = new ModPolynomial.Builder(field, base.length).add(1, new int[base.length]);
        for (int v = 0; v < base.length; v++) {
            long slope = field.add(first[v], second[v]);
            int[] monomial = new int[base.length];
            sum.add(field.neg(field.mul(slope, base[v])), monomial);
            monomial[v] = 1;
            sum.add(slope, monomial);
        }
        return sum.build();
    }
}
