package io.luciola.discover;

import io.luciola.field.PrimeField;
import io.luciola.interpolate.Grid;
import io.luciola.interpolate.LowerSet;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Support;
import io.luciola.poly.TermList;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/**
 * A side in Newton's basis on the grid. Each line adds one difference in the earlier variables, as a polynomial in the
 * new one. At random nodes a difference vanishes only if no monomial at or above it is there, so the degree on a line
 * is at most that on the lines below it.
 */
final class NewtonSide implements GridSide {
    private final LowerSet lines;
    private final Support monomials;
    private final Grid.Axis[] axes;
    private final PrimeField field;
    private final int[] earlier;
    private final int variable;
    private final int degree;
    private final int totalDegree;

    // By line: the differences in the new variable. Before a line is solved, only the first is there.
    private final long[][] differences;

    // By line: for each earlier variable in turn, the values along the line, differenced in it and those before it.
    private final long[][] partial;

    /** Degrees are those in the variables themselves, and the lines are counted in the strides of the axes. */
    NewtonSide(ModPolynomial before, LowerSet lines, Grid.Axis[] axes, Stage stage, int degree, int totalDegree) {
        this.lines = lines;
        this.monomials = lines.monomials();
        this.axes = axes;
        this.field = before.field();
        this.earlier = stage.earlier();
        this.variable = stage.variable();
        this.degree = degree;
        this.totalDegree = totalDegree;
        differences = new long[lines.size()][1];
        partial = new long[lines.size()][];
        int[] monomial = new int[axes.length];
        for (int term = 0; term < before.terms(); term++) {
            for (int v : earlier) {
                monomial[v] = before.support().exponent(term, v) / axes[v].stride();
            }
            differences[lines.indexOf(monomial)][0] = before.coefficient(term);
        }
        for (int v : earlier) {
            changeBasis(v, axes[v]::toDifferences);
        }
    }

    @Override
    public int unknowns(int line) {
        if (differences[line][0] == 0) {
            return 0;
        }
        int room = totalDegree;
        int bound = Integer.MAX_VALUE;
        for (int v : earlier) {
            int below = lines.below(line, v);
            bound = below < 0 ? bound : Math.min(bound, differences[below].length - 1);
            room -= axes[v].stride() * monomials.exponent(line, v);
        }
        return Math.max(0, Math.min(bound, Math.min(degree, room) / axes[variable].stride()));
    }

    @Override
    public long[] known(int line, int count) {
        int width = count + 1;
        long[] sum = new long[width];
        long[] steps = new long[earlier.length * width];
        Arrays.fill(sum, differences[line][0]);
        for (int i = earlier.length - 1; i >= 0; i--) {
            System.arraycopy(sum, 0, steps, i * width, width);
            int height = monomials.exponent(line, earlier[i]);
            for (int k = height - 1, below = line; k >= 0; k--) {
                below = lines.below(below, earlier[i]);
                addMultiple(
                        sum,
                        partial[below],
                        i * (partial[below].length / earlier.length),
                        axes[earlier[i]].basis(height, k));
            }
        }
        partial[line] = steps;
        return sum;
    }

    private void addMultiple(long[] sum, long[] source, int from, long prepared) {
        for (int place = 0; place < sum.length; place++) {
            sum[place] = field.add(sum[place], field.mulPrepared(source[from + place], prepared));
        }
    }

    @Override
    public long knownAt(int line, long place) {
        return sumBelow(line, earlier.length - 1, axes[variable].at(place));
    }

    private long sumBelow(int line, int axis, long y) {
        if (axis < 0) {
            return axes[variable].evaluate(differences[line], y);
        }
        long sum = 0;
        int height = monomials.exponent(line, earlier[axis]);
        for (int k = height, below = line; k >= 0; below = lines.below(below, earlier[axis]), k--) {
            sum = field.add(sum, field.mulPrepared(sumBelow(below, axis - 1, y), axes[earlier[axis]].basis(height, k)));
        }
        return sum;
    }

    @Override
    public void accept(int line, long[] added) {
        long[] steps = partial[line];
        for (int from = 0; from < steps.length; from += added.length) {
            for (int place = 1; place < added.length; place++) {
                steps[from + place] = field.add(steps[from + place], added[place]);
            }
        }
        int count = unknowns(line) + 1;
        axes[variable].valuesToDifferences(added, count);
        while (count > 1 && added[count - 1] == 0) {
            count--;
        }
        added[0] = differences[line][0];
        differences[line] = count == added.length ? added : Arrays.copyOf(added, count);
    }

    @Override
    public ModPolynomial result() {
        for (int v : earlier) {
            changeBasis(v, axes[v]::toPowers);
        }
        int most = 0;
        for (long[] along : differences) {
            most += along.length;
        }
        TermList terms = new TermList(field, axes.length, most);
        for (int line = 0; line < lines.size(); line++) {
            addTerms(line, terms);
        }
        return terms.build();
    }

    private void addTerms(int line, TermList terms) {
        int[] monomial = new int[axes.length];
        for (int v : earlier) {
            monomial[v] = axes[v].stride() * monomials.exponent(line, v);
        }
        axes[variable].addTerms(differences[line], differences[line].length, monomial, terms);
    }

    /** Changes every fibre of coefficients along an earlier variable. */
    private void changeBasis(int along, ObjIntConsumer<long[]> change) {
        long[] fibre = new long[monomials.degree(along) + 1];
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
