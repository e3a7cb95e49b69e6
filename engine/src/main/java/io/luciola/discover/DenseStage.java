package io.luciola.discover;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.inquiry.Cohort;
import io.luciola.inquiry.Inquiry;
import io.luciola.inquiry.Line;
import io.luciola.inquiry.Lines;
import io.luciola.inquiry.Progression;
import io.luciola.interpolate.Grid;
import io.luciola.interpolate.LineSystem;
import io.luciola.interpolate.LowerSet;
import io.luciola.poly.Fraction;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.MonomialIndex;
import io.luciola.poly.Side;
import io.luciola.poly.Univariate;
import io.luciola.survey.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * Frees one more variable by Newton's interpolation on a grid that all functions share, in near-linear time. There is a
 * line along the variable for each term so far, and a round for each total degree of those terms.
 */
final class DenseStage {
    private static final int LINES_PER_PIECE = 64;

    private final Partial function;
    private final LowerSet lines;
    private final PrimeField field;
    private final int variable;
    private final Fraction<GridSide> sides;
    private int nextLine = 1;

    /** Takes the lines that the unsolved sides need, and the side that is solved already, if any. */
    DenseStage(Partial function, Stage stage, Grid grid, LowerSet lines, Map<Side, ModPolynomial> solved) {
        this.function = function;
        this.lines = lines;
        this.field = grid.field();
        this.variable = stage.variable();
        Profile profile = function.profile();
        sides = Fraction.of(side -> solved.containsKey(side)
                ? new SolvedSide(solved.get(side), lines, grid, variable)
                : new NewtonSide(
                        function.sides().get(side),
                        lines,
                        grid,
                        stage,
                        profile.degree(side, variable),
                        profile.totalDegree(side)));
        // The first line is the survey's.
        long[] nodes = new long[unknowns(0) + 1];
        Arrays.setAll(nodes, grid.nodes(variable)::get);
        for (Side side : Side.BOTH) {
            long[] added = profile.axis(variable).get(side).evaluate(nodes);
            long[] known = sides.get(side).known(0, nodes.length - 1);
            Residues.addMultiple(field, added, 0, known, known.length, field.neg(1));
            sides.get(side).accept(0, added);
        }
    }

    static Inquiry<Cohort<Partial>> run(Cohort<DenseStage> cohort, Grid grid, int variable) {
        int levels = 0;
        for (DenseStage stage : cohort.states()) {
            levels = Math.max(levels, stage.lines.monomials().totalDegree());
        }
        return Inquiry.inTurn(levels, i -> {
                    List<DenseStage> stages = cohort.states();
                    if (stages.isEmpty()) {
                        return Inquiry.done();
                    }
                    MonomialIndex shared =
                            new MonomialIndex(stages.get(0).lines.monomials().variables());
                    stages.forEach(stage -> stage.forLevel(i + 1, line -> shared.add(stage.monomial(line))));
                    Lines family = new GridLines(grid, shared, variable);
                    return cohort.each(stage -> stage.level(i + 1, shared, family));
                })
                .then(done -> cohort.map(stage -> stage.function.with(stage.sides.map(GridSide::result))));
    }

    private int[] monomial(int line) {
        return lines.monomials().monomial(line);
    }

    private int unknowns(int line) {
        return sides.numerator().unknowns(line) + sides.denominator().unknowns(line);
    }

    /** Visits the lines of the next level that have unknowns. Nothing above the others has any. */
    private void forLevel(int level, IntConsumer visitor) {
        for (int line = nextLine; line < lines.size() && lines.monomials().totalDegree(line) <= level; line++) {
            if (lines.monomials().totalDegree(line) == level && unknowns(line) > 0) {
                visitor.accept(line);
            }
        }
    }

    private Inquiry<?> level(int level, MonomialIndex shared, Lines family) {
        int[] counts = new int[shared.size()];
        int[] lineOf = new int[shared.size()];
        forLevel(level, line -> {
            int number = shared.find(monomial(line));
            counts[number] = unknowns(line);
            lineOf[number] = line;
        });
        while (nextLine < lines.size() && lines.monomials().totalDegree(nextLine) <= level) {
            nextLine++;
        }
        int pieces = (counts.length + LINES_PER_PIECE - 1) / LINES_PER_PIECE;
        return function.profile()
                .target()
                .ask(family, counts)
                .then(samples -> Inquiry.all(pieces, piece -> {
                    for (int i = piece * LINES_PER_PIECE;
                            i < Math.min(counts.length, (piece + 1) * LINES_PER_PIECE);
                            i++) {
                        if (counts[i] > 0) {
                            solve(lineOf[i], samples.parameters(i), samples.values(i));
                        }
                    }
                    return Inquiry.done();
                }));
    }

    private void solve(int line, long[] places, long[] values) {
        int count = values.length;
        long[] above = sides.numerator().known(line, count);
        long[] below = sides.denominator().known(line, count);
        boolean onGrid = true;
        for (int i = 0; i < count; i++) {
            if (places[i] != i + 1) {
                onGrid = false;
                above[i + 1] = sides.numerator().knownAt(line, places[i]);
                below[i + 1] = sides.denominator().knownAt(line, places[i]);
            }
        }
        if (onGrid && sides.denominator().unknowns(line) == 0) {
            long[] added = new long[count + 1];
            for (int place = 1; place <= count; place++) {
                added[place] = field.sub(field.mul(values[place - 1], below[place]), above[place]);
            }
            sides.numerator().accept(line, added);
            return;
        }
        LineSystem system = new LineSystem(field, sides.map(side -> fromOne(side.unknowns(line))));
        long[] regular = new long[count + 1];
        for (int place = 1; place <= count; place++) {
            system.addSample(places[place - 1], values[place - 1], above[place], below[place]);
            regular[place] = field.reduce(place);
        }
        Fraction<long[]> solution = system.solve();
        for (Side side : Side.BOTH) {
            sides.get(side)
                    .accept(
                            line,
                            Univariate.of(field, solution.get(side)).shift(1).evaluate(regular));
        }
    }

    private static int[] fromOne(int count) {
        int[] powers = new int[count];
        Arrays.setAll(powers, i -> i + 1);
        return powers;
    }

    /** The lines of one level. Their parameter is the place, in steps from the base. */
    private record GridLines(Grid grid, MonomialIndex monomials, int variable) implements Lines {
        @Override
        public Progression parameters() {
            return new Progression(grid.field(), 1, 1);
        }

        @Override
        public List<Line> first(int count) {
            List<Line> lines = new ArrayList<>(count);
            int variables = monomials.monomial(0).length;
            long[] direction = new long[variables];
            int[] weights = new int[variables];
            direction[variable] = grid.nodes(variable).step();
            weights[variable] = 1;
            for (int line = 0; line < count; line++) {
                long[] origin = new long[variables];
                for (int v = 0; v < variables; v++) {
                    origin[v] = grid.nodes(v).get(monomials.exponent(line, v));
                }
                lines.add(new Line(grid.field(), origin, direction, weights));
            }
            return lines;
        }
    }
}
