package io.luciola.probe;

import java.util.function.Consumer;

/** Gets batches evaluated, wherever that happens. */
public interface Prober extends AutoCloseable {
    /**
     * Hands the receiver blocks that cover every point once, and then returns. Blocks come as soon as they are there:
     * in any order, and from any threads at once. Whatever the receiver throws ends the batch and is thrown from here.
     *
     * @throws io.luciola.api.BlackBoxException if the black box fails
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted, which it then stays
     */
    void probe(Batch batch, Consumer<Block> receiver);

    /**
     * Returns how many points could join a batch without making it take longer, since workers would be idle. The run
     * then adds points that it is likely to need next, which changes the count of probes but not what is computed.
     */
    default int spareCapacity(int batchSize) {
        return 0;
    }

    /** Releases every thread and process, without waiting for probes in flight. */
    @Override
    void close();
}
