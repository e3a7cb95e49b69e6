package io.luciola.run;

import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.Prober;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** The run's way to values: straight to the prober, or by a vote while the black box is under suspicion. */
final class Probing {
    private final Prober prober;
    private final Voting voting;
    private boolean suspicious;

    Probing(Prober prober, ProgressListener listener) {
        this.prober = prober;
        this.voting = new Voting(prober, listener);
    }

    /** Sets whether every point is evaluated twice. A black box that was ever caught out stays under suspicion. */
    void suspect(boolean suspect) {
        suspicious = suspect || voting.hasFoundWrongValue();
    }

    void probe(Batch batch, Consumer<Block> receiver) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the run was interrupted");
        }
        if (suspicious) {
            voting.probe(batch, receiver);
        } else {
            prober.probe(batch, receiver);
        }
    }
}
