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
        out.bytes(values.poles().get(0, size).toByteArray());
        out.words(points.coordinates(), size * points.variables());
        out.words(withZerosAtPoles(values), size * values.columns());
    }

    private static long[] withZerosAtPoles(Block values) {
        if (values.poles().isEmpty()) {
            return values.values();
        }
        long[] residues = values.values().clone();
        for (int i = 0; i < values.size() * values.columns(); i++) {
            residues[i] = values.isPole(i % values.size()) ? 0 : residues[i];
        }
        return residues;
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
