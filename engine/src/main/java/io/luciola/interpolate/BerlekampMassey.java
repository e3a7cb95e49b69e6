package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.poly.Univariate;

/**
 * Finds the shortest linear recurrence of a growing sequence. Each value changes the current recurrence and the one
 * before it by a 2 x 2 matrix; a long run of values is halved, and the matrices of its halves are multiplied.
 */
final class BerlekampMassey {
    private static final int RUN_CUTOFF = 64;

    private final PrimeField field;
    private Univariate current;
    private Univariate earlier;
    private int order;
    private int seen;

    BerlekampMassey(PrimeField field) {
        this.field = field;
        current = Univariate.of(field, 1);
        earlier = Univariate.of(field, 0, 1);
    }

    /** Takes the sequence so far, which begins with the values that it has seen. */
    void extend(long[] values, int count) {
        // With a 1 in front, the first earlier recurrence fails at the first value, as every later one does.
        long[] sequence = new long[count + 1];
        sequence[0] = 1;
        System.arraycopy(values, 0, sequence, 1, count);
        Univariate series = Univariate.of(field, sequence);
        Matrix steps = steps(errors(current, series, count), errors(earlier, series, count), count - seen);
        Univariate next = steps.upper(current, earlier);
        earlier = steps.lower(current, earlier);
        current = next;
    }

    /** Tells whether the recurrence has foretold a value that took no part in finding it. */
    boolean isConfirmed() {
        return 2 * order < seen;
    }

    /** Returns the polynomial whose roots are the ratios of the geometric sequences that sum to the sequence. */
    Univariate characteristic() {
        return current.reversed(order + 1);
    }

    private Univariate errors(Univariate recurrence, Univariate series, int count) {
        int from = Math.max(0, seen + 1 - recurrence.degree());
        return series.slice(from, count + 1).multiplyAndSlice(recurrence, seen + 1 - from, count + 1 - from);
    }

    private Matrix steps(Univariate errors, Univariate earlierErrors, int count) {
        if (count <= RUN_CUTOFF) {
            return oneByOne(errors, earlierErrors, count);
        }
        int half = count / 2;
        Matrix first = steps(errors.slice(0, half), earlierErrors.slice(0, half), half);
        Matrix second = steps(
                first.upper(errors, earlierErrors).slice(half, count),
                first.lower(errors, earlierErrors).slice(half, count),
                count - half);
        return new Matrix(
                second.upper(first.a, first.c),
                second.upper(first.b, first.d),
                second.lower(first.a, first.c),
                second.lower(first.b, first.d));
    }

    /** A row of the matrix and its errors share one array, since every step does the same to all three. */
    private Matrix oneByOne(Univariate errors, Univariate earlierErrors, int count) {
        int part = count + 1;
        long[] upper = new long[3 * part];
        long[] lower = new long[3 * part];
        upper[0] = 1;
        lower[part] = 1;
        for (int i = 0; i < count; i++) {
            upper[2 * part + i] = errors.coefficient(i);
            lower[2 * part + i] = earlierErrors.coefficient(i);
        }
        for (int i = 0; i < count; i++, seen++) {
            long error = upper[2 * part + i];
            long[] shifted = lower;
            if (error != 0) {
                if (2 * order <= seen) {
                    order = seen + 1 - order;
                    shifted = upper.clone();
                }
                long factor = field.neg(field.div(error, lower[2 * part + i]));
                Residues.addMultiple(field, upper, 0, lower, lower.length, factor);
            }
            System.arraycopy(shifted, 0, lower, 1, lower.length - 1);
            lower[0] = 0;
        }
        Univariate top = Univariate.of(field, upper);
        Univariate bottom = Univariate.of(field, lower);
        return new Matrix(
                top.slice(0, part), top.slice(part, 2 * part), bottom.slice(0, part), bottom.slice(part, 2 * part));
    }

    private record Matrix(Univariate a, Univariate b, Univariate c, Univariate d) {
        Univariate upper(Univariate x, Univariate y) {
            return a.multiply(x).add(b.multiply(y));
        }

        Univariate lower(Univariate x, Univariate y) {
            return c.multiply(x).add(d.multiply(y));
        }
    }
}
