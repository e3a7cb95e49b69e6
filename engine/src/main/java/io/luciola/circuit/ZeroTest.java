package io.luciola.circuit;

import io.luciola.field.PrimeField;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Schwartz and Zippel's identity test on a growing graph. One value other than zero proves that a node does not
 * vanish. A zero is believed only after it has come up at several points, each in another field.
 */
final class ZeroTest {
    private static final long FIRST_PRIME = (1L << 62) - 10_565;
    private static final int TRIALS = 4;
    private static final long UNDEFINED = -1;

    private final Graph graph;
    private final SplittableRandom random = new SplittableRandom(FIRST_PRIME);
    private PrimeField field = PrimeField.of(FIRST_PRIME);
    private long[] values = new long[0];
    private int evaluated;

    ZeroTest(Graph graph) {
        this.graph = graph;
    }

    boolean vanishes(int node) {
        for (int trial = 0; trial < TRIALS; trial++) {
            if (values.length <= node) {
                values = Arrays.copyOf(values, node + node / 2 + 1);
            }
            for (; evaluated <= node; evaluated++) {
                values[evaluated] = evaluate(evaluated);
            }
            if (values[node] > 0) {
                return false;
            }
            BigInteger start = BigInteger.valueOf(random.nextLong(1L << 61, 1L << 62));
            field = PrimeField.of(start.nextProbablePrime().longValueExact());
            evaluated = 0;
        }
        return true;
    }

    /** Frees the values, which the next test computes again. */
    void release() {
        values = new long[0];
        evaluated = 0;
    }

    private long evaluate(int node) {
        Graph.Kind kind = graph.kind(node);
        long a = kind.operands > 0 ? values[graph.left(node)] : 0;
        long b = kind.operands > 1 ? values[graph.right(node)] : 0;
        if (a == UNDEFINED || b == UNDEFINED) {
            return UNDEFINED;
        }
        return switch (kind) {
            case CONSTANT -> Residues.reduce(graph.constant(node), field).orElse(UNDEFINED);
            case VARIABLE -> random.nextLong(field.prime());
            case INVERSE -> a == 0 ? UNDEFINED : field.inverse(a);
            case POWER -> field.pow(a, graph.right(node));
            case SUM -> field.add(a, b);
            case DIFFERENCE -> field.sub(a, b);
            case PRODUCT -> field.mul(a, b);
        };
    }
}
