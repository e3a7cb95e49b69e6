package io.luciola.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.LuciolaException;
import io.luciola.field.PrimeField;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.BlockingEvaluator;
import io.luciola.probe.Evaluator;
import io.luciola.probe.Prober;
import io.luciola.run.JobStore;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MockClock;
import io.micrometer.core.instrument.simple.SimpleConfig;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MetersTest {
    private final MockClock clock = new MockClock();
    private final MeterRegistry registry = new SimpleMeterRegistry(SimpleConfig.DEFAULT, clock);
    private final Meters meters = new Meters(registry);

    @Test
    void theUsualWaitIsNotMisledByAnOutageOrByValuesThatWereWaiting() {
        Prober prober = new MeteredProber(answeringAfter(0, 3600, 90_000, 3500, 3700), meters);
        Batch batch = new Batch(PrimeField.of(101), 1, 2, new long[2], null);
        for (int round = 0; round < 5; round++) {
            assertThat(gauge("usual.wait.seconds")).isZero();
            prober.probe(batch, block -> {});
        }
        clock.addSeconds(42);
        assertThat(gauge("usual.wait.seconds")).isEqualTo(3600);
        assertThat(gauge("progress.age.seconds")).isEqualTo(42);
        assertThat(registry.get("luciola.probes").functionCounter().count()).isEqualTo(10);
    }

    @Test
    void aFailedSnapshotIsCountedAndLeavesTheLastOneAgeing(@TempDir Path directory) throws Exception {
        Files.write(directory.resolve("file"), new byte[1234]);
        LuciolaException full = new LuciolaException("the disk is full");
        JobStore failing = (JobStore) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {JobStore.class}, (proxy, method, arguments) -> {
                    throw full;
                });
        JobStore store = new MeteredStore(failing, directory, meters);
        clock.addSeconds(7);
        assertThatThrownBy(() -> store.commit(null)).isSameAs(full);
        assertThatThrownBy(() -> store.append(0, null)).isSameAs(full);
        assertThat(registry.counter("luciola.store.failures").count()).isEqualTo(2);
        assertThat(gauge("snapshot.age.seconds")).isEqualTo(7);
        assertThat(gauge("store.size.bytes")).isEqualTo(1234);
    }

    @Test
    void aBlockingEvaluatorStaysOne() {
        LongAdder nanos = new LongAdder();
        BlockingEvaluator blocking = (batch, first, count, receiver) -> {};
        Evaluator plain = (batch, first, count, receiver) -> {};
        assertThat(MeteredEvaluator.of(blocking, nanos)).isInstanceOf(BlockingEvaluator.class);
        assertThat(MeteredEvaluator.of(plain, nanos)).isNotInstanceOf(BlockingEvaluator.class);
    }

    /** A default method that is not passed on would let the measuring change the run. */
    @Test
    void theDecoratorsPassOnEveryMethod() {
        for (Class<?> decorator :
                List.of(MeteredProber.class, MeteredEvaluator.class, MeteredStore.class, MeteredListener.class)) {
            assertThat(decorator.getMethods()).noneMatch(Method::isDefault);
        }
    }

    private double gauge(String name) {
        return registry.get("luciola." + name).gauge().value();
    }

    private Prober answeringAfter(long... seconds) {
        PrimitiveIterator.OfLong waits = LongStream.of(seconds).iterator();
        return new Prober() {
            @Override
            public void probe(Batch batch, Consumer<Block> receiver) {
                clock.addSeconds(waits.nextLong());
                for (int point = 0; point < batch.size(); point++) {
                    clock.addSeconds(point);
                    receiver.accept(new Block(point, 1, 1, new long[1], new BitSet()));
                }
            }

            @Override
            public void close() {}
        };
    }
}
