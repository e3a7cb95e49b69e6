package io.luciola.metrics;

import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.BlockingEvaluator;
import io.luciola.probe.Evaluator;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;

/** Times a black box, without what the receiver does with its values. */
class MeteredEvaluator implements Evaluator {
    private final Evaluator next;
    private final LongAdder nanos;
    private long mark;

    private MeteredEvaluator(Evaluator next, LongAdder nanos) {
        this.next = next;
        this.nanos = nanos;
    }

    static Evaluator of(Evaluator next, LongAdder nanos) {
        return next instanceof BlockingEvaluator ? new Blocking(next, nanos) : new MeteredEvaluator(next, nanos);
    }

    @Override
    public void evaluate(Batch batch, int first, int count, Consumer<Block> receiver) {
        mark = System.nanoTime();
        next.evaluate(batch, first, count, block -> {
            nanos.add(System.nanoTime() - mark);
            receiver.accept(block);
            mark = System.nanoTime();
        });
    }

    @Override
    public int lanes() {
        return next.lanes();
    }

    @Override
    public void close() {
        next.close();
    }

    private static final class Blocking extends MeteredEvaluator implements BlockingEvaluator {
        Blocking(Evaluator next, LongAdder nanos) {
            super(next, nanos);
        }
    }
}
