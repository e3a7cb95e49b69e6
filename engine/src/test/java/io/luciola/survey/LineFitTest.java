package io.luciola.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.inquiry.GeometricLines;
import io.luciola.inquiry.Oracle;
import io.luciola.inquiry.Progression;
import io.luciola.inquiry.Target;
import io.luciola.inquiry.Unlucky;
import io.luciola.poly.Fraction;
import io.luciola.poly.RandomAlgebra;
import io.luciola.poly.Univariate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineFitTest {
    private final PrimeField field = RandomAlgebra.FIELD;
    private final RandomAlgebra random = new RandomAlgebra(1);
    private final GeometricLines axis =
            GeometricLines.single(Progression.random(field, new Dice(1)), new long[] {0}, new long[] {1});

    @ParameterizedTest
    @CsvSource({"-1,0", "0,0", "1,0", "0,1", "5,5", "6,5", "90,0", "0,90", "3,70", "70,3", "120,120"})
    void wastesFewProbesWhateverTheDegrees(int above, int below) {
        Fraction<Univariate> function = new Fraction<>(random.univariate(above), random.univariate(below));
        Oracle oracle = Oracle.of(field, 1, z -> RandomAlgebra.valueAt(function, z[0]));
        int fewest = above + below + 2;

        Fraction<Univariate> found = oracle.resolve(new LineFit(Target.of(0), axis, 120).fit());

        assertThat(RandomAlgebra.monic(found)).isEqualTo(RandomAlgebra.monic(function));
        assertThat(oracle.takeProbes()).isBetween(fewest, fewest + fewest / 6);
    }

    @Test
    void noiseMeetsTheDegreeLimit() {
        Oracle oracle = Oracle.of(field, 1, z -> random.residue());

        assertThatThrownBy(() -> oracle.resolve(new LineFit(Target.of(0), axis, 10).fit()))
                .isInstanceOf(DegreeLimitExceeded.class);
        assertThat(oracle.takeProbes()).isEqualTo(22);
    }

    @Test
    void oneWrongValueIsNoticed() {
        Fraction<Univariate> function = Fraction.of(side -> random.univariate(4));
        Oracle oracle =
                Oracle.of(field, 1, z -> z[0] == axis.parameters().get(2) ? 1 : RandomAlgebra.valueAt(function, z[0]));

        assertThatThrownBy(() -> oracle.resolve(new LineFit(Target.of(0), axis, 50).fit()))
                .isInstanceOf(Unlucky.class);
    }
}
