package io.luciola.discover;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.interpolate.Grid;
import io.luciola.interpolate.LowerSet;
import io.luciola.poly.ModPolynomial;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/**
 * A side in Newton's basis on the grid. Each line adds one forward difference in the earlier variables, as a polynomial
 * in the new one. At random nodes a difference vanishes only if no monomial at or above it is there, so the degree on a
 * line is at most that on the lines below it.
 */
final class NewtonSide implements GridSide {
    private final LowerSet lines;
    private final Grid grid;
    private final PrimeField field;
    private final int[] earlier;
    private final int variable;
    private final int degree;
    private final int totalDegree;
    // By line: the differences in the new variable. Before a line is solved, only the first is there.
    private final long[][] differences;
    // By line and earlier variable: the values along the line, differenced in that variable and those before it.
    private final long[][][] partial;

    NewtonSide(ModPolynomial before, LowerSet lines, Grid grid, Stage stage, int degree, int totalDegree) {
        this.lines = lines;
        this.grid = grid;
        this.field = grid.field();
        this.earlier = stage.earlier();
        this.variable = stage.variable();
        this.degree = degree;
        this.totalDegree = totalDegree;
        differences = new long[lines.size()][1];
        partial = new long[lines.size()][earlier.length][];
        for (int term = 0; term < before.terms(); term++) {
            differences[lines.indexOf(before.support().monomial(term))][0] = before.coefficient(term);
        }
        for (int v : earlier) {
            changeBasis(v, grid.axis(v, lines.monomials().degree(v))::toDifferences);
        }
    }

    @Override
    public int unknowns(int line) {
        int bound = differences[line][0] == 0
                ? 0
                : Math.min(degree, totalDegree - lines.monomials().totalDegree(line));
        for (int v : earlier) {
            int below = lines.below(line, v);
            bound = below < 0 ? bound : Math.min(bound, differences[below].length - 1);
        }
        return Math.max(0, bound);
    }

    @Override
    public long[] known(int line, int count) {
        long[] sum = new long[count + 1];
        Arrays.fill(sum, differences[line][0]);
        for (int i = earlier.length - 1; i >= 0; i--) {
            partial[line][i] = sum.clone();
            int height = lines.monomials().exponent(line, earlier[i]);
            for (int k = height - 1, below = line; k >= 0; k--) {
                below = lines.below(below, earlier[i]);
                Residues.addMultiple(field, sum, 0, partial[below][i], count + 1, grid.binomial(height, k));
            }
        }
        return sum;
    }

    @Override
    public long knownAt(int line, long place) {
        return sumBelow(line, earlier.length - 1, place);
    }

    private long sumBelow(int line, int axis, long place) {
        if (axis < 0) {
            return grid.evaluate(differences[line], place);
        }
        long sum = 0;
        int height = lines.monomials().exponent(line, earlier[axis]);
        for (int k = height, below = line; k >= 0; below = lines.below(below, earlier[axis]), k--) {
            sum = field.add(sum, field.mul(grid.binomial(height, k), sumBelow(below, axis - 1, place)));
        }
        return sum;
    }

    @Override
    public void accept(int line, long[] added) {
        long[] found = grid.differences(added, unknowns(line) + 1);
        if (found.length > 0) {
            found[0] = differences[line][0];
            differences[line] = found;
            for (long[] values : partial[line]) {
                for (int place = 1; place < added.length; place++) {
                    values[place] = field.add(values[place], added[place]);
                }
            }
        }
    }

    @Override
    public ModPolynomial result() {
        for (int v : earlier) {
            changeBasis(v, grid.axis(v, lines.monomials().degree(v))::toPowers);
        }
        Grid.Axis axis = grid.axis(variable, degree);
        ModPolynomial.Builder sum =
                new ModPolynomial.Builder(field, lines.monomials().variables());
        for (int line = 0; line < lines.size(); line++) {
            axis.toPowers(differences[line], differences[line].length);
            int[] monomial = lines.monomials().monomial(line);
            for (int power = 0; power < differences[line].length; power++) {
                monomial[variable] = power;
                sum.add(differences[line][power], monomial);
            }
        }
        return sum.build();
    }

    /** Changes every fibre of coefficients along an earlier variable. */
    private void changeBasis(int along, ObjIntConsumer<long[]> change) {
        long[] fibre = new long[lines.monomials().degree(along) + 1];
        for (int first = 0; first < lines.size(); first++) {
            for (int power = 0; lines.below(first, along) < 0 && power < differences[first].length; power++) {
                changeFibre(first, along, power, fibre, change);
            }
        }
    }

    private void changeFibre(int first, int along, int power, long[] fibre, ObjIntConsumer<long[]> change) {
        int count = 0;
        for (int line = first; line >= 0 && power < differences[line].length; line = lines.above(line, along)) {
            fibre[count++] = differences[line][power];
        }
        change.accept(fibre, count);
        for (int i = 0, line = first; i < count; i++, line = lines.above(line, along)) {
            differences[line][power] = fibre[i];
        }
    }
}
