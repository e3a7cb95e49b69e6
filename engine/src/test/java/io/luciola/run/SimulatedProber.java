package io.luciola.run;

import io.luciola.probe.Batch;
import io.luciola.probe.BlackBox;
import io.luciola.probe.BlackBoxEvaluator;
import io.luciola.probe.Block;
import io.luciola.probe.Evaluator;
import io.luciola.probe.Prober;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Evaluates in the calling thread, in bunches whose sizes and order are drawn from a seed. */
final class SimulatedProber implements Prober {
    private final Evaluator evaluator;
    private final Random random;

    SimulatedProber(BlackBox blackBox, long seed) {
        this.evaluator = new BlackBoxEvaluator(blackBox);
        this.random = new Random(seed);
    }

    @Override
    public void probe(Batch batch, Consumer<Block> receiver) {
        List<int[]> bunches = new ArrayList<>();
        for (int first = 0; first < batch.size(); ) {
            int count = Math.min(batch.size() - first, 1 + random.nextInt(12));
            bunches.add(new int[] {first, count});
            first += count;
        }
        Collections.shuffle(bunches, random);
        bunches.forEach(bunch -> evaluator.evaluate(batch, bunch[0], bunch[1], receiver));
    }

    @Override
    public void close() {}
}
