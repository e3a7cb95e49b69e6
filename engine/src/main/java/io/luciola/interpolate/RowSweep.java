package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.inquiry.Inquiry;
import io.luciola.inquiry.Lines;
import io.luciola.inquiry.Target;
import io.luciola.poly.Fraction;
import io.luciola.poly.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of a rational function: the coefficients of the powers of t on geometric lines. A row leaves the
 * system of the lines as soon as it is solved, so the whole costs one probe per unknown term. At least one row must be
 * known from the start, or the sides pinned, to fix the normalisation.
 */
public final class RowSweep {
    private final PrimeField field;
    private final Fraction<NavigableMap<Integer, Row>> rows = Fraction.of(side -> new TreeMap<>());

    private long pinnedAt;
    private @Nullable Fraction<PowerSums> pinned;

    public RowSweep(PrimeField field) {
        this.field = field;
    }

    public void put(Side side, int power, Row row) {
        rows.get(side).put(power, row);
    }

    /**
     * Gives the values of both sides at one t on every line. That fixes the normalisation, and saves a probe per side
     * and line. The last open row of a side then follows from the others, and gets no lines for its own sake.
     */
    public void pin(long t, Fraction<PowerSums> values) {
        pinnedAt = t;
        pinned = values;
    }

    public int openRows(Side side) {
        int count = 0;
        for (Row row : rows.get(side).values()) {
            count += Math.min(1, row.wanted());
        }
        return count;
    }

    /** Gives every row the values that it wants, in one round. */
    public Inquiry<Inquiry.Done> solve(Target target, Lines lines) {
        return solve(target, lines, Integer.MAX_VALUE);
    }

    /** Gives the rows their values on some lines, which follow those of the last call. */
    public Inquiry<Inquiry.Done> solve(Target target, Lines lines, int mostLines) {
        int[] counts = samplesPerLine(mostLines);
        return target.ask(lines, counts).accept(samples -> {
            Fraction<Half> halves = rows.map(Half::new);
            for (int line = 0; line < counts.length; line++) {
                solveLine(halves.numerator(), halves.denominator(), samples.parameters(line), samples.values(line));
            }
        });
    }

    private int[] samplesPerLine(int mostLines) {
        List<Integer> wants = new ArrayList<>();
        for (Side side : Side.BOTH) {
            List<Integer> own = new ArrayList<>();
            rows.get(side).values().forEach(row -> own.add(Math.min(mostLines, row.wanted())));
            Collections.sort(own);
            wants.addAll(pinned == null ? own : own.subList(0, own.size() - 1));
        }
        int[] counts = new int[wants.isEmpty() ? 0 : Collections.max(wants)];
        for (int wanted : wants) {
            for (int line = 0; line < wanted; line++) {
                counts[line]++;
            }
        }
        return counts;
    }

    private void solveLine(Half above, Half below, long[] parameters, long[] values) {
        Fraction<int[]> unknown = new Fraction<>(above.nextLine(), below.nextLine());
        LineSystem system = new LineSystem(field, unknown);
        for (Side side : Side.BOTH) {
            if (pinned != null && unknown.get(side).length > 0) {
                long known = (side == Side.NUMERATOR ? above : below).knownAt(pinnedAt);
                system.addValue(side, pinnedAt, field.sub(pinned.get(side).next(), known));
            }
        }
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
