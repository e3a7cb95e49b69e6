package io.luciola.poly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.field.PrimeField;
import io.luciola.field.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class RationalFunctionTest {
    private final PrimeField field = RandomAlgebra.FIELD;
    private final RandomAlgebra random = new RandomAlgebra(1);

    @Test
    void takesOutContentsSignsAndMonomialsAndMergesEqualFactors() {
        Polynomial onePlusY = Polynomial.builder(2)
                .add(BigInteger.ONE, 0, 0)
                .add(BigInteger.ONE, 0, 1)
                .build();
        Polynomial term =
                Polynomial.builder(2).add(BigInteger.valueOf(-6), 2, 0).build();

        RationalFunction function = RationalFunction.of(
                2, Rational.of(1, 4), List.of(new Factor(onePlusY, -3), new Factor(onePlusY.multiply(term), 1)));

        assertThat(function.scale()).isEqualTo(Rational.of(-3, 2));
        assertThat(function.factors())
                .containsExactly(new Factor(Polynomial.variable(2, 0), 2), new Factor(onePlusY, -2));
    }

    @Test
    void normalisingKeepsTheValueAndForgetsTheOrder() {
        for (int trial = 0; trial < 100; trial++) {
            List<Factor> factors = new ArrayList<>();
            long[] point = random.residues(2);
            long value = 1;
            for (int i = 0; i < 3; i++) {
                Factor factor = new Factor(random.polynomial(2, random.between(1, 3), 0, 3, 40), random.between(-2, 2));
                factors.add(factor);
                value = field.mul(value, field.pow(factor.base().evaluate(field, point), factor.exponent()));
            }

            RationalFunction function = RationalFunction.of(2, Rational.ONE, factors);
            Collections.reverse(factors);

            assertThat(function.evaluate(field, point)).isEqualTo(value);
            assertThat(function.numerator().evaluate(field, point))
                    .isEqualTo(field.mul(value, function.denominator().evaluate(field, point)));
            assertThat(RationalFunction.of(2, Rational.ONE, factors)).isEqualTo(function);
        }
    }

    @Test
    void zeroHasOneFormAndNoInverse() {
        Polynomial zero = Polynomial.builder(1).build();
        List<Factor> factors = List.of(new Factor(Polynomial.variable(1, 0), -1), new Factor(zero, 1));

        assertThat(RationalFunction.of(1, Rational.ONE, factors))
                .isEqualTo(RationalFunction.of(1, Rational.ZERO, List.of()));
        assertThatThrownBy(() -> RationalFunction.of(1, Rational.ONE, List.of(new Factor(zero, -1))))
                .isInstanceOf(ArithmeticException.class);
    }
}
