package io.luciola.circuit;

import io.luciola.field.VectorField;
import io.luciola.probe.Evaluator;
import io.luciola.probe.Portable;

/**
 * An optimised straight-line program over Q, made by a {@link CircuitBuilder} and run by a {@link CircuitEvaluator}.
 * Immutable, and safe to share between threads.
 */
public final class Circuit implements Portable {
    private final Graph graph;
    private final int variables;
    private final int[] outputNodes;
    private final CompilationCache cache;

    Circuit(Graph graph, int variables, int[] outputNodes) {
        this.graph = graph;
        this.variables = variables;
        this.outputNodes = outputNodes;
        this.cache = new CompilationCache(graph, outputNodes);
    }

    /** Returns the size of the primes in which circuits yield the most bits per second on this machine. */
    public static int fastestPrimeBits() {
        return VectorField.isSupported() ? VectorField.MAX_PRIME_BITS : 62;
    }

    @Override
    public int primeBits() {
        return fastestPrimeBits();
    }

    @Override
    public byte[] encode() {
        return CircuitCodec.encode(this);
    }

    @Override
    public Evaluator evaluator() {
        return new CircuitEvaluator(this);
    }

    @Override
    public int variables() {
        return variables;
    }

    @Override
    public int outputs() {
        return outputNodes.length;
    }

    /** Returns the number of constants, variables and operations. */
    public int size() {
        return graph.size();
    }

    Graph graph() {
        return graph;
    }

    int outputNode(int output) {
        return outputNodes[output];
    }

    CompilationCache cache() {
        return cache;
    }
}
