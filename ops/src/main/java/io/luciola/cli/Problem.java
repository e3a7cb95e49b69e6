package io.luciola.cli;

import io.luciola.export.Layout;
import io.luciola.probe.Evaluator;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a command hands to a {@link Job}.
 *
 * @param tags a name per output, or none where only the black box knows how many outputs it has
 * @param evaluators gives each thread its access to the black box
 * @param primeBits the size of primes that suits the black box, unless the user asks for another
 * @param release ends whatever the evaluators share
 */
record Problem(
        List<String> variables,
        List<String> tags,
        Supplier<? extends Evaluator> evaluators,
        int primeBits,
        Layout layout,
        Runnable release)
        implements AutoCloseable {
    @Override
    public void close() {
        release.run();
    }
}
