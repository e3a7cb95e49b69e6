package io.luciola.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.luciola.run.JournalEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints what a long journal of 10,000 outputs takes of disk and memory. */
@Tag("long")
class JournalFootprintTest {
    private static final Path STATUS = Path.of("/proc/self/status");
    private static final int OUTPUTS = 10_000;
    private static final int POINTS = 4;
    private static final int PROBES_PER_STEP = 4_000;
    private static final int STEPS = 5;

    @TempDir
    Path directory;

    @Test
    void memoryDoesNotGrowWithTheJournal() throws IOException {
        assumeTrue(Files.exists(STATUS), "resident memory is read from Linux");
        JournalEntry entry = Samples.entry(0, POINTS, OUTPUTS);
        long[] resident = new long[STEPS];
        try (RocksJobStore store = Samples.open(directory)) {
            for (int step = 0; step < STEPS; step++) {
                for (int probe = 0; probe < PROBES_PER_STEP; probe += POINTS) {
                    store.append(0, entry);
                }
                AtomicLong probes = new AtomicLong();
                store.scan(
                        0, (stored, number) -> probes.addAndGet(stored.points().size()));
                assertThat(probes).hasValue((step + 1L) * PROBES_PER_STEP);
                resident[step] = residentMegabytes();
                long disk = StoreDirectory.diskUse(directory);
                System.out.printf(
                        "%,d probes: %,d MB on disk, %,d bytes per probe, %,d MB resident%n",
                        probes.get(), disk >> 20, disk / probes.get(), resident[step]);
            }
        }
        assertThat(resident[STEPS - 1] - resident[0])
                .as("MB more after 1.2 GB more journal")
                .isLessThan(150);
    }

    private static long residentMegabytes() throws IOException {
        System.gc();
        String line = Files.readAllLines(STATUS).stream()
                .filter(candidate -> candidate.startsWith("VmRSS"))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", "")) >> 10;
    }
}
