package io.luciola.kafka;

import java.nio.ByteBuffer;
import java.util.random.RandomGenerator;
import java.util.zip.CRC32C;

/**
 * Cuts a message into records that a broker takes.
 *
 * <pre>
 * record = "LUCI" version:1 job:8 message:8 index:4 count:4 payload checksum:4
 * </pre>
 *
 * The checksum is the CRC-32C of all before it. Magic, version and checksum keep their places in every version.
 */
final class Frames {
    static final int MAGIC = 0x4C554349;
    static final byte VERSION = 1;
    static final int PAYLOAD_BYTES = 900 << 10;
    static final int HEADER_BYTES = 29;
    static final int CHECKSUM_BYTES = 4;

    private final Transport transport;
    private long nextMessage;

    Frames(Transport transport, RandomGenerator random) {
        this.transport = transport;
        this.nextMessage = random.nextLong();
    }

    /** Returns the size of the message in bytes. */
    int send(Topic topic, long job, Message message) {
        byte[] body = Encoder.encode(message);
        long id = nextMessage++;
        int count = (body.length - 1) / PAYLOAD_BYTES + 1;
        for (int index = 0; index < count; index++) {
            int length = Math.min(PAYLOAD_BYTES, body.length - index * PAYLOAD_BYTES);
            ByteBuffer record = ByteBuffer.allocate(HEADER_BYTES + length + CHECKSUM_BYTES);
            record.putInt(MAGIC).put(VERSION).putLong(job).putLong(id);
            record.putInt(index).putInt(count).put(body, index * PAYLOAD_BYTES, length);
            transport.send(topic, record.putInt(checksum(record.array())).array());
        }
        return body.length;
    }

    static int checksum(byte[] record) {
        CRC32C crc = new CRC32C();
        crc.update(record, 0, record.length - CHECKSUM_BYTES);
        return (int) crc.getValue();
    }
}
