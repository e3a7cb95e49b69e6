package io.luciola.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.LuciolaException;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimesTest {
    @ParameterizedTest
    @ValueSource(ints = {12, 31, 50, 62, 63})
    void drawsDistinctPrimesOfTheGivenSize(int bits) {
        assertThat(first(40, 1, bits)).doesNotHaveDuplicates().allSatisfy(prime -> {
            assertThat(BigInteger.valueOf(prime).isProbablePrime(60)).isTrue();
            assertThat(BigInteger.valueOf(prime).bitLength()).isEqualTo(bits);
        });
    }

    @Test
    void dependsOnTheSeedAndNotOnTheOrderOfAsking() {
        assertThat(new Primes(new Dice(1), 62).field(4).prime())
                .isEqualTo(first(5, 1, 62).get(4));
        assertThat(first(5, 1, 62)).doesNotContainAnyElementsOf(first(5, 2, 62));
    }

    @Test
    void saysWhenNoPrimeIsLeft() {
        assertThat(first(2, 1, 4)).containsExactlyInAnyOrder(11L, 13L);
        assertThatThrownBy(() -> first(3, 1, 4))
                .isInstanceOf(LuciolaException.class)
                .hasMessageContaining("--prime-bits");
    }

    private static List<Long> first(int count, long seed, int bits) {
        Primes primes = new Primes(new Dice(seed), bits);
        return IntStream.range(0, count).mapToObj(i -> primes.field(i).prime()).toList();
    }
}
