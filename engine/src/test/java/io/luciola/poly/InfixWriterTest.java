package io.luciola.poly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.luciola.field.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class InfixWriterTest {
    private static final List<String> NAMES = List.of("x", "y");
    private static final Polynomial X = Polynomial.variable(2, 0);
    private static final Polynomial Y = Polynomial.variable(2, 1);

    @Test
    void constants() {
        assertForms(function(0, 1, power(X, 1)), "0", "0");
        assertForms(function(1, 1), "1", "1");
        assertForms(function(-5, 7), "-5/7", "-5/7");
    }

    @Test
    void monomials() {
        assertForms(function(-1, 1, power(X, 1)), "-x", "-x");
        assertForms(function(-1, 1, power(X, -2)), "-1/x^2", "-1/x^2");
        assertForms(function(1, 1, power(X, -1), power(Y, -2)), "1/(x*y^2)", "1/(x*y^2)");
        assertForms(function(3, 2, power(X, 2), power(Y, -1)), "3*x^2/(2*y)", "3/2*x^2/y");
    }

    @Test
    void aLoneSumHasNoBrackets() {
        assertForms(function(1, 1, power(linear(1, 1, -2), 1)), "1+x-2*y", "1+x-2*y");
        assertForms(function(-1, 1, power(linear(1, 1, 0), 1)), "-1-x", "-1-x");
        assertForms(function(1, 2, power(linear(1, 1, 0), 1)), "(1+x)/2", "1/2+1/2*x");
    }

    @Test
    void onlyAnOddPowerTakesInTheSign() {
        assertForms(function(1, 1, power(linear(1, -1, 0), -1)), "1/(1-x)", "1/(1-x)");
        assertForms(function(-1, 1, power(linear(1, -1, 0), 2)), "-(-1+x)^2", "-1+2*x-x^2");
    }

    @Test
    void theExpandedDenominatorStartsWithOne() {
        assertForms(
                function(3, 2, power(X, 1), power(linear(1, 0, 1), 1), power(linear(2, 1, 0), -2)),
                "3*x*(1+y)/(2*(2+x)^2)",
                "(3/8*x+3/8*x*y)/(1+x+1/4*x^2)");
        assertForms(function(1, 1, power(linear(0, -3, 2), -1)), "1/(-3*x+2*y)", "-1/3/(x-2/3*y)");
    }

    @Test
    void coefficientsAtTheEdgeOfALong() {
        assertForms(
                function(1, 1, power(linear(Long.MIN_VALUE, 6, 1), -1)),
                "1/(-9223372036854775808+6*x+y)",
                "-1/9223372036854775808/(1-3/4611686018427387904*x-1/9223372036854775808*y)");
    }

    @Test
    void aLongSumLosesNothingBetweenPieces() {
        Polynomial.Builder sum = Polynomial.builder(2).add(BigInteger.ONE, 0, 0);
        StringJoiner expected = new StringJoiner("+").add("1");
        for (int e = 2; e < 5000; e++) {
            sum.add(BigInteger.valueOf(e), e, 1);
            expected.add(e + "*x^" + e + "*y");
        }
        assertForms(function(1, 1, power(sum.build(), 1)), expected.toString(), expected.toString());
    }

    @Test
    void namesDefaultToThePapersAndMustBeComplete() {
        RationalFunction function = function(1, 1, power(X, 1), power(Y, -1));
        assertThat(function).hasToString("z1/z2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> function.toString(List.of("x")))
                .withMessage("1 names for 2 variables");
    }

    private static void assertForms(RationalFunction function, String factored, String expanded) {
        assertThat(function.toString(NAMES)).isEqualTo(factored);
        assertThat(function.toString(NAMES, Form.EXPANDED)).isEqualTo(expanded);
    }

    private static RationalFunction function(long top, long bottom, Factor... factors) {
        return RationalFunction.of(2, Rational.of(top, bottom), List.of(factors));
    }

    private static Factor power(Polynomial base, int exponent) {
        return new Factor(base, exponent);
    }

    private static Polynomial linear(long constant, long x, long y) {
        return Polynomial.builder(2)
                .add(BigInteger.valueOf(constant), 0, 0)
                .add(BigInteger.valueOf(x), 1, 0)
                .add(BigInteger.valueOf(y), 0, 1)
                .build();
    }
}
