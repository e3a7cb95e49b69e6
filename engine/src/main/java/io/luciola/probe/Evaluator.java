package io.luciola.probe;

import java.util.function.Consumer;

/** One thread's access to a black box of any kind. */
public interface Evaluator extends AutoCloseable {
    /** Evaluates {@code count} points from {@code first} on, and hands them to the receiver in one block or several. */
    void evaluate(Batch batch, int first, int count, Consumer<Block> receiver);

    /** Returns the number of points that cost little more than one, and of which bunches should be multiples. */
    default int lanes() {
        return 1;
    }

    /** May be called from another thread, to end an evaluation in flight. */
    @Override
    default void close() {}
}
