package io.luciola.ibp;

import io.luciola.circuit.Scalars;
import io.luciola.field.Rational;
import java.util.Arrays;

/** Linear algebra on small matrices of {@link Scalars}. */
public final class Matrices {
    private Matrices() {}

    public static int[] unit(Scalars scalars, int length, int position) {
        int[] vector = scalars.zeros(length);
        vector[position] = scalars.one;
        return vector;
    }

    public static int[][] zeros(Scalars scalars, int size) {
        int[][] matrix = new int[size][];
        Arrays.setAll(matrix, row -> scalars.zeros(size));
        return matrix;
    }

    /** Returns the matrix of the quadratic form that is the product of two linear ones. */
    public static int[][] product(Scalars scalars, int[] left, int[] right) {
        int[][] matrix = zeros(scalars, left.length);
        int half = scalars.of(Rational.of(1, 2));
        for (int m = 0; m < left.length; m++) {
            scalars.addMultiple(matrix[m], scalars.multiply(half, left[m]), right);
            scalars.addMultiple(matrix[m], scalars.multiply(half, right[m]), left);
        }
        return matrix;
    }

    public static int dot(Scalars scalars, int[] left, int[] right) {
        int sum = scalars.zero;
        for (int i = 0; i < left.length; i++) {
            sum = scalars.add(sum, scalars.multiply(left[i], right[i]));
        }
        return sum;
    }

    /** Returns a combination of rows. */
    static int[] combine(Scalars scalars, int[] factors, int[][] rows, int length) {
        int[] sum = scalars.zeros(length);
        for (int row = 0; row < rows.length; row++) {
            scalars.addMultiple(sum, factors[row], rows[row]);
        }
        return sum;
    }

    /** Returns the first columns of some rows beside a unit matrix, which records what is done to the rows. */
    static int[][] withUnits(Scalars scalars, int[][] rows, int columns) {
        int[][] wide = new int[rows.length][];
        for (int row = 0; row < rows.length; row++) {
            wide[row] = unit(scalars, columns + rows.length, columns + row);
            System.arraycopy(rows[row], 0, wide[row], 0, columns);
        }
        return wide;
    }

    /** Reduces rows in place by Gauss and Jordan, and returns the pivots of the first ones. The others become zero. */
    static int[] reduce(Scalars scalars, int[][] rows, int columns) {
        int[] pivots = new int[rows.length];
        int rank = 0;
        for (int column = 0; column < columns; column++) {
            int row = rank;
            while (row < rows.length && rows[row][column] == scalars.zero) {
                row++;
            }
            if (row < rows.length) {
                int[] scaled = scalars.zeros(rows[row].length);
                scalars.addMultiple(scaled, scalars.inverse(rows[row][column]), rows[row]);
                rows[row] = rows[rank];
                for (int other = 0; other < rows.length; other++) {
                    if (other != rank) {
                        scalars.addMultiple(rows[other], scalars.negate(rows[other][column]), scaled);
                    }
                }
                rows[rank] = scaled;
                pivots[rank++] = column;
            }
        }
        return Arrays.copyOf(pivots, rank);
    }
}
