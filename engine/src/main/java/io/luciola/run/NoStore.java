package io.luciola.run;

import java.util.Optional;
import java.util.function.ObjLongConsumer;

/** The store of a job that is not to be resumed. */
final class NoStore implements JobStore {
    @Override
    public Optional<Checkpoint> load() {
        return Optional.empty();
    }

    @Override
    public void commit(Checkpoint checkpoint) {}

    @Override
    public void append(int primeCounter, JournalEntry entry) {}

    @Override
    public void scan(int primeCounter, ObjLongConsumer<JournalEntry> visitor) {}

    @Override
    public Optional<JournalEntry> read(int primeCounter, long number) {
        return Optional.empty();
    }
}
