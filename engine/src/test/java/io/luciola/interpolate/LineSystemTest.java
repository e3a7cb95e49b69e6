package io.luciola.interpolate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.field.PrimeField;
import io.luciola.inquiry.Unlucky;
import io.luciola.poly.Fraction;
import io.luciola.poly.RandomAlgebra;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineSystemTest {
    private final PrimeField field = RandomAlgebra.FIELD;
    private final RandomAlgebra random = new RandomAlgebra(1);

    /** Consecutive powers go to the interpolation basis, and those with gaps to Gaussian elimination. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void recoversTheUnknownCoefficients(int widestStep) {
        for (int trial = 0; trial < 150; trial++) {
            Fraction<int[]> powers = Fraction.of(side -> powers(widestStep));
            Fraction<long[]> unknown = powers.map(side -> random.residues(side.length));
            Fraction<Long> constants = Fraction.of(side -> random.residue());
            LineSystem system = new LineSystem(field, powers);
            for (long t : random.residues(powers.numerator().length + powers.denominator().length)) {
                Fraction<Long> sides = Fraction.of(side -> field.add(
                        constants.get(side), RandomAlgebra.sparseValue(unknown.get(side), powers.get(side), t)));
                system.addSample(
                        t,
                        field.div(sides.numerator(), sides.denominator()),
                        constants.numerator(),
                        constants.denominator());
            }

            Fraction<long[]> solution = system.solve();

            assertThat(solution.numerator()).isEqualTo(unknown.numerator());
            assertThat(solution.denominator()).isEqualTo(unknown.denominator());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRootOfTheFunctionIsAsGoodAsAnySample(int power) {
        // (t^power - 1) / (1 + 2 t)
        LineSystem system = new LineSystem(field, new Fraction<>(new int[] {0, power}, new int[] {1}));
        for (long t : new long[] {5, 7, 1}) {
            system.addSample(t, field.div(field.pow(t, power) - 1, 1 + 2 * t), 0, 1);
        }

        assertThat(system.solve().numerator()).containsExactly(field.neg(1), 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRepeatedSampleIsUnlucky(int power) {
        LineSystem system = new LineSystem(field, new Fraction<>(new int[] {0, power}, new int[] {1}));
        for (long t : new long[] {5, 7, 5}) {
            system.addSample(t, t + 1, 0, 1);
        }

        assertThatThrownBy(system::solve).isInstanceOf(Unlucky.class);
    }

    private int[] powers(int widestStep) {
        return IntStream.iterate(random.between(1, 4), power -> power + random.between(1, widestStep))
                .limit(random.between(0, 9))
                .toArray();
    }
}
