package io.luciola.linear;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Sparse rows that only grow. A term is a column and the number of a coefficient; a row may repeat a column. */
final class Rows {
    private int[] starts = new int[16];
    private int[] columns = new int[16];
    private int[] coefficients = new int[16];
    private int size;
    private int terms;

    /** Adds to the row under way. */
    void add(int column, int coefficient) {
        if (terms == columns.length) {
            columns = Arrays.copyOf(columns, Math.addExact(terms, terms / 2));
            coefficients = Arrays.copyOf(coefficients, columns.length);
        }
        columns[terms] = column;
        coefficients[terms++] = coefficient;
    }

    void endRow() {
        if (++size == starts.length) {
            starts = Arrays.copyOf(starts, size + size / 2);
        }
        starts[size] = terms;
    }

    int size() {
        return size;
    }

    /** Returns the number of the terms before a row. */
    int start(int row) {
        return starts[row];
    }

    int end(int row) {
        return starts[row + 1];
    }

    int column(int term) {
        return columns[term];
    }

    int coefficient(int term) {
        return coefficients[term];
    }

    int[] all() {
        return IntStream.range(0, size).toArray();
    }

    /** Returns some rows with new numbers for columns and coefficients. A term whose column gets -1 is left out. */
    Rows select(int[] rows, IntUnaryOperator newColumn, IntUnaryOperator newCoefficient) {
        Rows selected = new Rows();
        for (int row : rows) {
            selected.copy(this, row, newColumn, newCoefficient);
        }
        return selected;
    }

    private void copy(Rows source, int row, IntUnaryOperator newColumn, IntUnaryOperator newCoefficient) {
        for (int term = source.start(row); term < source.end(row); term++) {
            int column = newColumn.applyAsInt(source.columns[term]);
            if (column >= 0) {
                add(column, newCoefficient.applyAsInt(source.coefficients[term]));
            }
        }
        endRow();
    }

    /** Returns the rows by their highest column, and then by their length. */
    int[] simplestFirst() {
        long[] byLength = new long[size];
        Arrays.setAll(byLength, row -> (long) (end(row) - start(row)) << Integer.SIZE | row);
        Arrays.sort(byLength);
        long[] byColumn = new long[size];
        Arrays.setAll(byColumn, place -> (long) highestColumn((int) byLength[place]) << Integer.SIZE | place);
        Arrays.sort(byColumn);
        int[] rows = new int[size];
        Arrays.setAll(rows, i -> (int) byLength[(int) byColumn[i]]);
        return rows;
    }

    private int highestColumn(int row) {
        int highest = 0;
        for (int term = start(row); term < end(row); term++) {
            highest = Math.max(highest, columns[term]);
        }
        return highest;
    }
}
