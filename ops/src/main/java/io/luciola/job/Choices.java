package io.luciola.job;

import io.luciola.problem.Problem;
import io.luciola.problem.Source;
import io.luciola.run.Limits;
import io.luciola.run.Settings;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The options that decide a job's probes, as far as the user has given them. What is left out is decided when the job
 * is created and is no part of its identity, so that a drawn seed or another machine's default does not split a job.
 */
public record Choices(
        List<String> variables,
        @Nullable Long seed,
        @Nullable Integer primeBits,
        boolean safe,
        Limits limits) {
    /** Programs that read JSON numbers as doubles must get a drawn seed back exactly from the report. */
    private static final long SEED_BOUND = 1L << 53;

    private static final String VARIABLES = "--vars";
    private static final String SEED = "--seed";
    private static final String PRIME_BITS = "--prime-bits";

    /** Decides the rest for a new job. */
    public Settings settings(Problem problem) {
        return new Settings(
                problem.variables(),
                seed == null ? ThreadLocalRandom.current().nextLong(SEED_BOUND) : seed,
                primeBits == null ? problem.primeBits() : primeBits,
                safe,
                limits);
    }

    Map<String, String> identity(Source source) {
        Map<String, String> identity = new TreeMap<>(source.identity());
        if (!variables.isEmpty()) {
            identity.put(VARIABLES, String.join(",", variables));
        }
        if (seed != null) {
            identity.put(SEED, seed.toString());
        }
        if (primeBits != null) {
            identity.put(PRIME_BITS, primeBits.toString());
        }
        if (safe) {
            identity.put("--safe", "on");
        }
        return identity;
    }

    /** Returns the options that would have led to some settings: spelling out what was decided changes nothing. */
    static Map<String, String> spelledOut(Settings settings) {
        return Map.of(
                VARIABLES,
                String.join(",", settings.variables()),
                SEED,
                Long.toString(settings.seed()),
                PRIME_BITS,
                Integer.toString(settings.primeBits()));
    }
}
