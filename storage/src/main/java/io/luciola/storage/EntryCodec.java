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
        return Decoder.checked(() -> read(in, fields.apply(in.word())));
    }

    private static JournalEntry read(Decoder in, PrimeField field) {
        boolean confirmed = in.flag();
        int variables = in.length(Long.BYTES);
        int size = in.length(1);
        int columns = in.length(Long.BYTES);
        int[] outputs = readOutputs(in, columns);
        BitSet poles = BitSet.valueOf(in.bytes());
        return new JournalEntry(
                new Batch(field, variables, size, in.words((long) size * variables), outputs),
                new Block(0, size, columns, in.words((long) size * columns), poles),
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

    private static int @Nullable [] readOutputs(Decoder in, int columns) {
        if (!in.flag()) {
            return null;
        }
        Decoder.require(in.count() == columns);
        int[] outputs = new int[columns];
        int filled = 0;
        while (filled < outputs.length) {
            int next = in.count();
            for (int left = in.count(); left > 0; left--) {
                Decoder.require(filled < columns && next >= 0);
                outputs[filled++] = next++;
            }
        }
        return outputs;
    }
}
