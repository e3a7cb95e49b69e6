package io.luciola.probe;

import io.luciola.probe.SharedBatch.Bunch;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates one batch at a time on the threads of this JVM. Each thread makes an evaluator when it first needs one, and
 * is the only one to use it. A batch that is not worth waking anybody is evaluated by the caller, with one more
 * evaluator. A failed batch ends all threads and evaluators, and the next gets new ones.
 */
public final class ThreadProber implements Prober {
    private final Supplier<? extends Evaluator> evaluators;
    private final int threads;
    private final Pace pace;
    private final OutputCount outputCount = new OutputCount();
    private volatile int lanes = 1;
    private volatile boolean callerMayEvaluate;

    // Guarded by this.
    private final List<Worker> workers = new ArrayList<>();
    private @Nullable Seat callerSeat;
    private @Nullable SharedBatch current;
    private boolean closed;

    public ThreadProber(Supplier<? extends Evaluator> evaluators, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        this.evaluators = evaluators;
        this.threads = threads;
        this.pace = new Pace(threads);
    }

    @Override
    public void probe(Batch batch, Consumer<Block> receiver) {
        SharedBatch shared = new SharedBatch(batch, receiver);
        begin(shared);
        try {
            while (isForCaller(shared)) {
                callerSeat().evaluateBunch(shared);
            }
            handOut(shared);
            shared.await();
        } catch (RuntimeException | Error e) {
            shared.fail(e);
            dismissAll();
            throw e;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (current != null) {
            current.fail(new CancellationException("the prober is closed"));
        }
        dismissAll();
    }

    private synchronized void begin(SharedBatch shared) {
        if (closed) {
            throw new CancellationException("the prober is closed");
        }
        current = shared;
    }

    private boolean isForCaller(SharedBatch shared) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
        int left = shared.left();
        return left > 0 && callerMayEvaluate && pace.isTiny(left, lanes);
    }

    private synchronized Seat callerSeat() {
        if (callerSeat == null || !callerSeat.owner.equals(Thread.currentThread())) {
            if (callerSeat != null) {
                callerSeat.close();
            }
            callerSeat = new Seat(Thread.currentThread());
        }
        return callerSeat;
    }

    private synchronized void handOut(SharedBatch shared) {
        int left = shared.left();
        int needed = left == 0 ? 0 : Math.min(threads, Pace.groups(left, lanes));
        for (int i = 0; i < needed; i++) {
            if (i == workers.size()) {
                workers.add(new Worker(i));
                workers.get(i).seat.owner.start();
            }
            workers.get(i).inbox.add(shared);
        }
    }

    private synchronized void dismissAll() {
        for (Worker worker : workers) {
            worker.seat.close();
            worker.seat.owner.interrupt();
        }
        workers.clear();
        if (callerSeat != null) {
            callerSeat.close();
            callerSeat = null;
        }
    }

    /** A thread's evaluator, which any thread may close. */
    private final class Seat {
        private final Thread owner;
        private volatile @Nullable Evaluator evaluator;
        private volatile boolean dismissed;

        Seat(Thread owner) {
            this.owner = owner;
        }

        void evaluateBunch(SharedBatch shared) {
            try {
                Evaluator own = evaluator();
                Batch batch = shared.batch();
                int[] wanted = batch.outputs();
                int columns = wanted == null ? outputCount.get() : wanted.length;
                int ownLanes = own.lanes();
                lanes = ownLanes;
                Bunch bunch = shared.take(left -> pace.bunch(left, ownLanes, columns));
                if (bunch != null) {
                    long start = System.nanoTime();
                    own.evaluate(batch, bunch.first(), bunch.count(), block -> deliver(shared, block));
                    pace.record(bunch.count(), ownLanes, System.nanoTime() - start);
                    shared.finish(bunch);
                }
            } catch (Throwable e) {
                shared.fail(e);
            }
        }

        private void deliver(SharedBatch shared, Block block) {
            if (shared.batch().outputs() == null && block.columns() > 0) {
                outputCount.confirm(block.columns(), shared.batch(), block.first());
            }
            shared.deliver(block);
        }

        private Evaluator evaluator() {
            Evaluator own = evaluator;
            if (own == null) {
                own = evaluators.get();
                callerMayEvaluate = !(own instanceof BlockingEvaluator);
                adopt(own);
            }
            return own;
        }

        private synchronized void adopt(Evaluator made) {
            if (dismissed) {
                made.close();
                throw new CancellationException("the batch has ended");
            }
            evaluator = made;
        }

        synchronized void close() {
            dismissed = true;
            if (evaluator != null) {
                evaluator.close();
            }
        }
    }

    private final class Worker {
        private final BlockingQueue<SharedBatch> inbox = new LinkedBlockingQueue<>();
        private final Seat seat;

        Worker(int number) {
            seat = new Seat(new Thread(this::work, "luciola-probe-" + number));
            // A probe that ignores interrupts must not keep the JVM alive.
            seat.owner.setDaemon(true);
        }

        private void work() {
            while (!seat.dismissed) {
                try {
                    SharedBatch shared = inbox.take();
                    while (shared.left() > 0) {
                        seat.evaluateBunch(shared);
                    }
                } catch (InterruptedException e) {
                    // A black box may interrupt its own thread, so only the seat tells of the end.
                }
            }
        }
    }
}
