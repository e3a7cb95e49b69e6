package io.luciola.probe;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A batch from which threads take bunches, until all are evaluated or one has failed. */
final class SharedBatch {
    /** Consecutive points. */
    record Bunch(int first, int count) {}

    private final Batch batch;
    private final Consumer<Block> receiver;
    private int taken;
    private int evaluated;
    private int receiving;
    private @Nullable Throwable failure;

    SharedBatch(Batch batch, Consumer<Block> receiver) {
        this.batch = batch;
        this.receiver = receiver;
    }

    Batch batch() {
        return batch;
    }

    /** Returns the number of points that still want a thread. */
    synchronized int left() {
        return failure == null ? batch.size() - taken : 0;
    }

    /** Takes as many points as a function of those left tells, or returns null if none is left. */
    synchronized @Nullable Bunch take(IntUnaryOperator sizer) {
        if (left() == 0) {
            return null;
        }
        Bunch bunch = new Bunch(taken, sizer.applyAsInt(left()));
        taken += bunch.count();
        return bunch;
    }

    /** Passes a block on, or throws to stop its evaluator if the batch has failed. */
    void deliver(Block block) {
        synchronized (this) {
            if (failure != null) {
                throw new CancellationException("the batch has ended");
            }
            receiving++;
        }
        try {
            receiver.accept(block);
        } finally {
            synchronized (this) {
                receiving--;
                wakeIfOver();
            }
        }
    }

    synchronized void finish(Bunch bunch) {
        evaluated += bunch.count();
        wakeIfOver();
    }

    synchronized void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
            wakeIfOver();
        }
    }

    /** Waits for the end, and throws the first failure. Either way the receiver is not running, and will not again. */
    synchronized void await() {
        boolean interrupted = false;
        while (!isOver()) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
                fail(new CancellationException("interrupted"));
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        } else if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw new IllegalStateException(failure);
        }
    }

    private boolean isOver() {
        return failure == null ? evaluated == batch.size() : receiving == 0;
    }

    private void wakeIfOver() {
        if (isOver()) {
            notifyAll();
        }
    }
}
