package io.luciola.poly;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.PrimeField;
import org.junit.jupiter.api.Test;

class UnivariateTest {
    private final PrimeField field = RandomAlgebra.FIELD;
    private final RandomAlgebra random = new RandomAlgebra(1);

    @Test
    void arithmeticAgreesWithThatOfTheValues() {
        for (int trial = 0; trial < 100; trial++) {
            Univariate a = random.univariate(random.between(-1, 12));
            Univariate b = random.univariate(random.between(-1, 12));
            long x = random.residue();
            int exponent = random.between(0, 6);

            assertThat(a.add(b).evaluate(x)).isEqualTo(field.add(a.evaluate(x), b.evaluate(x)));
            assertThat(a.subtract(b).evaluate(x)).isEqualTo(field.sub(a.evaluate(x), b.evaluate(x)));
            assertThat(a.multiply(b).evaluate(x)).isEqualTo(field.mul(a.evaluate(x), b.evaluate(x)));
            assertThat(a.pow(exponent).evaluate(x)).isEqualTo(field.pow(a.evaluate(x), exponent));
            assertThat(a.evaluate(new long[] {x, 0})).containsExactly(a.evaluate(x), a.coefficient(0));
        }
    }

    @Test
    void divisionRecoversQuotientAndRemainder() {
        for (int trial = 0; trial < 100; trial++) {
            Univariate divisor = random.univariate(random.between(0, 8));
            Univariate quotient = random.univariate(random.between(-1, 8));
            Univariate remainder = random.univariate(random.between(-1, divisor.degree() - 1));

            assertThat(quotient.multiply(divisor).add(remainder).divide(divisor))
                    .isEqualTo(new Univariate.Division(quotient, remainder));
        }
    }

    @Test
    void knowsRootsDerivativeAndDegrees() {
        Univariate cubic = Univariate.withRoots(field, new long[] {0, field.neg(2), field.neg(3)});

        assertThat(cubic).isEqualTo(Univariate.of(field, 0, 6, 5, 1, 0, 0));
        assertThat(cubic.derivative().coefficients()).containsExactly(6, 10, 3);
        assertThat(cubic.valuation()).isEqualTo(1);
        assertThat(cubic.subtract(cubic).degree()).isEqualTo(-1);
    }
}
