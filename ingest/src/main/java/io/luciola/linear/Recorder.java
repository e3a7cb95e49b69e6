package io.luciola.linear;

import io.luciola.circuit.Circuit;
import io.luciola.circuit.CircuitBuilder;
import io.luciola.field.Rational;
import java.util.Arrays;

/** Writes an elimination into a circuit. What cancels at the point at which it runs is taken to cancel everywhere. */
final class Recorder implements Echelon.Observer {
    private final CircuitBuilder builder = CircuitBuilder.verbatim();
    private final int zero = builder.constant(Rational.ZERO);
    private final int one = builder.constant(Rational.ONE);
    private final int variables;
    private final int[] coefficients;
    private final int[] row;
    private final int[][] rules;

    private long operationsLeft;

    /** Ends a recording that has used up its operations. */
    static final class TooLong extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    Recorder(Circuit coefficients, int columns, long mostOperations) {
        this.operationsLeft = mostOperations;
        this.variables = coefficients.variables();
        this.coefficients = builder.include(coefficients);
        this.row = new int[columns];
        this.rules = new int[columns][];
        Arrays.fill(row, zero);
    }

    @Override
    public void load(int column, int coefficient) {
        row[column] = builder.add(row[column], coefficient == UNIT ? one : coefficients[coefficient]);
    }

    @Override
    public void substitute(int pivot, long value, int[] ruleColumns) {
        spend(ruleColumns.length);
        int factor = take(pivot);
        int[] rule = rules[pivot];
        for (int i = 0; i < rule.length; i++) {
            row[ruleColumns[i]] = builder.add(row[ruleColumns[i]], builder.multiply(factor, rule[i]));
        }
    }

    @Override
    public void cancel(int column) {
        row[column] = zero;
    }

    @Override
    public void solve(int pivot, long inverse, int[] ruleColumns) {
        keep(pivot, ruleColumns, builder.negate(builder.inverse(take(pivot))));
    }

    @Override
    public void replace(int pivot, int[] ruleColumns) {
        keep(pivot, ruleColumns, one);
    }

    /** Removes a term from the row at hand, and returns its handle. */
    int take(int column) {
        int handle = row[column];
        row[column] = zero;
        return handle;
    }

    Circuit build(int[] outputs) {
        return builder.build(variables, outputs);
    }

    private void keep(int pivot, int[] columns, int factor) {
        spend(columns.length);
        rules[pivot] = new int[columns.length];
        for (int i = 0; i < columns.length; i++) {
            rules[pivot][i] = builder.multiply(take(columns[i]), factor);
        }
    }

    private void spend(int operations) {
        operationsLeft -= operations;
        if (operationsLeft < 0) {
            throw new TooLong();
        }
    }
}
