package io.luciola.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.lift.Lifting;
import io.luciola.run.Checkpoint;
import io.luciola.run.FunctionState;
import io.luciola.run.JournalEntry;
import io.luciola.run.Limits;
import io.luciola.run.Settings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RocksJobStoreTest {
    @TempDir
    Path directory;

    @Test
    void aResumedJobKeepsItsSeedAndTakesNewLimits() {
        Samples.open(directory).close();
        Limits limits = new Limits(1, 2, 3);
        Manifest wanted = new Manifest(
                new Settings(List.of("x", "y"), 5, 63, false, limits), Samples.MANIFEST.identity(), Map.of("to", "b"));
        try (RocksJobStore store = Samples.open(directory)) {
            Settings settings = store.createOrResume(wanted, Map::of);
            assertThat(settings).isEqualTo(new Settings(List.of("x", "y"), -7, 63, false, limits));
            assertThat(StoreReader.open(directory).manifest())
                    .contains(new Manifest(settings, wanted.identity(), wanted.invocation()));
        }
    }

    @Test
    void aDifferenceIsQuotedWhereItLies() {
        String common = "a".repeat(500);
        assertThat(Manifest.difference(Map.of("x", common + "1"), Map.of("x", common + "2"))
                        .orElseThrow())
                .contains("a1'", "a2'")
                .hasSizeLessThan(150);
        assertThat(Manifest.difference(Map.of(), Map.of("the seed", "1")))
                .contains("it differs in the seed (stored: not given, now: '1')");
    }

    @Test
    void anInterruptedCreationIsCarriedOn() throws IOException {
        Files.writeString(directory.resolve("luciola.lock"), "1 2 gone");
        Files.writeString(directory.resolve("luciola-store.new"), "Luc");
        RocksJobStore.open(directory, warning -> {}).close();
        new SealedFile(directory.resolve("old.attachment")).write(new byte[3], false);
        Files.writeString(directory.resolve("job.new"), "torn");
        Samples.open(directory).close();
        Files.createDirectories(directory.resolve("db"));
        Files.writeString(directory.resolve("db/MANIFEST-000001"), "torn");
        try (RocksJobStore store = Samples.open(directory)) {
            assertThat(store.attachment("old")).isEmpty();
            assertThat(store.load()).isEmpty();
        }
    }

    @Test
    void aDamagedAttachmentIsNamedAndMovedAside() throws IOException {
        List<String> warnings = new ArrayList<>();
        byte[] circuit = new byte[3_000_000];
        new Random(1).nextBytes(circuit);
        try (RocksJobStore store = RocksJobStore.open(directory, warnings::add)) {
            store.create(Samples.MANIFEST, Map.of("circuit", circuit));
            assertThat(StoreReader.open(directory).attachment("circuit")).contains(circuit);
            Samples.flip(directory.resolve("circuit.attachment"), 77);
            assertThat(store.attachment("circuit")).isEmpty();
            store.attach("circuit", circuit);
            assertThat(store.attachment("circuit")).contains(circuit);
        }
        assertThat(warnings).singleElement().asString().contains("circuit.attachment is damaged");
        assertThat(directory.resolve("damaged/circuit.attachment")).exists();
    }

    @Test
    void anUnchangedLiftingIsNotWrittenAgain() {
        Lifting lifting = Samples.lifting(1, 5000);
        try (RocksJobStore store = Samples.open(directory)) {
            store.commit(Samples.checkpoint(1, new FunctionState(lifting, 0, 0, false)));
        }
        try (RocksJobStore store = Samples.open(directory)) {
            Lifting loaded = store.load().orElseThrow().states().get(0).lifting();
            long before = StoreDirectory.diskUse(directory);
            store.commit(Samples.checkpoint(2, new FunctionState(loaded, 1, 0, false)));
            assertThat(StoreDirectory.diskUse(directory) - before).isLessThan(1000);
        }
    }

    @Test
    void anOlderLiftingDoesNotInheritTheChecksOfALostOne() {
        byte[] key = Keys.of(Keys.LIFTING, 1, "f");
        Envelope older = Envelope.seal(key, out -> LiftingCodec.write(Samples.lifting(1, 3), out));
        Envelope lost = Envelope.seal(key, out -> LiftingCodec.write(Samples.lifting(2, 3), out));
        Envelope finished = Envelope.seal(
                Keys.of(Keys.PROGRESS, 3, "f"),
                out -> out.count(2).count(0).flag(true).flag(true).count(1).count(lost.checksum()));
        assertThat(Snapshot.restore(finished, lost).state().finished()).isTrue();
        assertThat(Snapshot.restore(finished, older).state())
                .usingRecursiveComparison()
                .isEqualTo(new FunctionState(Samples.lifting(1, 3), 0, 0, false));
    }

    @Test
    void aSalvageJoinsRecordsThatSpanBlocksOfTheLog() throws IOException {
        try (RocksJobStore store = Samples.open(directory)) {
            for (int i = 0; i < 300; i++) {
                store.append(0, Samples.entry(i, 1 + i * i % 97, 1 + i % 60));
            }
        }
        Path log = Salvage.dataFiles(directory.resolve("db")).get(0);
        Samples.flip(log, 1_000_000);
        AtomicInteger left = new AtomicInteger();
        try (RocksJobStore store = RocksJobStore.open(directory, warning -> {})) {
            store.scan(0, (entry, number) -> left.incrementAndGet());
        }
        assertThat(left).hasValue(299);
    }

    @Test
    void theSpaceOfAJournalIsGivenBack() {
        JournalEntry megabyte = Samples.entry(1, 128, 1000);
        try (RocksJobStore store = Samples.open(directory)) {
            for (int i = 0; i < 60; i++) {
                store.append(0, megabyte);
            }
            assertThat(StoreDirectory.diskUse(directory)).isGreaterThan(60_000_000);
            store.commit(Samples.checkpoint(1, FunctionState.UNKNOWN));
        }
        assertThat(StoreDirectory.diskUse(directory)).isLessThan(100_000);
    }

    @Test
    void closingUnderAppendingThreadsKeepsWhatTheyWrote() throws Exception {
        RocksJobStore store = Samples.open(directory);
        AtomicInteger appended = new AtomicInteger();
        CountDownLatch busy = new CountDownLatch(200);
        ExecutorService threads = Executors.newFixedThreadPool(3);
        List<Future<?>> writers = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            writers.add(threads.submit(() -> {
                while (true) {
                    store.append(0, Samples.entry(1, 1, 1));
                    appended.incrementAndGet();
                    busy.countDown();
                }
            }));
        }
        threads.shutdown();
        busy.await();
        store.flush();
        store.close();
        store.flush();
        store.close();
        for (Future<?> writer : writers) {
            assertThatThrownBy(writer::get).hasMessageContaining("is closed");
        }
        try (RocksJobStore reopened = Samples.open(directory)) {
            reopened.scan(0, (entry, number) -> appended.decrementAndGet());
        }
        assertThat(appended).hasValue(0);
    }

    @Test
    void aReaderBesideABusyWriterSeesWholeCheckpoints() throws Exception {
        try (RocksJobStore store = Samples.open(directory)) {
            store.commit(numbered(0));
            FutureTask<Void> writer = new FutureTask<>(() -> {
                JournalEntry entry = Samples.entry(1, 64, 1000);
                for (int prime = 1; prime <= 150; prime++) {
                    store.append(prime - 1, entry);
                    store.commit(numbered(prime));
                }
                return null;
            });
            new Thread(writer).start();
            StoreReader reader = StoreReader.open(directory);
            int last = 0;
            while (!writer.isDone()) {
                Checkpoint seen = reader.checkpoint().orElseThrow();
                assertThat(seen.primeCounter()).isGreaterThanOrEqualTo(last);
                last = seen.primeCounter();
                Samples.assertSame(seen, numbered(last));
            }
            writer.get();
            Samples.assertSame(reader.checkpoint().orElseThrow(), numbered(150));
        }
    }

    private static Checkpoint numbered(int prime) {
        return Samples.checkpoint(prime, new FunctionState(Samples.lifting(prime, 2), prime, 0, false));
    }

    @Test
    void aReaderChangesNothing() throws IOException {
        new SampleJob(directory).stopHalfway();
        Map<String, ByteBuffer> before = Samples.files(directory);
        List<String> warnings = new ArrayList<>();
        assertThat(StoreReader.open(directory, warnings::add).checkpoint()).isPresent();
        assertThat(Samples.files(directory)).isEqualTo(before);
        assertThat(warnings).isEmpty();
    }

    @Test
    void theLibraryIsUnpackedOnceWhereThereIsRoom(@TempDir Path scratch) throws Exception {
        Path temp = Files.createDirectory(scratch.resolve("tmp"));
        Path noCache = Files.createFile(scratch.resolve("file"));
        String prelude = "export XDG_CACHE_HOME='" + noCache + "'";
        for (int start = 0; start < 2; start++) {
            assertThat(SampleJob.start(prelude, "run", directory, "-Djava.io.tmpdir=" + temp)
                            .waitFor())
                    .isZero();
            assertThat(Samples.files(temp).keySet())
                    .filteredOn(name -> name.contains("librocksdb"))
                    .hasSize(1);
        }
    }
}
