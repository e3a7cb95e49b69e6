package io.luciola.probe;

import java.util.function.Consumer;

/** Gets batches evaluated, wherever that happens. */
public interface Prober extends AutoCloseable {
    /**
     * Hands the receiver blocks that cover every point once, and then returns. Blocks come as soon as they are there:
     * in any order, and from any threads at once. Whatever the receiver throws ends the batch and is thrown from here.
     *
     * @throws io.luciola.api.BlackBoxException if the black box fails
     * @throws CancellationException if the calling thread is interrupted, which it then stays
     */
    void probe(Batch batch, Consumer<Block> receiver);

    /** Releases every thread and process, without waiting for probes in flight. */
    @Override
    void close();
}
