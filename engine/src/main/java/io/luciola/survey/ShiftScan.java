package io.luciola.survey;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.inquiry.Cohort;
import io.luciola.inquiry.GeometricLines;
import io.luciola.inquiry.Inquiry;
import io.luciola.inquiry.Progression;
import io.luciola.poly.Fraction;
import io.luciola.poly.Side;
import io.luciola.poly.Univariate;
import java.util.Arrays;

/**
 * Looks for a shift of few variables that gives every function a constant term on one side, to normalise by. Without
 * one, a power of t cancels on the line shift + t * direction, and the degrees fall short of the total degrees.
 *
 * <p>If no shift at all will not do, it starts from a shift of everything and tries to drop each variable once. That
 * takes at most n + 2 lines, and ends at a set from which no variable can be dropped.
 */
public final class ShiftScan {
    private final PrimeField field;
    private final long[] direction;
    private final Dice dice;
    private final int maxDegree;

    public ShiftScan(PrimeField field, long[] direction, Dice dice, int maxDegree) {
        this.field = field;
        this.direction = direction;
        this.dice = dice;
        this.maxDegree = maxDegree;
    }

    /** Scans the variables in the given order, so that those which come first are the least likely to be shifted. */
    public Inquiry<Shift> scan(Cohort<Profile> functions, int[] order) {
        return test(functions, new long[order.length]).then(none -> {
            if (none.suitsAll()) {
                return Inquiry.of(none);
            }
            return test(functions, dice.fork("shift").point(field, order.length))
                    .then(all -> dropFrom(0, order, functions, all));
        });
    }

    private Inquiry<Shift> dropFrom(int position, int[] order, Cohort<Profile> functions, Shift best) {
        if (position == order.length) {
            return Inquiry.of(best);
        }
        long[] offsets = best.offsets().clone();
        offsets[order[position]] = 0;
        if (Arrays.equals(offsets, new long[offsets.length])) {
            return Inquiry.of(best);
        }
        return test(functions, offsets)
                .then(sparser -> dropFrom(position + 1, order, functions, sparser.suitsAll() ? sparser : best));
    }

    private Inquiry<Shift> test(Cohort<Profile> functions, long[] offsets) {
        GeometricLines line = GeometricLines.single(Progression.random(field, dice), offsets, direction);
        return functions
                .then(profile ->
                        new LineFit(profile.target(), line, maxDegree).fit().map(fit -> new Shifted(profile, fit)))
                .map(shifted -> new Shift(offsets, shifted));
    }

    /** A function, and what it is on the shifted line. */
    public record Shifted(Profile profile, Fraction<Univariate> line) {
        public boolean hasConstantTerm() {
            return line.numerator().degree() == profile.totalDegree(Side.NUMERATOR)
                    && line.denominator().degree() == profile.totalDegree(Side.DENOMINATOR);
        }
    }

    /** A shift, and all functions under it. */
    public static final class Shift {
        private final long[] offsets;
        private final Cohort<Shifted> functions;

        private Shift(long[] offsets, Cohort<Shifted> functions) {
            this.offsets = offsets;
            this.functions = functions;
        }

        public long[] offsets() {
            return offsets;
        }

        public Cohort<Shifted> functions() {
            return functions;
        }

        private boolean suitsAll() {
            return functions.states().stream().allMatch(Shifted::hasConstantTerm);
        }
    }
}
