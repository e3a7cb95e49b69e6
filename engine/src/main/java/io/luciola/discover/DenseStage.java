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

/**
 * Frees one more variable by Newton's interpolation on a grid that all functions share, in near-linear time. There is a
 * line along the variable for each term so far, and a round for each total degree of those terms.
 */
final class DenseStage {
    private static final int LINES_PER_PIECE = 64;

    private final Partial function;
    private final LowerSet lines;
    private final PrimeField field;
    private final Grid.Axis axis;
    private final boolean polynomial;
    private final Fraction<GridSide> sides;
    private int nextLine = 1;
    private int[] pending = {}; // for each line of the level at hand, its own number and its shared one

    /** Takes the lines that the unsolved sides need, and the side that is solved already, if any. */
    DenseStage(Partial function, Stage stage, Grid grid, LowerSet lines, Map<Side, ModPolynomial> solved) {
        this.function = function;
        this.lines = lines;
        this.field = grid.field();
        int variable = stage.variable();
        Profile profile = function.profile();
        Grid.Axis[] axes = new Grid.Axis[profile.survey().variables()];
        for (int v : stage.earlier()) {
            axes[v] = grid.axis(v, profile.stride(v));
        }
        axes[variable] = grid.axis(variable, profile.stride(variable));
        this.axis = axes[variable];
        this.polynomial = function.isPolynomial();

        sides = Fraction.of(side -> solved.containsKey(side)
                ? new SolvedSide(solved.get(side), lines, grid, variable)
                : new NewtonSide(
                        function.sides().get(side),
                        lines,
                        axes,
                        stage,
                        profile.degree(side, variable),
                        profile.totalDegree(side)));
        // The first line is the survey's.
        long[] nodes = new long[unknowns(0) + 1];
        Arrays.setAll(nodes, grid.nodes(variable)::get);
        Fraction<Univariate> surveyed = profile.axis(variable);
        for (Side side : Side.BOTH) {
            long[] added = surveyed.get(side).evaluate(nodes);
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
                    List<DenseStage> stages = cohort.filter(stage -> stage.nextLine < stage.lines.size())
                            .states();
                    if (stages.isEmpty()) {
                        return Inquiry.done();
                    }
                    MonomialIndex shared =
                            new MonomialIndex(stages.get(0).lines.monomials().variables());
                    stages.forEach(stage -> stage.beginLevel(i + 1, shared));
                    Lines family = new GridLines(grid, shared, variable);
                    return cohort.each(stage -> stage.pending.length > 0, stage -> stage.level(family));
                })
                .then(done -> cohort.map(stage -> stage.function.with(stage.sides.map(GridSide::result))));
    }

    private int unknowns(int line) {
        return sides.numerator().unknowns(line) + sides.denominator().unknowns(line);
    }

    /** Enters the lines of a level that have unknowns among the shared ones. Nothing above the others has any. */
    private void beginLevel(int level, MonomialIndex shared) {
        int end = nextLine;
        while (end < lines.size() && lines.monomials().totalDegree(end) <= level) {
            end++;
        }
        int[] pairs = new int[2 * (end - nextLine)];
        int count = 0;
        for (; nextLine < end; nextLine++) {
            if (unknowns(nextLine) > 0) {
                pairs[count++] = nextLine;
                pairs[count++] = shared.add(lines.monomials().monomial(nextLine));
            }
        }
        pending = Arrays.copyOf(pairs, count);
    }

    private Inquiry<?> level(Lines family) {
        int[] pairs = pending;
        pending = new int[0];
        int last = 0;
        for (int i = 1; i < pairs.length; i += 2) {
            last = Math.max(last, pairs[i]);
        }
        int[] counts = new int[last + 1];
        for (int i = 0; i < pairs.length; i += 2) {
            counts[pairs[i + 1]] = unknowns(pairs[i]);
        }
        return function.profile()
                .target()
                .ask(family, counts)
                .then(samples -> Inquiry.forEach(
                        pairs.length / 2,
                        LINES_PER_PIECE,
                        i -> solve(
                                pairs[2 * i], samples.parameters(pairs[2 * i + 1]), samples.values(pairs[2 * i + 1]))));
    }

    private void solve(int line, long[] places, long[] values) {
        int count = values.length;
        long[] above = sides.numerator().known(line, count);
        boolean onGrid = true;
        for (int i = 0; i < count; i++) {
            onGrid &= places[i] == i + 1;
        }
        if (onGrid && polynomial) {
            above[0] = 0;
            for (int place = 1; place <= count; place++) {
                above[place] = field.sub(values[place - 1], above[place]);
            }
            sides.numerator().accept(line, above);
            return;
        }
        long[] below = sides.denominator().known(line, count);
        if (onGrid && sides.denominator().unknowns(line) == 0) {
            long[] added = new long[count + 1];
            for (int place = 1; place <= count; place++) {
                added[place] = field.sub(field.mul(values[place - 1], below[place]), above[place]);
            }
            sides.numerator().accept(line, added);
            return;
        }
        LineSystem system = new LineSystem(field, sides.map(side -> fromOne(side.unknowns(line))));
        long origin = axis.at(0);
        long[] regular = new long[count + 1];
        for (int i = 1; i <= count; i++) {
            long place = places[i - 1];
            system.addSample(
                    field.sub(axis.at(place), origin),
                    values[i - 1],
                    place == i ? above[i] : sides.numerator().knownAt(line, place),
                    place == i ? below[i] : sides.denominator().knownAt(line, place));
            regular[i] = field.sub(axis.at(field.reduce(i)), origin);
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
