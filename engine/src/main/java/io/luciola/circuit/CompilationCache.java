package io.luciola.circuit;

import io.luciola.field.PrimeField;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** What the evaluators of one circuit compute once and share: its constants per field, and its pruned program. */
final class CompilationCache {
    private static final int FIELDS_KEPT = 4;

    /** A program and the outputs that it computes. */
    record Pruned(Program program, BitSet outputs) {
        boolean covers(int[] wanted) {
            for (int output : wanted) {
                if (!outputs.get(output)) {
                    return false;
                }
            }
            return true;
        }
    }

    private final Graph graph;
    private final int[] outputNodes;
    private final int[] allOutputs;
    private final Deque<Residues> recentFields = new ArrayDeque<>();
    private @Nullable Pruned complete;
    private @Nullable Pruned latest;

    CompilationCache(Graph graph, int[] outputNodes) {
        this.graph = graph;
        this.outputNodes = outputNodes;
        this.allOutputs = new int[outputNodes.length];
        Arrays.setAll(allOutputs, output -> output);
    }

    int[] allOutputs() {
        return allOutputs;
    }

    synchronized Residues residues(PrimeField field) {
        for (Residues residues : recentFields) {
            if (residues.field().equals(field)) {
                return residues;
            }
        }
        if (recentFields.size() == FIELDS_KEPT) {
            recentFields.removeLast();
        }
        recentFields.addFirst(new Residues(graph.constants(), field));
        return recentFields.getFirst();
    }

    /** Returns a program for the wanted outputs, and for at most as many others. */
    synchronized Pruned covering(int[] wanted) {
        if (latest != null && 2 * wanted.length > latest.outputs().cardinality() && latest.covers(wanted)) {
            return latest;
        }
        return exactly(2 * wanted.length > allOutputs.length ? allOutputs : wanted);
    }

    /** Returns the program for the wanted outputs and no others. */
    synchronized Pruned exactly(int[] wanted) {
        if (wanted.length == allOutputs.length) {
            if (complete == null) {
                complete = prune(wanted);
            }
            return complete;
        }
        if (latest == null || latest.outputs().cardinality() != wanted.length || !latest.covers(wanted)) {
            latest = prune(wanted);
        }
        return latest;
    }

    private Pruned prune(int[] wanted) {
        BitSet outputs = new BitSet();
        for (int output : wanted) {
            outputs.set(output);
        }
        return new Pruned(Scheduler.schedule(graph, outputNodes, wanted), outputs);
    }
}
