package io.luciola.circuit;

import io.luciola.field.VectorField;

/**
 * An optimised straight-line program over Q, made by a {@link CircuitBuilder} and run by a {@link CircuitEvaluator}.
 * Immutable, and safe to share between threads.
 */
public final class Circuit {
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

    public int variables() {
        return variables;
    }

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
