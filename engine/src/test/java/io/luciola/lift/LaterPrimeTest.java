package io.luciola.lift;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.field.Primes;
import io.luciola.field.Rational;
import io.luciola.inquiry.Cohort;
import io.luciola.inquiry.Oracle;
import io.luciola.poly.Fraction;
import io.luciola.poly.Image;
import io.luciola.poly.Polynomial;
import io.luciola.poly.RandomAlgebra;
import io.luciola.poly.Support;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LaterPrimeTest {
    private static final int HUGE_BITS = 500;

    private final RandomAlgebra random = new RandomAlgebra(1);
    private final Primes primes = new Primes(new Dice(1), 62);

    @Test
    void takesOneProbePerOpenCoefficient() {
        for (int trial = 0; trial < 40; trial++) {
            int variables = random.between(1, 5);
            Exact exact = new Exact(Rational.ONE, mixed(variables), mixed(variables));

            assertThat(probes(exact)).isEqualTo(first(exact).openCount());
        }
    }

    @Test
    void needsNoShiftWhereNoTotalDegreeIsWhollyKnown() {
        for (int trial = 0; trial < 20; trial++) {
            int variables = random.between(2, 5);
            Exact homogeneous = new Exact(Rational.ONE, allOpenButTheLast(variables), allOpenButTheLast(variables));
            Lifting lifting = first(homogeneous);

            assertThat(lifting.coefficients().map(Coefficients::openCount))
                    .isEqualTo(lifting.supports().map(side -> side.size() - 1));
            assertThat(probes(homogeneous)).isEqualTo(lifting.openCount());
        }
    }

    @Test
    void anOpenScaleAloneTakesOneProbe() {
        Rational scale = Rational.of(random.integer(HUGE_BITS));

        assertThat(probes(new Exact(scale, random.polynomial(3, 20, 0, 5, 8), random.polynomial(3, 20, 0, 5, 8))))
                .isEqualTo(1);
    }

    @Test
    void anOpenScaleAmongOpenCoefficientsCostsAtMostOneWholeSide() {
        for (int trial = 0; trial < 20; trial++) {
            Exact exact = new Exact(Rational.of(random.integer(HUGE_BITS)), mixed(3), mixed(3));
            Lifting lifting = first(exact);
            Fraction<Integer> accepted = lifting.coefficients().map(side -> side.size() - side.openCount());

            assertThat(probes(exact))
                    .isEqualTo(lifting.openCount() - 1 + Math.min(accepted.numerator(), accepted.denominator()));
        }
    }

    @Test
    void functionsShareTheirProbes() {
        Exact exact = new Exact(Rational.ONE, mixed(3), mixed(3));
        Exact inverse = new Exact(Rational.ONE, exact.denominator(), exact.numerator());

        assertThat(probes(exact, inverse)).isEqualTo(probes(exact));
    }

    /** Solves in the second prime, compares the images, and returns the number of probes. */
    private int probes(Exact... functions) {
        PrimeField field = primes.field(1);
        int variables = functions[0].variables();
        Oracle oracle = Oracle.of(Arrays.stream(functions)
                .map(exact -> exact.image(field).quotient())
                .toList());
        LaterPrime later = new LaterPrime(field, variables, new Dice(2));

        Cohort<Image> images = oracle.resolve(later.solve(oracle.cohort(), output -> first(functions[output])));

        long[] point = new Dice(3).point(field, variables);
        assertThat(images.states())
                .zipSatisfy(
                        List.of(functions),
                        (image, exact) -> assertThat(image.evaluate(point))
                                .isEqualTo(exact.function().evaluate(field, point)));
        return oracle.takeProbes();
    }

    private Lifting first(Exact exact) {
        Lifting lifting = Lifting.of(exact.image(primes.field(0)));
        return lifting.function().isPresent() ? lifting.doubt() : lifting;
    }

    /** Returns a monic polynomial with small and huge coefficients, at least one of them huge. */
    private Polynomial mixed(int variables) {
        Polynomial.Builder sum = Polynomial.builder(variables).add(BigInteger.ONE, random.monomial(variables, 7));
        for (int term = 0; term < 20; term++) {
            int[] monomial = random.monomial(variables, random.between(0, 6));
            sum.add(random.integer(term % 2 == 0 ? HUGE_BITS : 5), monomial);
        }
        return sum.build();
    }

    /** Returns a monic homogeneous polynomial whose other coefficients are huge. */
    private Polynomial allOpenButTheLast(int variables) {
        Support support = random.modPolynomial(variables, 30, 5, 5).support();
        BigInteger[] coefficients = new BigInteger[support.size()];
        Arrays.setAll(coefficients, i -> i == coefficients.length - 1 ? BigInteger.ONE : random.integer(HUGE_BITS));
        return support.with(coefficients);
    }
}
