package io.luciola.discover;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.inquiry.GeometricLines;
import io.luciola.inquiry.Inquiry;
import io.luciola.inquiry.Progression;
import io.luciola.interpolate.PowerSums;
import io.luciola.interpolate.Row;
import io.luciola.interpolate.RowSweep;
import io.luciola.poly.Fraction;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Side;
import io.luciola.poly.Support;
import io.luciola.poly.Univariate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Frees one more variable z on geometric lines along it. The coefficient of each power of z that the survey saw is a
 * {@link Row}, whose candidates are the terms so far. A row is done after one line per candidate, or sooner if Ben-Or
 * and Tiwari's algorithm finds that it has few of them.
 *
 * <p>The survey's own line is the first, and the last row of each side follows from the others at z's base value.
 */
final class SparseStage {
    // A row that wins its race wastes the rest of a round.
    private static final int ROUND_GROWTH = 8;

    private final Partial function;
    private final PrimeField field;
    private final int variable;
    private final long[] base;
    private final long[] ratio;
    private final long[] start;
    private final Progression parameters;
    private final RowSweep sweep;
    private final Fraction<NavigableMap<Integer, Row>> rows = Fraction.of(side -> new TreeMap<>());
    private int linesDone = 1;

    SparseStage(Partial function, Stage stage) {
        this.function = function;
        this.field = stage.field();
        this.variable = stage.variable();
        this.base = function.profile().survey().base();
        this.ratio = stage.ratio();
        this.start = Residues.products(field, base, Residues.inverses(field, ratio));
        this.parameters = stage.parameters();
        this.sweep = new RowSweep(field);
        Fraction<Univariate> axis = function.profile().axis(variable);
        sweep.pin(base[variable], Fraction.of(side -> addRows(side, axis.get(side))));
    }

    /** Goes on until the given sides are known. */
    Inquiry<SparseStage> solve(List<Side> sides) {
        return Inquiry.repeat(() -> sides.stream().anyMatch(side -> sweep.openRows(side) > 1), this::round)
                .map(done -> this);
    }

    /** Returns a side that is solved. */
    ModPolynomial result(Side side) {
        ModPolynomial before = function.sides().get(side);
        Support support = before.support();
        long[] scales = Residues.inverses(field, support.valuesAt(field, start));
        long[] unexplained = new long[before.terms()];
        Arrays.setAll(unexplained, before::coefficient);
        ModPolynomial.Builder sum = new ModPolynomial.Builder(field, support.variables());
        // The largest row is the one that is left to follow from the others, unless another is still open.
        int last = rows.get(side).firstKey();
        for (Map.Entry<Integer, Row> row : rows.get(side).entrySet()) {
            last = row.getValue().wanted() > 0 ? row.getKey() : last;
        }
        for (Map.Entry<Integer, Row> row : rows.get(side).entrySet()) {
            if (row.getKey() != last) {
                long[] coefficients = Residues.products(field, row.getValue().weights(), scales);
                long atBase = field.pow(base[variable], row.getKey());
                Residues.addMultiple(field, unexplained, 0, coefficients, coefficients.length, field.neg(atBase));
                addTerms(sum, support, coefficients, row.getKey());
            }
        }
        addTerms(sum, support, Residues.scaled(field, unexplained, field.pow(base[variable], -last)), last);
        return sum.build();
    }

    private void addTerms(ModPolynomial.Builder sum, Support support, long[] coefficients, int power) {
        for (int term = 0; term < coefficients.length; term++) {
            if (coefficients[term] != 0) {
                int[] monomial = support.monomial(term);
                monomial[variable] = power;
                sum.add(coefficients[term], monomial);
            }
        }
    }

    /** Returns the side's values at z's base value, on the lines after the survey's. */
    private PowerSums addRows(Side side, Univariate axis) {
        ModPolynomial before = function.sides().get(side);
        Support support = before.support();
        long[] nodes = support.valuesAt(field, ratio);
        int candidates = nodes.length;
        for (int power = 0; power <= axis.degree(); power++) {
            while (candidates > 1
                    && support.totalDegree(candidates - 1) + power
                            > function.profile().totalDegree(side)) {
                candidates--;
            }
            if (axis.coefficient(power) != 0) {
                Row row = new Row(field, Arrays.copyOf(nodes, candidates), new PowerSums(field));
                row.add(axis.coefficient(power));
                rows.get(side).put(power, row);
                sweep.put(side, power, row);
            }
        }
        PowerSums pinned = new PowerSums(field);
        long[] atBase = support.valuesAt(field, base);
        for (int term = 0; term < nodes.length; term++) {
            pinned.add(field.mul(before.coefficient(term), atBase[term]), nodes[term]);
        }
        return pinned;
    }

    private Inquiry<?> round() {
        int count = Math.max(2, linesDone / ROUND_GROWTH);
        long[] first = new long[base.length];
        Arrays.setAll(first, v -> v == variable ? 1 : field.mul(base[v], field.pow(ratio[v], linesDone - 1)));
        int[] weights = new int[base.length];
        weights[variable] = 1;
        linesDone += count;
        List<Row> all = new ArrayList<>(rows.numerator().values());
        all.addAll(rows.denominator().values());
        return sweep.solve(
                        function.profile().target(),
                        new GeometricLines(parameters, new long[base.length], first, ratio, weights),
                        count)
                .then(done -> Inquiry.all(
                        all.size(), i -> Inquiry.done().accept(go -> all.get(i).race())));
    }
}
