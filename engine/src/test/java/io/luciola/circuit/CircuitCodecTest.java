package io.luciola.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.LuciolaException;
import io.luciola.field.PrimeField;
import io.luciola.probe.Batch;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;

class CircuitCodecTest {
    private static final long PRIME = (1L << 50) - 27;
    private static final int POINTS = 20;

    /** (x + 2/3) / y, written from the grammar, with room for the checksum. */
    private static final byte[] FIRST_FORMAT = sealed(HexFormat.ofDelimiter(" ")
            .parseHex("4c 43 49 52 01 02 06 01 76 00 76 01 6b 01 02 01 03 2b 01 03 2f 03 2a 02 01 05 00 00 00 00"));

    @Test
    void theFirstFormatStaysReadable() {
        Circuit circuit = CircuitCodec.decode(FIRST_FORMAT);
        Batch batch = new Batch(PrimeField.of(101), 2, 1, new long[] {1, 2}, new int[] {0});
        assertThat(CircuitEvaluatorTest.evaluate(new CircuitEvaluator(circuit), batch))
                .containsExactly(List.of(85L)); // 6 * 85 = 5 + 5 * 101
        assertThat(CircuitCodec.encode(circuit)).isEqualTo(FIRST_FORMAT);
    }

    @Test
    void aCircuitComesBackWithItsValuesAndPoles() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            CircuitBuilder builder = trial % 3 == 0 ? CircuitBuilder.verbatim() : new CircuitBuilder();
            Circuit circuit = new RandomProgram(random).compile(builder);
            assertThat(values(CircuitCodec.decode(CircuitCodec.encode(circuit))))
                    .isEqualTo(values(circuit));
        }
    }

    @Test
    void everyCutAndEveryFlippedBitIsRefused() {
        for (int at = 0; at < FIRST_FORMAT.length; at++) {
            assertRefused(Arrays.copyOf(FIRST_FORMAT, at), "the circuit");
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                byte[] flipped = FIRST_FORMAT.clone();
                flipped[at] ^= (byte) (1 << bit);
                assertRefused(flipped, "the circuit");
            }
        }
    }

    @Test
    void aNewerFormatIsNamed() {
        byte[] newer = FIRST_FORMAT.clone();
        newer[4] = 2;
        assertRefused(sealed(newer), "format 2");
    }

    @Test
    void whateverIsAcceptedWithARightChecksumCanBeEvaluated() {
        Random random = new Random(2);
        int accepted = 0;
        int trials = 4000;
        for (int trial = 0; trial < trials; trial++) {
            byte[] bytes = CircuitCodec.encode(new RandomProgram(random).compile(CircuitBuilder.verbatim()));
            bytes[6 + random.nextInt(bytes.length - 6)] = (byte) random.nextInt(trial % 2 == 0 ? 8 : 256);
            try {
                Circuit circuit = CircuitCodec.decode(sealed(bytes));
                assertThat(values(circuit)).hasSize(POINTS);
                accepted++;
            } catch (LuciolaException refusal) {
                assertThat(refusal).hasMessageStartingWith("the circuit is damaged");
            }
        }
        assertThat(accepted).isBetween(trials / 10, trials - trials / 10);
    }

    private static List<List<Long>> values(Circuit circuit) {
        int[] all = IntStream.range(0, circuit.outputs()).toArray();
        Batch batch = CircuitEvaluatorTest.randomBatch(new Random(3), PRIME, POINTS, all);
        return CircuitEvaluatorTest.evaluate(new CircuitEvaluator(circuit), batch);
    }

    private static void assertRefused(byte[] bytes, String message) {
        assertThatThrownBy(() -> CircuitCodec.decode(bytes))
                .isInstanceOf(LuciolaException.class)
                .hasMessageContaining(message);
    }

    private static byte[] sealed(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, bytes.length - Integer.BYTES);
        return ByteBuffer.wrap(bytes)
                .putInt(bytes.length - Integer.BYTES, (int) crc.getValue())
                .array();
    }
}
