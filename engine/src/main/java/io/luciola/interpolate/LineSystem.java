package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.inquiry.Unlucky;
import io.luciola.poly.Fraction;
import io.luciola.poly.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The linear system for the unknown coefficients of a numerator u and a denominator v on one line. Each equation says
 * a u(t) + b v(t) = c, and there are as many as unknowns.
 */
public final class LineSystem {
    private final PrimeField field;
    private final Fraction<int[]> powers;
    private final List<Equation> equations = new ArrayList<>();

    /** Takes the powers of t whose coefficients are unknown, ascending. */
    public LineSystem(PrimeField field, Fraction<int[]> powers) {
        this.field = field;
        this.powers = powers;
    }

    /** Says that the function has a value at t, where the known parts of its two sides have the given values. */
    public void addSample(long t, long value, long knownAbove, long knownBelow) {
        equations.add(new Equation(t, 1, field.neg(value), field.sub(field.mul(value, knownBelow), knownAbove)));
    }

    /** Says what the unknown part of one side is at t. */
    public void addValue(Side side, long t, long value) {
        equations.add(new Equation(t, side == Side.NUMERATOR ? 1 : 0, side == Side.NUMERATOR ? 0 : 1, value));
    }

    /** Returns the unknown coefficients in the order of their powers, and throws {@link Unlucky} if it is singular. */
    public Fraction<long[]> solve() {
        int above = powers.numerator().length;
        long[] solution = isRange(powers.numerator()) && isRange(powers.denominator()) ? byBasis() : byElimination();
        return new Fraction<>(Arrays.copyOf(solution, above), Arrays.copyOfRange(solution, above, solution.length));
    }

    private static boolean isRange(int[] powers) {
        return powers.length == 0 || powers[powers.length - 1] - powers[0] == powers.length - 1;
    }

    private long[] byBasis() {
        InterpolationBasis basis =
                new InterpolationBasis(field, powers.numerator().length, powers.denominator().length);
        for (Equation equation : equations) {
            long t = equation.t();
            basis.add(
                    t,
                    timesLowestPower(equation.a(), t, powers.numerator()),
                    timesLowestPower(equation.b(), t, powers.denominator()),
                    equation.c());
        }
        return basis.solution();
    }

    private long timesLowestPower(long factor, long t, int[] range) {
        return range.length == 0 || range[0] == 0 ? factor : field.mul(factor, field.pow(t, range[0]));
    }

    private long[] byElimination() {
        long[][] matrix = new long[equations.size()][equations.size() + 1];
        for (int i = 0; i < matrix.length; i++) {
            Equation equation = equations.get(i);
            fill(matrix[i], 0, equation.a(), equation.t(), powers.numerator());
            fill(matrix[i], powers.numerator().length, equation.b(), equation.t(), powers.denominator());
            matrix[i][matrix.length] = equation.c();
        }
        return GaussianElimination.solve(field, matrix);
    }

    private void fill(long[] row, int offset, long factor, long t, int[] ascending) {
        long entry = factor;
        for (int i = 0; i < ascending.length; i++) {
            entry = field.mul(entry, field.pow(t, ascending[i] - (i == 0 ? 0 : ascending[i - 1])));
            row[offset + i] = entry;
        }
    }

    private record Equation(long t, long a, long b, long c) {}
}
