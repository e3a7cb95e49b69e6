package io.luciola.kira;

import io.luciola.field.Dice;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.interpolate.Nodes;
import io.luciola.interpolate.Thiele;
import io.luciola.probe.BlackBox;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds the values of a black box at a point where only a step of its computation divides by zero. */
final class Limit {
    private Limit() {}

    /** Returns nothing at a true pole, and where two lines through the point lead to different values. */
    static Optional<long[]> of(BlackBox box, PrimeField field, long[] point, int mostProbes) {
        Dice dice = new Dice(field.prime());
        try {
            long[] values = along(box, field, point, dice.fork(0), mostProbes);
            return Optional.of(values)
                    .filter(first -> Arrays.equals(first, along(box, field, point, dice.fork(1), mostProbes)));
        } catch (Pole pole) {
            return Optional.empty();
        }
    }

    private static long[] along(BlackBox box, PrimeField field, long[] point, Dice dice, int mostProbes) {
        long[] direction = dice.fork("direction").point(field, point.length);
        Nodes nodes = new Nodes(field);
        List<Thiele> fits = new ArrayList<>();
        for (boolean complete = false; !complete; ) {
            long t = dice.residue(field, nodes.size());
            long[] near = point.clone();
            Residues.addMultiple(field, near, 0, direction, near.length, t);
            long[] values = box.evaluate(field, near);
            nodes.add(t);
            complete = true;
            for (int output = 0; output < values.length; output++) {
                if (output == fits.size()) {
                    fits.add(new Thiele(nodes));
                }
                Thiele.Status status = fits.get(output).add(values[output]);
                if (status == Thiele.Status.BROKEN || nodes.size() > mostProbes) {
                    throw new Pole();
                }
                complete &= status == Thiele.Status.COMPLETE;
            }
        }
        return fits.stream()
                .map(Thiele::fraction)
                .mapToLong(fit ->
                        field.div(fit.numerator().evaluate(0), fit.denominator().evaluate(0)))
                .toArray();
    }
}
