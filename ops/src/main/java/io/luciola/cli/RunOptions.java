package io.luciola.cli;

import static java.util.Objects.requireNonNullElse;

import io.luciola.api.InputException;
import io.luciola.job.Delivery;
import io.luciola.run.Limits;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that may differ between the invocations of one job. */
final class RunOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The result, written atomically. Default: standard output.")
    @Nullable
    Path output;

    @Mixin
    StyleOptions style = new StyleOptions();

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "JSON with the probes, primes, functions, seconds, peak memory and seed of the run.")
    @Nullable
    Path report;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    KafkaOptions kafka = new KafkaOptions();

    @Option(
            names = "--max-degree",
            paramLabel = "N",
            description = "Give up above this total degree of a numerator or denominator. Default: 5000.")
    @Nullable
    Integer maxDegree;

    @Option(names = "--max-primes", paramLabel = "N", description = "Give up after this many primes. Default: 2000.")
    @Nullable
    Integer maxPrimes;

    @Option(
            names = "--max-failures",
            paramLabel = "N",
            description = "Give up after this many primes in a row fail for a function. Default: 20.")
    @Nullable
    Integer maxFailures;

    @Option(
            names = {"-q", "--quiet"},
            description = "Show errors only. By default a long run shows its progress on standard error.")
    boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            description = "Also show what the engine finds and chooses.")
    boolean verbose;

    @Mixin
    MetricsOptions metrics = new MetricsOptions();

    void validate() {
        requirePositive("--threads", threads);
        requirePositive("--max-degree", maxDegree);
        requirePositive("--max-primes", maxPrimes);
        requirePositive("--max-failures", maxFailures);
        requireOneVolume(quiet, verbose);
    }

    static void requireOneVolume(boolean quiet, boolean verbose) {
        if (quiet && verbose) {
            throw new InputException("--quiet and --verbose exclude each other");
        }
    }

    Limits limits(Limits defaults) {
        return new Limits(
                requireNonNullElse(maxDegree, defaults.maxDegree()),
                requireNonNullElse(maxPrimes, defaults.maxPrimes()),
                requireNonNullElse(maxFailures, defaults.maxFailures()));
    }

    Delivery delivery(Delivery defaults) {
        return new Delivery(
                requireNonNullElse(output, defaults.output()),
                defaults.style().with(style.form, style.format),
                report == null ? defaults.report() : report);
    }

    static void requirePositive(String option, @Nullable Integer value) {
        if (value != null && value < 1) {
            throw new InputException(option + " must be at least 1, not " + value);
        }
    }
}
