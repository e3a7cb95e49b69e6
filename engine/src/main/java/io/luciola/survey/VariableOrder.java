package io.luciola.survey;

import io.luciola.field.Pole;
import io.luciola.poly.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The order in which variables are interpolated. */
public final class VariableOrder {
    private VariableOrder() {}

    /**
     * Returns the variables by ascending degree, since a stage costs about what it finds and the last should find most.
     * If the largest function is homogeneous, a variable that follows from the others goes last, and costs nothing.
     */
    public static int[] forStages(List<Profile> profiles, int variables) {
        List<Integer> order = new ArrayList<>();
        for (int v : of(profiles, variables)) {
            order.add(0, v);
        }
        Profile largest = Collections.max(
                profiles,
                Comparator.comparingDouble(
                        profile -> profile.mostTerms(Side.NUMERATOR) + profile.mostTerms(Side.DENOMINATOR)));
        try {
            largest.homogeneity().ifPresent(homogeneity -> {
                int last = variables - 1;
                while (!homogeneity.fixes(order.get(last))) {
                    last--;
                }
                order.add(order.remove(last));
            });
        } catch (Pole rootAtBasePoint) {
            // That function will drop out by itself, and any order does for the others.
        }
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Returns the variables by descending degree, since the systems grow from stage to stage. */
    public static int[] of(List<Profile> profiles, int variables) {
        int[] degrees = new int[variables];
        List<Integer> order = new ArrayList<>();
        for (int v = 0; v < variables; v++) {
            order.add(v);
            for (Profile profile : profiles) {
                degrees[v] = Math.max(degrees[v], profile.degree(v));
            }
        }
        order.sort((a, b) -> Integer.compare(degrees[b], degrees[a]));
        int[] array = new int[variables];
        Arrays.setAll(array, order::get);
        return array;
    }
}
