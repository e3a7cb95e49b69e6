package io.luciola.lift;

import io.luciola.field.Dice;
import io.luciola.poly.Side;
import io.luciola.poly.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * Weights for the variables. On the curves z = y t^weights they sort the terms into rows, by their power of t. Any
 * grading takes one probe per open coefficient, provided that one row is wholly known and so fixes the normalisation.
 * The paper grades by total degree, and shifts where that leaves no such row; other weights make the shift needless.
 */
final class Grading {
    private static final int DRAWS_PER_RANGE = 8;

    private final int[] weights;

    private Grading(int[] weights) {
        this.weights = weights;
    }

    /** Returns the grading that suits a function with the least arithmetic, of the plain ones if any of them suits. */
    static Grading bestFor(Unknowns function, Dice dice) {
        int variables = function.support(Side.NUMERATOR).variables();
        List<Grading> candidates = new ArrayList<>();
        candidates.add(of(variables, v -> 1));
        candidates.add(of(variables, v -> 0));
        for (int axis = 0; axis < variables; axis++) {
            int chosen = axis;
            candidates.add(of(variables, v -> v == chosen ? 1 : 0));
        }
        // Wide enough weights give the last term, which is always known, a row to itself.
        for (int range = 2; ; range += range / 2) {
            Grading best = null;
            double least = Double.POSITIVE_INFINITY;
            for (Grading candidate : candidates) {
                double cost = candidate.cost(function);
                best = cost < least ? candidate : best;
                least = Math.min(least, cost);
            }
            if (best != null) {
                return best;
            }
            candidates.clear();
            for (int draw = 0; draw < DRAWS_PER_RANGE; draw++) {
                Dice drawn = dice.fork(range).fork(draw);
                int bound = range;
                candidates.add(of(variables, v -> (int) drawn.below(bound, v)));
            }
        }
    }

    private static Grading of(int variables, IntUnaryOperator weight) {
        int[] weights = new int[variables];
        Arrays.setAll(weights, weight);
        return new Grading(weights);
    }

    int[] weights() {
        return weights;
    }

    boolean suits(Unknowns function) {
        return cost(function) < Double.POSITIVE_INFINITY;
    }

    /** Returns the terms of each row, by power. */
    NavigableMap<Integer, int[]> rows(Support support) {
        long[] keyed = new long[support.size()];
        for (int term = 0; term < keyed.length; term++) {
            keyed[term] = (long) power(support, term) << Integer.SIZE | term;
        }
        Arrays.sort(keyed);
        NavigableMap<Integer, int[]> rows = new TreeMap<>();
        int start = 0;
        for (int end = 1; end <= keyed.length; end++) {
            if (end == keyed.length || keyed[end] >> Integer.SIZE != keyed[start] >> Integer.SIZE) {
                int[] terms = new int[end - start];
                for (int i = 0; i < terms.length; i++) {
                    terms[i] = (int) keyed[start + i];
                }
                rows.put((int) (keyed[start] >> Integer.SIZE), terms);
                start = end;
            }
        }
        return rows;
    }

    private int power(Support support, int term) {
        int power = 0;
        for (int v = 0; v < weights.length; v++) {
            power = Math.addExact(power, weights[v] * support.exponent(term, v));
        }
        return power;
    }

    /** Estimates the multiplications, and returns infinity if no row is wholly known. */
    private double cost(Unknowns function) {
        boolean normalised = false;
        double vandermonde = 0;
        int terms = 0;
        int openRows = 0;
        int lines = 0;
        for (Side side : Side.BOTH) {
            Support support = function.support(side);
            int[] powers = new int[support.size()];
            int highest = 0;
            for (int term = 0; term < powers.length; term++) {
                powers[term] = power(support, term);
                highest = Math.max(highest, powers[term]);
            }
            int[] open = new int[highest + 1];
            for (int term = 0; term < powers.length; term++) {
                open[powers[term]] += function.isOpen(side, term) ? 1 : 0;
            }
            for (int term = 0; term < powers.length; term++) {
                normalised |= open[powers[term]] == 0 && function.value(side, term) != 0;
            }
            for (int count : open) {
                vandermonde += 4.0 * count * count;
                openRows += Math.min(1, count);
                lines = Math.max(lines, count);
            }
            terms += powers.length;
        }
        double systems = (double) function.openCount() * openRows * (4 + openRows / 16.0);
        return normalised ? vandermonde + systems + (double) terms * lines : Double.POSITIVE_INFINITY;
    }
}
