package io.luciola.kafka;

import io.luciola.kafka.Message.Announcement;
import io.luciola.kafka.Message.Echo;
import io.luciola.kafka.Message.Finished;
import io.luciola.kafka.Message.Heartbeat;
import io.luciola.kafka.Message.Held;
import io.luciola.kafka.Message.Pulse;
import io.luciola.kafka.Message.Request;
import io.luciola.kafka.Message.Values;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;

/** Writes the body of a message. Any change to it needs a new {@link Frames#VERSION}. */
final class Encoder {
    static final byte ANNOUNCEMENT = 1;
    static final byte PULSE = 2;
    static final byte FINISHED = 3;
    static final byte REQUEST = 4;
    static final byte VALUES = 5;
    static final byte HEARTBEAT = 6;
    static final byte ECHO = 7;
    static final int ALL_OUTPUTS = -1;

    private ByteBuffer buffer = ByteBuffer.allocate(256);

    private Encoder() {}

    static byte[] encode(Message message) {
        Encoder encoder = new Encoder();
        encoder.message(message);
        return Arrays.copyOf(encoder.buffer.array(), encoder.buffer.position());
    }

    private void message(Message message) {
        if (message instanceof Announcement job) {
            buffer.put(ANNOUNCEMENT);
            text(String.join(",", job.variables()));
            points(job.point());
            block(job.values());
            bytes(job.circuit());
        } else if (message instanceof Pulse pulse) {
            buffer.put(PULSE).putLong(pulse.session()).putLong(pulse.floor());
        } else if (message instanceof Finished) {
            buffer.put(FINISHED);
        } else if (message instanceof Request request) {
            buffer.put(REQUEST).putLong(request.session()).putLong(request.round());
            buffer.putLong(request.number()).putInt(request.first()).putInt(request.bunch());
            buffer.put((byte) (request.plenty() ? 1 : 0));
            points(request.points());
        } else if (message instanceof Values values) {
            buffer.put(VALUES).putLong(values.session()).putLong(values.round()).putLong(values.nanos());
            points(values.points());
            block(values.block());
        } else if (message instanceof Heartbeat beat) {
            heartbeat(beat);
        } else if (message instanceof Echo echo) {
            buffer.put(ECHO).putLong(echo.session());
        }
    }

    private void heartbeat(Heartbeat beat) {
        buffer.put(HEARTBEAT).putLong(beat.worker()).putInt(beat.threads());
        text(beat.condition().name());
        text(beat.name());
        room(Integer.BYTES).putInt(beat.held().size());
        for (Held held : beat.held()) {
            room(3 * Long.BYTES).putLong(held.session()).putLong(held.number()).putLong(held.digest());
        }
    }

    private void points(Batch batch) {
        room(Long.BYTES * (3L + (long) batch.size() * batch.variables()));
        buffer.putLong(batch.field().prime()).putInt(batch.variables()).putInt(batch.size());
        for (int point = 0; point < batch.size(); point++) {
            for (int v = 0; v < batch.variables(); v++) {
                buffer.putLong(batch.coordinate(point, v));
            }
        }
        int[] outputs = batch.outputs();
        if (outputs == null) {
            buffer.putInt(ALL_OUTPUTS);
            return;
        }
        int lowest = outputs.length == 0 ? 0 : outputs[0];
        BitSet wanted = new BitSet();
        for (int output : outputs) {
            wanted.set(output - lowest);
        }
        buffer.putInt(lowest);
        bytes(wanted.toByteArray());
    }

    private void block(Block block) {
        BitSet poles = new BitSet();
        for (int point = 0; point < block.size(); point++) {
            poles.set(point, block.isPole(point));
        }
        room(2 * Integer.BYTES).putInt(block.first()).putInt(block.columns());
        bytes(poles.toByteArray());
        room((long) Long.BYTES * block.size() * block.columns());
        for (int column = 0; column < block.columns(); column++) {
            for (int point = 0; point < block.size(); point++) {
                buffer.putLong(poles.get(point) ? 0 : block.value(point, column));
            }
        }
    }

    private void text(String text) {
        bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    private void bytes(byte[] bytes) {
        room((long) Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    }

    private ByteBuffer room(long bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(Math.toIntExact(2L * buffer.position() + bytes))
                    .put(buffer.flip());
        }
        return buffer;
    }
}
