package io.luciola.linear;

import io.luciola.field.PrimeField;
import java.util.Arrays;

/**
 * Orders the pivots of a square system so that its elimination is short. Once the masters are fixed, the solution does
 * not depend on that order, and Laporta's is far from the best. This always takes the pivot that changes the fewest
 * entries.
 */
final class Markowitz {

    /** The k-th equation is solved for the k-th pivot. */
    record Order(int[] equations, int[] pivots) {}

    private static final int[] NONE = {};

    private final PrimeField field;
    private final int masters;

    private final int[][] columns; // by row, descending; empty once the row is used
    private final long[][] values;
    private final int[][] rowsOf; // by column: rows that have it, or had it
    private final int[] listed;
    private final int[] counts;
    private final int[] shortest; // by column: the length of its shortest row, when last looked at
    private final long[] keys; // by column: its valid entry in the queue
    private final Heap queue = new Heap();
    private final int[] mergedColumns;
    private final long[] mergedValues;

    /** The columns below {@code masters} are never pivots. */
    private Markowitz(Rows equations, Sample sample, int masters) {
        int width = masters + equations.size();
        this.field = sample.field();
        this.masters = masters;

        columns = new int[equations.size()][];
        values = new long[equations.size()][];
        rowsOf = new int[width][];
        listed = new int[width];
        counts = new int[width];
        shortest = new int[width];
        keys = new long[width];
        mergedColumns = new int[width];
        mergedValues = new long[width];
        Arrays.fill(rowsOf, NONE);
        Echelon sorter = new Echelon(sample, width, Echelon.Observer.NONE);
        for (int row = 0; row < equations.size(); row++) {
            enter(row, sorter.reduce(equations, row));
        }
        for (int column = masters; column < width; column++) {
            enqueue(column);
        }
    }

    /** Takes a system that is regular at the sample. */
    static Order order(Rows equations, Sample sample, int masters) {
        Markowitz search = new Markowitz(equations, sample, masters);
        Order order = new Order(new int[equations.size()], new int[equations.size()]);
        for (int step = 0; step < equations.size(); step++) {
            search.pivot(order, step);
        }
        return order;
    }

    private void enter(int row, Echelon.Sum sum) {
        columns[row] = sum.columns();
        values[row] = sum.values();
        for (int column : sum.columns()) {
            list(row, column);
        }
    }

    private void pivot(Order order, int step) {
        while (true) {
            long key = queue.remove();
            int column = (int) key;
            if (key == keys[column]) {
                int row = shortestRow(column);
                if (queue.isEmpty() || key(column) <= Math.max(key, queue.peek())) {
                    order.equations()[step] = row;
                    order.pivots()[step] = column;
                    eliminate(row, column);
                    return;
                }
                enqueue(column);
            }
        }
    }

    private long key(int column) {
        long cost = (long) (counts[column] - 1) * Math.max(0, shortest[column] - 1);
        return Math.min(cost, Integer.MAX_VALUE) << Integer.SIZE | column;
    }

    private void enqueue(int column) {
        keys[column] = key(column);
        queue.add(keys[column]);
    }

    private int shortestRow(int column) {
        int[] rows = rowsOf[column];
        int best = -1;
        int kept = 0;
        for (int i = 0; i < listed[column]; i++) {
            if (position(rows[i], column) >= 0) {
                best = best < 0 || columns[rows[i]].length < columns[best].length ? rows[i] : best;
                rows[kept++] = rows[i];
            }
        }
        listed[column] = kept;
        shortest[column] = columns[best].length;
        return best;
    }

    private int position(int row, int column) {
        int[] descending = columns[row];
        int low = 0;
        for (int high = descending.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (descending[middle] > column) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < descending.length && descending[low] == column ? low : -1;
    }

    private void eliminate(int row, int pivot) {
        int[] pivotColumns = columns[row];
        long[] pivotValues = values[row];
        long scale = field.neg(field.inverse(pivotValues[position(row, pivot)]));
        columns[row] = NONE;
        values[row] = new long[0];
        for (int i = 0; i < listed[pivot]; i++) {
            int other = rowsOf[pivot][i];
            int at = position(other, pivot);
            if (at >= 0) {
                addMultiple(other, pivotColumns, pivotValues, field.prepare(field.mul(values[other][at], scale)));
            }
        }
        rowsOf[pivot] = NONE;
        keys[pivot] = -1;
        for (int column : pivotColumns) {
            counts[column]--;
            if (column >= masters && column != pivot) {
                enqueue(column);
            }
        }
    }

    private void addMultiple(int row, int[] otherColumns, long[] otherValues, long prepared) {
        int[] own = columns[row];
        int count = 0;
        for (int i = 0, j = 0; i < own.length || j < otherColumns.length; ) {
            int left = i < own.length ? own[i] : -1;
            int right = j < otherColumns.length ? otherColumns[j] : -1;
            long value = left >= right ? values[row][i++] : 0;
            if (right >= left) {
                value = field.add(value, field.mulPrepared(otherValues[j++], prepared));
            }
            if (value == 0) {
                counts[left]--;
                continue;
            }
            if (right > left) {
                list(row, right);
            }
            mergedColumns[count] = Math.max(left, right);
            mergedValues[count++] = value;
        }
        columns[row] = Arrays.copyOf(mergedColumns, count);
        values[row] = Arrays.copyOf(mergedValues, count);
        if (count < own.length) {
            shortened(row);
        }
    }

    private void shortened(int row) {
        for (int column : columns[row]) {
            if (column >= masters && columns[row].length < shortest[column]) {
                shortest[column] = columns[row].length;
                enqueue(column);
            }
        }
    }

    private void list(int row, int column) {
        counts[column]++;
        if (column >= masters) {
            if (listed[column] == rowsOf[column].length) {
                rowsOf[column] = Arrays.copyOf(rowsOf[column], 2 * listed[column] + 4);
            }
            rowsOf[column][listed[column]++] = row;
        }
    }
}
