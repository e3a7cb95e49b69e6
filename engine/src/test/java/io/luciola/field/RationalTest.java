package io.luciola.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class RationalTest {
    @Test
    void staysInLowestTermsWithAPositiveDenominator() {
        assertThat(Rational.of(6, -4)).hasToString("-3/2");
        assertThat(Rational.of(0, -4)).isEqualTo(Rational.ZERO);
        assertThat(Rational.of(1, 6).add(Rational.of(1, 3))).hasToString("1/2");
        assertThat(Rational.of(1, 6).subtract(Rational.of(7, 6))).hasToString("-1");
        assertThat(Rational.of(4, 9).multiply(Rational.of(3, 2))).hasToString("2/3");
        assertThat(Rational.of(-2, 3).pow(-3)).hasToString("-27/8");
    }

    @Test
    void refusesToDivideByZero() {
        assertThatThrownBy(() -> Rational.ONE.divide(Rational.ZERO)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Rational.ZERO.pow(-1)).isInstanceOf(ArithmeticException.class);
    }
}
