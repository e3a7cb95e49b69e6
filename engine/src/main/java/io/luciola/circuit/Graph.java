package io.luciola.circuit;

import io.luciola.field.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbered arithmetic nodes, each after its operands, at nine bytes a node. It only grows. */
final class Graph {
    /** What a node computes. */
    enum Kind {
        /** The constant numbered {@code left}. */
        CONSTANT(0),
        /** The variable numbered {@code left}. */
        VARIABLE(0),
        INVERSE(1),
        /** The node {@code left} to the positive integer {@code right}. Collecting terms removes these. */
        POWER(1),
        SUM(2),
        DIFFERENCE(2),
        PRODUCT(2);

        /** How many of {@code left} and {@code right} are nodes. */
        final int operands;

        Kind(int operands) {
            this.operands = operands;
        }
    }

    private static final Kind[] KINDS = Kind.values();

    private final List<Rational> constants = new ArrayList<>();
    private byte[] kinds;
    private int[] lefts;
    private int[] rights;
    private int size;

    Graph(int capacity) {
        kinds = new byte[capacity];
        lefts = new int[capacity];
        rights = new int[capacity];
    }

    @SuppressWarnings("EnumOrdinal") // the ordinals never leave this object
    int append(Kind kind, int left, int right) {
        if (size == kinds.length) {
            int capacity = Math.addExact(size, size / 2 + 16);
            kinds = Arrays.copyOf(kinds, capacity);
            lefts = Arrays.copyOf(lefts, capacity);
            rights = Arrays.copyOf(rights, capacity);
        }
        kinds[size] = (byte) kind.ordinal();
        lefts[size] = left;
        rights[size] = right;
        return size++;
    }

    int append(Rational constant) {
        constants.add(constant);
        return append(Kind.CONSTANT, constants.size() - 1, 0);
    }

    int size() {
        return size;
    }

    Kind kind(int node) {
        return KINDS[kinds[node]];
    }

    int left(int node) {
        return lefts[node];
    }

    int right(int node) {
        return rights[node];
    }

    boolean isConstant(int node) {
        return kind(node) == Kind.CONSTANT;
    }

    Rational constant(int node) {
        return constants.get(lefts[node]);
    }

    List<Rational> constants() {
        return constants;
    }

    /** Counts how often the roots need each node: 0, 1, or 2 for more than once. */
    byte[] uses(int[] roots) {
        byte[] uses = new byte[size];
        for (int root : roots) {
            use(uses, root);
        }
        for (int node = size - 1; node >= 0; node--) {
            int operands = uses[node] == 0 ? 0 : kind(node).operands;
            if (operands > 0) {
                use(uses, lefts[node]);
            }
            if (operands > 1) {
                use(uses, rights[node]);
            }
        }
        return uses;
    }

    private static void use(byte[] uses, int node) {
        uses[node] = (byte) (uses[node] == 0 ? 1 : 2);
    }

    /** Returns a copy without the nodes that no root needs, and renumbers the roots in place. */
    Graph withoutDeadNodes(int[] roots) {
        byte[] uses = uses(roots);
        int live = 0;
        for (byte count : uses) {
            live += Integer.signum(count);
        }
        Graph copy = new Graph(live);
        int[] moved = new int[size];
        for (int node = 0; node < size; node++) {
            if (uses[node] > 0) {
                Kind kind = kind(node);
                int left = kind.operands > 0 ? moved[lefts[node]] : lefts[node];
                int right = kind.operands > 1 ? moved[rights[node]] : rights[node];
                moved[node] = kind == Kind.CONSTANT ? copy.append(constant(node)) : copy.append(kind, left, right);
            }
        }
        for (int i = 0; i < roots.length; i++) {
            roots[i] = moved[roots[i]];
        }
        return copy;
    }
}
