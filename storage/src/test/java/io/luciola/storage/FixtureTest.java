package io.luciola.storage;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.poly.Form;
import io.luciola.run.Checkpoint;
import io.luciola.run.Result;
import io.luciola.run.Summaries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every release must finish the stores of those before it. A fixture is never made again; a new format adds one. */
class FixtureTest {
    @TempDir
    Path store;

    @Test
    void aStoreOfTheFirstFormatIsFinished() throws IOException {
        Samples.copy(Path.of("src/test/resources/format-1"), store);
        Checkpoint stored = StoreReader.open(store).checkpoint().orElseThrow();
        assertThat(stored.tags()).isEqualTo(SampleJob.TAGS);
        assertThat(Summaries.of(stored))
                .extracting(summary -> summary.stage().name())
                .containsExactly("FINISHED", "FINISHED", "CHECKING", "LIFTING");
        AtomicInteger journalled = new AtomicInteger();
        SampleJob job = new SampleJob(store);
        try (RocksJobStore opened = RocksJobStore.open(store, job.warnings::add)) {
            opened.scan(
                    stored.primeCounter(),
                    (entry, number) -> journalled.addAndGet(entry.points().size()));
        }
        assertThat(journalled).hasValueGreaterThan(1);

        Result result = job.finish();

        Result unbroken = SampleJob.unbroken();
        assertThat(expanded(result)).isEqualTo(expanded(unbroken));
        assertThat(result.probes()).isLessThan(unbroken.probes());
        assertThat(job.warnings).isEmpty();
    }

    /** A later release may find more factors than the store knows, but the expanded form is unique. */
    private static List<String> expanded(Result result) {
        return result.functions().stream()
                .map(function -> function.toString(result.variables(), Form.EXPANDED))
                .toList();
    }
}
