package io.luciola.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import io.luciola.probe.BlackBox;
import io.luciola.run.Result;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a run cannot go on, it says why and destroys nothing. */
class RefusalTest {
    private static final Result UNBROKEN = SampleJob.unbroken();

    @TempDir
    Path store;

    private SampleJob job;

    @BeforeEach
    void prepare() {
        job = new SampleJob(store);
    }

    @Test
    void aNewerFormat() throws IOException {
        job.stopHalfway();
        Files.writeString(store.resolve("luciola-store"), "Luciola job store, format 2\nand more\n");
        assertRefusedUntouched(job::finish, "has format 2", "newer release");
        assertRefusedUntouched(() -> StoreReader.open(store), "has format 2");
    }

    @Test
    void aMissingFormatFile() throws IOException {
        job.stopHalfway();
        Files.delete(store.resolve("luciola-store"));
        assertRefusedUntouched(job::finish, "luciola-store is missing", "'Luciola job store, format 1'");
        Files.writeString(store.resolve("luciola-store"), "Luciola job store, format 1");
        assertResumes();
    }

    @Test
    void aManifestLostTwice() throws IOException {
        job.stopHalfway();
        Files.delete(store.resolve("job"));
        Samples.flip(store.resolve("job.copy"), 3);
        assertRefusedUntouched(job::finish, "both damaged or missing");
    }

    @Test
    void aDirectoryWithOtherFiles() throws IOException {
        Files.writeString(store.resolve("thesis.tex"), "years of work");
        assertRefusedUntouched(job::finish, "is no job store");
        assertRefusedUntouched(new SampleJob(store.resolve("thesis.tex"))::finish, "is a file");
    }

    @Test
    void anotherProblem() throws IOException {
        job.stopHalfway();
        assertRefusedUntouched(job.with(SampleJob::evaluate).variables("y", "x")::run, "variables", "'x,y'", "'y,x'");
        assertRefusedUntouched(job.with(SampleJob::evaluate).tags("small,zero", "medium", "large")::run, "tags");
        assertRefusedUntouched(job.with(SampleJob::evaluate).seed(2)::run, "seed");
        assertRefusedUntouched(job.with(SampleJob::evaluate).safe(true)::run, "safe");
        assertRefusedUntouched(job.with(SampleJob::evaluate).primeBits(40)::run, "prime bits");
    }

    @Test
    void aChangedBlackBox() {
        job.stopHalfway();
        BlackBox changed = (field, point) -> SampleJob.evaluate(field, new long[] {point[1], point[0]});
        assertThatThrownBy(job.with(changed)::run)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("black box has changed");
        assertResumes();
    }

    @Test
    void aSecondWriterInAnotherProcess() throws Exception {
        job.stopHalfway();
        Process other = SampleJob.start("", "hold", store);
        try {
            assertThat(other.inputReader().readLine()).startsWith("holding");
            assertRefusedUntouched(job::finish, "in use by process " + other.pid() + " on ");
            assertThat(StoreReader.open(store).checkpoint()).isPresent();
        } finally {
            other.destroyForcibly().waitFor();
        }
        assertThat(StoreDirectory.holder(store)).isEmpty();
        assertResumes();
    }

    @Test
    void aSecondWriterInTheSameProcessLeavesTheFirstItsLock() throws Exception {
        job.stopHalfway();
        String self = "in use by process " + ProcessHandle.current().pid();
        try (RocksJobStore first = RocksJobStore.open(store, job.warnings::add)) {
            assertThatThrownBy(new SampleJob(store.resolve("db/.."))::finish).hasMessageContaining(self);
            assertThat(StoreDirectory.holder(first.directory())).isPresent();
            assertThat(failureOf(SampleJob.start("", "run", store))).contains(self);
        }
        assertResumes();
    }

    @Test
    void aLimitOnTheSizeOfFiles() throws Exception {
        RocksLibrary.load();
        assertThat(failureOf(SampleJob.start("export LC_ALL=C; ulimit -f 40", "run", store)))
                .contains("cannot write to the store", "File too large");
        assertResumes();
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8, 20, 48, 64})
    void aFullDisk(int kilobytes) throws Exception {
        assumeTrue(mount("mount -t tmpfs -o size=" + kilobytes + "k tmpfs"), "mounting is not allowed");
        try {
            for (int attempt = 0; attempt < 2; attempt++) {
                assertThatThrownBy(job::finish)
                        .isInstanceOf(LuciolaException.class)
                        .hasMessageContaining("No space left on device");
            }
            assertThat(mount("mount -o remount,size=4m")).isTrue();
            assertThat(job.finish().functions()).isEqualTo(UNBROKEN.functions());
            assertThat(job.warnings).isEmpty();
        } finally {
            mount("umount");
        }
    }

    private boolean mount(String command) throws Exception {
        return new ProcessBuilder("sh", "-c", command + " \"$0\"", store.toString())
                        .start()
                        .waitFor()
                == 0;
    }

    private static String failureOf(Process process) throws Exception {
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isOne();
        return output;
    }

    private void assertResumes() {
        Result result = job.finish();
        assertThat(result.functions()).isEqualTo(UNBROKEN.functions());
        assertThat(result.probes()).isLessThan(UNBROKEN.probes());
        assertThat(job.warnings).isEmpty();
    }

    private void assertRefusedUntouched(Runnable attempt, String... words) throws IOException {
        Map<String, ByteBuffer> before = Samples.files(store);
        assertThatThrownBy(attempt::run).isInstanceOf(LuciolaException.class).hasMessageContainingAll(words);
        assertThat(Samples.files(store)).isEqualTo(before);
    }
}
