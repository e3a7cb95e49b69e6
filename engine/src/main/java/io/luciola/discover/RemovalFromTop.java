package io.luciola.discover;

import io.luciola.field.PrimeField;
import io.luciola.inquiry.GeometricLines;
import io.luciola.inquiry.Inquiry;
import io.luciola.inquiry.Line;
import io.luciola.inquiry.Target;
import io.luciola.inquiry.Unlucky;
import io.luciola.interpolate.LineSystem;
import io.luciola.interpolate.Row;
import io.luciola.poly.Fraction;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Side;
import io.luciola.poly.Univariate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Interpolates one degree per side at a time, from the top. The shift does not touch the highest part, and once that is
 * taken off every line, it does not touch the next. So the parts stay as sparse as they are, at the price of solving
 * each line for all the lower degrees too. The solved lines are kept for them.
 */
final class RemovalFromTop implements ShiftRemoval {
    private final Target target;
    private final ZippelLines lines;
    private final Side unit;
    private final Remainder atAnchors;
    private final Map<GeometricLines, List<Remainder>> solvedLines = new HashMap<>();
    private final List<Fraction<ModPolynomial>> waves = new ArrayList<>();

    /** Takes the function on the line through the anchors, and the side whose constant term is 1. */
    RemovalFromTop(Target target, ZippelLines lines, Fraction<Univariate> atAnchors, Side unit) {
        this.target = target;
        this.lines = lines;
        this.unit = unit;
        this.atAnchors = new Remainder(lines.atAnchors().first(1).get(0), atAnchors, 0);
    }

    @Override
    public boolean isDone() {
        return top(Side.NUMERATOR) < 0 && top(Side.DENOMINATOR) < 0;
    }

    @Override
    public Map<Integer, Long> nextWave(Side side) {
        return top(side) < 0 ? Map.of() : Map.of(top(side), atAnchors.get(side).coefficient(top(side)));
    }

    @Override
    public Inquiry<Inquiry.Done> fill(GeometricLines family, Map<CuytLee.Part, Row> rows) {
        List<Remainder> solved = solvedLines.computeIfAbsent(family, key -> new ArrayList<>());
        int[] counts =
                new int[rows.values().stream().mapToInt(Row::wanted).max().orElse(0)];
        Fraction<int[]> unknown = Fraction.of(
                side -> IntStream.rangeClosed(side == unit ? 1 : 0, top(side)).toArray());
        for (int line = solved.size(); line < counts.length; line++) {
            counts[line] = unknown.numerator().length + unknown.denominator().length;
        }
        return target.ask(family, counts).accept(samples -> {
            List<Line> all = family.first(counts.length);
            for (int line = solved.size(); line < counts.length; line++) {
                solved.add(solve(all.get(line), unknown, samples.parameters(line), samples.values(line)));
            }
            rows.forEach((part, row) -> {
                for (int line = 0; row.wanted() > 0; line++) {
                    row.add(solved.get(line).get(part.side()).coefficient(part.degree()));
                }
            });
        });
    }

    @Override
    public void accept(Fraction<ModPolynomial> parts) {
        Fraction<Integer> before = Fraction.of(this::top);
        waves.add(parts);
        for (Side side : Side.BOTH) {
            if (top(side) >= Math.max(0, before.get(side))) {
                throw new Unlucky("a homogeneous part misses its first line");
            }
        }
    }

    @Override
    public Fraction<ModPolynomial> result() {
        return Fraction.of(side -> {
            ModPolynomial.Builder sum = new ModPolynomial.Builder(lines.field(), lines.variables());
            waves.forEach(wave -> sum.add(wave.get(side)));
            return sum.build();
        });
    }

    private int top(Side side) {
        return atAnchors.get(side).degree();
    }

    private Remainder solve(Line line, Fraction<int[]> unknown, long[] parameters, long[] values) {
        PrimeField field = lines.field();
        Fraction<Univariate> found = result().map(line::restrict);
        Univariate constant = Univariate.of(field, field.sub(1, found.get(unit).coefficient(0)));
        Fraction<Univariate> known =
                Fraction.of(side -> side == unit ? found.get(side).add(constant) : found.get(side));
        LineSystem system = new LineSystem(field, unknown);
        for (int i = 0; i < values.length; i++) {
            long t = parameters[i];
            system.addSample(
                    t,
                    values[i],
                    known.numerator().evaluate(t),
                    known.denominator().evaluate(t));
        }
        Fraction<Univariate> solution = system.solve().map(coefficients -> Univariate.of(field, coefficients));
        Univariate t = Univariate.of(field, 0, 1);
        return new Remainder(
                line,
                Fraction.of(
                        side -> side == unit ? solution.get(side).multiply(t).add(constant) : solution.get(side)),
                waves.size());
    }

    /** The two sides along a line, less the parts that are found. */
    private final class Remainder {
        private final Line line;
        private Fraction<Univariate> rest;
        private int wavesTakenOff;

        Remainder(Line line, Fraction<Univariate> rest, int wavesTakenOff) {
            this.line = line;
            this.rest = rest;
            this.wavesTakenOff = wavesTakenOff;
        }

        Univariate get(Side wanted) {
            while (wavesTakenOff < waves.size()) {
                Fraction<ModPolynomial> wave = waves.get(wavesTakenOff++);
                rest = Fraction.of(side -> rest.get(side).subtract(line.restrict(wave.get(side))));
            }
            return rest.get(wanted);
        }
    }
}
