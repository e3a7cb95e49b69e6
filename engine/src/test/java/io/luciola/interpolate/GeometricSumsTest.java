package io.luciola.interpolate;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.PrimeField;
import io.luciola.poly.Fields;
import io.luciola.poly.Univariate;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GeometricSumsTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void treesOfAnyLeafSizeEvaluateSumAndSolve(PrimeField field) {
        for (int size : new int[] {1, 2, 128, 129, 531}) {
            long[] nodes = Fields.residues(field, random, size);
            long[] weights = Fields.residues(field, random, size);
            long[] sums = Fields.powerSums(field, weights, nodes, size + 3);
            Univariate polynomial = Univariate.of(field, weights);
            for (int leafSize : new int[] {1, ProductTree.LEAF_SIZE, Integer.MAX_VALUE}) {
                ProductTree tree = new ProductTree(field, nodes, leafSize);
                assertThat(tree.evaluate(polynomial))
                        .isEqualTo(
                                Arrays.stream(nodes).map(polynomial::evaluate).toArray());
                assertThat(tree.powerSums(weights, size + 4).slice(1, size + 4).coefficients())
                        .isEqualTo(sums);
                assertThat(Vandermonde.solve(field, nodes, sums, leafSize)).isEqualTo(weights);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void powerSumsGoOnAcrossTheirBatches(PrimeField field) {
        for (int size : new int[] {1023, 1024}) {
            long[] nodes = Fields.residues(field, random, size);
            long[] weights = Fields.residues(field, random, size);
            PowerSums sums = new PowerSums(field);
            IntStream.range(0, size).forEach(i -> sums.add(weights[i], nodes[i]));
            long[] found = new long[2100];
            Arrays.setAll(found, i -> sums.next());
            assertThat(found).isEqualTo(Fields.powerSums(field, weights, nodes, found.length));
        }
    }

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void theRecurrenceIsConfirmedByOneSpareValueHoweverTheValuesCome(PrimeField field) {
        for (int order : new int[] {0, 1, 32, 33, 150}) {
            long[] nodes = Fields.residues(field, random, order);
            long[] values = Fields.powerSums(field, Fields.residues(field, random, order), nodes, 2 * order + 1);
            for (int step : new int[] {1, 64, 65, 1000}) {
                BerlekampMassey recurrence = new BerlekampMassey(field);
                for (int count = Math.min(step, 2 * order); count <= 2 * order; count += step) {
                    recurrence.extend(values, count);
                    assertThat(recurrence.isConfirmed()).isFalse();
                }
                recurrence.extend(values, values.length);
                assertThat(recurrence.isConfirmed()).isTrue();
                assertThat(recurrence.characteristic()).isEqualTo(Univariate.withRoots(field, nodes));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void aSparseRowWinsItsRaceAndThenForetells(PrimeField field) {
        long[] nodes = Fields.residues(field, random, 1100);
        for (int terms : new int[] {1, 20, 511, 512}) {
            long[] weights = new long[nodes.length];
            random.ints(0, nodes.length).distinct().limit(terms).forEach(i -> weights[i] = i + 1);
            long[] values = Fields.powerSums(field, weights, nodes, 2 * terms + 2);
            Row row = new Row(field, nodes, new PowerSums(field));
            Arrays.stream(values, 0, 2 * terms).forEach(row::add);
            row.race();
            assertThat(row.wanted()).isEqualTo(nodes.length - 2 * terms);
            row.add(values[2 * terms]);
            row.race();
            assertThat(row.wanted()).isZero();
            assertThat(row.weights()).isEqualTo(weights);
            assertThat(row.foretell()).isEqualTo(values[2 * terms + 1]);
        }
    }

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void aTermThatIsNoCandidateGivesNoAnswer(PrimeField field) {
        long[] values = Fields.powerSums(field, new long[] {4, 9}, new long[] {3, 13}, 5);
        assertThat(new BenOrTiwari(field, new long[] {2, 3, 5, 7, 11, 17}).solve(values, 5))
                .isEmpty();
    }
}
