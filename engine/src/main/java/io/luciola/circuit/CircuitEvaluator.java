package io.luciola.circuit;

import io.luciola.circuit.CompilationCache.Pruned;
import io.luciola.field.VectorField;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.Evaluator;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * Evaluates a circuit on one thread, many points per instruction. A point is a pole if and only if a wanted output
 * divides by zero there, whatever was evaluated before or beside it.
 */
public final class CircuitEvaluator implements Evaluator {
    private static final int MIN_SCALAR_LANES = 4;
    /** Fewer points do not repay the set-up of a vector loop, and would teach the JIT that the loops are short. */
    private static final int MIN_VECTOR_LANES = 16;

    private static final int MIN_LANES = 64;
    private static final int MAX_LANES = 512;
    /** The registers should fit into this much cache, though not at the price of going below MIN_LANES. */
    private static final int CACHE_BYTES = 384 << 10;
    /** What one thread's registers and values may take, even at that price. */
    private static final int MEMORY_BYTES = 64 << 20;

    private final Circuit circuit;
    private final CompilationCache cache;
    private final Machine pointwise = new PointMachine();
    private final Machine scalar = new MontgomeryMachine();
    private final Machine vector = new VectorMachine();
    private final int[] columns;

    public CircuitEvaluator(Circuit circuit) {
        this.circuit = circuit;
        this.cache = circuit.cache();
        this.columns = new int[circuit.outputs()];
    }

    @Override
    public void evaluate(Batch batch, int first, int count, Consumer<Block> receiver) {
        if (batch.variables() != circuit.variables()) {
            throw new IllegalArgumentException(
                    "the circuit has " + circuit.variables() + " variables, not " + batch.variables());
        }
        int[] outputs = batch.outputs();
        int[] wanted = outputs == null ? cache.allOutputs() : outputs;
        Arrays.fill(columns, -1);
        for (int column = 0; column < wanted.length; column++) {
            columns[wanted[column]] = column;
        }
        Residues residues = cache.residues(batch.field());
        Pruned pruned = cache.covering(wanted, count);
        for (int done = 0; done < count; ) {
            // Passes of equal length leave no short one at the end.
            int passes = 1 + (count - done - 1) / lanes(pruned.program(), wanted.length);
            int size = (count - done) / passes;
            Machine.Pass pass = new Machine.Pass(batch, first + done, size, columns, wanted.length);
            BitSet poles = run(pruned.program(), residues, pass);
            if (!poles.isEmpty() && pruned.outputs().cardinality() > wanted.length) {
                pruned = cache.exactly(wanted); // the poles may belong to outputs that nobody wants
            } else {
                receiver.accept(new Block(pass.first, size, wanted.length, pass.values, poles));
                done += size;
            }
        }
    }

    @Override
    public int lanes() {
        return lanes(cache.exactly(cache.allOutputs()).program(), circuit.outputs());
    }

    private static int lanes(Program program, int columns) {
        long registerBytes = (program.registers() + 1L) * Long.BYTES;
        long cached = Math.max(MIN_LANES, Math.min(MAX_LANES, CACHE_BYTES / registerBytes));
        long affordable = MEMORY_BYTES / (registerBytes + (long) columns * Long.BYTES);
        return (int) Long.highestOneBit(Math.max(1, Math.min(cached, affordable)));
    }

    private BitSet run(Program program, Residues residues, Machine.Pass pass) {
        if (residues.definesAll(program.constants())) {
            machineFor(pass).run(program, residues, pass);
        } else {
            pass.poles.set(0, pass.size);
        }
        return pass.poles;
    }

    private Machine machineFor(Machine.Pass pass) {
        if (pass.size < MIN_SCALAR_LANES) {
            return pointwise;
        }
        return pass.size >= MIN_VECTOR_LANES && VectorField.suits(pass.batch.field()) ? vector : scalar;
    }
}
