package io.luciola.ibp;

import java.util.Arrays;
import java.util.function.BiConsumer;

/** Some integrals of a sector: for each number of dots, those with up to some numerators. It only grows. */
final class Reach {
    private int[] numerators = {};

    boolean covers(int dots, int rank) {
        return dots < numerators.length && rank <= numerators[dots];
    }

    /** Takes in all with up to so many dots and numerators, and tells whether any of them is new. */
    boolean extend(int dots, int rank) {
        return extend(dots, rank, (newDots, newRank) -> {});
    }

    /** Likewise, and shows each pair of counts that is new. */
    boolean extend(int dots, int rank, BiConsumer<Integer, Integer> news) {
        if (covers(dots, rank)) {
            return false;
        }
        int before = numerators.length;
        numerators = Arrays.copyOf(numerators, Math.max(before, dots + 1));
        Arrays.fill(numerators, before, numerators.length, -1);
        for (int count = 0; count <= dots; count++) {
            while (numerators[count] < rank) {
                news.accept(count, ++numerators[count]);
            }
        }
        return true;
    }
}
