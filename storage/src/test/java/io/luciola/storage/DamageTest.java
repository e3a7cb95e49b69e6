package io.luciola.storage;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.run.Checkpoint;
import io.luciola.run.Result;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test harms a half-finished store, and then lets a real run go on with it. */
class DamageTest {
    private static final Result UNBROKEN = SampleJob.unbroken();

    @TempDir
    Path directory;

    private Path store;
    private SampleJob job;
    private long probesLeft;

    @BeforeEach
    void stopHalfway() throws IOException {
        store = directory.resolve("store");
        job = new SampleJob(store);
        job.stopHalfway();
        Samples.copy(store, directory.resolve("intact"));
        probesLeft = new SampleJob(directory.resolve("intact")).finish().probes();
    }

    @Test
    void anIntactStoreResumesSilently() {
        assertThat(finishRightly()).isEqualTo(probesLeft).isLessThan(UNBROKEN.probes());
        assertThat(job.warnings).isEmpty();
        assertThat(finishRightly()).as("only the witness").isOne();
    }

    @Test
    void aTruncatedLogCostsItsEnd() throws IOException {
        truncate(file(".log"), Files.size(file(".log")) - 100);
        assertThat(repair("log is truncated")).isBetween(probesLeft + 1, probesLeft + 60);
    }

    @Test
    void aWriteTornByACrashIsNoDamage() throws IOException {
        Files.write(file(".log"), new byte[] {1, 2, 3, 4, 100, 0, 1, 42}, StandardOpenOption.APPEND);
        assertThat(finishRightly()).isEqualTo(probesLeft);
        assertThat(job.warnings).isEmpty();
    }

    @Test
    void aFlippedByteEarlyInTheLogCostsNothingAfterIt() throws IOException {
        Samples.flip(file(".log"), 1000);
        assertThat(repair("checksum mismatch")).isEqualTo(probesLeft);
    }

    @Test
    void aFlippedByteInATableCostsOneRecord() throws IOException {
        moveLogIntoTable();
        Samples.flip(file(".sst"), positionOf(file(".sst"), Keys.of(Keys.LIFTING, 1, "small")) + 20);
        Checkpoint left = StoreReader.open(store).checkpoint().orElseThrow();
        assertThat(left.primeCounter()).isEqualTo(3);
        assertThat(left.states()).extracting(state -> state.lifting() != null).containsExactly(false, true, true, true);
        assertThat(repair(".sst")).isLessThan(UNBROKEN.probes());
        assertThat(job.warnings).anyMatch(warning -> warning.contains("missing for small;"));
    }

    @Test
    void aTableWithoutItsFooterCostsNothing() throws IOException {
        moveLogIntoTable();
        Samples.flip(file(".sst"), Files.size(file(".sst")) - 3);
        assertThat(repair(".sst")).isEqualTo(probesLeft);
    }

    @Test
    void aTruncatedManifestOfRocksDbCostsNothing() throws IOException {
        moveLogIntoTable();
        truncate(file("MANIFEST"), Files.size(file("MANIFEST")) - 5);
        assertThat(repair("is damaged")).isEqualTo(probesLeft);
    }

    @Test
    void aMissingTableIsNamed() throws IOException {
        moveLogIntoTable();
        Path table = file(".sst");
        Files.delete(table);
        repair(table.getFileName().toString());
    }

    @Test
    void aMissingLogIsNamed() throws IOException {
        Files.delete(file(".log"));
        repair("truncated or missing");
    }

    @Test
    void aMissingDatabaseIsNamed() {
        Disk.delete(store.resolve("db"));
        finishRightly();
        assertThat(job.warnings).singleElement().asString().contains("checkpoint", "is lost");
    }

    @ParameterizedTest
    @ValueSource(strings = {"db/CURRENT", "db/MANIFEST", "job", "job.copy"})
    void bookkeepingIsRestored(String name) throws IOException {
        Path file = name.endsWith("MANIFEST") ? file("MANIFEST") : store.resolve(name);
        Samples.flip(file, Files.size(file) / 2);
        Samples.copy(store, directory.resolve("missing"));
        Files.delete(directory.resolve("missing").resolve(store.relativize(file)));
        for (SampleJob harmed : List.of(job, new SampleJob(directory.resolve("missing")))) {
            job = harmed;
            assertThat(finishRightly()).isEqualTo(probesLeft);
            finishRightly();
            assertThat(job.warnings).hasSize(1);
        }
    }

    @Test
    void aRepairThatWasKilledBetweenItsRenamesIsCompleted() throws IOException {
        Files.move(store.resolve("db"), store.resolve("db.new"));
        assertThat(finishRightly()).isEqualTo(probesLeft);
    }

    @Test
    void flippedBytesAnywhereEndInTheRightAnswer() throws IOException {
        flipAtRandom(8);
    }

    @Test
    @Tag("long")
    void manyFlippedBytesAnywhereEndInTheRightAnswer() throws IOException {
        flipAtRandom(200);
    }

    private void flipAtRandom(int trials) throws IOException {
        Random random = new Random(trials);
        for (String kind : List.of(".log", ".sst")) {
            for (int trial = 0; trial < trials / 2; trial++) {
                Path copy = directory.resolve("trial" + trial + kind);
                Samples.copy(store, copy);
                Path victim = copy.resolve(store.relativize(file(kind)));
                for (int flips = 0; flips <= trial % 4; flips++) {
                    Samples.flip(victim, random.nextLong(Files.size(victim)));
                }
                job = new SampleJob(copy);
                long probes = finishRightly();
                assertThat(probes == probesLeft || !job.warnings.isEmpty())
                        .as("no silent loss")
                        .isTrue();
            }
            moveLogIntoTable();
        }
    }

    private long finishRightly() {
        Result result = job.finish();
        assertThat(result.functions()).isEqualTo(UNBROKEN.functions());
        return result.probes();
    }

    /** Returns the probes that it took to finish. */
    private long repair(String named) throws IOException {
        Map<String, ByteBuffer> before = Samples.files(store.resolve("db"));
        long probes = finishRightly();
        assertThat(job.warnings).first().asString().contains(named, "damaged/db");
        assertThat(Samples.files(store.resolve("damaged/db"))).isEqualTo(before);
        SampleJob again = new SampleJob(store);
        assertThat(again.finish().probes()).isOne();
        assertThat(again.warnings).isEmpty();
        return probes;
    }

    private void moveLogIntoTable() {
        try (RocksJobStore reopened = RocksJobStore.open(store, job.warnings::add)) {
            reopened.load();
        }
    }

    private Path file(String part) {
        List<Path> files = Disk.list(store.resolve("db")).stream()
                .filter(file -> file.getFileName().toString().contains(part))
                .toList();
        assertThat(files).hasSize(1);
        return files.get(0);
    }

    private static int positionOf(Path file, byte[] key) throws IOException {
        int position = Files.readString(file, StandardCharsets.ISO_8859_1)
                .lastIndexOf(
                        new String(new Encoder().bytes(key).count(1).count(2).toBytes(), StandardCharsets.ISO_8859_1));
        assertThat(position).isPositive();
        return position;
    }

    private static void truncate(Path file, long size) throws IOException {
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) size));
    }
}
