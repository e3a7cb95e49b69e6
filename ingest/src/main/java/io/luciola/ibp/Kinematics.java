package io.luciola.ibp;

import io.luciola.api.InputException;
import io.luciola.circuit.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The independent external momenta: their scalar products, and the exchanges of legs that keep all of those. */
public final class Kinematics {
    /** More would only find the same symmetries again. */
    private static final int MOST_EXCHANGES = 400;

    final Scalars scalars;
    final int dimension;
    final List<String> names;
    final int[][] gram;
    private final List<int[][]> exchanges = new ArrayList<>();

    /** Says that the product of two combinations of the momenta has a value. */
    public record Rule(int[] left, int[] right, int value) {}

    /**
     * Solves the rules, and throws {@link InputException} if they leave a product open or contradict each other.
     *
     * @param dimension that of space-time
     * @param legs all external momenta, as combinations of the independent ones
     */
    public Kinematics(Scalars scalars, int dimension, List<String> names, List<int[]> legs, List<Rule> rules) {
        this.scalars = scalars;
        this.dimension = dimension;
        this.names = names;
        this.gram = Matrices.zeros(scalars, names.size());
        solve(rules);
        Set<List<Integer>> seen = new HashSet<>();
        List<int[]> images = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            for (int[] leg : legs) {
                int[] image = scalars.zeros(leg.length);
                scalars.addMultiple(image, scalars.of(sign), leg);
                if (seen.add(Arrays.stream(image).boxed().toList())) {
                    images.add(image);
                }
            }
        }
        addExchanges(new int[names.size()][], 0, images);
    }

    int size() {
        return names.size();
    }

    /** Returns the image of each momentum under each exchange. The identity is first. */
    List<int[][]> exchanges() {
        return exchanges;
    }

    private void solve(List<Rule> rules) {
        List<int[]> pairs = new ArrayList<>();
        for (int e = 0; e < size(); e++) {
            for (int f = e; f < size(); f++) {
                pairs.add(new int[] {e, f});
            }
        }
        int[][] rows = new int[rules.size()][];
        for (int i = 0; i < rows.length; i++) {
            int[][] product =
                    Matrices.product(scalars, rules.get(i).left(), rules.get(i).right());
            rows[i] = Matrices.unit(scalars, pairs.size() + 1 + rows.length, pairs.size() + 1 + i);
            for (int column = 0; column < pairs.size(); column++) {
                int[] pair = pairs.get(column);
                rows[i][column] = scalars.multiply(scalars.of(pair[0] == pair[1] ? 1 : 2), product[pair[0]][pair[1]]);
            }
            rows[i][pairs.size()] = rules.get(i).value();
        }
        int[] pivots = Matrices.reduce(scalars, rows, pairs.size());
        requireSolved(rows, pivots, pairs);
        for (int column = 0; column < pairs.size(); column++) {
            int[] pair = pairs.get(column);
            gram[pair[0]][pair[1]] = rows[column][pairs.size()];
            gram[pair[1]][pair[0]] = rows[column][pairs.size()];
        }
    }

    private void requireSolved(int[][] rows, int[] pivots, List<int[]> pairs) {
        for (int row = pivots.length; row < rows.length; row++) {
            int[] sum = rows[row];
            if (sum[pairs.size()] != scalars.zero) {
                String numbers = IntStream.rangeClosed(1, rows.length)
                        .filter(rule -> sum[pairs.size() + rule] != scalars.zero)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(", "));
                throw new InputException("the scalar-product rules number " + numbers + " contradict each other");
            }
        }
        if (pivots.length < pairs.size()) {
            String missing = IntStream.range(0, pairs.size())
                    .filter(column -> Arrays.binarySearch(pivots, column) < 0)
                    .mapToObj(pairs::get)
                    .map(pair -> "[" + names.get(pair[0]) + ", " + names.get(pair[1]) + "]")
                    .collect(Collectors.joining(", "));
            throw new InputException("the rules fix " + pivots.length + " of the " + pairs.size()
                    + " scalar products of " + String.join(", ", names) + "; add a rule for " + missing
                    + ", or the momentum_conservation that eliminates a momentum");
        }
    }

    private void addExchanges(int[][] chosen, int next, List<int[]> images) {
        if (next == size()) {
            exchanges.add(chosen.clone());
            return;
        }
        int[] own = Matrices.unit(scalars, size(), next);
        List<int[]> candidates = new ArrayList<>(images);
        candidates.sort(Comparator.comparing(image -> !Arrays.equals(image, own)));
        for (int[] image : candidates) {
            chosen[next] = image;
            int[] products = Matrices.combine(scalars, image, gram, size());
            if (exchanges.size() < MOST_EXCHANGES
                    && IntStream.rangeClosed(0, next)
                            .allMatch(e -> Matrices.dot(scalars, products, chosen[e]) == gram[next][e])) {
                addExchanges(chosen, next + 1, images);
            }
        }
    }
}
