package io.luciola.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.poly.RandomAlgebra;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimeFieldTest {
    @ParameterizedTest
    @ValueSource(
            longs = {3, 509, Integer.MAX_VALUE, (1L << 50) - 27, (1L << 62) - 57, (1L << 62) + 135, Long.MAX_VALUE - 24
            })
    void agreesWithBigInteger(long prime) {
        PrimeField field = PrimeField.of(prime);
        BigInteger modulus = big(prime);
        long[] values = LongStream.concat(
                        LongStream.of(0, 1, 2, prime / 2, prime / 2 + 1, prime - 2, prime - 1),
                        new Random(prime).longs(20, 0, prime))
                .toArray();

        assertThat(field.bits()).isEqualTo(modulus.bitLength());
        for (long a : values) {
            for (long b : values) {
                BigInteger product = big(a).multiply(big(b));
                long[] expected = List.of(big(a).add(big(b)), big(a - b), big(-a), product, product).stream()
                        .mapToLong(exact -> exact.mod(modulus).longValueExact())
                        .toArray();
                long[] actual = {
                    field.add(a, b),
                    field.sub(a, b),
                    field.neg(a),
                    field.mul(a, b),
                    field.mulPrepared(a, field.prepare(b))
                };
                assertThat(actual).as("%d and %d", a, b).isEqualTo(expected);
            }
            if (a != 0) {
                assertThat(big(field.inverse(a))).isEqualTo(big(a).modInverse(modulus));
                for (long exponent : new long[] {0, 1, -1, 77, prime - 1, Long.MAX_VALUE, Long.MIN_VALUE}) {
                    assertThat(big(field.pow(a, exponent))).isEqualTo(big(a).modPow(big(exponent), modulus));
                }
            }
        }
    }

    @Test
    void reducesIntegersOfAnySize() {
        PrimeField field = RandomAlgebra.FIELD;
        for (int bits : new int[] {0, 62, 63, 64, 65, 500}) {
            BigInteger power = BigInteger.ONE.shiftLeft(bits);
            for (BigInteger value : List.of(power, power.negate(), power.not(), power.subtract(BigInteger.ONE))) {
                assertThat(big(field.reduce(value))).isEqualTo(value.mod(big(field.prime())));
            }
        }
    }

    @Test
    void divisionByZeroIsAPole() {
        PrimeField field = PrimeField.of(509);

        assertThat(field.reduce(Rational.of(3, 21))).isEqualTo(291);
        assertThat(field.pow(0, 0)).isEqualTo(1);
        assertThatThrownBy(() -> field.div(1, 0)).isInstanceOf(Pole.class);
        assertThatThrownBy(() -> field.pow(0, -2)).isInstanceOf(Pole.class);
        assertThatThrownBy(() -> field.reduce(Rational.of(1, 1018))).isInstanceOf(Pole.class);
    }

    @Test
    void tellsPrimesAsBigIntegerDoes() {
        LongStream.concat(LongStream.range(3, 2_000), LongStream.rangeClosed(Long.MAX_VALUE - 1_000, Long.MAX_VALUE))
                .forEach(n -> assertThat(PrimeField.isOddPrime(n)).as("%d", n).isEqualTo(big(n).isProbablePrime(60)));
    }

    /** The last two are strong pseudoprimes to the first four and the first eleven prime bases. */
    @ParameterizedTest
    @ValueSource(longs = {-7, 0, 1, 2, 561, 3_215_031_751L, 3_825_123_056_546_413_051L})
    void refusesWhatIsNoOddPrime(long number) {
        assertThatThrownBy(() -> PrimeField.of(number))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage(number + " is not an odd prime");
    }

    private static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }
}
