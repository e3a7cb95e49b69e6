package io.luciola.storage;

import io.luciola.api.InputException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what {@link Encoder} wrote, from bytes whose checksum has been verified. */
final class Decoder {
    private final byte[] bytes;
    private int position;

    Decoder(byte[] bytes, int position) {
        this.bytes = bytes;
        this.position = position;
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

    long[] words(int count) {
        long[] values = new long[count];
        ByteBuffer.wrap(bytes, position, Long.BYTES * count)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asLongBuffer()
                .get(values);
        position += Long.BYTES * count;
        return values;
    }

    byte[] bytes() {
        int length = count();
        position += length;
        return Arrays.copyOfRange(bytes, position - length, position);
    }

    BigInteger integer() {
        int length = count();
        position += length;
        return new BigInteger(bytes, position - length, length);
    }

    String string() {
        char[] units = new char[count()];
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
