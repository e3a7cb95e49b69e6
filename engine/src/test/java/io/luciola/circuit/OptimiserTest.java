package io.luciola.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.Rational;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OptimiserTest {
    private final CircuitBuilder builder = new CircuitBuilder();
    private final int x = builder.variable(0);
    private final int y = builder.variable(1);

    @Test
    void foldsConstantsAndSharesSubexpressions() {
        assertThat(builder.constantValue(builder.power(builder.divide(number(2), number(6)), -2)))
                .isEqualTo(Rational.of(9));
        assertThat(builder.add(x, y)).isEqualTo(builder.add(y, x));
        assertThat(builder.build(2, x).size()).isEqualTo(1);
    }

    @Test
    void anExpandedPolynomialCostsOneInstructionATermAndFewRegisters() {
        int sum = number(0);
        for (int i = 0; i < 40; i++) {
            for (int j = 0; j < 50; j++) {
                int scaled = builder.multiply(number(2 + 50 * i + j), builder.power(x, i));
                sum = builder.subtract(sum, builder.multiply(scaled, builder.power(y, j)));
            }
        }

        Program program = program(builder.build(2, sum));

        assertThat(program.size()).isLessThan(2200);
        assertThat(program.registers()).isLessThan(8);
    }

    @Test
    void partialFractionsShareOneInversion() {
        int sum = number(0);
        for (int k = 1; k <= 20; k++) {
            int denominator = builder.multiply(builder.add(x, number(k)), builder.power(y, k));
            sum = builder.add(sum, builder.divide(number(k), denominator));
        }

        assertThat(inversions(builder.build(2, sum))).isEqualTo(1);
    }

    @Test
    void keepsADivisionByZero() {
        int undefined = builder.inverse(builder.subtract(x, x));

        assertThat(inversions(builder.build(2, builder.multiply(number(0), undefined))))
                .isPositive();
        assertThat(inversions(builder.build(2, builder.subtract(undefined, undefined))))
                .isPositive();
        assertThat(inversions(builder.build(2, builder.power(undefined, 0)))).isPositive();
        assertThat(inversions(builder.build(2, builder.inverse(undefined)))).isPositive();
    }

    @Test
    void aDeepCircuitNeedsNeitherStackNorRegisters() {
        int fraction = x;
        for (int depth = 0; depth < 30_000; depth++) {
            fraction = builder.add(y, builder.inverse(fraction));
        }

        assertThat(program(builder.build(2, fraction)).registers()).isLessThan(4);
    }

    @Test
    void recognisesHiddenZerosAndNothingElse() {
        int square = builder.power(builder.add(x, y), 2);
        int expanded = builder.add(builder.multiply(x, builder.add(x, builder.add(y, y))), builder.power(y, 2));

        assertThat(builder.vanishes(builder.multiply(number((1L << 62) - 10_565), x)))
                .isFalse();
        assertThat(builder.vanishes(builder.subtract(square, expanded))).isTrue();
        assertThat(builder.vanishes(builder.add(square, expanded))).isFalse();
    }

    @Test
    void aFewPointsDoNotPayForPruning() {
        CompilationCache cache = builder.build(2, x, builder.add(x, number(1))).cache();

        assertThat(cache.covering(new int[] {0}, 300).outputs().cardinality()).isEqualTo(2);
        assertThat(cache.covering(new int[] {0}, 300).outputs().cardinality()).isEqualTo(1);
    }

    @Test
    void prunesAgainOnlyWhenTheWantedOutputsHalveOrAreNotCovered() {
        int[] outputs =
                IntStream.range(0, 20).map(k -> builder.add(x, number(k))).toArray();
        CompilationCache cache = builder.build(2, outputs).cache();
        CompilationCache.Pruned six = cache.covering(new int[] {0, 1, 2, 3, 4, 5}, 1000);

        assertThat(cache.covering(new int[] {0, 1, 4, 5}, 1000)).isSameAs(six);
        assertThat(cache.covering(new int[] {4, 5}, 1000).program().size())
                .isLessThan(six.program().size());
        assertThat(cache.covering(new int[] {4, 6}, 1000).outputs().stream()).containsExactly(4, 6);
    }

    private int number(long value) {
        return builder.constant(Rational.of(value));
    }

    private static Program program(Circuit circuit) {
        return circuit.cache().exactly(circuit.cache().allOutputs()).program();
    }

    private static long inversions(Circuit circuit) {
        Program program = program(circuit);
        return IntStream.range(0, program.size())
                .filter(instruction -> program.opcode(instruction) == Opcode.INVERT)
                .count();
    }
}
