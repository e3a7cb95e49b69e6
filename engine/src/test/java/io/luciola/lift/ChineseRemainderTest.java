package io.luciola.lift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.field.Dice;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.field.Primes;
import io.luciola.poly.RandomAlgebra;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChineseRemainderTest {
    @ParameterizedTest
    @ValueSource(ints = {12, 31, 63})
    void everyPrimeExtendsTheResidue(int bits) {
        BigInteger number = new RandomAlgebra(bits).integer(600);
        Primes primes = new Primes(new Dice(1), bits);
        BigInteger modulus = BigInteger.ONE;
        BigInteger residue = BigInteger.ZERO;

        for (int counter = 0; counter < 15; counter++) {
            PrimeField field = primes.field(counter);
            ChineseRemainder remainders = new ChineseRemainder(modulus, field);
            residue = remainders.combine(residue, field.reduce(number));
            modulus = modulus.multiply(BigInteger.valueOf(field.prime()));

            assertThat(remainders.product()).isEqualTo(modulus);
            assertThat(residue).isEqualTo(number.mod(modulus));
        }
    }

    @Test
    void aPrimeCannotBeUsedTwice() {
        assertThatThrownBy(() -> new ChineseRemainder(BigInteger.valueOf(35), PrimeField.of(7)))
                .isInstanceOf(Pole.class);
    }
}
