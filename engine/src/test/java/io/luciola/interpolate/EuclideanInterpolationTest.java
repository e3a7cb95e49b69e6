package io.luciola.interpolate;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.poly.Fraction;
import io.luciola.poly.RandomAlgebra;
import io.luciola.poly.Univariate;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EuclideanInterpolationTest {
    @Test
    void needsOneValueMoreThanTheUnknownsHoweverTheDegreesAreSplit() {
        RandomAlgebra random = new RandomAlgebra(1);
        for (int trial = 0; trial < 40; trial++) {
            int above = random.between(0, 12);
            int below = random.between(0, 12);
            Fraction<Univariate> function = new Fraction<>(random.univariate(above), random.univariate(below));
            Nodes nodes = new Nodes(RandomAlgebra.FIELD);
            Newton newton = new Newton(nodes);

            for (int count = 1; count <= above + below + 4; count++) {
                nodes.add(random.residue());
                newton.add(RandomAlgebra.valueAt(function, nodes.get(count - 1)));

                assertThat(EuclideanInterpolation.fit(newton.polynomial(), nodes.toArray())
                                .map(RandomAlgebra::monic))
                        .isEqualTo(
                                count < above + below + 2
                                        ? Optional.empty()
                                        : Optional.of(RandomAlgebra.monic(function)));
            }
        }
    }
}
