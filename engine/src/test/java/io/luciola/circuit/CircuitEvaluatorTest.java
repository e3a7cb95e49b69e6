package io.luciola.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.PrimeField;
import io.luciola.field.Rational;
import io.luciola.probe.Batch;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CircuitEvaluatorTest {
    private static final List<Long> POLE = List.of(-1L);

    @ParameterizedTest
    @ValueSource(longs = {3, 5, 101, (1L << 31) - 1, (1L << 50) - 27, (1L << 51) - 129, Long.MAX_VALUE - 24})
    void agreesWithTheInterpreter(long prime) {
        Random random = new Random(prime);
        int poles = 0;
        int values = 0;
        for (int trial = 0; trial < 150; trial++) {
            RandomProgram program = new RandomProgram(random);
            Circuit circuit = program.compile(trial % 3 == 0 ? CircuitBuilder.verbatim() : new CircuitBuilder());
            CircuitEvaluator evaluator = new CircuitEvaluator(circuit);
            for (int size : new int[] {1, 2, 5, 37}) {
                int[] wanted = IntStream.range(0, circuit.outputs())
                        .filter(output -> random.nextInt(4) > 0)
                        .toArray();
                Batch batch = randomBatch(random, prime, size, wanted);
                List<List<Long>> rows = evaluate(evaluator, batch);
                for (int point = 0; point < size; point++) {
                    List<Long> expected = select(program.interpret(batch.point(point), prime), wanted);
                    // In a tiny field, folding x/3*3 rightly removes a pole.
                    if (prime > 1000 || !expected.equals(POLE)) {
                        assertThat(rows.get(point)).as("trial %d", trial).isEqualTo(expected);
                        poles += expected.equals(POLE) ? 1 : 0;
                        values += expected.equals(POLE) ? 0 : expected.size();
                    }
                }
            }
        }
        assertThat(values).isGreaterThan(2000);
        assertThat(poles).isGreaterThanOrEqualTo(prime > 1000 ? 200 : 0);
    }

    @ParameterizedTest
    @ValueSource(longs = {7, (1L << 50) - 27, Long.MAX_VALUE - 24})
    void sharedInversionsSpoilOnlyThePointsWithAZeroDivisor(long prime) {
        CircuitBuilder builder = new CircuitBuilder();
        PrimeField field = PrimeField.of(prime);
        int divisors = prime == 7 ? 3 : 100;
        int[] outputs = IntStream.range(0, divisors)
                .map(k -> builder.inverse(builder.subtract(builder.variable(0), builder.constant(Rational.of(k)))))
                .toArray();
        long[] xs = IntStream.range(0, 1500).mapToLong(field::reduce).toArray();

        List<List<Long>> rows =
                evaluate(new CircuitEvaluator(builder.build(1, outputs)), new Batch(field, 1, xs.length, xs, null));

        for (int point = 0; point < xs.length; point++) {
            long x = xs[point];
            List<Long> expected = x < divisors
                    ? POLE
                    : IntStream.range(0, divisors)
                            .mapToObj(k -> field.inverse(x - k))
                            .toList();
            assertThat(rows.get(point)).isEqualTo(expected);
        }
    }

    @Test
    void aConstantWithoutAResidueSpoilsOnlyTheOutputsThatUseIt() {
        CircuitBuilder builder = new CircuitBuilder();
        int x = builder.variable(0);
        int seventh = builder.multiply(builder.constant(Rational.of(1, 7)), x);
        CircuitEvaluator evaluator = new CircuitEvaluator(builder.build(1, x, seventh, x));
        PrimeField field = PrimeField.of(7);
        long[] points = {2, 3};

        assertThat(evaluate(evaluator, new Batch(field, 1, 2, points, null))).containsExactly(POLE, POLE);
        assertThat(evaluate(evaluator, new Batch(field, 1, 2, points, new int[] {0, 2})))
                .containsExactly(List.of(2L, 2L), List.of(3L, 3L));
    }

    @Test
    void evaluatesTheRangeThatIsAskedFor() {
        CircuitBuilder builder = new CircuitBuilder();
        Circuit square = builder.build(1, builder.power(builder.variable(0), 2));
        Batch batch = new Batch(PrimeField.of(101), 1, 4, new long[] {1, 2, 3, 4}, null);
        List<Long> seen = new ArrayList<>();

        new CircuitEvaluator(square).evaluate(batch, 2, 1, block -> {
            seen.addAll(List.of((long) block.first(), (long) block.size(), block.value(0, 0)));
        });

        assertThat(seen).containsExactly(2L, 1L, 9L);
    }

    /** Half of the coordinates are near zero, to hit poles and the largest residues. */
    static Batch randomBatch(Random random, long prime, int size, int[] wanted) {
        long[] coordinates = new long[size * RandomProgram.VARIABLES];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = Math.floorMod(random.nextBoolean() ? random.nextInt(5) - 2 : random.nextLong(), prime);
        }
        return new Batch(PrimeField.of(prime), RandomProgram.VARIABLES, size, coordinates, wanted);
    }

    private static List<Long> select(List<@Nullable Long> values, int[] wanted) {
        List<Long> row = new ArrayList<>();
        for (int output : wanted) {
            Long value = values.get(output);
            if (value == null) {
                return POLE;
            }
            row.add(value);
        }
        return row;
    }

    static List<List<Long>> evaluate(CircuitEvaluator evaluator, Batch batch) {
        List<List<Long>> rows = new ArrayList<>();
        evaluator.evaluate(batch, 0, batch.size(), block -> {
            assertThat(block.first()).isEqualTo(rows.size());
            for (int i = 0; i < block.size(); i++) {
                int point = i;
                List<Long> row = IntStream.range(0, block.columns())
                        .mapToObj(column -> block.value(point, column))
                        .toList();
                rows.add(block.isPole(point) ? POLE : row);
            }
        });
        assertThat(rows).hasSize(batch.size());
        return rows;
    }
}
