package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.poly.Fraction;
import io.luciola.poly.Univariate;
import java.util.Arrays;

/**
 * Thiele's continued fraction for a rational function of one variable. It needs the fewest values that are possible
 * where numerator and denominator have about the same degree, and up to twice as many elsewhere.
 */
public final class Thiele {
    /** What a value has brought. */
    public enum Status {
        INCOMPLETE,
        /** The earlier values foretold it. */
        COMPLETE,
        /** An inverse difference is infinite by chance, and no further value can help. */
        BROKEN
    }

    private final Nodes nodes;
    private long[] preparedTerms = new long[8];
    private int size;
    private Status status = Status.INCOMPLETE;

    public Thiele(Nodes nodes) {
        this.nodes = nodes;
    }

    /** Adds the value at the next node. Once the fraction is complete or broken, it stays as it is. */
    public Status add(long value) {
        if (status != Status.INCOMPLETE) {
            return status;
        }
        PrimeField field = nodes.field();
        // The inverse difference is kept as a fraction, so that the whole chain needs one inversion.
        long above = value;
        long below = 1;
        for (int i = 0; i < size; i++) {
            long difference = field.sub(above, field.mulPrepared(below, preparedTerms[i]));
            if (difference == 0) {
                status = i == size - 1 ? Status.COMPLETE : Status.BROKEN;
                return status;
            }
            above = field.mulPrepared(below, nodes.preparedDifference(size, i));
            below = difference;
        }
        if (size == preparedTerms.length) {
            preparedTerms = Arrays.copyOf(preparedTerms, 2 * size);
        }
        preparedTerms[size++] = field.prepare(field.div(above, below));
        return status;
    }

    /** Returns the continued fraction as a quotient of polynomials. */
    public Fraction<Univariate> fraction() {
        PrimeField field = nodes.field();
        long[] above = new long[size / 2 + 2];
        long[] below = new long[above.length];
        above[0] = 1;
        for (int i = size - 1; i >= 0; i--) {
            int length = (size - i) / 2 + 1;
            Residues.addRoot(field, below, length, nodes.get(i));
            Residues.addMultiple(field, below, 0, above, length, field.mulPrepared(1, preparedTerms[i]));
            long[] next = below;
            below = above;
            above = next;
        }
        return new Fraction<>(Univariate.of(field, above), Univariate.of(field, below));
    }
}
