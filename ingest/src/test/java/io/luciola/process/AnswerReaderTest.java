package io.luciola.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.PrimeField;
import io.luciola.process.AnswerReader.Answer;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerReaderTest {
    private static final PrimeField FIELD = PrimeField.of(9223372036854775783L);

    @ParameterizedTest
    @ValueSource(longs = {101, 2147483647, 9223372036854775783L})
    void reducesIntegersOfAnySizeAsBigIntegerDoes(long prime) {
        Random random = new Random(prime);
        List<List<BigInteger>> lines = Stream.of(1, 20_000, 3, 5_000, 1)
                .map(length -> Stream.generate(() -> new BigInteger(random.nextInt(55, 72), random))
                        .map(number -> random.nextBoolean() ? number : number.negate())
                        .limit(length)
                        .toList())
                .toList();
        AnswerReader reader = reader(lines.stream()
                .map(line -> line.stream().map(BigInteger::toString).collect(joining(" ", "", "\n")))
                .collect(joining()));
        for (List<BigInteger> line : lines) {
            assertThat(reader.next(PrimeField.of(prime))).isEqualTo(Answer.VALUES);
            assertThat(Arrays.copyOf(reader.values(), reader.count()))
                    .isEqualTo(line.stream()
                            .mapToLong(number ->
                                    number.mod(BigInteger.valueOf(prime)).longValue())
                            .toArray());
        }
        assertThat(reader.next(FIELD)).isEqualTo(Answer.END);
    }

    @Test
    void toleratesTabsAndCarriageReturns() {
        AnswerReader reader = reader(" 1\t+2  -0 \r\n\tundefined\r\n");
        assertThat(reader.next(FIELD)).isEqualTo(Answer.VALUES);
        assertThat(Arrays.copyOf(reader.values(), reader.count())).containsExactly(1, 2, 0);
        assertThat(reader.next(FIELD)).isEqualTo(Answer.UNDEFINED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "1.0", "1e5", "1/2", "1,2", "0x1f", "-", "1-2", "--1", "1 undefined", "nan"})
    void rejectsWhatIsNoInteger(String line) {
        assertThat(reader(line + "\n").next(FIELD)).isEqualTo(Answer.RUBBISH);
    }

    @Test
    void doesNotTrustALineThatWasCutShort() {
        assertThat(reader("12345").next(FIELD)).isEqualTo(Answer.END);
    }

    @Test
    void quotesTheFaultyPartOfALongLine() {
        AnswerReader reader = reader("1 ".repeat(1000) + "oops" + " 2".repeat(1000) + "\n");
        assertThat(reader.next(FIELD)).isEqualTo(Answer.RUBBISH);
        assertThat(reader.quote()).startsWith("\"... oops 2").endsWith(" ...\"").hasSizeLessThan(100);
    }

    private static AnswerReader reader(String text) {
        return new AnswerReader(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }
}
