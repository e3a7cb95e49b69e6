package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.inquiry.Unlucky;
import java.util.Arrays;

/**
 * Solves a u(t) + b v(t) = c at many t for polynomials u and v of bounded degrees, in quadratic time. It keeps one
 * solution of the equations so far, and a reduced basis of the solutions for c = 0. Each equation uses up the basis
 * element that has the most room below the bounds.
 */
final class InterpolationBasis {
    private final PrimeField field;
    private final int uBound;
    private final int vBound;
    private final Pair solution;
    private final Pair[] basis;

    /** Takes the numbers of coefficients of u and of v. */
    InterpolationBasis(PrimeField field, int uBound, int vBound) {
        this.field = field;
        this.uBound = uBound;
        this.vBound = vBound;
        solution = new Pair(1);
        basis = new Pair[] {new Pair(uBound), new Pair(vBound)};
        basis[0].u[0] = 1;
        basis[1].v[0] = 1;
    }

    void add(long t, long a, long b, long c) {
        long[] residuals = {basis[0].at(t, a, b), basis[1].at(t, a, b)};
        int chosen = residuals[1] == 0 || (residuals[0] != 0 && basis[0].room >= basis[1].room) ? 0 : 1;
        if (residuals[chosen] == 0) {
            throw new Unlucky("the system of a line is singular");
        }
        Pair pivot = basis[chosen];
        long inverse = field.inverse(residuals[chosen]);
        solution.addMultiple(pivot, field.mul(field.sub(c, solution.at(t, a, b)), inverse));
        if (residuals[1 - chosen] != 0) {
            basis[1 - chosen].addMultiple(pivot, field.neg(field.mul(residuals[1 - chosen], inverse)));
        }
        Residues.addRoot(field, pivot.u, pivot.length(uBound), t);
        Residues.addRoot(field, pivot.v, pivot.length(vBound), t);
        pivot.room--;
    }

    /** Returns the coefficients of u and then those of v. */
    long[] solution() {
        long[] both = Arrays.copyOf(solution.u, uBound + vBound);
        System.arraycopy(solution.v, 0, both, uBound, vBound);
        return both;
    }

    private final class Pair {
        final long[] u = new long[uBound + 1];
        final long[] v = new long[vBound + 1];
        int room; // how many of its multiples by 1, t, t^2, ... stay within the bounds

        Pair(int room) {
            this.room = room;
        }

        int length(int bound) {
            return Math.max(0, bound - room + 1);
        }

        /** Returns the left side of an equation, or 0 for an element that has left the bounds. */
        long at(long t, long a, long b) {
            if (room == 0) {
                return 0;
            }
            return field.add(
                    field.mul(a, Residues.horner(field, u, length(uBound), t)),
                    field.mul(b, Residues.horner(field, v, length(vBound), t)));
        }

        void addMultiple(Pair other, long factor) {
            Residues.addMultiple(field, u, 0, other.u, other.length(uBound), factor);
            Residues.addMultiple(field, v, 0, other.v, other.length(vBound), factor);
        }
    }
}
