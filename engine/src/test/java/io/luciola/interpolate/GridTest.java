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
        Grid grid = new Grid(field, new long[] {12345}, new long[] {678}, 24);
        for (int stride = 1; stride <= 2; stride++) {
            Grid.Axis axis = grid.axis(0, stride);
            assertThat(axis.at(5)).isEqualTo(field.pow(grid.nodes(0).get(5), stride));
            for (int count = 1; count <= 13; count++) {
                long[] powers = Fields.residues(field, new Random(count), count);
                Univariate polynomial = Univariate.of(field, powers.clone());
                long[] values = new long[count];
                Arrays.setAll(values, m -> polynomial.evaluate(axis.at(m)));
                long[] changed = powers.clone();

                axis.toDifferences(changed, count);
                axis.valuesToDifferences(values, count);
                assertThat(values).isEqualTo(changed);
                assertThat(axis.evaluate(changed, 99)).isEqualTo(polynomial.evaluate(99));
                assertThat(axis.valueAt(12, changed, count)).isEqualTo(polynomial.evaluate(axis.at(12)));
                axis.toPowers(changed, count);
                assertThat(changed).isEqualTo(powers);
            }
        }
    }

    @Test
    void aLowerSetHasEveryDivisorLinkedToItsNeighbours() {
        List<Support> supports = List.of(
                RandomAlgebra.sum(RandomAlgebra.FIELD, new int[] {1, 3, 1}).support(),
                RandomAlgebra.sum(RandomAlgebra.FIELD, new int[] {1, 1, 2}).support());
        assertThat(LowerSet.closure(supports, new int[] {1, 1}, 9)).isEmpty();
        LowerSet set = LowerSet.closure(supports, new int[] {1, 1}, 10).orElseThrow();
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
