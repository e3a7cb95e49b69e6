package io.luciola.ibp;

import io.luciola.circuit.Scalars;
import io.luciola.field.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Finds the mass dimensions of propagators, by comparing families with themselves in a doubled unit of mass. */
public final class Dimensions {
    /** Those of a momentum, of a velocity, and of the vector in k*n - 1. */
    private static final int[] OF_A_LEG = {1, 0, -1};

    private static final int MOST_LEGS_TO_VARY = 8;
    private static final int HIGHEST = 4;

    private final Scalars scalars;
    private final int[] legs;

    private Dimensions(Scalars scalars, int[] legs) {
        this.scalars = scalars;
        this.legs = legs;
    }

    /** Returns them by the names of the families, unless some propagator or scalar product has none. */
    public static Optional<Map<String, List<Integer>>> of(List<Family> families, List<Family> doubled) {
        Kinematics kinematics = families.get(0).kinematics;
        int trials = kinematics.size() > MOST_LEGS_TO_VARY ? 1 : (int) Math.pow(OF_A_LEG.length, kinematics.size());
        for (int trial = 0; trial < trials; trial++) {
            int[] legs = new int[kinematics.size()];
            for (int leg = 0, digits = trial; leg < legs.length; leg++, digits /= OF_A_LEG.length) {
                legs[leg] = OF_A_LEG[digits % OF_A_LEG.length];
            }
            Dimensions guess = new Dimensions(kinematics.scalars, legs);
            Map<String, List<Integer>> found = new LinkedHashMap<>();
            for (int i = 0; i < families.size() && guess.fits(kinematics.gram, doubled.get(0).kinematics.gram); i++) {
                found.put(families.get(i).name(), guess.ofPropagators(families.get(i), doubled.get(i)));
            }
            if (families.stream()
                    .allMatch(family ->
                            found.getOrDefault(family.name(), List.of()).size() == family.size())) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    private boolean fits(int[][] gram, int[][] doubled) {
        return everyPair(legs.length, (e, f) -> grows(gram[e][f], doubled[e][f], legs[e] + legs[f]));
    }

    /** Leaves out those that have none. */
    private List<Integer> ofPropagators(Family family, Family doubled) {
        IntUnaryOperator ofMomentum = m -> m < family.loops ? 1 : legs[m - family.loops];
        List<Integer> dimensions = new ArrayList<>();
        for (int line = 0; line < family.size(); line++) {
            Propagator plain = family.propagators.get(line);
            Propagator grown = doubled.propagators.get(line);
            IntStream.rangeClosed(-HIGHEST, HIGHEST)
                    .filter(whole -> grows(plain.constant(), grown.constant(), whole)
                            && everyPair(
                                    family.momenta(),
                                    (m, n) -> grows(
                                            plain.matrix()[m][n],
                                            grown.matrix()[m][n],
                                            whole - ofMomentum.applyAsInt(m) - ofMomentum.applyAsInt(n))))
                    .limit(1)
                    .forEach(dimensions::add);
        }
        return dimensions;
    }

    private boolean grows(int plain, int doubled, int dimension) {
        return doubled == scalars.multiply(plain, scalars.of(Rational.of(2).pow(dimension)));
    }

    private static boolean everyPair(int size, BiPredicate<Integer, Integer> test) {
        return IntStream.range(0, size * size).allMatch(i -> test.test(i / size, i % size));
    }
}
