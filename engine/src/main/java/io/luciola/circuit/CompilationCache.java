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

    // Scheduling an operation costs as much as running it at so many points, and a pass as much as so many at least.
    private static final int POINTS_PER_PRUNING = 500;
    private static final int POINTS_PER_PASS = 16;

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
    private long pointsWithTooMuch;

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

    /** Returns a program that has the wanted outputs for some points. It is pruned once that would have paid. */
    synchronized Pruned covering(int[] wanted, int points) {
        Pruned known = latest != null && latest.covers(wanted) ? latest : exactly(allOutputs);
        boolean oversized = 2 * wanted.length <= known.outputs().cardinality();
        pointsWithTooMuch = oversized ? pointsWithTooMuch + Math.max(points, POINTS_PER_PASS) : 0;
        return pointsWithTooMuch > POINTS_PER_PRUNING ? exactly(wanted) : known;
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
            pointsWithTooMuch = 0;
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
