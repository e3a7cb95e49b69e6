package io.luciola.ibp;

import io.luciola.circuit.Scalars;
import org.jspecify.annotations.Nullable;

/**
 * An inverse propagator: a quadratic form in the loop momenta and then the external ones, plus a constant.
 *
 * @param matrix symmetric
 * @param momentum what flows through it, or null if it has the square of no loop momentum
 */
public record Propagator(int[][] matrix, int constant, int @Nullable [] momentum) {
    public static Propagator squared(Scalars scalars, int[] momentum, int constant) {
        return new Propagator(Matrices.product(scalars, momentum, momentum), constant, momentum);
    }

    /** Finds the momentum by completing a square. */
    public static Propagator of(Scalars scalars, int loops, int[][] matrix, int constant) {
        for (int loop = 0; loop < loops; loop++) {
            if (matrix[loop][loop] != scalars.zero) {
                int[] momentum = scalars.zeros(matrix.length);
                scalars.addMultiple(momentum, scalars.inverse(matrix[loop][loop]), matrix[loop]);
                return new Propagator(matrix, constant, momentum);
            }
        }
        return new Propagator(matrix, constant, null);
    }
}
