package io.luciola.run;

import io.luciola.inquiry.Workers;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RecursiveAction;
import java.util.function.IntConsumer;

/** The threads that do a run's arithmetic between rounds. */
final class WorkerPool implements Workers, AutoCloseable {
    private static final int PIECES_PER_THREAD = 16;

    private final ForkJoinPool pool;

    WorkerPool(int threads) {
        pool = new ForkJoinPool(Math.min(threads, Runtime.getRuntime().availableProcessors()));
    }

    @Override
    public void forEach(int count, IntConsumer piece) {
        if (count <= 1 || pool.getParallelism() == 1) {
            IN_TURN.forEach(count, piece);
            return;
        }
        Range all = new Range(0, count, Math.max(1, count / (PIECES_PER_THREAD * pool.getParallelism())), piece);
        if (ForkJoinTask.getPool() == pool) {
            all.invoke();
        } else {
            pool.invoke(all);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    @SuppressWarnings("serial")
    private static final class Range extends RecursiveAction {
        private final int from;
        private final int to;
        private final int grain;
        private final IntConsumer piece;

        Range(int from, int to, int grain, IntConsumer piece) {
            this.from = from;
            this.to = to;
            this.grain = grain;
            this.piece = piece;
        }

        @Override
        protected void compute() {
            if (to - from > grain) {
                int middle = (from + to) >>> 1;
                invokeAll(new Range(from, middle, grain, piece), new Range(middle, to, grain, piece));
                return;
            }
            for (int i = from; i < to; i++) {
                piece.accept(i);
            }
        }
    }
}
