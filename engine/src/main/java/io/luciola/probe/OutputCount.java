package io.luciola.probe;

import io.luciola.api.BlackBoxException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/** The number of a black box's outputs, which its first answer fixes for all threads. */
public final class OutputCount {
    private static final int UNKNOWN = -1;

    private final AtomicInteger count = new AtomicInteger(UNKNOWN);

    /** Returns the number, or 0 before the first answer. */
    int get() {
        return Math.max(0, count.get());
    }

    /** Takes note of the length of an answer, and throws if an earlier one had another. */
    void confirm(int outputs, Batch batch, int point) {
        if (count.get() == UNKNOWN) {
            count.compareAndSet(UNKNOWN, outputs);
        }
        if (count.get() != outputs) {
            throw changed(String.valueOf(count.get()), outputs, batch, point);
        }
        // A batch may know of outputs from answers that were counted elsewhere.
        int[] wanted = batch.outputs();
        if (wanted != null && wanted.length > 0 && wanted[wanted.length - 1] >= outputs) {
            throw changed("at least " + (wanted[wanted.length - 1] + 1), outputs, batch, point);
        }
    }

    private static BlackBoxException changed(String before, int now, Batch batch, int point) {
        return new BlackBoxException(
                "the black box changed its number of outputs from " + before + " to " + now + place(batch, point));
    }

    /** Names a point and its prime, for the end of a message. */
    static String place(Batch batch, int point) {
        return " at " + Arrays.toString(batch.point(point)) + " modulo "
                + batch.field().prime();
    }
}
