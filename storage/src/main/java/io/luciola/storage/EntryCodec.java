package io.luciola.storage;

import io.luciola.field.PrimeField;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.run.JournalEntry;
import java.util.BitSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The encoding of points and their values. */
final class EntryCodec {
    private EntryCodec() {}

    static void write(JournalEntry entry, Encoder out) {
        Batch points = entry.points();
        Block values = entry.values();
        int size = points.size();
        out.word(points.field().prime()).flag(entry.confirmed());
        out.count(points.variables()).count(size).count(values.columns());
        writeOutputs(points.outputs(), out);
        BitSet poles = new BitSet();
        long[] coordinates = new long[size * points.variables()];
        long[] residues = new long[size * values.columns()];
        for (int point = 0; point < size; point++) {
            System.arraycopy(points.point(point), 0, coordinates, point * points.variables(), points.variables());
            if (values.isPole(point)) {
                poles.set(point);
            } else {
                copyRow(values, point, residues);
            }
        }
        out.bytes(poles.toByteArray()).words(coordinates).words(residues);
    }

    private static void copyRow(Block values, int point, long[] residues) {
        for (int column = 0; column < values.columns(); column++) {
            residues[column * values.size() + point] = values.value(point, column);
        }
    }

    /** @param fields gives the field of a prime, which is costly to make for each of many small entries */
    static JournalEntry read(Decoder in, Function<Long, PrimeField> fields) {
        PrimeField field = fields.apply(in.word());
        boolean confirmed = in.flag();
        int variables = in.count();
        int size = in.count();
        int columns = in.count();
        int[] outputs = readOutputs(in);
        BitSet poles = BitSet.valueOf(in.bytes());
        return new JournalEntry(
                new Batch(field, variables, size, in.words(size * variables), outputs),
                new Block(0, size, columns, in.words(size * columns), poles),
                confirmed);
    }

    /** Writes runs of consecutive positions. */
    private static void writeOutputs(int @Nullable [] outputs, Encoder out) {
        out.flag(outputs != null);
        if (outputs == null) {
            return;
        }
        out.count(outputs.length);
        int start = 0;
        for (int end = 1; end <= outputs.length; end++) {
            if (end == outputs.length || outputs[end] != outputs[end - 1] + 1) {
                out.count(outputs[start]).count(end - start);
                start = end;
            }
        }
    }

    private static int @Nullable [] readOutputs(Decoder in) {
        if (!in.flag()) {
            return null;
        }
        int[] outputs = new int[in.count()];
        int filled = 0;
        while (filled < outputs.length) {
            int next = in.count();
            for (int left = in.count(); left > 0; left--) {
                outputs[filled++] = next++;
            }
        }
        return outputs;
    }
}
