package io.luciola.inquiry;

import java.util.function.IntConsumer;

/** Runs independent pieces of arithmetic, perhaps at the same time. */
@FunctionalInterface
public interface Workers {
    Workers IN_TURN = (count, piece) -> {
        for (int i = 0; i < count; i++) {
            piece.accept(i);
        }
    };

    /** Runs the pieces numbered 0 to {@code count - 1}, and returns when all are done. A piece may call this too. */
    void forEach(int count, IntConsumer piece);
}
