package io.luciola.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Divided by the leading one, large random coefficients are fractions with a large common denominator. */
class LargeCoefficientsTest {
    private static final int VARIABLES = 3;
    private static final int BITS = 280;
    private static final int CHECKS = 2;

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void latticeReductionSavesPrimes(long seed) {
        // Ten terms are too few for a lattice. Each fraction then needs 2 * 280 bits, which is ten primes of 62.
        assertThat(primes(2, seed)).isGreaterThanOrEqualTo(10 + CHECKS);
        // Among 816 terms, six together give the denominator from 280 * 7 / 6 bits and a margin.
        assertThat(primes(15, seed)).isLessThanOrEqualTo(6 + CHECKS);
    }

    /** Both sides are large, or else the quotient of their leading coefficients would give the denominator away. */
    private static int primes(int degree, long seed) {
        RandomFunctions random = new RandomFunctions(new Random(seed), VARIABLES);
        KnownFunction function = random.of(List.of(random.dense(degree, BITS)), List.of(random.dense(degree, BITS)));
        Trial trial = new Trial(VARIABLES, seed);
        int primes = trial.confirm(List.of(function)).primes();
        assertThat(trial.setbacks()).isZero();
        return primes;
    }
}
