import io.luciola.field.PrimeField;
import io.luciola.probe.BlackBox;

/** A black box with one output: 1 + x/(y + x/(2y + x/(3y + x/(4y)))). To run it, see docs/black-boxes.md. */
public final class ContinuedFraction implements BlackBox {
    private static final int DEPTH = 4;

    @Override
    public long[] evaluate(PrimeField field, long[] point) {
        long x = point[0];
        long y = point[1];
        long tail = 0;
        for (int level = DEPTH; level >= 1; level--) {
            // A division by zero throws Pole, and the engine takes another point.
            tail = field.div(x, field.add(field.mul(field.reduce(level), y), tail));
        }
        return new long[] {field.add(1, tail)};
    }
}
