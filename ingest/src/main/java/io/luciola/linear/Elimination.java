package io.luciola.linear;

import io.luciola.circuit.Circuit;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.probe.BlackBoxEvaluator;
import io.luciola.probe.Evaluator;
import io.luciola.probe.Portable;

/**
 * A system that is ready to be solved at any point. As a black box it eliminates anew at each probe, which is slower
 * than its {@link #record recording} and takes far less memory.
 *
 * @param masters the number of the lowest columns, which are no pivots
 * @param equations one for each other column, from the highest down, which is its pivot
 * @param sums what is to be reduced
 * @param pattern for each sum the masters that it has, descending; the outputs are their coefficients
 */
record Elimination(Circuit coefficients, int masters, Rows equations, Rows sums, Rows pattern) implements Portable {
    @Override
    public int variables() {
        return coefficients.variables();
    }

    @Override
    public int outputs() {
        return pattern.start(pattern.size());
    }

    @Override
    public int primeBits() {
        return 63;
    }

    @Override
    public byte[] encode() {
        return EliminationCodec.encode(this);
    }

    @Override
    public Evaluator evaluator() {
        return new BlackBoxEvaluator((field, point) -> evaluate(field, point));
    }

    @Override
    public long[] evaluate(PrimeField field, long[] point) {
        Echelon echelon = eliminate(Sample.at(coefficients, field, point), Echelon.Observer.NONE);
        long[] outputs = new long[outputs()];
        for (int sum = 0; sum < sums.size(); sum++) {
            Echelon.Sum reduced = echelon.reduce(sums, sum);
            for (int term = pattern.start(sum), i = 0; term < pattern.end(sum); term++) {
                if (i < reduced.columns().length && reduced.columns()[i] == pattern.column(term)) {
                    outputs[term] = reduced.values()[i++];
                }
            }
        }
        return outputs;
    }

    /** Returns the circuit, or this if that would have more multiplications than given. */
    Portable record(Sample sample, long mostOperations) {
        try {
            return record(sample, new Recorder(coefficients, masters + equations.size(), mostOperations));
        } catch (Recorder.TooLong tooLong) {
            return this;
        }
    }

    private Circuit record(Sample sample, Recorder recorder) {
        Echelon echelon = eliminate(sample, recorder);
        int[] outputs = new int[outputs()];
        for (int sum = 0; sum < sums.size(); sum++) {
            echelon.reduce(sums, sum);
            for (int term = pattern.start(sum); term < pattern.end(sum); term++) {
                outputs[term] = recorder.take(pattern.column(term));
            }
        }
        return recorder.build(outputs);
    }

    /** Throws {@link Pole} where a pivot vanishes. */
    private Echelon eliminate(Sample sample, Echelon.Observer observer) {
        int width = masters + equations.size();
        Echelon echelon = new Echelon(sample, width, observer);
        for (int equation = 0; equation < equations.size(); equation++) {
            if (echelon.add(equations, equation) != width - 1 - equation) {
                throw new Pole();
            }
        }
        // Going back costs a pass through the rules per master, and going on costs one per sum.
        if (sums.size() > masters) {
            echelon.substituteBack(sums);
        }
        return echelon;
    }
}
