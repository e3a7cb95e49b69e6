package io.luciola.storage;

import io.luciola.api.LuciolaException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Writes the primitives of the format, which {@link Decoder} reads. */
final class Encoder {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final int LONGEST_COUNT = 5;
    /** A cold JVM compiles a method that is called often sooner than one long loop. */
    private static final int RUN = 64;

    private byte[] bytes = new byte[64];
    private int size;

    /** Writes an unsigned number, seven bits to a byte, the lowest first. */
    Encoder count(int value) {
        if (bytes.length - size < LONGEST_COUNT) {
            reserve(LONGEST_COUNT);
        }
        int rest = value;
        for (; (rest & ~0x7f) != 0; rest >>>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    Encoder counts(int[] values) {
        for (int from = 0; from < values.length; from += RUN) {
            counts(values, from, Math.min(values.length, from + RUN));
        }
        return this;
    }

    private void counts(int[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            count(values[i]);
        }
    }

    Encoder flag(boolean value) {
        return count(value ? 1 : 0);
    }

    Encoder word(long value) {
        return words(new long[] {value}, 1);
    }

    Encoder words(long[] values, int count) {
        reserve((long) Long.BYTES * count);
        ByteBuffer.wrap(bytes, size, bytes.length - size)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asLongBuffer()
                .put(values, 0, count);
        size += Long.BYTES * count;
        return this;
    }

    Encoder raw(byte[] values) {
        reserve(values.length);
        System.arraycopy(values, 0, bytes, size, values.length);
        size += values.length;
        return this;
    }

    Encoder bytes(byte[] values) {
        return count(values.length).raw(values);
    }

    Encoder integer(BigInteger value) {
        int length = value.bitLength() / Byte.SIZE + 1;
        if (length > Long.BYTES) {
            return bytes(value.toByteArray());
        }
        count(length).reserve(length);
        long word = value.longValue();
        for (int shift = Byte.SIZE * (length - 1); shift >= 0; shift -= Byte.SIZE) {
            bytes[size++] = (byte) (word >> shift);
        }
        return this;
    }

    /** Writes UTF-16 units, since UTF-8 would give some distinct strings the same bytes. */
    Encoder string(String value) {
        count(value.length());
        for (int i = 0; i < value.length(); i++) {
            count(value.charAt(i));
        }
        return this;
    }

    Encoder strings(List<String> values) {
        count(values.size());
        for (String value : values) {
            string(value);
        }
        return this;
    }

    Encoder map(Map<String, String> values) {
        count(values.size());
        for (Map.Entry<String, String> entry : values.entrySet()) {
            string(entry.getKey()).string(entry.getValue());
        }
        return this;
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    private void reserve(long more) {
        if (size + more > LARGEST_ARRAY) {
            throw new LuciolaException(
                    "a function or a block of probes is beyond the 2 GB that a store can keep of one");
        }
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(LARGEST_ARRAY, size + more + size + Long.BYTES));
        }
    }
}
