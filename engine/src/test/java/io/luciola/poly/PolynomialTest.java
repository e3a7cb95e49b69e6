package io.luciola.poly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.field.PrimeField;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolynomialTest {
    private final PrimeField field = RandomAlgebra.FIELD;
    private final RandomAlgebra random = new RandomAlgebra(1);

    @Test
    void termsAreSummedAndSortedByDegreeAndThenColexicographically() {
        Polynomial.Builder builder = Polynomial.builder(3);
        Map<List<Integer>, Long> expected = new HashMap<>();
        for (int term = 0; term < 500; term++) {
            int[] monomial = random.monomial(3, random.between(0, 9));
            long coefficient = random.between(-1, 1);
            builder.add(BigInteger.valueOf(coefficient), monomial);
            expected.merge(Arrays.stream(monomial).boxed().toList(), field.reduce(coefficient), field::add);
        }
        expected.values().removeIf(coefficient -> coefficient == 0);

        Polynomial polynomial = builder.build();

        assertThat(RandomAlgebra.terms(ModPolynomial.of(field, polynomial))).isEqualTo(expected);
        assertThat(IntStream.range(0, polynomial.terms())
                        .mapToObj(polynomial.support()::monomial)
                        .toList())
                .isSortedAccordingTo(Comparator.<int[]>comparingInt(m -> m[0] + m[1] + m[2])
                        .thenComparingInt(m -> m[2])
                        .thenComparingInt(m -> m[1]));
    }

    @Test
    void productsAgreeWithThoseOfTheValues() {
        for (int trial = 0; trial < 100; trial++) {
            Polynomial a = random.polynomial(3, random.between(0, 6), 0, 5, 90);
            Polynomial b = random.polynomial(3, random.between(0, 6), 0, 5, 3);
            long[] point = random.residues(3);

            assertThat(ModPolynomial.of(field, a.multiply(b)).evaluate(point))
                    .isEqualTo(field.mul(a.evaluate(field, point), b.evaluate(field, point)));
        }
    }

    @Test
    void supportEvaluatesItsMonomialsAndDropsZeros() {
        Support support = Support.ofSorted(2, 3, new int[] {0, 0, 2, 0, 1, 3});

        Polynomial polynomial = support.with(new BigInteger[] {BigInteger.TWO, BigInteger.ZERO, BigInteger.TEN});

        assertThat(support.valuesAt(field, new long[] {5, 2})).containsExactly(1, 25, 40);
        assertThat(polynomial)
                .isEqualTo(Polynomial.builder(2)
                        .add(BigInteger.TEN, 1, 3)
                        .add(BigInteger.TWO, 0, 0)
                        .build());
    }

    @Test
    void spreadsOnlyOverASupportThatHasAllItsMonomials() {
        ModPolynomial small = RandomAlgebra.sum(field, new int[] {7, 1});
        ModPolynomial large = RandomAlgebra.sum(field, new int[] {1, 0}, new int[] {1, 1});

        assertThat(small.on(large.support()).map(RandomAlgebra::terms))
                .contains(Map.of(List.of(0), 0L, List.of(1), 7L));
        assertThat(large.on(small.support())).isEmpty();
    }

    @Test
    void refusesMalformedMonomials() {
        assertThatThrownBy(() -> Polynomial.builder(2).add(BigInteger.ONE, 1, -1))
                .hasMessage("[1, -1] is no monomial in 2 variables");
        assertThatThrownBy(() -> Support.ofSorted(2, 2, new int[] {0, 1, 1, 0}))
                .hasMessage("monomial 1 is out of order");
    }
}
