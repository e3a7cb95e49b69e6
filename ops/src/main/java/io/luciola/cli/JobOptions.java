package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.poly.Form;
import io.luciola.run.Limits;
import io.luciola.run.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every job. */
final class JobOptions {
    static final int MIN_PRIME_BITS = 31;
    static final int MAX_PRIME_BITS = 63;

    /** Programs that read JSON numbers as doubles must get a drawn seed back exactly from the report. */
    private static final long SEED_BOUND = 1L << 53;

    @Option(
            names = "--vars",
            paramLabel = "x,y",
            description = "The variables. Default: those of the input. A black box gets its values in this order.")
    @Nullable
    String variables;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The result, written atomically. Default: standard output.")
    Path output = Path.of("-");

    @Option(
            names = "--form",
            paramLabel = "FORM",
            description = "'factored' (default): integer coefficients, known factors kept apart. 'expanded': one sum"
                    + " over another, whose lowest term has the coefficient 1.")
    Form form = Form.FACTORED;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "JSON with the probes, primes, functions, seconds, peak memory and seed of the run.")
    @Nullable
    Path report;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same probes and result on any number of threads. Default: random.")
    long seed = ThreadLocalRandom.current().nextLong(SEED_BOUND);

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
            names = "--max-degree",
            paramLabel = "N",
            description = "Give up above this total degree of a numerator or denominator. Default: ${DEFAULT-VALUE}.")
    int maxDegree = Limits.DEFAULT.maxDegree();

    @Option(
            names = "--max-primes",
            paramLabel = "N",
            description = "Give up after this many primes. Default: ${DEFAULT-VALUE}.")
    int maxPrimes = Limits.DEFAULT.maxPrimes();

    @Option(
            names = "--max-failures",
            paramLabel = "N",
            description = "Give up after this many primes in a row fail for a function. Default: ${DEFAULT-VALUE}.")
    int maxFailures = Limits.DEFAULT.maxFailures();

    @Option(
            names = {"-q", "--quiet"},
            description = "Show errors only. By default a long run shows its progress on standard error.")
    boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            description = "Also show what the engine finds and chooses.")
    boolean verbose;

    /** Finds every mistake that can be found without reading the input. */
    void validate() {
        requirePositive("--threads", threads);
        requirePositive("--max-degree", maxDegree);
        requirePositive("--max-primes", maxPrimes);
        requirePositive("--max-failures", maxFailures);
        if (primeBits != null && (primeBits < MIN_PRIME_BITS || primeBits > MAX_PRIME_BITS)) {
            throw new InputException(
                    "--prime-bits must be from " + MIN_PRIME_BITS + " to " + MAX_PRIME_BITS + ", not " + primeBits);
        }
        if (quiet && verbose) {
            throw new InputException("--quiet and --verbose exclude each other");
        }
    }

    /** Returns the variables that the user named, if any. */
    List<String> variables() {
        return variables == null ? List.of() : VariableList.parse(variables);
    }

    Settings settings(Problem problem) {
        int bits = primeBits == null ? problem.primeBits() : primeBits;
        return new Settings(problem.variables(), seed, bits, safe, new Limits(maxDegree, maxPrimes, maxFailures));
    }

    private static void requirePositive(String option, int value) {
        if (value < 1) {
            throw new InputException(option + " must be at least 1, not " + value);
        }
    }
}
