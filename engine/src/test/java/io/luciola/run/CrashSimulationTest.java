package io.luciola.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.poly.RationalFunction;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.Prober;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Crashes a job at each of its writes in turn, before the write lands and after, and holds it to its invariants. */
class CrashSimulationTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aCrashAtAnyWriteKeepsTheInvariants(long seed) {
        Simulation unbroken = new Simulation(seed);
        List<RationalFunction> expected = unbroken.finish();
        assertThat(unbroken.writes).isGreaterThan(10);
        for (int write = 1; write <= unbroken.writes; write++) {
            Simulation simulation = new Simulation(seed);
            simulation.crashAt(write, write % 2 == 0);
            assertThat(simulation.finish())
                    .as("the result is that of an unbroken run")
                    .isEqualTo(expected);
            assertThat(simulation.asked)
                    .as("the points are those of an unbroken run")
                    .isEqualTo(unbroken.asked);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {7, 8, 9})
    void aJobThatCrashesAfterEveryWriteStillEnds(long seed) {
        Simulation simulation = new Simulation(seed);
        while (simulation.load().filter(Checkpoint::isFinished).isEmpty()) {
            simulation.crashAt(simulation.writes + 1, true);
        }
        assertThat(simulation.finish()).isEqualTo(new Simulation(seed).finish());
    }

    private static final class Crash extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** One job over many lives of its process. As its store and its black box, it sees all that matters. */
    private static final class Simulation implements JobStore {
        final Set<String> asked = new HashSet<>();
        int writes;

        private final MemoryStore store = new MemoryStore();
        private final Set<String> onRecord = new HashSet<>();
        private final long seed;
        private final List<KnownFunction> functions;
        private int lives;
        private int fatalWrite;
        private boolean fatalWriteLands;

        Simulation(long seed) {
            this.seed = seed;
            RandomFunctions random = new RandomFunctions(new Random(seed), 3);
            functions = List.of(
                    random.of(
                            List.of(seed % 4 == 1 ? random.large(5) : random.dense(2, 80)),
                            List.of(random.sparse(2, 2, 5))),
                    random.of(List.of(random.sparse(3, 6, 4)), List.of(random.linear())),
                    random.of(List.of(random.constant(9)), List.of(random.constant(9))));
        }

        void crashAt(int write, boolean lands) {
            fatalWrite = write;
            fatalWriteLands = lands;
            assertThatThrownBy(this::live).isInstanceOf(Crash.class);
        }

        List<RationalFunction> finish() {
            List<RationalFunction> results = live();
            for (int i = 0; i < results.size(); i++) {
                functions.get(i).assertIs(results.get(i));
            }
            return results;
        }

        private List<RationalFunction> live() {
            // Even seeds have small primes, and so setbacks and audits.
            Settings settings =
                    new Settings(List.of("x", "y", "z"), seed, seed % 2 == 0 ? 12 : 40, false, Limits.DEFAULT);
            Prober prober = new SimulatedProber(KnownFunction.blackBox(functions), seed + lives++);
            return new Run(settings, 1, watched(prober), ProgressListener.NONE)
                    .store(this)
                    .knownBlackBox()
                    .call()
                    .functions();
        }

        private Prober watched(Prober prober) {
            Set<String> recordedBeforeThisLife = Set.copyOf(onRecord);
            return new Prober() {
                @Override
                public void probe(Batch batch, Consumer<Block> receiver) {
                    List<String> points = names(batch);
                    asked.addAll(points);
                    if (seed % 2 != 0) {
                        assertThat(points)
                                .as("nothing on record is asked again")
                                .noneMatch(recordedBeforeThisLife::contains);
                    }
                    int[] outputs = batch.outputs();
                    load().filter(checkpoint -> outputs != null)
                            .ifPresent(checkpoint -> assertThat(checkpoint.unfinished())
                                    .as("a finished function is not asked for")
                                    .contains(outputs));
                    prober.probe(batch, receiver);
                }

                @Override
                public void close() {}
            };
        }

        private static List<String> names(Batch batch) {
            return IntStream.range(0, batch.size())
                    .mapToObj(i -> batch.field() + Arrays.toString(batch.point(i)) + Arrays.toString(batch.outputs()))
                    .toList();
        }

        private void write(Runnable landing) {
            boolean fatal = ++writes == fatalWrite;
            if (!fatal || fatalWriteLands) {
                landing.run();
            }
            if (fatal) {
                throw new Crash();
            }
        }

        @Override
        public void commit(Checkpoint next) {
            load().ifPresent(last -> {
                assertThat(next.primeCounter())
                        .as("each prime is committed once")
                        .isEqualTo(last.primeCounter() + 1);
                for (int i = 0; i < functions.size(); i++) {
                    if (last.states().get(i).finished()) {
                        assertThat(next.states().get(i))
                                .as("finished is final")
                                .isSameAs(last.states().get(i));
                    }
                }
            });
            write(() -> store.commit(next));
        }

        @Override
        public void append(int primeCounter, JournalEntry entry) {
            assertThat(primeCounter)
                    .as("only the current prime is journalled")
                    .isEqualTo(load().orElseThrow().primeCounter());
            write(() -> {
                store.append(primeCounter, entry);
                onRecord.addAll(names(entry.points()));
            });
        }

        @Override
        public Optional<Checkpoint> load() {
            return store.load();
        }

        @Override
        public void scan(int primeCounter, ObjLongConsumer<JournalEntry> visitor) {
            store.scan(primeCounter, visitor);
        }

        @Override
        public Optional<JournalEntry> read(int primeCounter, long number) {
            return store.read(primeCounter, number);
        }
    }
}
