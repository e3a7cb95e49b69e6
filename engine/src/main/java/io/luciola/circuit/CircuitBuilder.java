package io.luciola.circuit;

import io.luciola.circuit.Graph.Kind;
import io.luciola.field.Rational;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Records arithmetic over Q. A value is a bare {@code int} handle that means something only to the builder that gave
 * it out. Constants are folded and repeated operations shared at once, but nothing that divides is ever cancelled:
 * its divisor might be zero everywhere. For one thread.
 */
public final class CircuitBuilder {
    private final Graph graph = new Graph(64);
    private final NodeIndex index = new NodeIndex(graph);
    private final ZeroTest zeroTest = new ZeroTest(graph);
    private final BitSet dividing = new BitSet();
    private final int zero = index.intern(Rational.ZERO);
    private final int one = index.intern(Rational.ONE);
    private final int minusOne = index.intern(Rational.of(-1));
    private final boolean collectsTerms;
    private int variablesSeen;

    /** Starts a circuit of written expressions, whose sums of products are worth rearranging. */
    public CircuitBuilder() {
        this(true);
    }

    private CircuitBuilder(boolean collectsTerms) {
        this.collectsTerms = collectsTerms;
    }

    /** Starts a circuit whose sums stay as recorded, which suits the long trace of an algorithm. */
    public static CircuitBuilder verbatim() {
        return new CircuitBuilder(false);
    }

    public int constant(Rational value) {
        return index.intern(value);
    }

    /** Returns the variable at a position, from 0, in the points. */
    public int variable(int position) {
        if (position < 0) {
            throw new IllegalArgumentException("no variable has position " + position);
        }
        variablesSeen = Math.max(variablesSeen, position + 1);
        return index.intern(Kind.VARIABLE, position, 0);
    }

    public int add(int a, int b) {
        if (a == zero || b == zero) {
            return a == zero ? b : a;
        }
        if (graph.isConstant(a) && graph.isConstant(b)) {
            return constant(graph.constant(a).add(graph.constant(b)));
        }
        if (isNegation(a) || isNegation(b)) {
            return isNegation(b) ? subtract(a, graph.right(b)) : subtract(b, graph.right(a));
        }
        return commutative(Kind.SUM, a, b);
    }

    public int subtract(int a, int b) {
        if (a == zero || graph.isConstant(b) || isNegation(b)) {
            return add(a, negate(b));
        }
        if (!collectsTerms && isNegation(a)) {
            return negate(add(graph.right(a), b));
        }
        return a == b && !dividing.get(a) ? zero : operation(Kind.DIFFERENCE, a, b);
    }

    public int negate(int a) {
        return graph.isConstant(a) ? constant(graph.constant(a).negate()) : multiply(minusOne, a);
    }

    public int multiply(int a, int b) {
        if (a == one || b == one) {
            return a == one ? b : a;
        }
        if (graph.isConstant(b)) {
            return graph.isConstant(a) ? constant(graph.constant(a).multiply(graph.constant(b))) : multiply(b, a);
        }
        if (a == zero && !dividing.get(b)) {
            return zero;
        }
        if (graph.isConstant(a) && isScaled(b)) {
            return multiply(multiply(a, graph.left(b)), graph.right(b));
        }
        // Signs move outwards, where sums take them in for nothing.
        if (!collectsTerms && (isNegation(a) || isNegation(b))) {
            return negate(isNegation(a) ? multiply(graph.right(a), b) : multiply(a, graph.right(b)));
        }
        return commutative(Kind.PRODUCT, a, b);
    }

    /** Divides. The points at which the divisor is zero are poles of every output that depends on the quotient. */
    public int divide(int a, int b) {
        return multiply(a, inverse(b));
    }

    public int inverse(int a) {
        if (graph.isConstant(a) && a != zero) {
            return constant(Rational.ONE.divide(graph.constant(a)));
        }
        return operation(Kind.INVERSE, a, 0);
    }

    /** Raises to any power but {@link Integer#MIN_VALUE}, with 0<sup>0</sup> = 1. */
    public int power(int base, int exponent) {
        if (exponent < 0) {
            return power(inverse(base), Math.negateExact(exponent));
        }
        if (exponent <= 1) {
            return exponent == 1 ? base : add(one, multiply(zero, base));
        }
        if (graph.isConstant(base)) {
            return constant(graph.constant(base).pow(exponent));
        }
        if (collectsTerms) {
            return operation(Kind.POWER, base, exponent);
        }
        // Squaring from the leading bit lets all powers of one base share their chains.
        int root = power(base, exponent / 2);
        int square = multiply(root, root);
        return exponent % 2 == 0 ? square : multiply(square, base);
    }

    /** Records a circuit in the same variables, and returns the handles of its outputs. */
    public int[] include(Circuit circuit) {
        Graph source = circuit.graph();
        int[] handles = new int[source.size()];
        for (int node = 0; node < handles.length; node++) {
            int left = source.left(node);
            int right = source.right(node);
            handles[node] = switch (source.kind(node)) {
                case CONSTANT -> constant(source.constant(node));
                case VARIABLE -> variable(left);
                case INVERSE -> inverse(handles[left]);
                case POWER -> power(handles[left], right);
                case SUM -> add(handles[left], handles[right]);
                case DIFFERENCE -> subtract(handles[left], handles[right]);
                case PRODUCT -> multiply(handles[left], handles[right]);
            };
        }
        int[] outputs = new int[circuit.outputs()];
        Arrays.setAll(outputs, output -> handles[circuit.outputNode(output)]);
        return outputs;
    }

    /** Returns the number to which a value has been folded, or null. */
    public @Nullable Rational constantValue(int value) {
        return graph.isConstant(value) ? graph.constant(value) : null;
    }

    /** Returns the number that a value is, or that stands in front of it, or else 1. */
    public Rational numericalFactor(int value) {
        int front = isScaled(value) ? graph.left(value) : value;
        return graph.isConstant(front) ? graph.constant(front) : Rational.ONE;
    }

    /** Tells whether a value is zero wherever it is defined. All calls together cost about one evaluation. */
    public boolean vanishes(int value) {
        return graph.isConstant(value) ? value == zero : zeroTest.vanishes(value);
    }

    /** Optimises what the outputs need into a circuit of so many variables. The builder stays usable. */
    public Circuit build(int variables, int... outputs) {
        if (variables < variablesSeen) {
            throw new IllegalArgumentException(variablesSeen + " variables are in use, not " + variables);
        }
        // The next steps are the peak of memory for a large input.
        index.release();
        zeroTest.release();
        if (collectsTerms) {
            CircuitBuilder collected = verbatim();
            return collected.build(variables, TermCollector.rewrite(graph, outputs, collected));
        }
        int[] roots = outputs.clone();
        return new Circuit(graph.withoutDeadNodes(roots), variables, roots);
    }

    private boolean isScaled(int value) {
        return graph.kind(value) == Kind.PRODUCT && graph.isConstant(graph.left(value));
    }

    private boolean isNegation(int value) {
        return graph.kind(value) == Kind.PRODUCT && graph.left(value) == minusOne;
    }

    /** Puts a constant operand on the left, and otherwise the older one. */
    private int commutative(Kind kind, int a, int b) {
        boolean inOrder = graph.isConstant(a) || (a < b && !graph.isConstant(b));
        return inOrder ? operation(kind, a, b) : operation(kind, b, a);
    }

    private int operation(Kind kind, int left, int right) {
        int node = index.intern(kind, left, right);
        if (kind == Kind.INVERSE || dividing.get(left) || (kind.operands == 2 && dividing.get(right))) {
            dividing.set(node);
        }
        return node;
    }
}
