package io.luciola.interpolate;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.PrimeField;
import io.luciola.poly.Fields;
import io.luciola.poly.RandomAlgebra;
import io.luciola.poly.Support;
import io.luciola.poly.Univariate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GridTest {
    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void differencesOfValuesAreTheCoefficientsInNewtonsBasis(PrimeField field) {
        Grid grid = new Grid(field, new long[] {12345}, new long[] {678}, 12);
        for (int count = 1; count <= 13; count++) {
            long[] powers = Fields.residues(field, new Random(count), count);
            Univariate polynomial = Univariate.of(field, powers.clone());
            long[] values = new long[13];
            Arrays.setAll(values, m -> polynomial.evaluate(grid.nodes(0).get(m)));
            long[] changed = powers.clone();

            grid.axis(0, 12).toDifferences(changed, count);
            assertThat(grid.differences(values, 13)).isEqualTo(changed);
            assertThat(grid.evaluate(changed, 99))
                    .isEqualTo(polynomial.evaluate(grid.nodes(0).get(99)));
            grid.axis(0, 12).toPowers(changed, count);
            assertThat(changed).isEqualTo(powers);
        }
        assertThat(grid.binomial(12, 5)).isEqualTo(792);
    }

    @Test
    void aLowerSetHasEveryDivisorLinkedToItsNeighbours() {
        List<Support> supports = List.of(
                RandomAlgebra.sum(RandomAlgebra.FIELD, new int[] {1, 3, 1}).support(),
                RandomAlgebra.sum(RandomAlgebra.FIELD, new int[] {1, 1, 2}).support());
        assertThat(LowerSet.closure(supports, 9)).isEmpty();
        LowerSet set = LowerSet.closure(supports, 10).orElseThrow();
        assertThat(set.size()).isEqualTo(10);
        for (int member = 0; member < set.size(); member++) {
            for (int v = 0; v < 2; v++) {
                int[] monomial = set.monomials().monomial(member);
                monomial[v]++;
                assertThat(set.above(member, v)).isEqualTo(set.indexOf(monomial));
                monomial[v] -= 2;
                assertThat(set.below(member, v)).isEqualTo(monomial[v] < 0 ? -1 : set.indexOf(monomial));
            }
        }
    }
}
