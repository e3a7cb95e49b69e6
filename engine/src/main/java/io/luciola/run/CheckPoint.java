package io.luciola.run;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A random point of a prime that no algorithm sees, and the black box's values there. */
final class CheckPoint {
    private static final int ATTEMPTS = 8;

    private final long[] point;
    private final Block values;
    private final int @Nullable [] outputs;

    private CheckPoint(long[] point, Block values, int @Nullable [] outputs) {
        this.point = point;
        this.values = values;
        this.outputs = outputs;
    }

    /** Returns nothing if the black box seems to have no value in this prime. */
    static Optional<CheckPoint> probe(
            Probing probing, PrimeField field, int variables, int @Nullable [] outputs, Dice dice) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            long[] point = dice.fork(attempt).point(field, variables);
            Block[] answer = new Block[1];
            probing.probe(new Batch(field, variables, 1, point, outputs), block -> answer[0] = block);
            if (!answer[0].isPole(0)) {
                return Optional.of(new CheckPoint(point, answer[0], outputs));
            }
        }
        return Optional.empty();
    }

    long[] point() {
        return point;
    }

    int outputCount() {
        return values.columns();
    }

    long value(int output) {
        return values.value(0, outputs == null ? output : Arrays.binarySearch(outputs, output));
    }
}
