package io.luciola.circuit;

import io.luciola.circuit.Graph.Kind;

/** Picks the instructions for nodes. The value of a node has the node's number; temporaries come after those. */
final class InstructionWriter {
    private final Graph graph;
    private final byte[] uses;
    private final Program.Assembler assembler = new Program.Assembler();
    private int values;

    InstructionWriter(Graph graph, byte[] uses) {
        this.graph = graph;
        this.uses = uses;
        this.values = graph.size();
    }

    /** Returns the product that the instruction of a node computes on the way, or -1. */
    int fusedProduct(int node) {
        Kind kind = graph.kind(node);
        if ((kind == Kind.SUM || kind == Kind.DIFFERENCE) && isPrivateProduct(graph.right(node))) {
            return graph.right(node);
        }
        return kind == Kind.SUM && isPrivateProduct(graph.left(node)) ? graph.left(node) : -1;
    }

    /** Computes a node that is no constant and no inverse. Its operands must have been written. */
    void write(int node) {
        int left = graph.left(node);
        int right = graph.right(node);
        int product = fusedProduct(node);
        Kind kind = graph.kind(node);
        if (product >= 0) {
            writeFused(node, product, product == right ? left : right);
        } else if (kind == Kind.VARIABLE) {
            assembler.add(Opcode.LOAD, node, 0, 0, left);
        } else if (kind == Kind.DIFFERENCE) {
            assembler.add(Opcode.SUBTRACT, node, value(left), right, 0);
        } else if (graph.isConstant(left)) {
            assembler.add(kind == Kind.SUM ? Opcode.ADD_CONSTANT : Opcode.SCALE, node, right, 0, graph.left(left));
        } else {
            assembler.add(kind == Kind.SUM ? Opcode.ADD : Opcode.MULTIPLY, node, left, right, 0);
        }
    }

    private void writeFused(int node, int product, int addend) {
        boolean adds = graph.kind(node) == Kind.SUM;
        int a = graph.left(product);
        int b = graph.right(product);
        if (graph.isConstant(a)) {
            assembler.add(adds ? Opcode.SCALE_ADD : Opcode.SCALE_SUBTRACT, node, b, value(addend), graph.left(a));
        } else if (adds && graph.isConstant(addend)) {
            assembler.add(Opcode.MULTIPLY_ADD_CONSTANT, node, a, b, graph.left(addend));
        } else {
            assembler.add(adds ? Opcode.MULTIPLY_ADD : Opcode.MULTIPLY_SUBTRACT, node, a, b, value(addend));
        }
    }

    /** Computes inverses by Montgomery's trick: one inversion, and three products for each further one. */
    void writeInverses(IntList nodes) {
        int[] divisors = new int[nodes.size()];
        int[] prefixes = new int[nodes.size()];
        for (int i = 0; i < divisors.length; i++) {
            divisors[i] = value(graph.left(nodes.get(i)));
            prefixes[i] = i == 0 ? divisors[0] : multiply(values++, prefixes[i - 1], divisors[i]);
        }
        int last = divisors.length - 1;
        int inverse = last == 0 ? nodes.get(0) : values++;
        assembler.add(Opcode.INVERT, inverse, prefixes[last], 0, 0);
        for (int i = last; i > 0; i--) {
            multiply(nodes.get(i), inverse, prefixes[i - 1]);
            inverse = multiply(i == 1 ? nodes.get(0) : values++, inverse, divisors[i]);
        }
    }

    void writeOutput(int output, int node) {
        assembler.add(Opcode.STORE, 0, value(node), 0, output);
    }

    Program finish() {
        return assembler.assemble(values);
    }

    private int multiply(int target, int a, int b) {
        assembler.add(Opcode.MULTIPLY, target, a, b, 0);
        return target;
    }

    /** Returns a value that holds a node. Constants are loaded afresh, to keep them from occupying registers. */
    private int value(int node) {
        if (!graph.isConstant(node)) {
            return node;
        }
        assembler.add(Opcode.CONSTANT, values, 0, 0, graph.left(node));
        return values++;
    }

    private boolean isPrivateProduct(int node) {
        return uses[node] == 1 && graph.kind(node) == Kind.PRODUCT;
    }
}
