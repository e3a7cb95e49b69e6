package io.luciola.storage;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads what {@link Encoder} wrote. A checksum has vouched for the bytes, but no length is believed. */
final class Decoder {
    private static final String MALFORMED =
            "the store has a record that Luciola has not written: its checksum is right, but its content is not";

    private final byte[] bytes;
    private int position;

    Decoder(byte[] bytes, int position) {
        this.bytes = bytes;
        this.position = position;
    }

    /** Runs a decoder, and blames the record for what the constructors refuse. */
    static <T> T checked(Supplier<T> decoder) {
        try {
            return decoder.get();
        } catch (IllegalArgumentException refused) {
            throw new LuciolaException(MALFORMED, refused);
        }
    }

    static void require(boolean condition) {
        if (!condition) {
            throw new LuciolaException(MALFORMED);
        }
    }

    /** Reads the number of things that take at least so many bytes each. */
    int length(long bytesEach) {
        int length = count();
        require(length >= 0 && length * bytesEach <= bytes.length - position);
        return length;
    }

    /** Passes the number of the format in which the rest is written. */
    Decoder version() {
        int version = count();
        if (version != StoreDirectory.FORMAT) {
            throw new InputException("the store has a record in format " + version + ", which needs a newer Luciola");
        }
        return this;
    }

    int count() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            require(position < bytes.length && shift < Integer.SIZE);
            byte next = bytes[position++];
            value |= (next & 0x7f) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    boolean flag() {
        return count() != 0;
    }

    long word() {
        return words(1)[0];
    }

    long[] words(long wanted) {
        require(wanted <= (bytes.length - position) / Long.BYTES);
        int count = (int) wanted;
        long[] values = new long[count];
        ByteBuffer.wrap(bytes, position, Long.BYTES * count)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asLongBuffer()
                .get(values);
        position += Long.BYTES * count;
        return values;
    }

    byte[] bytes() {
        int length = length(1);
        position += length;
        return Arrays.copyOfRange(bytes, position - length, position);
    }

    BigInteger integer() {
        int length = length(1);
        position += length;
        require(length > 0);
        return new BigInteger(bytes, position - length, length);
    }

    String string() {
        char[] units = new char[length(1)];
        for (int i = 0; i < units.length; i++) {
            units[i] = (char) count();
        }
        return new String(units);
    }

    List<String> strings() {
        List<String> values = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            values.add(string());
        }
        return List.copyOf(values);
    }

    Map<String, String> map() {
        Map<String, String> values = new LinkedHashMap<>();
        for (int left = count(); left > 0; left--) {
            values.put(string(), string());
        }
        return values;
    }
}
