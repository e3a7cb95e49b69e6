package io.luciola.poly;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.PrimeField;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FastArithmeticTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void productsAndTheirSlicesAgreeWithTheSchoolbook(PrimeField field) {
        int[] degrees = {-1, 0, 47, 48, 63, 64, 65, 300};
        for (int first : degrees) {
            for (int second : degrees) {
                Univariate left = draw(field, first);
                Univariate right = draw(field, second);
                int size = first + second + 4;
                long[] product = Fields.product(field, left.coefficients(), right.coefficients(), size);
                int from = random.nextInt(size);
                int to = random.nextInt(from, size + 1);
                assertThat(left.multiply(right)).isEqualTo(Univariate.of(field, product));
                assertThat(left.multiplyAndSlice(right, from, to))
                        .isEqualTo(Univariate.of(field, Arrays.copyOfRange(product, from, to)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void aSeriesQuotientTimesItsDivisorIsTheDividend(PrimeField field) {
        for (int degree : new int[] {0, 255, 256}) {
            for (int length : new int[] {1, 255, 256, 601}) {
                Univariate dividend = draw(field, 300);
                Univariate divisor = draw(field, degree);
                Univariate quotient = Series.quotient(dividend, divisor, length);
                assertThat(quotient.degree()).isLessThan(length);
                assertThat(quotient.multiply(divisor).slice(0, length)).isEqualTo(dividend.slice(0, length));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void substitutionAgreesWithEvaluation(PrimeField field) {
        for (int degree = -1; degree < 9; degree++) {
            Univariate polynomial = draw(field, degree);
            assertThat(polynomial.substitute(5, 7).evaluate(new long[] {0, 11}))
                    .containsExactly(polynomial.evaluate(5), polynomial.evaluate(82));
        }
    }

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void theGcdIsThePlantedFactor(PrimeField field) {
        Univariate common = draw(field, 6);
        assertThat(common.multiply(draw(field, 9)).gcd(common.multiply(draw(field, 4))))
                .isEqualTo(common.monic());
    }

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void rootsAreFoundOnceBesideAnIrreducibleFactor(PrimeField field) {
        long nonSquare = 2;
        while (field.pow(nonSquare, field.prime() / 2) == 1) {
            nonSquare++;
        }
        Univariate rootless = Univariate.of(field, field.neg(nonSquare), 0, 1).scale(3);
        for (int count : new int[] {0, 1, 2, 20}) {
            long[] roots = Fields.residues(field, random, count);
            assertThat(Roots.of(Univariate.withRoots(field, roots).pow(2).multiply(rootless)))
                    .containsExactlyInAnyOrderElementsOf(
                            Arrays.stream(roots).boxed().toList());
        }
        assertThat(Roots.of(Univariate.of(field, 0, 1, 1))).containsExactlyInAnyOrder(0L, field.neg(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {31, 50, 63})
    void factoringFindsEachIrreducibleOnce(int bits) {
        PrimeField field = Fields.of(bits, 20);
        Polynomial linear = RandomAlgebra.plus(3, Polynomial.variable(2, 0));
        Polynomial quadratic = RandomAlgebra.plus(5, linear.multiply(Polynomial.variable(2, 1)));

        assertThat(Factoring.irreducibles(
                        ModPolynomial.of(field, linear.multiply(linear).multiply(quadratic))))
                .extracting(factor -> field.div(factor.coefficient(0), factor.coefficient(factor.terms() - 1)))
                .containsExactlyInAnyOrder(3L, 5L);
    }

    private Univariate draw(PrimeField field, int degree) {
        return Univariate.of(field, Fields.residues(field, random, degree + 1));
    }
}
