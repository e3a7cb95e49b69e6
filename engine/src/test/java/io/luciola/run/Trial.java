package io.luciola.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.probe.Batch;
import io.luciola.probe.BlackBox;
import io.luciola.probe.BlackBoxEvaluator;
import io.luciola.probe.Block;
import io.luciola.probe.Prober;
import io.luciola.probe.ThreadProber;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A run of a black box in a test, with what it asked and said. */
final class Trial implements ProgressListener {
    final List<String> notes = Collections.synchronizedList(new ArrayList<>());
    final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    final List<String> points = new ArrayList<>();
    int threads = 1;
    int primeBits = 62;
    boolean safe;
    int workers;
    int rounds;
    boolean recordPoints;
    Limits limits = Limits.DEFAULT;
    JobStore store = JobStore.NONE;

    private final int variables;
    private final long seed;

    Trial(int variables, long seed) {
        this.variables = variables;
        this.seed = seed;
    }

    Result run(List<KnownFunction> functions) {
        return run(KnownFunction.blackBox(functions));
    }

    Result run(BlackBox blackBox) {
        List<String> names =
                IntStream.range(0, variables).mapToObj(v -> "z" + v).toList();
        try (Prober prober = new Recorder(new ThreadProber(() -> new BlackBoxEvaluator(blackBox), threads))) {
            return new Run(new Settings(names, seed, primeBits, safe, limits), threads, prober, this)
                    .store(store)
                    .call();
        }
    }

    /** Runs, and asserts that the results are the functions. */
    Result confirm(List<KnownFunction> functions, BlackBox blackBox) {
        Result result = run(blackBox);
        assertThat(result.functions()).hasSameSizeAs(functions);
        for (int i = 0; i < functions.size(); i++) {
            functions.get(i).assertIs(result.functions().get(i));
        }
        return result;
    }

    Result confirm(List<KnownFunction> functions) {
        return confirm(functions, KnownFunction.blackBox(functions));
    }

    long setbacks() {
        return notes.stream().filter(note -> note.contains("failed function")).count();
    }

    @Override
    public void note(String message) {
        notes.add(message);
    }

    @Override
    public void warning(String message) {
        warnings.add(message);
    }

    private final class Recorder implements Prober {
        private final Prober prober;

        Recorder(Prober prober) {
            this.prober = prober;
        }

        @Override
        public void probe(Batch batch, Consumer<Block> receiver) {
            for (int i = 0; i < batch.size() && recordPoints; i++) {
                points.add(batch.field() + Arrays.toString(batch.point(i)));
            }
            rounds++;
            prober.probe(batch, receiver);
        }

        @Override
        public int spareCapacity(int batchSize) {
            return workers == 0 ? 0 : Math.floorMod(-batchSize, workers);
        }

        @Override
        public void close() {
            prober.close();
        }
    }
}
