package io.luciola.linear;

import io.luciola.field.PrimeField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Remembers how each rule was made, to tell which equations a sum really needs: those whose share does not cancel. */
final class Provenance implements Echelon.Observer {
    private record Origin(int equation, int pivot, long inverse, int[] pivots, long[] factors) {}

    private final PrimeField field;
    private final List<Origin> origins = new ArrayList<>();
    private final long[] shares; // by pivot: how much of its rule the wanted sums hold
    private int[] pivots = new int[64];
    private long[] factors = new long[64];
    private int count;
    private int equation;

    Provenance(PrimeField field, int columns) {
        this.field = field;
        this.shares = new long[columns];
    }

    /** Says which equation the next row is. */
    void begin(int number) {
        equation = number;
        count = 0;
    }

    @Override
    public void substitute(int pivot, long value, int[] ruleColumns) {
        if (count == pivots.length) {
            pivots = Arrays.copyOf(pivots, 2 * count);
            factors = Arrays.copyOf(factors, 2 * count);
        }
        pivots[count] = pivot;
        factors[count++] = value;
    }

    @Override
    public void solve(int pivot, long inverse, int[] ruleColumns) {
        origins.add(new Origin(equation, pivot, inverse, Arrays.copyOf(pivots, count), Arrays.copyOf(factors, count)));
    }

    /** Returns the equations that a sum needs, in their order, once that sum is the last row that was reduced. */
    int[] neededEquations() {
        spread(pivots, factors, count, 1);
        int[] needed = new int[origins.size()];
        int first = needed.length;
        for (int i = origins.size() - 1; i >= 0; i--) {
            Origin origin = origins.get(i);
            if (shares[origin.pivot()] != 0) {
                needed[--first] = origin.equation();
                long share = field.neg(field.mul(shares[origin.pivot()], origin.inverse()));
                spread(origin.pivots(), origin.factors(), origin.pivots().length, share);
            }
        }
        return Arrays.copyOfRange(needed, first, needed.length);
    }

    private void spread(int[] used, long[] multiples, int length, long share) {
        long prepared = field.prepare(share);
        for (int i = 0; i < length; i++) {
            shares[used[i]] = field.add(shares[used[i]], field.mulPrepared(multiples[i], prepared));
        }
    }
}
