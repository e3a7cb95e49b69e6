package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.inquiry.Unlucky;

/** Solves a dense square system. */
final class GaussianElimination {
    private GaussianElimination() {}

    /** Uses up a matrix whose last column is the right side, and throws {@link Unlucky} if it is singular. */
    static long[] solve(PrimeField field, long[][] matrix) {
        int size = matrix.length;
        long[] rightSide = new long[size];
        long[] inverses = new long[size];
        for (int i = 0; i < size; i++) {
            rightSide[i] = matrix[i][size];
        }
        // From the last column to the first, so that what is left of a row is a prefix of it.
        for (int column = size - 1; column >= 0; column--) {
            raisePivot(matrix, rightSide, column);
            inverses[column] = field.inverse(matrix[column][column]);
            for (int row = 0; row < column; row++) {
                long factor = field.neg(field.mul(matrix[row][column], inverses[column]));
                Residues.addMultiple(field, matrix[row], 0, matrix[column], column, factor);
                rightSide[row] = field.add(rightSide[row], field.mul(factor, rightSide[column]));
            }
        }
        for (int column = 0; column < size; column++) {
            rightSide[column] = field.mul(rightSide[column], inverses[column]);
            long prepared = field.prepare(rightSide[column]);
            for (int row = column + 1; row < size; row++) {
                rightSide[row] = field.sub(rightSide[row], field.mulPrepared(matrix[row][column], prepared));
            }
        }
        return rightSide;
    }

    private static void raisePivot(long[][] matrix, long[] rightSide, int column) {
        int pivot = column;
        while (matrix[pivot][column] == 0) {
            if (--pivot < 0) {
                throw new Unlucky("the system of a line is singular");
            }
        }
        long[] row = matrix[pivot];
        matrix[pivot] = matrix[column];
        matrix[column] = row;
        long value = rightSide[pivot];
        rightSide[pivot] = rightSide[column];
        rightSide[column] = value;
    }
}
