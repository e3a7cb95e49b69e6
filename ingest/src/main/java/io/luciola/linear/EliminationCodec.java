package io.luciola.linear;

import io.luciola.api.LuciolaException;
import io.luciola.circuit.Circuit;
import io.luciola.circuit.CircuitCodec;
import io.luciola.probe.Portable;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * Turns an elimination into bytes that any later release reads, and that a reader need not trust.
 *
 * <pre>
 * elimination = "LELI" version masters length circuit rows rows rows checksum
 * rows        = count (length (column coefficient)*)*       equations, sums and pattern
 * </pre>
 *
 * Numbers have four bytes, the highest first. The checksum is the CRC-32C of all before it.
 */
public final class EliminationCodec {
    private static final int MAGIC = 0x4C454C49;
    private static final int VERSION = 1;
    private static final int FIXED_WORDS = 8;

    private EliminationCodec() {}

    /** Reads an elimination or a circuit, and throws a {@link LuciolaException} that says what is wrong with it. */
    public static Portable decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (bytes.length < FIXED_WORDS * Integer.BYTES || in.getInt() != MAGIC) {
            return CircuitCodec.decode(bytes);
        }
        int version = in.getInt();
        if (version > VERSION) {
            throw new LuciolaException(
                    "the linear system has format " + version + ", and this release of Luciola reads up to " + VERSION);
        }
        int end = bytes.length - Integer.BYTES;
        require(in.getInt(end) == checksum(bytes), "its checksum does not match");
        try {
            return read(in.limit(end));
        } catch (BufferUnderflowException e) {
            throw damaged("it is cut short");
        }
    }

    static byte[] encode(Elimination elimination) {
        byte[] circuit = elimination.coefficients().encode();
        List<Rows> parts = List.of(elimination.equations(), elimination.sums(), elimination.pattern());
        long words = FIXED_WORDS;
        for (Rows rows : parts) {
            words += rows.size() + 2L * rows.start(rows.size());
        }
        long length = Integer.BYTES * words + circuit.length;
        if (length > Integer.MAX_VALUE - FIXED_WORDS) {
            throw new LuciolaException("the linear system exceeds the 2 GB that its encoding can hold");
        }
        ByteBuffer out = ByteBuffer.allocate((int) length).putInt(MAGIC).putInt(VERSION);
        out.putInt(elimination.masters()).putInt(circuit.length).put(circuit);
        parts.forEach(rows -> write(rows, out));
        return out.putInt(checksum(out.array())).array();
    }

    private static void write(Rows rows, ByteBuffer out) {
        out.putInt(rows.size());
        for (int row = 0; row < rows.size(); row++) {
            out.putInt(rows.end(row) - rows.start(row));
            for (int term = rows.start(row); term < rows.end(row); term++) {
                out.putInt(rows.column(term)).putInt(rows.coefficient(term));
            }
        }
    }

    private static Elimination read(ByteBuffer in) {
        int masters = below(in.remaining(), in);
        byte[] circuit = new byte[below(in.remaining(), in)];
        in.get(circuit);
        Circuit coefficients = CircuitCodec.decode(circuit);
        int size = below(in.remaining(), in);
        Rows equations = rows(in, size, masters + size, coefficients.outputs());
        Rows sums = rows(in, in.getInt(), masters + size, coefficients.outputs());
        Rows pattern = rows(in, in.getInt(), masters, 1);
        require(pattern.size() == sums.size() && !in.hasRemaining(), "its parts do not fit together");
        return new Elimination(coefficients, masters, equations, sums, pattern);
    }

    private static Rows rows(ByteBuffer in, int size, int columns, int coefficients) {
        Rows rows = new Rows();
        while (rows.size() < size) {
            for (int left = in.getInt(); left > 0; left--) {
                rows.add(below(columns, in), below(coefficients, in));
            }
            rows.endRow();
        }
        return rows;
    }

    private static int below(int bound, ByteBuffer in) {
        int number = in.getInt();
        require(number >= 0 && number < bound, "a number is out of range");
        return number;
    }

    private static int checksum(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) crc.getValue();
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw damaged(fault);
        }
    }

    private static LuciolaException damaged(String fault) {
        return new LuciolaException("the linear system is damaged: " + fault);
    }
}
