package io.luciola.circuit;

import io.luciola.circuit.Graph.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * Orders the nodes that some outputs need into a {@link Program}. It goes depth first and into the taller operand
 * first, which keeps few values alive, and it gathers independent inverses so that they share an inversion.
 */
final class Scheduler {
    /** More would save little, and every member of a group holds two registers. */
    private static final int MAX_GROUP = 32;

    private final Graph graph;
    private final InstructionWriter writer;
    private final int[] heights;
    private final int[] groupOf;
    private final List<IntList> groups = new ArrayList<>();
    private final boolean[] written;
    private final IntList stack = new IntList();

    private Scheduler(Graph graph, int[] roots) {
        byte[] uses = graph.uses(roots);
        this.graph = graph;
        this.writer = new InstructionWriter(graph, uses);
        this.heights = new int[graph.size()];
        this.groupOf = new int[graph.size()];
        this.written = new boolean[graph.size()];
        survey(uses);
    }

    /** Returns the program for the wanted positions among the output nodes. */
    static Program schedule(Graph graph, int[] outputs, int[] wanted) {
        int[] roots = new int[wanted.length];
        for (int i = 0; i < roots.length; i++) {
            roots[i] = outputs[wanted[i]];
        }
        Scheduler scheduler = new Scheduler(graph, roots);
        for (int i = 0; i < roots.length; i++) {
            scheduler.compute(roots[i]);
            scheduler.writer.writeOutput(wanted[i], roots[i]);
        }
        return scheduler.writer.finish();
    }

    /** Finds heights and groups. Inverses of one level, the number of divisions nested in them, are independent. */
    private void survey(byte[] uses) {
        int[] levels = new int[graph.size()];
        List<Integer> openGroups = new ArrayList<>();
        for (int node = 0; node < graph.size(); node++) {
            Kind kind = graph.kind(node);
            written[node] = kind == Kind.CONSTANT;
            if (uses[node] > 0 && kind.operands > 0) {
                int left = graph.left(node);
                int right = kind.operands > 1 ? graph.right(node) : left;
                heights[node] = Math.max(heights[left], heights[right]) + 1;
                levels[node] = Math.max(levels[left], levels[right]);
                if (kind == Kind.INVERSE) {
                    join(node, levels[node]++, openGroups);
                }
            }
        }
    }

    private void join(int inverse, int level, List<Integer> openGroups) {
        if (level == openGroups.size()) {
            openGroups.add(newGroup());
        } else if (groups.get(openGroups.get(level)).size() == MAX_GROUP) {
            openGroups.set(level, newGroup());
        }
        groupOf[inverse] = openGroups.get(level);
        groups.get(groupOf[inverse]).add(inverse);
    }

    private int newGroup() {
        groups.add(new IntList());
        return groups.size() - 1;
    }

    private void compute(int root) {
        if (!written[root]) {
            stack.add(root);
        }
        while (!stack.isEmpty()) {
            int operand = missingOperand(stack.last());
            if (operand >= 0) {
                stack.add(operand);
            } else {
                write(stack.removeLast());
            }
        }
    }

    private void write(int node) {
        if (graph.kind(node) == Kind.INVERSE) {
            IntList group = groups.get(groupOf[node]);
            writer.writeInverses(group);
            for (int i = 0; i < group.size(); i++) {
                written[group.get(i)] = true;
            }
        } else {
            writer.write(node);
            written[node] = true;
        }
    }

    /** Returns the tallest node that has to be written before this one, or -1. */
    private int missingOperand(int node) {
        Kind kind = graph.kind(node);
        int missing = -1;
        if (kind == Kind.INVERSE) {
            IntList group = groups.get(groupOf[node]);
            for (int i = 0; i < group.size(); i++) {
                missing = taller(missing, graph.left(group.get(i)));
            }
        } else if (kind != Kind.VARIABLE) {
            int product = writer.fusedProduct(node);
            int left = graph.left(node);
            int right = graph.right(node);
            missing = product < 0 ? taller(missing, left) : missingOperand(product);
            missing = taller(missing, product == right ? left : right);
        }
        return missing;
    }

    private int taller(int missing, int node) {
        return written[node] || (missing >= 0 && heights[missing] >= heights[node]) ? missing : node;
    }
}
