package io.luciola;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import io.luciola.api.PublicApi;
import io.luciola.poly.Polynomial;
import io.luciola.probe.BlackBox;
import io.luciola.probe.BlackBoxEvaluator;
import io.luciola.probe.Evaluator;
import io.luciola.probe.Portable;
import io.luciola.probe.Prober;
import io.luciola.probe.ThreadProber;
import io.luciola.run.JobStore;
import io.luciola.run.Limits;
import io.luciola.run.ProgressListener;
import io.luciola.run.Result;
import io.luciola.run.Run;
import io.luciola.run.Settings;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Recovers the rational functions behind a black box. Only the variables have to be given:
 *
 * <pre>{@code
 * BlackBox quotient = (field, point) -> new long[] {field.div(point[0], point[1])};
 * Result result = Reconstruction.of(quotient).variables("x", "y").run();
 * }</pre>
 *
 * <p>An argument out of range gets an {@link InputException} at once.
 */
@PublicApi
public final class Reconstruction {
    private static final int MIN_PRIME_BITS = 31;
    private static final int MAX_PRIME_BITS = 63;

    private final BlackBox blackBox;
    private List<String> variables = List.of();
    private List<String> tags = List.of();
    private List<Polynomial> factors = List.of();
    private int threads = Runtime.getRuntime().availableProcessors();
    private long seed = ThreadLocalRandom.current().nextLong();
    private boolean seedGiven;
    private int primeBits = MAX_PRIME_BITS;
    private boolean safe;
    private int maxDegree = Limits.DEFAULT.maxDegree();
    private int maxPrimes = Limits.DEFAULT.maxPrimes();
    private int maxFailures = Limits.DEFAULT.maxFailures();
    private ProgressListener listener = ProgressListener.NONE;
    private @Nullable Path store;

    private Reconstruction(BlackBox blackBox) {
        this.blackBox = Objects.requireNonNull(blackBox, "blackBox");
    }

    public static Reconstruction of(BlackBox blackBox) {
        return new Reconstruction(blackBox);
    }

    /** Names the coordinates of a point, in their order. */
    public Reconstruction variables(String... names) {
        return variables(List.of(names));
    }

    /** Names the coordinates of a point, in their order. */
    public Reconstruction variables(List<String> names) {
        variables = distinct("variable", names);
        return this;
    }

    /** Names the outputs, in their order. By default they are numbered. */
    public Reconstruction tags(String... names) {
        return tags(List.of(names));
    }

    /** Names the outputs, in their order. By default they are numbered. */
    public Reconstruction tags(List<String> names) {
        tags = distinct("tag", names);
        return this;
    }

    /**
     * Names polynomials in the job's variables that may divide numerators or denominators. A right one can save probes,
     * and a wrong one costs only time. A store does not keep them: give them again to go on with the same probes.
     */
    public Reconstruction factors(List<Polynomial> candidates) {
        factors = List.copyOf(candidates);
        return this;
    }

    /** Sets the number of threads, by default one per core. It changes neither the probes nor the result. */
    public Reconstruction threads(int count) {
        threads = positive("threads", count);
        return this;
    }

    /** Fixes the primes and the points. By default a seed is drawn. */
    public Reconstruction seed(long value) {
        seed = value;
        seedGiven = true;
        return this;
    }

    /** Sets the size of the primes, from 31 bits to the default of 63. */
    public Reconstruction primeBits(int bits) {
        if (bits < MIN_PRIME_BITS || bits > MAX_PRIME_BITS) {
            throw new InputException(
                    "primeBits must be from " + MIN_PRIME_BITS + " to " + MAX_PRIME_BITS + ", not " + bits);
        }
        primeBits = bits;
        return this;
    }

    /** Makes every prime discover the functions anew. The result is checked in a fresh prime either way. */
    public Reconstruction safe(boolean rediscover) {
        safe = rediscover;
        return this;
    }

    /** Sets the total degree of a numerator or a denominator beyond which the run gives up. */
    public Reconstruction maxDegree(int degree) {
        maxDegree = positive("maxDegree", degree);
        return this;
    }

    /** Sets the number of primes after which the run gives up. */
    public Reconstruction maxPrimes(int count) {
        maxPrimes = positive("maxPrimes", count);
        return this;
    }

    /** Sets the number of primes in a row that may fail to advance a function. */
    public Reconstruction maxFailures(int count) {
        maxFailures = positive("maxFailures", count);
        return this;
    }

    public Reconstruction listener(ProgressListener watcher) {
        listener = Objects.requireNonNull(watcher, "listener");
        return this;
    }

    /**
     * Keeps the job in a directory, so that a later run goes on where this one stops. That run must have the same black
     * box, variables, tags, size of primes, safety and given seed, or it is refused. This needs {@code luciola-storage}
     * on the class path.
     */
    public Reconstruction store(Path directory) {
        store = Objects.requireNonNull(directory, "directory");
        return this;
    }

    /**
     * Probes the black box until every output is known and checked.
     *
     * @throws io.luciola.api.BlackBoxException if the black box fails, or is no rational function within the limits
     * @throws java.util.concurrent.CancellationException if this thread is interrupted
     */
    public Result run() {
        if (blackBox instanceof Portable portable ? portable.variables() != variables.size() : variables.isEmpty()) {
            throw new InputException(
                    variables.isEmpty()
                            ? "no variables are named; call variables(...) before run()"
                            : "the black box does not have " + variables.size() + " variables");
        }

        Settings settings =
                new Settings(variables, seed, primeBits, safe, new Limits(maxDegree, maxPrimes, maxFailures));
        return store == null
                ? run(settings, JobStore.NONE)
                : storeProvider().withStore(store, settings, identity(), listener::warning, this::run);
    }

    private Result run(Settings settings, JobStore jobStore) {
        Supplier<Evaluator> evaluators =
                blackBox instanceof Portable portable ? portable::evaluator : BlackBoxEvaluator.perThread(blackBox);
        try (Prober prober = new ThreadProber(evaluators, threads)) {
            return new Run(settings, threads, prober, listener)
                    .tags(tags)
                    .factors(factors)
                    .store(jobStore)
                    .call();
        }
    }

    private static StoreProvider storeProvider() {
        return ServiceLoader.load(StoreProvider.class, StoreProvider.class.getClassLoader())
                .findFirst()
                .or(() -> ServiceLoader.load(StoreProvider.class).findFirst())
                .orElseThrow(() -> new LuciolaException("a store needs io.luciola:luciola-storage on the class path"));
    }

    private Map<String, String> identity() {
        Map<String, String> identity = new LinkedHashMap<>();
        identity.put("the variables", joined(variables));
        identity.put("the tags", joined(tags));
        identity.put("the prime bits", Integer.toString(primeBits));
        identity.put("safe", Boolean.toString(safe));
        if (seedGiven) {
            identity.put("the seed", Long.toString(seed));
        }
        return identity;
    }

    /** A name may hold commas, and different lists must stay different. */
    private static String joined(List<String> names) {
        return String.join(
                ",",
                names.stream()
                        .map(name -> name.replace("\\", "\\\\").replace(",", "\\,"))
                        .toList());
    }

    private static int positive(String name, int value) {
        if (value < 1) {
            throw new InputException(name + " must be at least 1, not " + value);
        }
        return value;
    }

    private static List<String> distinct(String kind, List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (name.isBlank()) {
                throw new InputException(kind + " " + (seen.size() + 1) + " has an empty name");
            }
            if (!seen.add(name)) {
                throw new InputException("the " + kind + " '" + name + "' is named twice");
            }
        }
        return List.copyOf(names);
    }
}
