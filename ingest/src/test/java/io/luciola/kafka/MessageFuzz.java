package io.luciola.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.api.LuciolaException;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.linear.EliminationCodec;
import io.luciola.probe.Portable;
import io.luciola.run.ProgressListener;
import io.luciola.text.FunctionFile;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The target of {@code ops/fuzz message}: a message and the black box that may travel in it, with right checksums. */
public class MessageFuzz {
    private static final PrimeField FIELD = PrimeField.of(101);

    public static void fuzzerInitialize(String[] corpus) throws IOException {
        List<byte[]> seeds = new ArrayList<>(blackBoxes());
        InboxTest.MESSAGES.forEach(message -> seeds.add(Encoder.encode(message)));
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(Path.of(corpus[0], "seed" + i), seeds.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        new Decoder().decode(ByteBuffer.wrap(bytes));
        if (bytes.length > Integer.BYTES) {
            byte[] sealed = ByteBuffer.wrap(bytes.clone())
                    .putInt(bytes.length - Integer.BYTES, Frames.checksum(bytes))
                    .array();
            new Inbox(1 << 20, ProgressListener.NONE).open(sealed);
            try {
                evaluate(sealed);
            } catch (LuciolaException | Pole clearError) {
                // That is the right answer to most inputs.
            }
        }
    }

    @Test
    void theSeedsAreBlackBoxes() {
        assertThat(blackBoxes())
                .map(bytes -> evaluate(bytes)[0])
                .containsExactly(FIELD.div(22, 3), FIELD.div(FIELD.neg(3), 22));
    }

    /** A worker refuses a black box whose variables are not those of its job before it evaluates it. */
    private static long[] evaluate(byte[] bytes) {
        Portable box = EliminationCodec.decode(bytes);
        return box.variables() == 2 ? box.evaluate(FIELD, new long[] {2, 3}) : new long[0];
    }

    private static List<byte[]> blackBoxes() {
        byte[] circuit = FunctionFile.read("in", new StringReader("(x^3+7*x)/y; 1"), List.of(), 10)
                .circuit()
                .encode();
        int[] rows = {1, 2, 1, 0, 0, 1, 1, 1, 1, 1, 1, 1, 0, 0}; // an equation, a sum and its pattern
        ByteBuffer system = ByteBuffer.allocate(circuit.length + Integer.BYTES * (rows.length + 5));
        system.put("LELI".getBytes(StandardCharsets.US_ASCII))
                .putInt(1)
                .putInt(1)
                .putInt(circuit.length)
                .put(circuit);
        Arrays.stream(rows).forEach(system::putInt);
        return List.of(circuit, system.putInt(Frames.checksum(system.array())).array());
    }
}
