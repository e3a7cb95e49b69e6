package io.luciola.run;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** The plainest store that keeps the contract. */
public final class MemoryStore implements JobStore {
    private final NavigableMap<Integer, List<JournalEntry>> journals = new TreeMap<>();
    private @Nullable Checkpoint checkpoint;

    @Override
    public synchronized Optional<Checkpoint> load() {
        return Optional.ofNullable(checkpoint);
    }

    @Override
    public synchronized void commit(Checkpoint next) {
        checkpoint = next;
        journals.headMap(next.primeCounter()).clear();
    }

    @Override
    public synchronized void append(int primeCounter, JournalEntry entry) {
        journals.computeIfAbsent(primeCounter, counter -> new ArrayList<>()).add(entry);
    }

    @Override
    public synchronized void scan(int primeCounter, ObjLongConsumer<JournalEntry> visitor) {
        List<JournalEntry> entries = journals.getOrDefault(primeCounter, List.of());
        for (int number = 0; number < entries.size(); number++) {
            visitor.accept(entries.get(number), number);
        }
    }

    @Override
    public synchronized Optional<JournalEntry> read(int primeCounter, long number) {
        List<JournalEntry> entries = journals.getOrDefault(primeCounter, List.of());
        return number < entries.size() ? Optional.of(entries.get((int) number)) : Optional.empty();
    }
}
