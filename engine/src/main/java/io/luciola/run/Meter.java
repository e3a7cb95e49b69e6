package io.luciola.run;

import io.luciola.field.PrimeField;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.Prober;
import java.time.Duration;
import java.util.function.Consumer;

/** Counts what a run spends, and tells the listener where it stands. */
final class Meter {
    private final ProgressListener listener;
    private Phase phase = Phase.CHECK;
    private int primeCounter;
    private long prime;
    private int functions;
    private int functionsDone;
    private long probes;
    private long probesAhead;
    private long probeNanos;

    Meter(ProgressListener listener) {
        this.listener = listener;
    }

    /** Returns a prober whose probes are counted. */
    Prober counting(Prober prober) {
        return new Prober() {
            @Override
            public void probe(Batch batch, Consumer<Block> receiver) {
                advance(0, batch.size());
                long start = System.nanoTime();
                prober.probe(batch, block -> {
                    receiver.accept(block);
                    advance(block.size(), -block.size());
                });
                probeNanos += System.nanoTime() - start;
            }

            @Override
            public int spareCapacity(int batchSize) {
                return prober.spareCapacity(batchSize);
            }

            @Override
            public void close() {
                prober.close();
            }
        };
    }

    synchronized void beginPrime(int counter, PrimeField field) {
        primeCounter = counter;
        prime = field.prime();
        phase = Phase.CHECK;
    }

    synchronized void beginPhase(Phase next) {
        phase = next;
    }

    synchronized void reach(Checkpoint checkpoint) {
        listener.functions(Summaries.of(checkpoint));
        functions = checkpoint.states().size();
        functionsDone = functions - checkpoint.unfinished().length;
        advance(0, 0);
    }

    synchronized long probes() {
        return probes;
    }

    Duration probeTime() {
        return Duration.ofNanos(probeNanos);
    }

    private synchronized void advance(int evaluated, int asked) {
        probes += evaluated;
        probesAhead += asked;
        listener.progress(new Progress(phase, primeCounter, prime, functions, functionsDone, probes, probesAhead));
    }
}
