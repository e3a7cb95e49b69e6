package io.luciola.circuit;

import io.luciola.circuit.Graph.Kind;
import io.luciola.circuit.Horner.Term;
import io.luciola.field.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Reads a graph as sums of monomials in <em>atoms</em>, and rewrites each sum by {@link Horner}'s rule. An atom is a
 * node that is not taken apart (a variable, a bracketed sum, a large shared product) or the inverse of one. So an
 * expanded polynomial costs one multiply-add a term, and partial fractions invert each factor once. Nothing is
 * multiplied out, and an atom never cancels its inverse.
 */
final class TermCollector {
    /** A shared product of more factors is computed once, instead of being taken apart wherever it is used. */
    private static final int MAX_SHARED_FACTORS = 12;
    /** A product under a higher power stays whole, lest its coefficient become enormous. */
    private static final int MAX_DISTRIBUTED_POWER = 64;

    /** A longer sum is rewritten in parts, since a term takes far more memory than its nodes. */
    private static final int MAX_TERMS = 1 << 19;

    private final Graph graph;
    private final byte[] uses;
    private final byte[] factorCounts;
    private final BitSet needed = new BitSet();
    private final IntList pendingSummands = new IntList();
    private final IntList pendingFactors = new IntList();
    private long[] factors = new long[16];

    private TermCollector(Graph graph, int[] outputs) {
        this.graph = graph;
        this.uses = graph.uses(outputs);
        this.factorCounts = new byte[graph.size()];
        for (int node = 0; node < graph.size(); node++) {
            factorCounts[node] = (byte) Math.min(countFactors(node), MAX_SHARED_FACTORS + 1);
        }
    }

    /** Records the outputs in the target, and returns their handles there. */
    static int[] rewrite(Graph graph, int[] outputs, CircuitBuilder target) {
        int[] handles = new int[graph.size()];
        Horner horner = new Horner(target, handles);
        TermCollector collector = new TermCollector(graph, outputs);
        BitSet needed = collector.outputsAndAtoms(outputs);
        for (int node = needed.nextSetBit(0); node >= 0; node = needed.nextSetBit(node + 1)) {
            handles[node] = graph.kind(node) == Kind.VARIABLE
                    ? target.variable(graph.left(node))
                    : collector.rewrite(node, horner, target);
        }
        int[] rewritten = new int[outputs.length];
        for (int i = 0; i < outputs.length; i++) {
            rewritten[i] = handles[outputs[i]];
        }
        return rewritten;
    }

    /** Reads every sum once only to find its atoms, as keeping all terms would take many times the graph's memory. */
    private BitSet outputsAndAtoms(int[] outputs) {
        for (int output : outputs) {
            needed.set(output);
        }
        for (int node = needed.length() - 1; node >= 0; node = needed.previousSetBit(node - 1)) {
            push(pendingSummands, node, 1);
            while (!pendingSummands.isEmpty()) {
                nextTerms(node);
            }
        }
        return needed;
    }

    private int rewrite(int root, Horner horner, CircuitBuilder target) {
        push(pendingSummands, root, 1);
        int sum = horner.sum(nextTerms(root));
        while (!pendingSummands.isEmpty()) {
            sum = target.add(sum, horner.sum(nextTerms(root)));
        }
        return sum;
    }

    private List<Term> nextTerms(int root) {
        List<Term> terms = new ArrayList<>();
        while (!pendingSummands.isEmpty() && terms.size() < MAX_TERMS) {
            int sign = pendingSummands.removeLast();
            int node = pendingSummands.removeLast();
            Kind kind = graph.kind(node);
            if ((kind == Kind.SUM || kind == Kind.DIFFERENCE) && (node == root || uses[node] == 1)) {
                push(pendingSummands, graph.left(node), sign);
                push(pendingSummands, graph.right(node), kind == Kind.SUM ? sign : -sign);
            } else {
                terms.add(term(node, sign, root));
            }
        }
        return terms;
    }

    private Term term(int product, int sign, int root) {
        Rational coefficient = Rational.ONE;
        int count = 0;
        push(pendingFactors, product, 1);
        while (!pendingFactors.isEmpty()) {
            int exponent = pendingFactors.removeLast();
            int node = pendingFactors.removeLast();
            if (graph.isConstant(node) && (exponent > 0 || graph.constant(node).signum() != 0)) {
                Rational factor = exponent == 1
                        ? graph.constant(node)
                        : graph.constant(node).pow(exponent);
                coefficient = coefficient.equals(Rational.ONE) ? factor : coefficient.multiply(factor);
            } else if (!((node == root || isWorthSplitting(node, exponent)) && split(node, exponent))) {
                if (count == factors.length) {
                    factors = Arrays.copyOf(factors, 2 * count);
                }
                factors[count++] = Term.factor(node, exponent);
                needed.set(node);
            }
        }
        return new Term(sign < 0 ? coefficient.negate() : coefficient, Arrays.copyOf(factors, count));
    }

    private boolean isWorthSplitting(int node, int exponent) {
        return Math.abs(exponent) <= MAX_DISTRIBUTED_POWER
                && (uses[node] == 1 || factorCounts[node] <= MAX_SHARED_FACTORS);
    }

    /** Queues the factors of a power of a node, and tells whether it has any. */
    private boolean split(int node, int exponent) {
        Kind kind = graph.kind(node);
        if (kind == Kind.PRODUCT) {
            push(pendingFactors, graph.left(node), exponent);
            push(pendingFactors, graph.right(node), exponent);
        } else if (kind == Kind.POWER && Math.abs((long) exponent * graph.right(node)) <= Integer.MAX_VALUE) {
            push(pendingFactors, graph.left(node), exponent * graph.right(node));
        } else if (kind == Kind.INVERSE && exponent > 0) { // turning 1/(1/a) into a would lose a division
            push(pendingFactors, graph.left(node), -exponent);
        } else {
            return false;
        }
        return true;
    }

    private int countFactors(int node) {
        return switch (graph.kind(node)) {
            case PRODUCT -> factorCounts[graph.left(node)] + factorCounts[graph.right(node)];
            case POWER, INVERSE -> factorCounts[graph.left(node)];
            default -> 1;
        };
    }

    private static void push(IntList stack, int node, int weight) {
        stack.add(node);
        stack.add(weight);
    }
}
