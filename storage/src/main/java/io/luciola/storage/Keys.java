package io.luciola.storage;

import java.nio.ByteBuffer;

/** The keys of the database. Each starts with its kind and a prime counter, and they sort by those. */
final class Keys {
    static final byte COUNTER = 'c';
    static final byte LIFTING = 'l';
    static final byte OUTPUTS = 'o';
    static final byte PROGRESS = 'p';
    /** The last kind, so that a growing journal only ever adds table files and never has them rewritten. */
    static final byte JOURNAL = 'z';

    private static final int PREFIX = 1 + Integer.BYTES;

    private Keys() {}

    static byte[] of(byte kind, int primeCounter) {
        return ByteBuffer.allocate(PREFIX).put(kind).putInt(primeCounter).array();
    }

    static byte[] of(byte kind, int primeCounter, String tag) {
        return new Encoder().raw(of(kind, primeCounter)).string(tag).toBytes();
    }

    static byte[] ofEntry(int primeCounter, long number) {
        return ByteBuffer.allocate(PREFIX + Long.BYTES)
                .put(JOURNAL)
                .putInt(primeCounter)
                .putLong(number)
                .array();
    }

    static byte kind(byte[] key) {
        return key[0];
    }

    static int primeCounter(byte[] key) {
        return ByteBuffer.wrap(key).getInt(1);
    }

    static String tag(byte[] key) {
        return new Decoder(key, PREFIX).string();
    }

    static long number(byte[] key) {
        return ByteBuffer.wrap(key).getLong(PREFIX);
    }
}
