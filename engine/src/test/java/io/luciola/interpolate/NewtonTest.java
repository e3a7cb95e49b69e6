package io.luciola.interpolate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.field.Pole;
import io.luciola.poly.RandomAlgebra;
import io.luciola.poly.Univariate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NewtonTest {
    private final RandomAlgebra random = new RandomAlgebra(1);
    private final Nodes nodes = new Nodes(RandomAlgebra.FIELD);

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 1, 5, 40})
    void terminatesOneValueAfterThePolynomialIsDetermined(int degree) {
        Univariate polynomial = random.univariate(degree);
        Newton newton = new Newton(nodes);

        for (int i = 0; i <= degree + 1; i++) {
            nodes.add(random.residue());
            assertThat(newton.add(polynomial.evaluate(nodes.get(i)))).isEqualTo(i == degree + 1);
        }

        assertThat(newton.polynomial()).isEqualTo(polynomial);
    }

    @Test
    void aRepeatedNodeIsAPole() {
        nodes.add(5);
        nodes.add(6);

        assertThatThrownBy(() -> nodes.add(5)).isInstanceOf(Pole.class);
    }
}
