package io.luciola.run;

import io.luciola.api.BlackBoxException;
import io.luciola.api.InputException;
import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.field.Primes;
import io.luciola.inquiry.Workers;
import io.luciola.poly.RationalFunction;
import io.luciola.probe.Batch;
import io.luciola.probe.Prober;
import io.luciola.survey.DegreeLimitExceeded;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** One job, from its first probe to its checked result. */
public final class Run {
    private static final int POINTS_TO_TEST_DETERMINISM = 64;

    private final Settings settings;
    private final int threads;
    private final ProgressListener listener;
    private final Meter meter;
    private final Probing probing;
    private final Dice dice;
    private final Primes primes;
    private List<String> tags = List.of();
    private List<FunctionState> states = List.of();
    private int primeCounter;
    private int barrenPrimes;

    /** Prepares a run. The prober stays the caller's to close. */
    public Run(Settings settings, int threads, Prober prober, ProgressListener listener) {
        this.settings = settings;
        this.threads = threads;
        this.listener = listener;
        this.meter = new Meter(listener);
        this.probing = new Probing(meter.counting(prober), listener);
        this.dice = new Dice(settings.seed());
        this.primes = new Primes(dice.fork("primes"), settings.primeBits());
    }

    /** Names the outputs in messages and in the store; without it they go by their positions, from 1. */
    public Run tags(List<String> names) {
        tags = List.copyOf(names);
        return this;
    }

    /** Runs to the end, and throws {@link BlackBoxException} if there is none within the limits. */
    public Result call() {
        try (WorkerPool workers = new WorkerPool(threads)) {
            Context context = new Context(settings, probing, workers, meter, listener);
            while (states.isEmpty() || unfinished().length > 0) {
                nextPrime(context);
                primeCounter++;
            }
            RationalFunction[] functions = new RationalFunction[states.size()];
            workers.forEach(functions.length, output -> functions[output] = function(output));
            return new Result(
                    settings.variables(), Arrays.asList(functions), meter.probes(), primeCounter, meter.probeTime());
        }
    }

    private void nextPrime(Context context) {
        if (primeCounter >= settings.limits().maxPrimes()) {
            throw new BlackBoxException("the coefficients are still not known after " + primeCounter
                    + " primes: the black box is no rational function over Q, or --max-primes must be raised");
        }
        PrimeField field = primes.field(primeCounter);
        Dice primeDice = dice.fork(primeCounter);
        meter.beginPrime(primeCounter, field);
        // The very first point is evaluated twice, which exposes a random black box before it has cost anything.
        probing.suspect(states.isEmpty());
        Optional<CheckPoint> check = CheckPoint.probe(
                probing, field, variables(), states.isEmpty() ? null : unfinished(), primeDice.fork("check"));
        if (check.isEmpty()) {
            skipBarren(field);
            return;
        }
        barrenPrimes = 0;
        if (states.isEmpty()) {
            begin(check.get().outputCount());
        }
        probing.suspect(states.stream().anyMatch(state -> !state.finished() && state.failures() > 1));
        PrimePass pass = new PrimePass(context, field, primeDice, check.get(), states);
        try {
            states = pass.run();
        } catch (DegreeLimitExceeded exceeded) {
            throw degreeLimit(exceeded, field, primeDice);
        }
        meter.count(states);
        reportSetbacks(pass, field);
    }

    private void begin(int outputs) {
        if (outputs == 0) {
            throw new BlackBoxException("the black box has no outputs");
        }
        if (!tags.isEmpty() && tags.size() != outputs) {
            throw new InputException("there are " + tags.size() + " tags for " + outputs + " outputs");
        }
        states = Collections.nCopies(outputs, FunctionState.UNKNOWN);
        meter.count(states);
    }

    private void skipBarren(PrimeField field) {
        listener.note("skipping the prime " + field.prime() + ", in which the black box has no values");
        if (++barrenPrimes >= settings.limits().maxFailures()) {
            throw new BlackBoxException("the black box is undefined at every point tried, in " + barrenPrimes
                    + " primes in a row: it divides by zero, or --max-failures must be raised");
        }
    }

    private void reportSetbacks(PrimePass pass, PrimeField field) {
        for (int output = 0; output < states.size(); output++) {
            String setback = pass.setback(output);
            if (setback == null) {
                continue;
            }
            listener.note("the prime " + field.prime() + " failed function " + tag(output) + ": " + setback);
            if (states.get(output).failures() >= settings.limits().maxFailures()) {
                throw new BlackBoxException("output " + tag(output) + " is no rational function over Q: "
                        + states.get(output).failures() + " primes in a row have failed, the last because " + setback
                        + " (--max-failures raises the limit)");
            }
        }
    }

    /** Random answers look like an endless degree too, and deserve their own message. */
    private BlackBoxException degreeLimit(DegreeLimitExceeded exceeded, PrimeField field, Dice primeDice) {
        long[] points = primeDice.fork("determinism").point(field, POINTS_TO_TEST_DETERMINISM * variables());
        probing.suspect(true);
        probing.probe(new Batch(field, variables(), POINTS_TO_TEST_DETERMINISM, points, null), block -> {});
        return new BlackBoxException("output " + tag(exceeded.output()) + " is no rational function of degree "
                + settings.limits().maxDegree() + " or less (--max-degree raises the limit)");
    }

    private RationalFunction function(int output) {
        return Objects.requireNonNull(states.get(output).lifting()).function().orElseThrow();
    }

    private int[] unfinished() {
        return IntStream.range(0, states.size())
                .filter(output -> !states.get(output).finished())
                .toArray();
    }

    private String tag(int output) {
        return tags.isEmpty() ? Integer.toString(output + 1) : tags.get(output);
    }

    private int variables() {
        return settings.variables().size();
    }

    /** What every prime of a run works with. */
    record Context(Settings settings, Probing probing, Workers workers, Meter meter, ProgressListener listener) {}
}
