package io.luciola.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalTest {
    @Test
    void agreesWithBigInteger() {
        Random random = new Random(1);
        for (int length = 1; length < 10_000; length += 1 + length / 50) {
            String mixed = new BigInteger(3 * length, random).toString();
            for (String digits : List.of("9".repeat(length), "0".repeat(length), mixed)) {
                assertThat(Decimal.parse(digits)).isEqualTo(new BigInteger(digits));
            }
        }
    }
}
