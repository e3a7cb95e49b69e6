package io.luciola.linear;

import io.luciola.field.PrimeField;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Gaussian elimination at one point. Each pivot column has a rule, which expresses it by lower columns. */
final class Echelon {
    /** A sum over descending columns, without zeros. */
    record Sum(int[] columns, long[] values) {}

    /** Follows what happens to the row at hand. */
    interface Observer {
        Observer NONE = new Observer() {};

        /** The number of a coefficient that is 1. */
        int UNIT = -1;

        default void load(int column, int coefficient) {}

        /** A pivot with this value is replaced by its rule. */
        default void substitute(int pivot, long value, int[] ruleColumns) {}

        default void cancel(int column) {}

        /** What is left is solved for a pivot, whose value has the given inverse. */
        default void solve(int pivot, long inverse, int[] ruleColumns) {}

        /** What is left becomes a pivot's new rule. */
        default void replace(int pivot, int[] ruleColumns) {}
    }

    private final PrimeField field;
    private final long[] coefficients;
    private final Observer observer;
    private final @Nullable Sum[] rules; // with prepared values
    private final long[] row;
    private final boolean[] queued;
    private final Heap queue = new Heap();
    private final int[] leftColumns;
    private final long[] leftValues;

    Echelon(Sample sample, int columns, Observer observer) {
        this.field = sample.field();
        this.coefficients = sample.coefficients();
        this.observer = observer;
        this.rules = new Sum[columns];
        this.row = new long[columns];
        this.queued = new boolean[columns];
        this.leftColumns = new int[columns];
        this.leftValues = new long[columns];
    }

    boolean isPivot(int column) {
        return rules[column] != null;
    }

    /** Takes an equation, and returns its pivot, or -1 if it follows from those before it. */
    int add(Rows equations, int equation) {
        load(equations, equation);
        int count = reduce();
        if (count == 0) {
            return -1;
        }
        int pivot = leftColumns[0];
        long inverse = field.inverse(leftValues[0]);
        Sum rule = rule(1, count, field.neg(inverse));
        rules[pivot] = rule;

        observer.solve(pivot, inverse, rule.columns());
        return pivot;
    }

    /** Returns a sum in terms of the columns that are no pivots. */
    Sum reduce(Rows sums, int sum) {
        load(sums, sum);
        int count = reduce();
        return new Sum(Arrays.copyOf(leftColumns, count), Arrays.copyOf(leftValues, count));
    }

    /** Frees of pivots the rules that some sums need, which pays if the sums are many. */
    void substituteBack(Rows sums) {
        BitSet needed = new BitSet();
        for (int term = 0; term < sums.start(sums.size()); term++) {
            needed.set(sums.column(term));
        }
        for (int column = needed.length() - 1; column >= 0; column = needed.previousSetBit(column - 1)) {
            markRule(column, needed);
        }
        for (int column = needed.nextSetBit(0); column >= 0; column = needed.nextSetBit(column + 1)) {
            if (isPivot(column)) {
                resolve(column);
            }
        }
    }

    private void markRule(int column, BitSet needed) {
        Sum rule = rules[column];
        for (int i = 0; rule != null && i < rule.columns().length; i++) {
            needed.set(rule.columns()[i]);
        }
    }

    private void resolve(int pivot) {
        accumulate(pivot, 1);
        observer.load(pivot, Observer.UNIT);
        Sum rule = rule(0, reduce(), 1);
        rules[pivot] = rule;
        observer.replace(pivot, rule.columns());
    }

    private Sum rule(int from, int to, long factor) {
        long[] values = new long[to - from];
        long twicePrepared = field.prepare(field.prepare(factor));
        for (int i = from; i < to; i++) {
            values[i - from] = field.mulPrepared(leftValues[i], twicePrepared);
        }
        return new Sum(Arrays.copyOfRange(leftColumns, from, to), values);
    }

    private void load(Rows rows, int number) {
        for (int term = rows.start(number); term < rows.end(number); term++) {
            accumulate(rows.column(term), coefficients[rows.coefficient(term)]);
            observer.load(rows.column(term), rows.coefficient(term));
        }
    }

    private void accumulate(int column, long value) {
        row[column] = field.add(row[column], value);
        if (!queued[column]) {
            queued[column] = true;
            queue.add(-column);
        }
    }

    /** Empties the row at hand from the top, and returns the number of terms that are left of it. */
    private int reduce() {
        int count = 0;
        while (!queue.isEmpty()) {
            int column = (int) -queue.remove();
            long value = row[column];
            Sum rule = rules[column];
            row[column] = 0;
            queued[column] = false;
            if (value == 0) {
                observer.cancel(column);
            } else if (rule == null) {
                leftColumns[count] = column;
                leftValues[count++] = value;
            } else {
                substitute(value, rule.columns(), rule.values());
                observer.substitute(column, value, rule.columns());
            }
        }
        return count;
    }

    private void substitute(long value, int[] columns, long[] values) {

        for (int i = 0; i < columns.length; i++) {
            accumulate(columns[i], field.mulPrepared(value, values[i]));
        }
    }
}
