package io.luciola.discover;

import io.luciola.field.Residues;
import io.luciola.inquiry.GeometricLines;
import io.luciola.inquiry.Inquiry;
import io.luciola.inquiry.Target;
import io.luciola.interpolate.Row;
import io.luciola.interpolate.RowSweep;
import io.luciola.poly.Fraction;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Side;
import io.luciola.poly.TaylorShift;
import io.luciola.poly.Univariate;
import io.luciola.survey.Profile;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Interpolates all parts of the shifted function in one wave, and shifts the result back. No probe is wasted, but the
 * shifted function can have far more terms.
 */
final class RemovalAtEnd implements ShiftRemoval {
    private static final double MOST_TERMS_PER_TERM = 5_000;

    private final Target target;
    private final ZippelLines lines;
    private final Fraction<Univariate> atAnchors;
    private @Nullable Fraction<ModPolynomial> result;

    RemovalAtEnd(Target target, ZippelLines lines, Fraction<Univariate> atAnchors) {
        this.target = target;
        this.lines = lines;
        this.atAnchors = atAnchors;
    }

    /** Tells whether the degrees keep a shift from making very many terms out of one. */
    static boolean isAffordable(Profile profile, long[] shift) {
        int total = Math.max(profile.totalDegree(Side.NUMERATOR), profile.totalDegree(Side.DENOMINATOR));
        int shifted = 0;
        double box = 1;
        for (int v = 0; v < shift.length; v++) {
            if (shift[v] != 0 && profile.degree(v) > 0) {
                shifted++;
                box *= profile.degree(v) + 1;
            }
        }
        double evenlySpread = Math.pow(1 + (double) total / Math.max(1, shifted), shifted);
        return Math.min(box, evenlySpread) <= MOST_TERMS_PER_TERM;
    }

    @Override
    public boolean isDone() {
        return result != null;
    }

    @Override
    public Map<Integer, Long> nextWave(Side side) {
        Map<Integer, Long> values = new TreeMap<>();
        for (int degree = 0; degree <= atAnchors.get(side).degree() && !isDone(); degree++) {
            if (atAnchors.get(side).coefficient(degree) != 0) {
                values.put(degree, atAnchors.get(side).coefficient(degree));
            }
        }
        return values;
    }

    @Override
    public Inquiry<Inquiry.Done> fill(GeometricLines family, Map<CuytLee.Part, Row> rows) {
        RowSweep sweep = new RowSweep(lines.field());
        rows.forEach((part, row) -> sweep.put(part.side(), part.degree(), row));
        return sweep.solve(target, family);
    }

    @Override
    public void accept(Fraction<ModPolynomial> parts) {
        if (!isDone()) {
            long[] back =
                    Residues.scaled(lines.field(), lines.shift(), lines.field().neg(1));
            result = parts.map(shifted -> TaylorShift.shift(shifted, back));
        }
    }

    @Override
    public Fraction<ModPolynomial> result() {
        return Objects.requireNonNull(result);
    }
}
