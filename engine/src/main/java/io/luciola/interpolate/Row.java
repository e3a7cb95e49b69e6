package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial that is seen on geometric lines: some of its terms are known, and the others have known monomials. It
 * wants one value per unknown term, and after that it foretells its own values.
 */
public final class Row {
    private final PrimeField field;
    private final long[] nodes;
    private final PowerSums known;
    private final long[] values;
    private int seen;
    private long @Nullable [] weights;
    private boolean foretelling;

    /** Takes the values of the unknown terms' monomials at the ratio of the lines, and the known terms. */
    public Row(PrimeField field, long[] nodes, PowerSums known) {
        this.field = field;
        this.nodes = nodes;
        this.known = known;
        this.values = new long[nodes.length];
    }

    /** Returns the number of lines on which its value is still wanted. */
    public int wanted() {
        return nodes.length - seen;
    }

    /** Takes its value on the next line. */
    public void add(long value) {
        values[seen++] = field.sub(value, known.next());
    }

    /** Returns its value on the next line, once it wants no more. */
    public long foretell() {
        if (!foretelling) {
            foretelling = true;
            long[] solved = weights();
            for (int i = 0; i < nodes.length; i++) {
                known.add(field.mul(solved[i], field.pow(nodes[i], seen)), nodes[i]);
            }
        }
        return known.next();
    }

    /** Returns the unknown terms' values at the start of the lines, once it wants no more. */
    public long[] weights() {
        if (weights == null) {
            weights = nodes.length == 0 ? nodes : Vandermonde.solve(field, nodes, values);
        }
        return weights;
    }
}
