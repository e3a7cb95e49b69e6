package io.luciola.kafka;

import io.luciola.probe.Evaluator;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One of a worker's threads, and its evaluator. Any thread may close it. */
final class Seat {
    interface Step {
        void run(Seat seat) throws InterruptedException;
    }

    private final Thread thread;
    private @Nullable Supplier<? extends Evaluator> source;
    private @Nullable Evaluator evaluator;
    private volatile boolean closed;

    private Seat(int number, Step step, Consumer<RuntimeException> failures) {
        thread = new Thread(() -> repeat(step), "luciola-probe-" + number);
        thread.setDaemon(true); // a probe that ignores interrupts must not keep the JVM alive
        thread.setUncaughtExceptionHandler((failed, cause) ->
                failures.accept(cause instanceof RuntimeException known ? known : new IllegalStateException(cause)));
    }

    /** Repeats a step until the seat is closed or the step fails. */
    static Seat start(int number, Step step, Consumer<RuntimeException> failures) {
        Seat seat = new Seat(number, step, failures);
        seat.thread.start();
        return seat;
    }

    synchronized Evaluator evaluatorOf(Supplier<? extends Evaluator> blackBox) {
        if (closed) {
            throw new CancellationException("the worker has ended");
        }
        if (evaluator == null || !blackBox.equals(source)) {
            release();
            source = blackBox;
            evaluator = blackBox.get();
        }
        return evaluator;
    }

    synchronized void close() {
        closed = true;
        release();
        thread.interrupt();
    }

    private void release() {
        if (evaluator != null) {
            evaluator.close();
        }
    }

    private void repeat(Step step) {
        while (!closed) {
            try {
                step.run(this);
            } catch (InterruptedException e) {
                // A black box may interrupt its own thread, so only the flag tells of the end.
            }
        }
    }
}
