package io.luciola.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.luciola.api.BlackBoxException;
import io.luciola.field.PrimeField;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.Evaluator;
import io.luciola.probe.Prober;
import io.luciola.probe.ThreadProber;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExecBlackBoxTest {
    private static final PrimeField FIELD = PrimeField.of(1_000_003);

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(ints = {1, 300})
    void manyRequestsDoNotJamThePipes(int variables) {
        int size = 200_000 / variables;
        Batch batch = new Batch(
                FIELD, variables, size, LongStream.range(0, size * variables).toArray(), new int[] {0, variables});
        AtomicInteger right = new AtomicInteger();
        try (ExecBlackBox echo = new ExecBlackBox("cat")) {
            echo.get().evaluate(batch, 0, size, block -> {
                for (int i = 0; i < block.size(); i++) {
                    long last = batch.coordinate(block.first() + i, variables - 1);
                    right.addAndGet(block.value(i, 0) == 0 && block.value(i, 1) == last ? 1 : 0);
                }
            });
        }
        assertThat(right).hasValue(size);
    }

    @Test
    void theExampleSolvesItsEquations() {
        Batch batch = new Batch(FIELD, 2, 2, new long[] {1, 1, 6, 5}, null);
        List<Block> blocks = new ArrayList<>();
        try (ExecBlackBox box = new ExecBlackBox("PYTHONUNBUFFERED= python3 ../examples/black_box.py")) {
            Evaluator evaluator = box.get();
            evaluator.evaluate(batch, 0, 1, blocks::add);
            evaluator.evaluate(batch, 1, 1, blocks::add);
        }
        assertThat(blocks.get(0).isPole(0)).isTrue();
        assertThat(blocks.get(1).value(0, 0)).isEqualTo(FIELD.div(3, 29));
        assertThat(blocks.get(1).value(0, 1)).isEqualTo(FIELD.div(11, 29));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("./no-such-program 2>/dev/null", "cannot start: not found"),
                arguments("read a; echo 1; exit 3", "died with exit status 3 before answering \"1000003 1\""),
                arguments("read a; printf 12; sh -c 'kill -s KILL $$'", "died with exit status 137 (signal 9)"),
                arguments("read a; echo 1", "ended with exit status 0"),
                arguments("python3 -c 'import os, time; os.close(1); time.sleep(100)'", "closed its output"),
                arguments("echo Welcome; cat", "answered \"1000003 0\" with \"Welcome\""),
                arguments("cat /dev/zero", "with \"????"),
                arguments("read a; echo 1; cat", "changed its number of outputs from 1 to 2"),
                arguments("while read a; do printf '1\\n2\\n'; done", "printed \"2\" unasked"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesTheFaultAndLeavesNoChild(String command, String message) {
        assertThatThrownBy(() -> probe(command, 3, block -> {}))
                .isInstanceOf(BlackBoxException.class)
                .hasMessageContaining(message);
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @Test
    void aSlowAnswerIsDeliveredWhileTheNextIsAwaited() {
        try (ExecBlackBox box = new ExecBlackBox("read a; sleep 0.1; echo 5; sleep 100")) {
            Evaluator evaluator = box.get();
            List<Long> values = new ArrayList<>();
            assertThatThrownBy(() -> evaluator.evaluate(batch(2), 0, 2, block -> {
                        values.add(block.value(0, 0));
                        evaluator.close();
                    }))
                    .isInstanceOf(CancellationException.class);
            assertThat(values).containsExactly(5L);
        }
    }

    @Test
    void hintsOnceAtFlushing() {
        List<String> warnings = new CopyOnWriteArrayList<>();
        CompletableFuture<Boolean> warned = new CompletableFuture<>();
        Consumer<String> sink = warning -> warned.complete(warnings.add(warning));
        try (ExecBlackBox box = new ExecBlackBox("cat >/dev/null", sink, Duration.ofMillis(50))) {
            box.get();
            box.get();
            warned.join();
        }
        assertThat(warnings).singleElement().asString().contains("flushes its output");
    }

    @Test
    void anIdleCommandMayFinishItsOwnWay() {
        Path farewell = directory.resolve("farewell");
        probe("cat; echo done >'" + farewell + "'", 3, block -> {});
        assertThat(farewell).hasContent("done");
    }

    @EnabledOnOs(OS.LINUX)
    @ParameterizedTest
    @ValueSource(strings = {"cat", "read a; exit 1"})
    void aStubbornOrphanIsEnded(String rest) throws Exception {
        try {
            probe(stubbornOrphan() + rest, 3, block -> {});
        } catch (BlackBoxException e) {
            assertThat(rest).contains("exit 1");
        }
        awaitOrphansEnd();
    }

    @EnabledOnOs(OS.LINUX)
    @ParameterizedTest
    @ValueSource(strings = {"TERM", "KILL"})
    void nothingOutlivesASignalToTheJvm(String signal) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String command = stubbornOrphan() + "read a; echo 1; sleep 100";
        Process jvm = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Victim.class.getName(), command)
                .start();
        try {
            assertThat(jvm.inputReader().readLine()).isEqualTo("probing");
            new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + jvm.pid()).start();
            jvm.waitFor();
            awaitOrphansEnd();
        } finally {
            jvm.destroyForcibly();
        }
    }

    /** A run that is still probing when its signal comes. */
    static final class Victim {
        public static void main(String[] arguments) {
            probe(arguments[0], 2, block -> System.out.println("probing"));
        }
    }

    private String stubbornOrphan() {
        return "(trap '' TERM; sleep 100 & echo $! >'" + directory.resolve("pid") + "'); ";
    }

    /** Fails by the class's timeout. A zombie has no command line, and only waits for init. */
    private void awaitOrphansEnd() throws IOException, InterruptedException {
        long pid = Long.parseLong(Files.readString(directory.resolve("pid")).strip());
        while (ProcessHandle.of(pid).flatMap(orphan -> orphan.info().command()).isPresent()) {
            Thread.sleep(10);
        }
    }

    private static void probe(String command, int size, Consumer<Block> receiver) {
        try (ExecBlackBox box = new ExecBlackBox(command);
                Prober prober = new ThreadProber(box, 1)) {
            prober.probe(batch(size), receiver);
        }
    }

    private static Batch batch(int size) {
        return new Batch(FIELD, 1, size, LongStream.range(0, size).toArray(), null);
    }
}
