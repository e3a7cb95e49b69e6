package io.luciola.storage;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A value of the database. It has a mark, its length, its own key and a checksum, so that it can be found and trusted
 * in a file whose structure is lost.
 */
record Envelope(byte[] key, byte[] bytes) {
    static final int MARK = 0xf14c7563;
    static final int HEADER = 2 * Integer.BYTES;

    private static final int CHECKSUM = Integer.BYTES;

    static Envelope seal(byte[] key, Consumer<Encoder> content) {
        Encoder out = new Encoder().raw(new byte[HEADER]).bytes(key).count(StoreDirectory.FORMAT);
        content.accept(out);
        byte[] bytes = out.raw(new byte[CHECKSUM]).toBytes();
        ByteBuffer buffer = ByteBuffer.wrap(bytes).putInt(MARK).putInt(bytes.length);
        buffer.putInt(bytes.length - CHECKSUM, SealedFile.checksum(bytes, bytes.length - CHECKSUM));
        return new Envelope(key, bytes);
    }

    /** Returns the envelope in these bytes, if it is intact. */
    static Optional<Envelope> open(byte[] bytes) {
        int end = bytes.length - CHECKSUM;
        return end > HEADER && ByteBuffer.wrap(bytes).getInt(end) == SealedFile.checksum(bytes, end)
                ? Optional.of(new Envelope(new Decoder(bytes, HEADER).bytes(), bytes))
                : Optional.empty();
    }

    int checksum() {
        return ByteBuffer.wrap(bytes).getInt(bytes.length - CHECKSUM);
    }

    Decoder content() {
        Decoder in = new Decoder(bytes, HEADER);
        in.bytes();
        return in.version();
    }
}
