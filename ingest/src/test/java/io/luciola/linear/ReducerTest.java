package io.luciola.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.Reconstruction;
import io.luciola.api.LuciolaException;
import io.luciola.field.Dice;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.field.Rational;
import io.luciola.probe.Portable;
import io.luciola.text.Lexer;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReducerTest {
    private static final PrimeField FIELD = PrimeField.of((1L << 61) - 1);
    private static final IntegralOrder ORDER = IntegralOrder.laporta(List.of());

    /** At x = 5 the first equation loses its pivot, and the last seems to follow from the one before it. */
    private static final String EQUATIONS = "4*(x-5)\n1*(1)\n0*(x)\n\n3*(1)\n2*(x)\n1*(2)\n\n3*(1)\n2*(5)\n1*(x-3)\n";

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void anUnluckyPointChangesNothing(int unlucky) {
        Reducer reducer = reducer(number -> number == unlucky ? 5 : 100 + number);

        assertThat(reducer.allMasters()).map(Integral::inEquations).containsExactly("0", "1");
        assertThat(reducer.blackBox(sum -> true).evaluate(FIELD, new long[] {7}))
                .containsExactly(solutionAtSeven());
    }

    @Test
    void aSystemTooLargeToRecordIsEliminatedAtEachProbe() {
        Portable direct = reducer(number -> 100 + number).blackBox(sum -> true, 0);
        Portable restored = EliminationCodec.decode(direct.encode());

        assertThat(restored).isInstanceOf(Elimination.class);
        assertThat(restored.evaluate(FIELD, new long[] {7})).containsExactly(solutionAtSeven());
        assertThatThrownBy(() -> restored.evaluate(FIELD, new long[] {5})).isInstanceOf(Pole.class);
        assertThat(Reconstruction.of(restored).variables("x").run().functions())
                .map(function -> function.toString(List.of("x")))
                .containsExactly("1/(5-x)", "x/(5-x)", "-2-x", "1");
    }

    @Test
    void everyDamagedByteOfAnEliminationIsNoticed() {
        byte[] bytes = reducer(number -> 100 + number).blackBox(sum -> true, 0).encode();
        for (int i = 0; i < bytes.length; i++) {
            byte[] damaged = bytes.clone();
            damaged[i] ^= 1;
            assertThatThrownBy(() -> EliminationCodec.decode(damaged)).isInstanceOf(LuciolaException.class);
        }
    }

    private static long[] solutionAtSeven() {
        return new long[] {FIELD.reduce(Rational.of(-1, 2)), FIELD.reduce(Rational.of(-7, 2)), FIELD.reduce(-9), 1};
    }

    private static Reducer reducer(IntToLongFunction points) {
        Inputs inputs = new Inputs(Inputs.Options.DEFAULT);
        LinearSystem system = new LinearSystem(inputs.builder());
        new EquationFile(Lexer.within("in", EQUATIONS, 1, 1), inputs).readInto(system);
        int one = inputs.builder().constant(Rational.ONE);
        Matrix matrix = Matrix.of(
                system,
                1,
                Stream.of("4", "3", "2")
                        .map(weight -> Map.of(Integral.parse(weight), one))
                        .toList(),
                ORDER);
        return new Reducer(
                matrix,
                number -> Sample.at(matrix.coefficients(), FIELD, new long[] {points.applyAsLong(number)}),
                new Dice(1),
                activity -> {});
    }
}
