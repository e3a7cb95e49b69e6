package io.luciola.linear;

import io.luciola.api.LuciolaException;
import io.luciola.circuit.Circuit;
import io.luciola.field.Dice;
import io.luciola.field.Pole;
import io.luciola.probe.Portable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Turns a system into the black box whose outputs are the coefficients of the masters in some sums. */
public final class Reducer {
    /** What recording, compiling and storing one multiplication take at their peak. */
    private static final long BYTES_PER_OPERATION = 200;

    private static final int ATTEMPTS = 10;

    private final Matrix matrix;
    private final Consumer<String> activity;
    private final Dice dice;
    private final IntFunction<Sample> samples;
    private int attempt;
    private NumericalRun first;
    private NumericalRun second;

    /** Solves the system at two random points, and at more if those differ in their pivots. */
    public static Reducer of(
            LinearSystem system,
            int variables,
            List<Map<Integral, Integer>> sums,
            IntegralOrder order,
            Consumer<String> activity) {
        activity.accept(String.format(Locale.ROOT, "solving %,d equations numerically", system.size()));
        Matrix matrix = Matrix.of(system, variables, sums, order);
        Dice dice = new Dice(ThreadLocalRandom.current().nextLong());
        return new Reducer(matrix, number -> Sample.draw(matrix.coefficients(), dice.fork(number)), dice, activity);
    }

    Reducer(Matrix matrix, IntFunction<Sample> samples, Dice dice, Consumer<String> activity) {
        this.matrix = matrix;
        this.samples = samples;
        this.dice = dice.fork("mixture");
        this.activity = activity;
        Sample other = samples.apply(1);
        CompletableFuture<NumericalRun> beside =
                CompletableFuture.supplyAsync(() -> NumericalRun.of(matrix, other, this.dice));
        first = NumericalRun.of(matrix, samples.apply(0), this.dice);
        second = beside.join();
        while (!first.agreesWith(second)) {
            tryAnotherPoint();
        }
    }

    /** Returns the masters of each sum, from the hardest down. */
    public List<List<Integral>> masters() {
        return first.reduced().stream()
                .map(sum -> Arrays.stream(sum.columns())
                        .mapToObj(matrix.integrals()::get)
                        .toList())
                .toList();
    }

    /** Returns the masters of all sums, from the simplest on. */
    public List<Integral> allMasters() {
        return Arrays.stream(first.masters()).mapToObj(matrix.integrals()::get).toList();
    }

    /** Returns the black box for the sums that are chosen: a circuit if that fits into the heap. */
    public Portable blackBox(IntPredicate chosen) {
        return blackBox(chosen, Runtime.getRuntime().maxMemory() / BYTES_PER_OPERATION);
    }

    Portable blackBox(IntPredicate chosen, long mostOperations) {
        int[] sums = IntStream.range(0, matrix.sums().size()).filter(chosen).toArray();
        Matrix part = new Matrix(
                matrix.integrals(),
                matrix.coefficients(),
                matrix.equations(),
                matrix.sums().select(sums, c -> c, c -> c));
        while (true) {
            activity.accept(
                    String.format(Locale.ROOT, "ordering the %,d equations that are needed", first.needed().length));
            Elimination elimination = Trimming.of(part, first.only(sums));
            activity.accept("recording their elimination");
            Portable box = elimination.record(first.sample(), mostOperations);
            activity.accept(
                    box instanceof Circuit circuit
                            ? String.format(Locale.ROOT, "compiling a circuit of %,d operations", circuit.size())
                            : "eliminating at each probe, since the heap is too small for a recording");
            if (reproduces(box, second.only(sums))) {
                return box;
            }
            do {
                tryAnotherPoint();
            } while (!first.agreesWith(second));
        }
    }

    private static boolean reproduces(Portable box, NumericalRun run) {
        try {
            return box.outputs() == 0
                    || Arrays.equals(
                            box.evaluate(run.sample().field(), run.sample().point()), run.values());
        } catch (Pole pole) {
            return false;
        }
    }

    private void tryAnotherPoint() {
        if (++attempt == ATTEMPTS) {
            throw new LuciolaException(
                    "the equations have other pivots at every point; is this machine's memory faulty?");
        }
        first = second;
        second = NumericalRun.of(matrix, samples.apply(1 + attempt), dice);
    }
}
