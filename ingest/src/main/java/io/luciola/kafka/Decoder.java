package io.luciola.kafka;

import io.luciola.field.PrimeField;
import io.luciola.kafka.Message.Announcement;
import io.luciola.kafka.Message.Condition;
import io.luciola.kafka.Message.Echo;
import io.luciola.kafka.Message.Finished;
import io.luciola.kafka.Message.Heartbeat;
import io.luciola.kafka.Message.Held;
import io.luciola.kafka.Message.Pulse;
import io.luciola.kafka.Message.Request;
import io.luciola.kafka.Message.Values;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Encoder} writes. It believes no length that the bytes at hand do not bear out. */
final class Decoder {
    /** The wanted outputs take a bit each, and a request must fit into one record. */
    static final int MOST_OUTPUTS = 1 << 22;

    static final int MOST_POINTS = 1 << 15;
    static final int MOST_THREADS = 1 << 12;

    private static final int LONGEST_NAME = 200;

    // Testing a prime costs more than reading a small message.
    private @Nullable PrimeField lastField;

    /** Returns nothing for bytes that are no message. */
    Optional<Message> decode(ByteBuffer in) {
        try {
            Message message = message(in);
            return in.hasRemaining() ? Optional.empty() : Optional.of(message);
        } catch (IllegalArgumentException | BufferUnderflowException malformed) {
            return Optional.empty();
        }
    }

    private Message message(ByteBuffer in) {
        return switch (in.get()) {
            case Encoder.ANNOUNCEMENT -> announcement(in);
            case Encoder.PULSE -> new Pulse(in.getLong(), in.getLong());
            case Encoder.FINISHED -> new Finished();
            case Encoder.REQUEST -> request(in);
            case Encoder.VALUES -> values(in);
            case Encoder.HEARTBEAT -> heartbeat(in);
            case Encoder.ECHO -> new Echo(in.getLong());
            default -> throw new IllegalArgumentException();
        };
    }

    private Announcement announcement(ByteBuffer in) {
        String names = text(in, Frames.PAYLOAD_BYTES);
        List<String> variables = names.isEmpty() ? List.of() : List.of(names.split(",", -1));
        Batch point = points(in);
        Block values = block(in, point);
        require(point.size() == 1 && point.outputs() == null && point.variables() == variables.size());
        require(!values.isPole(0));
        return new Announcement(variables, point, values, bytes(in, Integer.MAX_VALUE));
    }

    private Request request(ByteBuffer in) {
        return new Request(in.getLong(), in.getLong(), in.getLong(), position(in), size(in), in.get() != 0, points(in));
    }

    private Values values(ByteBuffer in) {
        long session = in.getLong();
        long round = in.getLong();
        long nanos = in.getLong();
        require(nanos >= 0);
        Batch points = points(in);
        return new Values(session, round, nanos, points, block(in, points));
    }

    private static Heartbeat heartbeat(ByteBuffer in) {
        long worker = in.getLong();
        int threads = within(in.getInt(), 1, MOST_THREADS);
        Condition condition = Condition.valueOf(text(in, LONGEST_NAME));
        String name = text(in, LONGEST_NAME);
        List<Held> held = new ArrayList<>();
        for (int left = within(in.getInt(), 0, 2 * threads); left > 0; left--) {
            held.add(new Held(in.getLong(), in.getLong(), in.getLong()));
        }
        return new Heartbeat(worker, name, condition, threads, held);
    }

    private Batch points(ByteBuffer in) {
        long prime = in.getLong();
        PrimeField field = lastField != null && lastField.prime() == prime ? lastField : PrimeField.of(prime);
        lastField = field;
        int variables = within(in.getInt(), 0, Integer.MAX_VALUE);
        int size = size(in);
        long[] coordinates = residues(in, (long) variables * size, prime);
        int lowest = within(in.getInt(), Encoder.ALL_OUTPUTS, MOST_OUTPUTS);
        int[] outputs = lowest == Encoder.ALL_OUTPUTS
                ? null
                : BitSet.valueOf(bytes(in, MOST_OUTPUTS / Byte.SIZE)).stream()
                        .map(bit -> lowest + bit)
                        .toArray();
        return new Batch(field, variables, size, coordinates, outputs);
    }

    private static Block block(ByteBuffer in, Batch points) {
        int first = position(in);
        int columns = within(in.getInt(), 0, MOST_OUTPUTS);
        BitSet poles = BitSet.valueOf(bytes(in, MOST_POINTS / Byte.SIZE));
        require(poles.length() <= points.size());
        long[] values =
                residues(in, (long) columns * points.size(), points.field().prime());
        return new Block(first, points.size(), columns, values, poles);
    }

    private static long[] residues(ByteBuffer in, long count, long prime) {
        require(count <= in.remaining() / Long.BYTES);
        long[] residues = new long[(int) count];
        in.asLongBuffer().get(residues);
        in.position(in.position() + residues.length * Long.BYTES);
        for (long residue : residues) {
            require(residue >= 0 && residue < prime);
        }
        return residues;
    }

    /** Texts end up on terminals. */
    private static String text(ByteBuffer in, int most) {
        return new String(bytes(in, most), StandardCharsets.UTF_8).replaceAll("\\p{Cc}", "?");
    }

    private static byte[] bytes(ByteBuffer in, int most) {
        int length = in.getInt();
        byte[] bytes = new byte[within(length, 0, Math.min(most, in.remaining()))];
        in.get(bytes);
        return bytes;
    }

    private static int position(ByteBuffer in) {
        return within(in.getInt(), 0, Integer.MAX_VALUE - MOST_POINTS);
    }

    private static int size(ByteBuffer in) {
        return within(in.getInt(), 1, MOST_POINTS);
    }

    private static int within(int number, int least, int most) {
        require(number >= least && number <= most);
        return number;
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException();
        }
    }
}
