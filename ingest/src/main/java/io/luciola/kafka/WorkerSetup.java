package io.luciola.kafka;

import io.luciola.api.InputException;
import io.luciola.probe.Evaluator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a worker's command line says.
 *
 * @param name how the coordinator's messages call the worker
 * @param blackBox gives each thread its evaluator; null for a worker that evaluates the job's circuit
 * @param variables the variables that the job must have; none for any
 */
public record WorkerSetup(
        String name, int threads, @Nullable Supplier<? extends Evaluator> blackBox, List<String> variables) {
    private static final int LONGEST_NAME = 50;

    public WorkerSetup {
        if (threads < 1 || threads > Decoder.MOST_THREADS) {
            throw new InputException("--threads must be from 1 to " + Decoder.MOST_THREADS + ", not " + threads);
        }
        name = name.substring(Math.max(0, name.length() - LONGEST_NAME));
        variables = List.copyOf(variables);
    }
}
