package io.luciola.lift;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.PrimeField;
import io.luciola.field.Rational;
import io.luciola.poly.RandomAlgebra;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares Wang's and Monagan's algorithms, and Lehmer's steps behind them, with the plain Euclidean algorithm. */
class RationalReconstructionTest {
    private static final int MARGIN_BITS = 4;

    private final RandomAlgebra random = new RandomAlgebra(1);

    @ParameterizedTest
    @ValueSource(ints = {10, 31, 61, 62, 63, 64, 65, 124, 127, 500, 3000})
    void agreesWithThePlainAlgorithm(int bits) {
        for (int trial = 0; trial < 3 + 3_000 / bits; trial++) {
            BigInteger modulus = random.integer(bits).abs();
            BigInteger residue =
                    trial % 2 == 0 ? random.integer(bits + 8).mod(modulus) : residueOfSomeFraction(modulus);
            List<Step> steps = steps(residue, modulus);

            Step half = steps.stream()
                    .filter(step -> fitsWang(step.remainder(), modulus))
                    .findFirst()
                    .orElseThrow();
            assertThat(Wang.reconstruct(residue, modulus))
                    .isEqualTo(fitsWang(half.cofactor(), modulus) ? half.fraction() : Optional.empty());

            Step largest = Collections.max(steps, Comparator.comparing(Step::quotient));
            boolean standsOut = largest.quotient().compareTo(BigInteger.valueOf(bits << MARGIN_BITS)) > 0;
            if (residue.signum() != 0) {
                assertThat(MaximalQuotient.reconstruct(residue, modulus, MARGIN_BITS))
                        .isEqualTo(standsOut ? largest.fraction() : Optional.empty());
            }

            assertSkipStaysWithinItsLimits(steps, modulus, random.between(1, 300), random.between(0, bits));
        }
    }

    @Test
    void wangFindsExactlyTheFractionsWithinItsBound() {
        PrimeField field = PrimeField.of(509);
        Map<Long, Rational> small = new HashMap<>();
        for (int numerator = -15; numerator <= 15; numerator++) {
            for (int denominator = 1; denominator <= 15; denominator++) {
                small.put(field.reduce(Rational.of(numerator, denominator)), Rational.of(numerator, denominator));
            }
        }

        for (long residue = 0; residue < 509; residue++) {
            assertThat(Wang.reconstruct(BigInteger.valueOf(residue), BigInteger.valueOf(509)))
                    .isEqualTo(Optional.ofNullable(small.get(residue)));
        }
    }

    @ParameterizedTest
    @CsvSource({"490,3", "3,490", "300,190"})
    void theMaximalQuotientFindsLopsidedFractionsThatWangMisses(int above, int below) {
        BigInteger modulus = BigInteger.ONE.shiftLeft(521).subtract(BigInteger.ONE);
        Rational fraction = Rational.of(random.integer(above), random.integer(below));
        BigInteger residue = fraction.numerator()
                .multiply(fraction.denominator().modInverse(modulus))
                .mod(modulus);

        assertThat(MaximalQuotient.reconstruct(residue, modulus, 10)).contains(fraction);
        assertThat(Wang.reconstruct(residue, modulus)).isNotEqualTo(Optional.of(fraction));
    }

    @Test
    void theMarginKeepsFalseAnswersRareAndLetsZeroPass() {
        BigInteger modulus = BigInteger.valueOf(RandomAlgebra.FIELD.prime());

        long answers = Arrays.stream(random.residues(2_000))
                .filter(residue -> MaximalQuotient.reconstruct(BigInteger.valueOf(residue), modulus, 6)
                        .isPresent())
                .count();

        assertThat(answers).isLessThan(2 * 2_000 >> 6);
        assertThat(MaximalQuotient.reconstruct(BigInteger.ZERO, modulus, 6)).contains(Rational.ZERO);
    }

    private static void assertSkipStaysWithinItsLimits(
            List<Step> steps, BigInteger modulus, long largestQuotient, int floorBits) {
        RemainderSequence sequence = new RemainderSequence(steps.get(0).remainder(), modulus);

        sequence.skip(largestQuotient, floorBits);

        int taken = steps.stream().map(Step::remainder).toList().indexOf(sequence.remainder());
        assertThat(taken).isNotNegative();
        assertThat(sequence.cofactor()).isEqualTo(steps.get(taken).cofactor());
        assertThat(steps.subList(0, taken))
                .allMatch(step -> step.quotient().longValueExact() <= largestQuotient)
                .allMatch(step -> step.remainder().bitLength() > floorBits);
    }

    private BigInteger residueOfSomeFraction(BigInteger modulus) {
        int above = random.between(1, modulus.bitLength() - 1);
        BigInteger denominator =
                random.integer(random.between(1, modulus.bitLength() - above)).abs();
        while (!denominator.gcd(modulus).equals(BigInteger.ONE)) {
            denominator = denominator.add(BigInteger.ONE);
        }
        return random.integer(above).multiply(denominator.modInverse(modulus)).mod(modulus);
    }

    private static boolean fitsWang(BigInteger value, BigInteger modulus) {
        return value.pow(2).multiply(BigInteger.TWO).compareTo(modulus) <= 0;
    }

    private static List<Step> steps(BigInteger residue, BigInteger modulus) {
        List<Step> steps = new ArrayList<>();
        BigInteger[] before = {modulus, BigInteger.ZERO};
        BigInteger[] now = {residue, BigInteger.ONE};
        while (now[0].signum() != 0) {
            BigInteger quotient = before[0].divide(now[0]);
            steps.add(new Step(now[0], now[1], quotient));
            BigInteger[] next = {before[0].mod(now[0]), before[1].subtract(quotient.multiply(now[1]))};
            before = now;
            now = next;
        }
        steps.add(new Step(now[0], now[1], BigInteger.ZERO));
        return steps;
    }

    private record Step(BigInteger remainder, BigInteger cofactor, BigInteger quotient) {
        Optional<Rational> fraction() {
            return remainder.gcd(cofactor).equals(BigInteger.ONE)
                    ? Optional.of(Rational.of(remainder, cofactor))
                    : Optional.empty();
        }
    }
}
