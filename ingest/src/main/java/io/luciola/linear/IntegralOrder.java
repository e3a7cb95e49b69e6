package io.luciola.linear;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Says which integrals are simpler, and so stay as masters.
 *
 * @param scheme Kira's {@code integral_ordering}, from 1 to 8
 * @param families from the simplest on; without them, families only part integrals that have equally many lines
 * @param preferred the simplest of all, in this order
 */
public record IntegralOrder(int scheme, List<String> families, List<Integral> preferred) {
    /** Laporta's: by lines, sector, dots and numerators. */
    public static IntegralOrder laporta(List<Integral> preferred) {
        return new IntegralOrder(5, List.of(), preferred);
    }

    public List<Integral> sorted(List<Integral> integrals) {
        return Arrays.stream(sort(integrals)).mapToObj(integrals::get).toList();
    }

    /** Returns the positions of some integrals, from the simplest on. */
    int[] sort(List<Integral> integrals) {
        Map<Integral, Integer> preferences = new HashMap<>();
        preferred.forEach(integral -> preferences.putIfAbsent(integral, preferences.size()));
        Key[] keys = new Key[integrals.size()];
        Arrays.setAll(
                keys, i -> key(i, integrals.get(i), preferences.getOrDefault(integrals.get(i), preferred.size())));
        Arrays.sort(keys);
        int[] positions = new int[keys.length];
        Arrays.setAll(positions, i -> keys[i].position());
        return positions;
    }

    private Key key(int position, Integral integral, int preference) {
        if (integral.isWeight()) {
            return new Key(position, integral, preference, integral.indices().length, 0, 0, 0);
        }
        long dots = integral.dots();
        long numerators = integral.numerators();
        int pair = (scheme - 1) % 4;
        long group = (long) families.indexOf(integral.family()) << Integer.SIZE;
        return new Key(
                position,
                integral,
                preference,
                group + (scheme > 4 ? integral.lines() : 0),
                integral.sector(),
                pair == 0 ? dots : pair == 1 ? numerators : dots + numerators,
                pair == 0 || pair == 3 ? numerators : dots);
    }

    private record Key(
            int position, Integral integral, int preference, long group, long sector, long first, long second)
            implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            int order = Integer.compare(preference, other.preference);
            order = order != 0 ? order : Long.compare(group, other.group);
            order = order != 0 ? order : integral.family().compareTo(other.integral.family());
            order = order != 0 ? order : Long.compare(sector, other.sector);
            order = order != 0 ? order : Long.compare(first, other.first);
            order = order != 0 ? order : Long.compare(second, other.second);
            return order != 0 ? order : bySpread(integral.indices(), other.integral.indices());
        }

        /** Numerators are compared before dots, and either are simpler on later lines. */
        private static int bySpread(int[] left, int[] right) {
            for (int i = 0; i < Math.min(left.length, right.length); i++) {
                if (Math.min(0, left[i]) != Math.min(0, right[i])) {
                    return Integer.compare(right[i], left[i]);
                }
            }
            return Arrays.compare(left, right);
        }
    }
}
