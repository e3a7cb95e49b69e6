package io.luciola.interpolate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.poly.RandomAlgebra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VandermondeTest {
    private final PrimeField field = RandomAlgebra.FIELD;
    private final RandomAlgebra random = new RandomAlgebra(1);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 10, 60})
    void agreesWithGaussianElimination(int size) {
        long[] nodes = random.residues(size);
        long[] values = random.residues(size);
        long[][] matrix = new long[size][size + 1];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix[i][j] = field.pow(nodes[j], i + 1);
            }
            matrix[i][size] = values[i];
        }

        assertThat(Vandermonde.solve(field, nodes, values)).isEqualTo(GaussianElimination.solve(field, matrix));
    }

    @Test
    void theFirstEquationHasTheFirstPowers() {
        assertThat(Vandermonde.solve(field, new long[] {2, 3, 5}, new long[] {7, 29, 133}))
                .containsExactly(1, 0, 1);
    }

    @Test
    void equalOrVanishingNodesArePoles() {
        assertThatThrownBy(() -> Vandermonde.solve(field, new long[] {2, 2}, new long[] {1, 1}))
                .isInstanceOf(Pole.class);
        assertThatThrownBy(() -> Vandermonde.solve(field, new long[] {2, 0}, new long[] {1, 1}))
                .isInstanceOf(Pole.class);
    }
}
