package io.luciola.lift;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.field.Primes;
import io.luciola.field.Rational;
import io.luciola.poly.Image;
import io.luciola.poly.Polynomial;
import io.luciola.poly.RandomAlgebra;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LiftingTest {
    private static final Polynomial ONE = Exact.polynomial(BigInteger.ONE);

    private final RandomAlgebra random = new RandomAlgebra(1);
    private final Primes primes = new Primes(new Dice(1), 62);

    @Test
    void smallCoefficientsAndZeroNeedOnePrime() {
        Exact small =
                new Exact(Rational.of(-3, 7), random.polynomial(2, 20, 0, 9, 10), random.polynomial(2, 20, 0, 9, 10));

        assertThat(small.primesToLift(primes)).isEqualTo(1);
        assertThat(new Exact(Rational.ZERO, ONE, ONE).function())
                .isEqualTo(Lifting.of(Image.constant(primes.field(0), 1, List.of(), 0))
                        .function()
                        .orElseThrow());
    }

    @Test
    void aHugeContentIsTheOnlyOpenCoefficient() {
        Rational content = Rational.of(random.integer(400), random.integer(300));
        Exact exact = new Exact(content, random.polynomial(2, 20, 0, 9, 8), random.polynomial(2, 20, 0, 9, 8));
        Lifting first = Lifting.of(exact.image(primes.field(0)));

        assertThat((first.function().isPresent() ? first.doubt() : first).openCount())
                .isEqualTo(1);
        assertThat(exact.primesToLift(primes)).isEqualTo(12);
    }

    @Test
    void independentDenominatorsAreNotMultipliedTogether() {
        Rational[] fractions = new Rational[30];
        Arrays.setAll(fractions, i -> i == 29 ? Rational.ONE : Rational.of(random.integer(40), random.integer(40)));

        assertThat(polynomial(fractions).primesToLift(primes)).isEqualTo(2);
    }

    @Test
    void aCommonDenominatorCostsItsBitsOnlyOnce() {
        BigInteger common = random.integer(200);
        Rational[] fractions = new Rational[30];
        Arrays.setAll(fractions, i -> i == 29 ? Rational.ONE : Rational.of(random.integer(i == 0 ? 3 : 200), common));

        // Fraction by fraction, 400 bits would take 7 primes.
        assertThat(polynomial(fractions).primesToLift(primes)).isEqualTo(4);
    }

    @Test
    void aCoefficientThatLooksSmallInTheFirstPrimeIsReopenedAfterAFailedCheck() {
        BigInteger disguised = BigInteger.valueOf(primes.field(0).prime()).add(BigInteger.TWO);
        Exact exact = new Exact(Rational.ONE, Exact.polynomial(disguised, BigInteger.ONE), ONE);

        assertThat(exact.primesToLift(primes)).isEqualTo(2);
    }

    @Test
    void alignsOnlyImagesWithoutNewTermsAndWithTheLeadingOne() {
        PrimeField field = primes.field(1);
        BigInteger zero = BigInteger.ZERO;
        BigInteger one = BigInteger.ONE;
        Lifting lifting = Lifting.of(image(primes.field(0), one, zero, one));

        assertThat(lifting.align(image(field, zero, zero, one))
                        .map(aligned -> aligned.quotient().numerator().support()))
                .contains(lifting.supports().numerator());
        assertThat(lifting.align(image(field, one, one, one))).isEmpty();
        assertThat(lifting.align(image(field, one))).isEmpty();
    }

    private static Image image(PrimeField field, BigInteger... coefficients) {
        return new Exact(Rational.ONE, Exact.polynomial(coefficients), ONE).image(field);
    }

    private static Exact polynomial(Rational[] coefficients) {
        BigInteger common =
                Arrays.stream(coefficients).map(Rational::denominator).reduce(BigInteger.ONE, BigInteger::multiply);
        BigInteger[] integers = new BigInteger[coefficients.length];
        Arrays.setAll(
                integers, i -> coefficients[i].multiply(Rational.of(common)).numerator());
        return new Exact(Rational.of(BigInteger.ONE, common), Exact.polynomial(integers), ONE);
    }
}
