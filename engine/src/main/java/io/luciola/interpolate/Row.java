package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial that is seen on geometric lines: some of its terms are known, and the others have known monomials. It
 * wants one value per unknown term, or fewer if it wins a race, and after that it foretells its own values.
 */
public final class Row {
    private final PrimeField field;
    private final long[] nodes;
    private final PowerSums known;
    private final long[] values;
    private int seen;
    private long @Nullable [] weights;
    private @Nullable PowerSums solved;
    private @Nullable BenOrTiwari rival;

    /** Takes the values of the unknown terms' monomials at the ratio of the lines, and the known terms. */
    public Row(PrimeField field, long[] nodes, PowerSums known) {
        this.field = field;
        this.nodes = nodes;
        this.known = known;
        this.values = new long[nodes.length];
    }

    /** Returns the number of lines on which its value is still wanted. */
    public int wanted() {
        return weights == null ? nodes.length - seen : 0;
    }

    /** Takes its value on the next line. */
    public void add(long value) {
        values[seen++] = field.sub(value, known.next());
    }

    /** Tries whether so few of the unknown terms are there that the values so far suffice. */
    public void race() {
        if (wanted() > 0) {
            rival = rival == null ? new BenOrTiwari(field, nodes) : rival;
            weights = rival.solve(values, seen).orElse(null);
        }
    }

    /** Returns its value on the next line, once it wants no more. */
    public long foretell() {
        if (solved == null) {
            solved = new PowerSums(field);
            long[] found = weights();
            for (int i = 0; i < nodes.length; i++) {
                if (found[i] != 0) {
                    solved.add(field.mul(found[i], field.pow(nodes[i], seen)), nodes[i]);
                }
            }
        }
        return field.add(known.next(), solved.next());
    }

    /** Returns the unknown terms' values at the start of the lines, once it wants no more. */
    public long[] weights() {
        if (weights == null) {
            weights = nodes.length == 0 ? nodes : Vandermonde.solve(field, nodes, values);
        }
        return weights;
    }
}
