package io.luciola.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.BlackBoxException;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BlackBoxEvaluatorTest {
    private static final BlackBox INVERSE = (field, x) -> new long[] {x[0], field.inverse(x[0]), 3};

    @Test
    void selectsTheWantedOutputsAndMarksPoles() {
        Batch batch = new Batch(PrimeField.of(7), 1, 3, new long[] {2, 0, 3}, new int[] {1, 2});
        assertThat(rows(new BlackBoxEvaluator(INVERSE), batch)).containsExactly("[4, 3]", "pole", "[5, 3]");
    }

    @Test
    void preparesOncePerPrimeAndLetsAPrimeBeRejected() {
        List<Long> primes = new ArrayList<>();
        Evaluator evaluator = new BlackBoxEvaluator(preparing(field -> {
            primes.add(field.prime());
            long fifth = field.inverse(field.reduce(5));
            return (same, x) -> new long[] {fifth};
        }));
        assertThat(rows(evaluator, batch(7, 1))).containsExactly("[3]");
        assertThat(rows(evaluator, batch(7, 2))).containsExactly("[3]");
        assertThat(rows(evaluator, batch(5, 1, 2))).containsExactly("pole", "pole");
        assertThat(rows(evaluator, batch(11, 1))).containsExactly("[9]");
        assertThat(primes).containsExactly(7L, 5L, 11L);
    }

    @Test
    void aBlackBoxMayReturnItsScratchSpace() {
        long[] scratch = new long[1];
        BlackBox reusing = (field, x) -> {
            scratch[0] = x[0];
            return scratch;
        };
        assertThat(rows(new BlackBoxEvaluator(reusing), batch(7, 1, 2, 3))).containsExactly("[1]", "[2]", "[3]");
    }

    @Test
    void offersBunchesToABlackBoxThatTakesThem() {
        List<Integer> sizes = new ArrayList<>();
        Evaluator evaluator = new BlackBoxEvaluator(bunching((field, points) -> {
            sizes.add(points.length);
            return INVERSE.evaluateAll(field, points);
        }));
        assertThat(rows(evaluator, batch(7, 1, 0, 2, 6)))
                .containsExactly("[1, 1, 3]", "pole", "[2, 4, 3]", "[6, 6, 3]");
        assertThat(sizes).containsExactly(1, 3);
        assertThat(evaluator.lanes()).isEqualTo(32);
    }

    @Test
    void aPoleThrownForABunchCostsOnlyItsOwnPoint() {
        BlackBox box = bunching((field, points) -> {
            throw new Pole();
        });
        assertThat(rows(new BlackBoxEvaluator(box), batch(7, 1, 0, 2)))
                .containsExactly("[1, 1, 3]", "pole", "[2, 4, 3]");
    }

    @Test
    void aSlowProbeIsDeliveredBeforeTheNextBegins() {
        List<String> events = new ArrayList<>();
        BlackBox slow = (field, x) -> {
            events.add("probe");
            return new CompletableFuture<long[]>()
                    .completeOnTimeout(x, 30, TimeUnit.MILLISECONDS)
                    .join();
        };
        new BlackBoxEvaluator(slow).evaluate(batch(7, 1, 2), 0, 2, block -> events.add("block"));
        assertThat(events).containsExactly("probe", "block", "probe", "block");
    }

    @Test
    void blocksOfManyOutputsStaySmall() {
        List<Integer> sizes = new ArrayList<>();
        long[] wide = new long[100_000];
        Batch batch = batch(101, LongStream.range(0, 40).toArray());
        new BlackBoxEvaluator((field, x) -> wide).evaluate(batch, 0, 40, block -> sizes.add(block.size()));
        assertThat(sizes).allMatch(size -> size <= 5);
        assertThat(sizes.stream().mapToInt(size -> size).sum()).isEqualTo(40);
    }

    @Test
    void namesEachFaultWithItsPlace() {
        assertFails((field, x) -> null, "returned null at [1] modulo 7");
        assertFails((field, x) -> new long[0], "returned no outputs at [1] modulo 7");
        assertFails((field, x) -> new long[] {0, 7}, "returned 7 as output 2 at [1] modulo 7");
        assertFails((field, x) -> new long[] {-1}, "returned -1 as output 1 at [1] modulo 7");
        assertFails((field, x) -> new long[(int) x[0]], "changed its number of outputs from 1 to 2 at [2] modulo 7");
        assertFails((field, x) -> new long[] {1 / (x[0] - 1)}, "ArithmeticException: / by zero (BlackBoxEvaluatorTest");
        assertFails(preparing(field -> null), "returned null from prepare for the prime 7");
        assertFails(preparing(field -> List.<BlackBox>of().get(0)), "while preparing for the prime 7");
        assertFails(bunching((field, points) -> new long[0][]), "returned 0 rows for a bunch of 1");
    }

    @Test
    void evaluatorsOfOneSourceAgreeOnOutputsThatAreNotWanted() {
        Supplier<Evaluator> source = BlackBoxEvaluator.perThread((field, x) -> new long[(int) x[0]]);
        rows(source.get(), batch(7, 2));
        Batch firstOutput = new Batch(PrimeField.of(7), 1, 1, new long[] {3}, new int[] {0});
        assertThatThrownBy(() -> rows(source.get(), firstOutput)).hasMessageContaining("from 2 to 3");
    }

    private static void assertFails(BlackBox box, String message) {
        assertThatThrownBy(() -> rows(new BlackBoxEvaluator(box), batch(7, 1, 2)))
                .isInstanceOf(BlackBoxException.class)
                .hasMessageContaining(message);
    }

    private static Batch batch(long prime, long... points) {
        return new Batch(PrimeField.of(prime), 1, points.length, points, null);
    }

    private static List<String> rows(Evaluator evaluator, Batch batch) {
        List<String> rows = new ArrayList<>();
        evaluator.evaluate(batch, 0, batch.size(), block -> {
            assertThat(block.first()).isEqualTo(rows.size());
            IntStream.range(0, block.size()).forEach(point -> rows.add(row(block, point)));
        });
        return rows;
    }

    private static String row(Block block, int point) {
        return block.isPole(point)
                ? "pole"
                : IntStream.range(0, block.columns())
                        .mapToObj(column -> block.value(point, column))
                        .toList()
                        .toString();
    }

    private static BlackBox preparing(Function<PrimeField, BlackBox> preparation) {
        return new BlackBox() {
            @Override
            public long[] evaluate(PrimeField field, long[] point) {
                throw new AssertionError("not prepared");
            }

            @Override
            public BlackBox prepare(PrimeField field) {
                return preparation.apply(field);
            }
        };
    }

    private static BlackBox bunching(BiFunction<PrimeField, long[][], long[][]> bunch) {
        return new BlackBox() {
            @Override
            public long[] evaluate(PrimeField field, long[] point) {
                return INVERSE.evaluate(field, point);
            }

            @Override
            public long[][] evaluateAll(PrimeField field, long[][] points) {
                return bunch.apply(field, points);
            }
        };
    }
}
