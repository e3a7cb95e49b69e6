package io.luciola.problem;

import io.luciola.probe.Evaluator;
import java.util.function.Supplier;

/**
 * An open black box.
 *
 * @param perThread gives each thread its access
 * @param release ends whatever the evaluators share
 */
public record Evaluators(Supplier<? extends Evaluator> perThread, Runnable release) implements AutoCloseable {
    @Override
    public void close() {
        release.run();
    }
}
