package io.luciola.interpolate;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.poly.Fraction;
import io.luciola.poly.RandomAlgebra;
import io.luciola.poly.Univariate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ThieleTest {
    private final RandomAlgebra random = new RandomAlgebra(1);

    @Test
    void findsEverySplitOfTheDegrees() {
        for (int above = 0; above <= 9; above++) {
            for (int below = 0; below <= 9; below++) {
                Fraction<Univariate> function = new Fraction<>(random.univariate(above), random.univariate(below));
                Nodes nodes = new Nodes(RandomAlgebra.FIELD);
                Thiele thiele = new Thiele(nodes);
                int needed = Math.max(2 * above, 2 * below + 1) + 1;

                for (int i = 1; i <= needed; i++) {
                    nodes.add(random.residue());
                    assertThat(thiele.add(RandomAlgebra.valueAt(function, nodes.get(i - 1))))
                            .isEqualTo(i == needed ? Thiele.Status.COMPLETE : Thiele.Status.INCOMPLETE);
                }

                assertThat(RandomAlgebra.monic(thiele.fraction())).isEqualTo(RandomAlgebra.monic(function));
            }
        }
    }

    @Test
    void anInfiniteInverseDifferenceBreaksItForGood() {
        Nodes nodes = new Nodes(RandomAlgebra.FIELD);
        LongStream.rangeClosed(1, 4).forEach(nodes::add);
        Thiele thiele = new Thiele(nodes);
        thiele.add(7);
        thiele.add(8);

        assertThat(thiele.add(7)).isEqualTo(Thiele.Status.BROKEN);
        assertThat(thiele.add(9)).isEqualTo(Thiele.Status.BROKEN);
    }
}
