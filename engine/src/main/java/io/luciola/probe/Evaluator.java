package io.luciola.probe;

import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import java.util.function.Consumer;

/** One thread's access to a black box of any kind. */
public interface Evaluator extends AutoCloseable {
    /** Evaluates {@code count} points from {@code first} on, and hands them to the receiver in one block or several. */
    void evaluate(Batch batch, int first, int count, Consumer<Block> receiver);

    /** Returns all outputs at one point, and throws {@link Pole} where there are none. */
    static long[] valuesAt(Evaluator evaluator, PrimeField field, long[] point) {
        Block[] answer = new Block[1];
        evaluator.evaluate(new Batch(field, point.length, 1, point, null), 0, 1, block -> answer[0] = block);
        if (answer[0].isPole(0)) {
            throw new Pole();
        }
        return answer[0].values();
    }

    /** Returns the number of points that cost little more than one, and of which bunches should be multiples. */
    default int lanes() {
        return 1;
    }

    /** May be called from another thread, to end an evaluation in flight. */
    @Override
    default void close() {}
}
