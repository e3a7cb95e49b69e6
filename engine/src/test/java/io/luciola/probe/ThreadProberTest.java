package io.luciola.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.BlackBoxException;
import io.luciola.field.PrimeField;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadProberTest {
    private static final PrimeField FIELD = PrimeField.of(1_000_003);
    private static final BlackBox INVERSE = (field, x) -> new long[] {x[0], field.inverse(x[0] % 7)};

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void coversEveryPointOnce(int threads) {
        try (Prober prober = prober(INVERSE, threads)) {
            for (int size : new int[] {0, 1, 3, 20_000, 2, 129, 1}) {
                assertCovers(prober, size);
            }
        }
    }

    @Test
    void anEvaluatorStaysWithItsThread() {
        BlackBox confined = new BlackBox() {
            @Override
            public long[] evaluate(PrimeField field, long[] point) {
                throw new AssertionError("not prepared");
            }

            @Override
            public BlackBox prepare(PrimeField field) {
                Thread owner = Thread.currentThread();
                return (same, point) -> {
                    assertThat(Thread.currentThread()).isSameAs(owner);
                    return INVERSE.evaluate(same, point);
                };
            }
        };
        try (Prober prober = prober(confined, 3)) {
            for (int round = 0; round < 300; round++) {
                assertCovers(prober, round % 50 == 0 ? 5_000 : 2);
            }
        }
    }

    @Test
    void tinyRoundsComeToBeEvaluatedByTheCaller() {
        Set<Thread> evaluating = ConcurrentHashMap.newKeySet();
        try (Prober prober = prober(INVERSE, 2)) {
            for (int round = 0; round < 100_000 && !evaluating.contains(Thread.currentThread()); round++) {
                prober.probe(batch(2), block -> evaluating.add(Thread.currentThread()));
            }
        }
        assertThat(evaluating).contains(Thread.currentThread());
    }

    @Test
    void aBlockingEvaluatorIsMadeOncePerThreadAndClosed() {
        AtomicInteger made = new AtomicInteger();
        AtomicInteger closed = new AtomicInteger();
        class Counted implements BlockingEvaluator {
            private final Evaluator inner = new BlackBoxEvaluator(INVERSE);

            Counted() {
                made.incrementAndGet();
            }

            @Override
            public void evaluate(Batch batch, int first, int count, Consumer<Block> receiver) {
                inner.evaluate(batch, first, count, receiver);
            }

            @Override
            public void close() {
                closed.incrementAndGet();
            }
        }
        try (Prober prober = new ThreadProber(Counted::new, 1)) {
            assertThat(made).hasValue(0);
            for (int round = 0; round < 500; round++) {
                assertCovers(prober, 2);
            }
        }
        assertThat(made).hasValue(1);
        assertThat(closed).hasValue(1);
    }

    @Test
    void slowProbesUseEveryThread() {
        Phaser allFour = new Phaser(4);
        BlackBox meeting = (field, x) -> {
            allFour.arriveAndAwaitAdvance();
            return INVERSE.evaluate(field, x);
        };
        try (Prober prober = prober(meeting, 4)) {
            assertCovers(prober, 4);
        }
    }

    @Test
    void theFirstFailureEndsTheBatchWhileOtherProbesAreInFlight() {
        CompletableFuture<Boolean> inFlight = new CompletableFuture<>();
        CompletableFuture<long[]> release = new CompletableFuture<>();
        BlackBox box = (field, x) -> {
            if (x[0] == 0) {
                inFlight.complete(true);
                return release.join();
            }
            inFlight.join();
            throw new IllegalStateException("broken");
        };
        try (Prober prober = prober(box, 2)) {
            assertThatThrownBy(() -> prober.probe(batch(10), block -> {}))
                    .isInstanceOf(BlackBoxException.class)
                    .hasMessageContaining("broken");
        } finally {
            release.complete(new long[] {1});
        }
    }

    @Test
    void whatTheReceiverThrowsIsThrownAndTheProberStaysUsable() {
        RuntimeException full = new IllegalStateException("disk full");
        try (Prober prober = prober(INVERSE, 2)) {
            assertThatThrownBy(() -> prober.probe(batch(100), block -> {
                        throw full;
                    }))
                    .isSameAs(full);
            assertCovers(prober, 100);
        }
    }

    @Test
    void anInterruptEndsTheWaitAndStays() {
        Thread caller = Thread.currentThread();
        CompletableFuture<long[]> release = new CompletableFuture<>();
        BlackBox deaf = (field, x) -> {
            caller.interrupt();
            return release.join();
        };
        try (Prober prober = prober(deaf, 1)) {
            assertThatThrownBy(() -> prober.probe(batch(3), block -> {})).isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
        } finally {
            release.complete(new long[] {1});
        }
    }

    @Test
    void closingEndsTheBatchAndItsThreads() throws InterruptedException {
        CompletableFuture<Thread> worker = new CompletableFuture<>();
        CompletableFuture<long[]> release = new CompletableFuture<>();
        List<Block> blocks = new CopyOnWriteArrayList<>();
        Prober prober = prober(
                (field, x) -> {
                    worker.complete(Thread.currentThread());
                    return release.join();
                },
                1);
        worker.thenRunAsync(prober::close);
        assertThatThrownBy(() -> prober.probe(batch(3), blocks::add)).isInstanceOf(CancellationException.class);
        release.complete(new long[] {1});
        worker.join().join();
        assertThat(blocks).isEmpty();
    }

    @Test
    void threadsMustAgreeOnTheNumberOfOutputs() {
        Phaser both = new Phaser(2);
        BlackBox box = (field, x) -> {
            both.arriveAndAwaitAdvance();
            return new long[1 + (int) x[0]];
        };
        try (Prober prober = new ThreadProber(() -> new BlackBoxEvaluator(box), 2)) {
            assertThatThrownBy(() -> prober.probe(batch(2), block -> {}))
                    .isInstanceOf(BlackBoxException.class)
                    .hasMessageContaining("changed its number of outputs");
        }
    }

    private static Prober prober(BlackBox box, int threads) {
        return new ThreadProber(BlackBoxEvaluator.perThread(box), threads);
    }

    private static Batch batch(int size) {
        return new Batch(FIELD, 1, size, LongStream.range(0, size).toArray(), null);
    }

    private static void assertCovers(Prober prober, int size) {
        AtomicIntegerArray seen = new AtomicIntegerArray(size);
        prober.probe(batch(size), block -> {
            for (int i = 0; i < block.size(); i++) {
                int x = block.first() + i;
                boolean right = x % 7 == 0
                        ? block.isPole(i)
                        : !block.isPole(i) && block.value(i, 0) == x && FIELD.mul(block.value(i, 1), x % 7) == 1;
                seen.addAndGet(x, right ? 1 : 100);
            }
        });
        assertThat(LongStream.range(0, size).filter(x -> seen.get((int) x) != 1))
                .isEmpty();
    }
}
