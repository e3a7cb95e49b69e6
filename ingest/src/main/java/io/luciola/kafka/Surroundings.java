package io.luciola.kafka;

import io.luciola.run.ProgressListener;
import java.security.SecureRandom;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;

/**
 * All that a state machine knows of the world.
 *
 * @param clock milliseconds since any fixed moment
 * @param memory the bytes that incomplete messages may take, and likewise values that nobody has asked for yet
 */
record Surroundings(
        LongSupplier clock, RandomGenerator random, Transport transport, ProgressListener listener, long memory) {
    static Surroundings real(Transport transport, ProgressListener listener) {
        long start = System.nanoTime();
        return new Surroundings(
                () -> (System.nanoTime() - start) / 1_000_000,
                new SecureRandom(),
                transport,
                listener,
                Runtime.getRuntime().maxMemory() / 5);
    }

    long now() {
        return clock.getAsLong();
    }
}
