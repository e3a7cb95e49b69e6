package io.luciola.run;

import io.luciola.api.BlackBoxException;
import io.luciola.api.InputException;
import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.field.Primes;
import io.luciola.inquiry.Workers;
import io.luciola.poly.Polynomial;
import io.luciola.poly.RationalFunction;
import io.luciola.probe.Batch;
import io.luciola.probe.Prober;
import io.luciola.survey.DegreeLimitExceeded;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One job, from its first probe or its last checkpoint to its checked result. */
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
    private List<Polynomial> hints = List.of();
    private JobStore store = JobStore.NONE;
    private boolean knownBlackBox;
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

    /** Names polynomials that may divide numerators or denominators. One that divides nothing costs only time. */
    public Run factors(List<Polynomial> candidates) {
        for (Polynomial candidate : candidates) {
            if (candidate.variables() != variables()) {
                throw new InputException("a factor has " + candidate.variables() + " variables, not " + variables());
            }
        }
        hints = List.copyOf(candidates);
        return this;
    }

    /** Keeps the work in a store, and goes on from what is there. The store stays the caller's to close. */
    public Run store(JobStore jobStore) {
        store = jobStore;
        return this;
    }

    /** Vouches that the black box is that of the store, which saves the probe that would compare them. */
    public Run knownBlackBox() {
        knownBlackBox = true;
        return this;
    }

    /** Runs to the end, and throws {@link BlackBoxException} if there is none within the limits. */
    public Result call() {
        try (WorkerPool workers = new WorkerPool(threads)) {
            Context context = new Context(settings, hints, probing, workers, meter, listener, new Guesses());
            Checkpoint checkpoint = store.load().map(this::resume).orElseGet(this::begin);
            meter.reach(checkpoint);
            while (!checkpoint.isFinished()) {
                checkpoint = nextPrime(context, checkpoint);
            }
            List<FunctionState> states = checkpoint.states();
            RationalFunction[] functions = new RationalFunction[states.size()];
            workers.forEach(
                    functions.length,
                    i -> functions[i] = context.guesses()
                            .of(i, Objects.requireNonNull(states.get(i).lifting())));
            return new Result(
                    settings.variables(),
                    Arrays.asList(functions),
                    meter.probes(),
                    checkpoint.primeCounter(),
                    meter.probeTime());
        }
    }

    private Checkpoint resume(Checkpoint checkpoint) {
        Batch witness = checkpoint.witness().points();
        if (!knownBlackBox && !probing.recognises(checkpoint.witness())) {
            throw new InputException("the black box has changed since the job was stored: it gives other values at "
                    + Arrays.toString(witness.point(0)) + " modulo "
                    + witness.field().prime()
                    + ". Restore it to go on with that job, or start anew in another store");
        }
        listener.note("resuming at prime " + (checkpoint.primeCounter() + 1));
        return checkpoint;
    }

    /** Finds the first point with values. It is evaluated twice, which exposes a random black box at once. */
    private Checkpoint begin() {
        probing.suspect(true);
        for (int counter = 0; ; counter++) {
            meter.beginPrime(counter, primes.field(counter));
            Optional<SparePoint> first = enter(counter, null);
            if (first.isPresent()) {
                JournalEntry witness = first.get().asWitness();
                int outputs = witness.values().columns();
                Checkpoint checkpoint = new Checkpoint(
                        counter, tagsFor(outputs), witness, Collections.nCopies(outputs, FunctionState.UNKNOWN));
                store.commit(checkpoint);
                return checkpoint;
            }
        }
    }

    private List<String> tagsFor(int outputs) {
        if (outputs == 0) {
            throw new BlackBoxException("the black box has no outputs");
        }
        if (!tags.isEmpty() && tags.size() != outputs) {
            throw new InputException("there are " + tags.size() + " tags for " + outputs + " outputs");
        }
        return tags.isEmpty()
                ? IntStream.rangeClosed(1, outputs).mapToObj(Integer::toString).toList()
                : tags;
    }

    private Checkpoint nextPrime(Context context, Checkpoint before) {
        int counter = before.primeCounter();
        if (counter >= settings.limits().maxPrimes()) {
            throw new BlackBoxException("the coefficients are still not known after " + counter
                    + " primes: the black box is no rational function over Q, or --max-primes must be raised");
        }
        // Without a journal to audit, repeated failure is the only sign of wrong values.
        probing.suspect(before.states().stream().anyMatch(state -> !state.finished() && state.failures() > 1));
        Optional<PrimePass> pass = attempt(context, before);
        while (pass.isPresent() && auditFindsWrongValues(pass.get(), counter)) {
            pass = attempt(context, before);
        }
        Checkpoint after = before.next(pass.map(PrimePass::states).orElse(before.states()));
        store.commit(after);
        meter.reach(after);
        pass.ifPresent(done -> reportSetbacks(done, after));
        return after;
    }

    /** Goes through a prime, replaying what the journal has. Returns nothing if the black box has no values in it. */
    private Optional<PrimePass> attempt(Context context, Checkpoint before) {
        int counter = before.primeCounter();
        meter.beginPrime(counter, primes.field(counter));
        probing.use(new Journal(store, counter));
        boolean witnessed = before.witness().points().field().equals(primes.field(counter));
        Optional<SparePoint> spare =
                witnessed ? Optional.of(SparePoint.of(before.witness())) : enter(counter, before.unfinished());
        return spare.map(check -> {
            PrimePass pass = new PrimePass(context, primes.field(counter), dice.fork(counter), check, before);
            try {
                pass.run();
            } catch (DegreeLimitExceeded exceeded) {
                throw degreeLimit(before.tags().get(exceeded.output()), counter);
            }
            return pass;
        });
    }

    private boolean auditFindsWrongValues(PrimePass pass, int counter) {
        BitSet failed = pass.failedOutputs();
        if (failed.isEmpty()) {
            return false;
        }
        probing.use(new Journal(store, counter));
        return probing.audit(failed);
    }

    private Optional<SparePoint> enter(int counter, int @Nullable [] outputs) {
        PrimeField field = primes.field(counter);
        Optional<SparePoint> check = SparePoint.probe(
                probing, field, variables(), outputs, dice.fork(counter).fork("check"));
        barrenPrimes = check.isPresent() ? 0 : barrenPrimes + 1;
        if (barrenPrimes >= settings.limits().maxFailures()) {
            throw new BlackBoxException("the black box is undefined at every point tried, in " + barrenPrimes
                    + " primes in a row: it divides by zero, or --max-failures must be raised");
        }
        if (check.isEmpty()) {
            listener.note("skipping the prime " + field.prime() + ", in which the black box has no values");
        }
        return check;
    }

    private void reportSetbacks(PrimePass pass, Checkpoint after) {
        long prime = primes.field(after.primeCounter() - 1).prime();
        pass.failedOutputs().stream().forEach(output -> {
            String tag = after.tags().get(output);
            int failures = after.states().get(output).failures();
            listener.note("the prime " + prime + " failed function " + tag + ": " + pass.setback(output));
            if (failures >= settings.limits().maxFailures()) {
                throw new BlackBoxException("output " + tag + " is no rational function over Q: " + failures
                        + " primes in a row have failed, the last because " + pass.setback(output)
                        + " (--max-failures raises the limit)");
            }
        });
    }

    /** Random answers look like an endless degree too, and deserve their own message. */
    private BlackBoxException degreeLimit(String tag, int counter) {
        PrimeField field = primes.field(counter);
        long[] points = dice.fork("determinism").point(field, POINTS_TO_TEST_DETERMINISM * variables());
        probing.suspect(true);
        probing.probe(new Batch(field, variables(), POINTS_TO_TEST_DETERMINISM, points, null), block -> {});
        return new BlackBoxException("output " + tag + " is no rational function of degree "
                + settings.limits().maxDegree() + " or less (--max-degree raises the limit)");
    }

    private int variables() {
        return settings.variables().size();
    }

    /** What every prime of a run works with. */
    record Context(
            Settings settings,
            List<Polynomial> hints,
            Probing probing,
            Workers workers,
            Meter meter,
            ProgressListener listener,
            Guesses guesses) {}
}
