package io.luciola.storage;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.run.Checkpoint;
import io.luciola.run.FunctionState;
import io.luciola.run.JobStore;
import io.luciola.run.JournalEntry;
import io.luciola.run.MemoryStore;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run relies on, whichever store it has. */
class JobStoreContractTest {
    @Nested
    class InMemory extends Contract {
        private final MemoryStore memory = new MemoryStore();

        @Override
        JobStore restart() {
            return memory;
        }
    }

    @Nested
    class OnDisk extends Contract {
        @TempDir
        Path directory;

        private RocksJobStore open;

        @Override
        JobStore restart() {
            close();
            open = Samples.open(directory);
            return open;
        }

        @AfterEach
        void close() {
            if (open != null) {
                open.close();
            }
        }
    }

    abstract static class Contract {
        /** Returns the store as the next process would find it. */
        abstract JobStore restart();

        @Test
        void aNewStoreIsEmpty() {
            JobStore store = restart();
            assertThat(store.load()).isEmpty();
            assertThat(journal(store, 0)).isEmpty();
            assertThat(store.read(0, 0)).isEmpty();
        }

        @Test
        void theLastCheckpointComesBack() {
            Random random = new Random(1);
            FunctionState[] states = new FunctionState[6];
            Arrays.fill(states, FunctionState.UNKNOWN);
            JobStore store = restart();
            for (int step = 0; step < 24; step++) {
                // Two commits share each counter.
                Checkpoint checkpoint = Samples.checkpoint(step / 2, states);
                store.commit(checkpoint);
                store = step % 5 == 0 ? restart() : store;
                Checkpoint loaded = store.load().orElseThrow();
                Samples.assertSame(loaded, checkpoint);
                Arrays.setAll(states, i -> change(loaded.states().get(i), random));
            }
        }

        private static FunctionState change(FunctionState state, Random random) {
            return switch (random.nextInt(4)) {
                case 0 -> state;
                case 1 -> new FunctionState(null, 0, random.nextInt(300), false);
                case 2 -> new FunctionState(state.lifting(), state.checks() + 1, 1, state.lifting() != null);
                default -> new FunctionState(Samples.lifting(random.nextLong(), 1 + random.nextInt(9)), 0, 0, false);
            };
        }

        @Test
        void aJournalKeepsItsOrderAcrossRestarts() {
            List<JournalEntry> entries = List.of(
                    Samples.entry(1, 1, 1),
                    Samples.entry(2, 300, 1000),
                    Samples.entry(3, 7, 0),
                    Samples.entry(4, 9, 7));
            for (JournalEntry entry : entries) {
                restart().append(300, entry);
            }
            JobStore store = restart();
            assertThat(journal(store, 300))
                    .isEqualTo(entries.stream().map(Samples::content).toList());
            store.scan(
                    300,
                    (entry, number) -> assertThat(store.read(300, number).map(Samples::content))
                            .contains(Samples.content(entry)));
        }

        @Test
        void aCommitDropsOnlyTheJournalsBeforeIt() {
            JobStore store = restart();
            for (int prime = 3; prime >= 0; prime--) {
                store.append(prime, Samples.entry(prime, 2, 2));
            }
            store.commit(Samples.checkpoint(2, FunctionState.UNKNOWN));
            store = restart();
            assertThat(journal(store, 0)).isEmpty();
            assertThat(journal(store, 1)).isEmpty();
            assertThat(journal(store, 2)).containsExactly(Samples.content(Samples.entry(2, 2, 2)));
            assertThat(journal(store, 3)).containsExactly(Samples.content(Samples.entry(3, 2, 2)));
        }

        @Test
        void manyThreadsMayAppend() {
            JobStore store = restart();
            List<JournalEntry> entries = IntStream.range(0, 400)
                    .mapToObj(i -> Samples.entry(i, 2, 3))
                    .toList();
            entries.parallelStream().forEach(entry -> store.append(0, entry));
            assertThat(journal(restart(), 0))
                    .containsExactlyInAnyOrderElementsOf(
                            entries.stream().map(Samples::content).toList());
        }

        private static List<List<Object>> journal(JobStore store, int prime) {
            List<List<Object>> contents = new ArrayList<>();
            store.scan(prime, (entry, number) -> contents.add(Samples.content(entry)));
            return contents;
        }
    }
}
