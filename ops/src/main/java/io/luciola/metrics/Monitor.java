package io.luciola.metrics;

import io.luciola.kafka.KafkaProber;
import io.luciola.kafka.KafkaWorker;
import io.luciola.probe.Evaluator;
import io.luciola.probe.Prober;
import io.luciola.run.JobStore;
import io.luciola.run.ProgressListener;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Is shown the parts of a job or a worker and returns what to use in their place. */
public interface Monitor extends AutoCloseable {
    /** Measures nothing, and loads no library. */
    Monitor NONE = new Monitor() {};

    default ProgressListener listener(ProgressListener listener) {
        return listener;
    }

    default JobStore store(JobStore store, Path directory) {
        return store;
    }

    default Prober prober(Prober prober) {
        return prober;
    }

    default Supplier<? extends Evaluator> evaluators(Supplier<? extends Evaluator> evaluators) {
        return evaluators;
    }

    default void watch(KafkaProber prober) {}

    default void watch(KafkaWorker worker) {}

    @Override
    default void close() {}
}
