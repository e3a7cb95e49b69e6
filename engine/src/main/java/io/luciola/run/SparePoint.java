package io.luciola.run;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A random point of a prime that no algorithm sees, and the black box's values there. */
final class SparePoint {
    private static final int ATTEMPTS = 8;

    private final Batch batch;
    private final Block values;

    private SparePoint(Batch batch, Block values) {
        this.batch = batch;
        this.values = values;
    }

    static SparePoint of(JournalEntry witness) {
        return new SparePoint(witness.points(), witness.values());
    }

    /** Returns nothing if the black box seems to have no value in this prime. */
    static Optional<SparePoint> probe(
            Probing probing, PrimeField field, int variables, int @Nullable [] outputs, Dice dice) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Batch batch = new Batch(field, variables, 1, dice.fork(attempt).point(field, variables), outputs);
            Block[] answer = new Block[1];
            probing.probe(batch, block -> answer[0] = block);
            if (!answer[0].isPole(0)) {
                return Optional.of(new SparePoint(batch, answer[0]));
            }
        }
        return Optional.empty();
    }

    long[] point() {
        return batch.point(0);
    }

    /** Returns the point and its values, which were agreed on in a vote. */
    JournalEntry asWitness() {
        return new JournalEntry(batch, values, true);
    }

    long value(int output) {
        int[] outputs = batch.outputs();
        return values.value(0, outputs == null ? output : Arrays.binarySearch(outputs, output));
    }
}
