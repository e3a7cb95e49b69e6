package io.luciola.circuit;

import io.luciola.circuit.Graph.Kind;
import io.luciola.field.Rational;
import java.util.HashMap;
import java.util.Map;

/** Adds nodes to a graph unless it has them already, so that common subexpressions are one node. */
final class NodeIndex {
    private final Graph graph;
    private final Map<Rational, Integer> constants = new HashMap<>();
    private int[] slots = new int[256]; // open addressing; a node plus one, or 0 where free

    NodeIndex(Graph graph) {
        this.graph = graph;
    }

    int intern(Rational constant) {
        Integer known = constants.putIfAbsent(constant, graph.size());
        return known == null ? graph.append(constant) : known;
    }

    int intern(Kind kind, int left, int right) {
        while (graph.size() > slots.length / 3 * 2) {
            grow();
        }
        int slot = slotOf(kind, left, right);
        if (slots[slot] == 0) {
            slots[slot] = graph.append(kind, left, right) + 1;
        }
        return slots[slot] - 1;
    }

    @SuppressWarnings("EnumOrdinal") // as a hash that is the same in every run
    private int slotOf(Kind kind, int left, int right) {
        long hash = (left * 0x9E3779B97F4A7C15L + right * 8L + kind.ordinal()) * 0xBF58476D1CE4E5B9L;
        int mask = slots.length - 1;
        for (int slot = (int) (hash >>> 33) & mask; ; slot = (slot + 1) & mask) {
            int node = slots[slot] - 1;
            if (node < 0 || (graph.left(node) == left && graph.right(node) == right && graph.kind(node) == kind)) {
                return slot;
            }
        }
    }

    private void grow() {
        slots = new int[Math.multiplyExact(slots.length, 2)];
        for (int node = 0; node < graph.size(); node++) {
            if (!graph.isConstant(node)) {
                slots[slotOf(graph.kind(node), graph.left(node), graph.right(node))] = node + 1;
            }
        }
    }
}
