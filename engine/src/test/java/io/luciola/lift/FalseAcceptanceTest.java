package io.luciola.lift;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.Dice;
import io.luciola.field.Primes;
import io.luciola.field.Rational;
import io.luciola.poly.RandomAlgebra;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class FalseAcceptanceTest {
    private final RandomAlgebra random = new RandomAlgebra(1);
    private final Primes primes = new Primes(new Dice(1), 62);

    /** A few of these have a coefficient or a scale that is accepted by chance. */
    @Test
    void randomFunctionsNeedNoMoreBitsThanAPlainFraction() {
        for (int trial = 0; trial < 80; trial++) {
            int bits = random.between(8, 300);
            Exact exact = new Exact(
                    Rational.ONE,
                    random.polynomial(3, random.between(1, 30), 0, 9, bits),
                    random.polynomial(3, random.between(1, 30), 0, 9, random.between(8, bits)));

            assertThat(exact.primesToLift(primes)).isLessThanOrEqualTo((2 * bits + 30) / 61 + 1);
        }
    }

    /** While the scale is open, a later prime solves one side anew, so it can disagree with an accepted coefficient. */
    @Test
    void aCoefficientThatALaterPrimeContradictsIsReopenedWithoutLosingItsResidues() {
        BigInteger one = BigInteger.ONE;
        BigInteger disguised = BigInteger.valueOf(primes.field(0).prime()).add(BigInteger.TWO);
        Exact exact = new Exact(
                Rational.of(random.integer(400)),
                Exact.polynomial(disguised, random.integer(400), one),
                Exact.polynomial(one, one, one, one));

        assertThat(exact.primesToLift(primes)).isLessThanOrEqualTo(8);
    }
}
