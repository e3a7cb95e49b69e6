package io.luciola.circuit;

import io.luciola.probe.Batch;
import java.util.BitSet;

/** Runs programs on registers that have a lane for each point. It keeps its registers between runs. */
interface Machine {
    /** The points of one run, and the place for their values. */
    final class Pass {
        final Batch batch;
        final int first;
        final int size;
        /** The column of each output of the circuit, or -1 if it is not wanted. */
        final int[] columns;
        /** Column after column. */
        final long[] values;

        final BitSet poles = new BitSet();

        Pass(Batch batch, int first, int size, int[] columns, int columnCount) {
            this.batch = batch;
            this.first = first;
            this.size = size;
            this.columns = columns;
            this.values = new long[size * columnCount];
        }
    }

    /** Fills in the values and poles of a pass. Every constant of the program must have a residue. */
    void run(Program program, Residues residues, Pass pass);
}
