package io.luciola.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The order in which variables are interpolated. */
public final class VariableOrder {
    private VariableOrder() {}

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
