package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.job.Choices;
import io.luciola.run.Limits;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that starts a job. */
final class JobOptions {
    private static final int MIN_PRIME_BITS = 31;
    private static final int MAX_PRIME_BITS = 63;

    @Option(
            names = "--vars",
            paramLabel = "x,y",
            description = "The variables. Default: those of the input. A black box gets its values in this order.")
    @Nullable
    String variables;

    @Option(
            names = "--store",
            paramLabel = "DIR",
            description = "Where the work is kept, so that the same command goes on after a kill. Default: a directory"
                    + " per job under .luciola.")
    @Nullable
    Path store;

    @Option(names = "--no-store", description = "Keep nothing on disk.")
    boolean noStore;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same probes and result on any number of threads. Default: random.")
    @Nullable
    Long seed;

    @Option(
            names = "--prime-bits",
            paramLabel = "N",
            description = "The size of the primes, 31 to 63. Default: the fastest for a file, 63 for a black box.")
    @Nullable
    Integer primeBits;

    @Option(
            names = "--safe",
            description = "Rediscover everything at every prime. Results are checked with or without it.")
    boolean safe;

    @Option(
            names = "--factors",
            paramLabel = "FILE",
            description = "Expressions that may divide numerators or denominators. A right one can save probes, and a"
                    + " wrong one costs only time.")
    @Nullable
    Path factors;

    @Mixin
    RunOptions run = new RunOptions();

    /** Finds every mistake that can be found without reading the input, and returns what the user has chosen. */
    Choices choices() {
        run.validate();
        if (primeBits != null && (primeBits < MIN_PRIME_BITS || primeBits > MAX_PRIME_BITS)) {
            throw new InputException(
                    "--prime-bits must be from " + MIN_PRIME_BITS + " to " + MAX_PRIME_BITS + ", not " + primeBits);
        }
        if (noStore && store != null) {
            throw new InputException("--store and --no-store exclude each other");
        }
        if (store != null && store.toString().isEmpty()) {
            throw new InputException("--store needs the name of a directory");
        }
        List<String> names = variables == null ? List.of() : VariableList.parse(variables);
        return new Choices(names, seed, primeBits, safe, run.limits(Limits.DEFAULT));
    }
}
