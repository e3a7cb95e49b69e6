package io.luciola.circuit;

import io.luciola.circuit.Graph.Kind;
import io.luciola.field.Rational;

/** Adds nodes to a graph unless it has them already, so that common subexpressions are one node. */
final class NodeIndex {
    private final Graph graph;
    private int[] slots = {}; // open addressing; a node plus one, or 0 where free

    NodeIndex(Graph graph) {
        this.graph = graph;
    }

    int intern(Rational constant) {
        makeRoom();
        int slot = slotOf(constant);
        if (slots[slot] == 0) {
            slots[slot] = graph.append(constant) + 1;
        }
        return slots[slot] - 1;
    }

    int intern(Kind kind, int left, int right) {
        makeRoom();
        int slot = slotOf(kind, left, right);
        if (slots[slot] == 0) {
            slots[slot] = graph.append(kind, left, right) + 1;
        }
        return slots[slot] - 1;
    }

    @SuppressWarnings("EnumOrdinal") // as a hash that is the same in every run
    private int slotOf(Kind kind, int left, int right) {
        long hash = left * 0x9E3779B97F4A7C15L + right * 8L + kind.ordinal();
        for (int slot = firstSlot(hash); ; slot = nextSlot(slot)) {
            int node = slots[slot] - 1;
            if (node < 0 || (graph.left(node) == left && graph.right(node) == right && graph.kind(node) == kind)) {
                return slot;
            }
        }
    }

    private int slotOf(Rational constant) {
        for (int slot = firstSlot(constant.hashCode()); ; slot = nextSlot(slot)) {
            int node = slots[slot] - 1;
            if (node < 0 || (graph.isConstant(node) && graph.constant(node).equals(constant))) {
                return slot;
            }
        }
    }

    private int firstSlot(long hash) {
        return (int) ((hash * 0xBF58476D1CE4E5B9L) >>> 33) & (slots.length - 1);
    }

    private int nextSlot(int slot) {
        return (slot + 1) & (slots.length - 1);
    }

    /** Frees the table, which the next node brings back. */
    void release() {
        slots = new int[0];
    }

    private void makeRoom() {
        if (graph.size() >= slots.length / 3 * 2) {
            rebuild();
        }
    }

    private void rebuild() {
        release();
        int least = Math.max(128, graph.size() + graph.size() / 2 + 3);
        slots = new int[Math.multiplyExact(Integer.highestOneBit(least), 2)];
        for (int node = 0; node < graph.size(); node++) {
            int slot = graph.isConstant(node)
                    ? slotOf(graph.constant(node))
                    : slotOf(graph.kind(node), graph.left(node), graph.right(node));
            slots[slot] = node + 1;
        }
    }
}
