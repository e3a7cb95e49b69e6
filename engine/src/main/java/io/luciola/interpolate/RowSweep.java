package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.inquiry.Inquiry;
import io.luciola.inquiry.Lines;
import io.luciola.inquiry.Target;
import io.luciola.poly.Fraction;
import io.luciola.poly.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds the rows of a rational function: the coefficients of the powers of t on geometric lines. A row leaves the
 * system of the lines as soon as it is solved, so the whole costs one probe per unknown term. At least one row must be
 * known from the start, to fix the normalisation.
 */
public final class RowSweep {
    private final PrimeField field;
    private final Fraction<NavigableMap<Integer, Row>> rows = Fraction.of(side -> new TreeMap<>());

    public RowSweep(PrimeField field) {
        this.field = field;
    }

    public void put(Side side, int power, Row row) {
        rows.get(side).put(power, row);
    }

    /** Gives every row the values that it wants, in one round. */
    public Inquiry<Inquiry.Done> solve(Target target, Lines lines) {
        int[] counts = samplesPerLine();
        return target.ask(lines, counts).accept(samples -> {
            Fraction<Half> halves = rows.map(Half::new);
            for (int line = 0; line < counts.length; line++) {
                solveLine(halves.numerator(), halves.denominator(), samples.parameters(line), samples.values(line));
            }
        });
    }

    private int[] samplesPerLine() {
        List<Row> all = new ArrayList<>(rows.numerator().values());
        all.addAll(rows.denominator().values());
        int lineCount = 0;
        for (Row row : all) {
            lineCount = Math.max(lineCount, row.wanted());
        }
        int[] counts = new int[lineCount];
        for (Row row : all) {
            for (int line = 0; line < row.wanted(); line++) {
                counts[line]++;
            }
        }
        return counts;
    }

    private void solveLine(Half above, Half below, long[] parameters, long[] values) {
        LineSystem system = new LineSystem(field, new Fraction<>(above.nextLine(), below.nextLine()));
        for (int i = 0; i < values.length; i++) {
            long t = parameters[i];
            system.addSample(t, values[i], above.knownAt(t), below.knownAt(t));
        }
        Fraction<long[]> solution = system.solve();
        above.accept(solution.numerator());
        below.accept(solution.denominator());
    }

    /** The rows of one side, on the current line. */
    private final class Half {
        private final int[] powers;
        private final Row[] rows;
        private final long[] known;

        Half(NavigableMap<Integer, Row> byPower) {
            rows = byPower.values().toArray(new Row[0]);
            known = new long[rows.length];
            powers = new int[rows.length];
            int i = 0;
            for (int power : byPower.keySet()) {
                powers[i++] = power;
            }
        }

        /** Moves on, and returns the powers that are unknown there. */
        int[] nextLine() {
            int[] unknown = new int[rows.length];
            int count = 0;
            for (int i = 0; i < rows.length; i++) {
                if (rows[i].wanted() > 0) {
                    unknown[count++] = powers[i];
                } else {
                    known[i] = rows[i].foretell();
                }
            }
            return Arrays.copyOf(unknown, count);
        }

        long knownAt(long t) {
            long prepared = field.prepare(t);
            long value = 0;
            for (int i = rows.length - 1; i >= 0; i--) {
                int gap = powers[i] - (i == 0 ? 0 : powers[i - 1]);
                value = field.add(value, known[i]);
                value = gap == 1 ? field.mulPrepared(value, prepared) : field.mul(value, field.pow(t, gap));
            }
            return value;
        }

        void accept(long[] solution) {
            int next = 0;
            for (Row row : rows) {
                if (row.wanted() > 0) {
                    row.add(solution[next++]);
                }
            }
        }
    }
}
