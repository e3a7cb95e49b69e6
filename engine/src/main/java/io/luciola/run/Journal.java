package io.luciola.run;

import io.luciola.field.Dice;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The probes of one prime in the store. Old ones are found by their points, so it does not matter in which round or
 * bunch they were asked. The values stay in the store, but for the few that came ahead of need.
 */
final class Journal {
    private final JobStore store;
    private final int primeCounter;
    private final Map<Long, Place> newest = new HashMap<>();
    private final List<Page> pages = new ArrayList<>();

    /** Indexes the entries that are there now. Those that it records later are not replayed. */
    Journal(JobStore store, int primeCounter) {
        this.store = store;
        this.primeCounter = primeCounter;
        store.scan(primeCounter, (entry, number) -> index(entry, () -> store.read(primeCounter, number)));
    }

    void record(Batch batch, Block block, boolean confirmed) {
        if (store != JobStore.NONE) {
            Batch points = batch.range(block.first(), block.size());
            store.append(primeCounter, new JournalEntry(points, block.movedTo(0), confirmed));
        }
    }

    /** Keeps values that were evaluated ahead of need, for a replay. */
    synchronized void keepAtHand(Batch batch, Block block) {
        JournalEntry entry = new JournalEntry(batch.range(block.first(), block.size()), block.movedTo(0), false);
        index(entry, () -> Optional.of(entry));
    }

    /** Returns the points of a batch that a replay would not find. */
    Batch withoutKnown(Batch batch) {
        return batch.select(IntStream.range(0, batch.size())
                .filter(point -> find(batch, point) == null)
                .toArray());
    }

    /** Hands the receiver the values that are on record, and returns the points that have none. */
    BitSet replay(Batch batch, Consumer<Block> receiver) {
        BitSet missing = new BitSet();
        missing.set(0, batch.size());
        Map<Page, List<int[]>> runs = pages.isEmpty() ? Map.of() : runsOnRecord(batch);
        runs.forEach((page, found) -> page.entry.get().ifPresent(entry -> {
            int[] columns = page.columnsOf(batch.outputs(), entry.values().columns());
            for (int[] run : found) {
                receiver.accept(entry.values().part(run[1], run[2], columns).movedTo(run[0]));
                missing.clear(run[0], run[0] + run[2]);
            }
        }));
        return missing;
    }

    /** Shows the points that have one of the outputs and were evaluated only once, each as an entry of its own. */
    void forEachUnconfirmed(BitSet outputs, Consumer<JournalEntry> visitor) {
        for (Page page : pages) {
            if (!page.confirmed && page.hasAny(outputs)) {
                page.entry.get().ifPresent(entry -> {
                    for (int i = 0; i < entry.points().size(); i++) {
                        Place place = find(entry.points(), i);
                        if (place != null && !place.page().confirmed) {
                            visitor.accept(new JournalEntry(
                                    entry.points().range(i, 1), entry.values().only(i, 0), false));
                        }
                    }
                });
            }
        }
    }

    /** Returns by page the runs of consecutive points: first in the batch, first on the page, and length. */
    private Map<Page, List<int[]>> runsOnRecord(Batch batch) {
        Map<Page, List<int[]>> runs = new LinkedHashMap<>();
        for (int point = 0; point < batch.size(); point++) {
            Place place = find(batch, point);
            if (place != null) {
                List<int[]> found = runs.computeIfAbsent(place.page(), page -> new ArrayList<>());
                int[] last = found.isEmpty() ? null : found.get(found.size() - 1);
                if (last != null && last[0] + last[2] == point && last[1] + last[2] == place.position()) {
                    last[2]++;
                } else {
                    found.add(new int[] {point, place.position(), 1});
                }
            }
        }
        return runs;
    }

    private @Nullable Place find(Batch batch, int point) {
        Place place = newest.get(key(batch, point));
        while (place != null && !place.page().covers(batch.outputs())) {
            place = place.older();
        }
        return place;
    }

    private void index(JournalEntry entry, Supplier<Optional<JournalEntry>> reader) {
        int[] outputs = entry.points().outputs();
        int[] previous = pages.isEmpty() ? null : pages.get(pages.size() - 1).outputs;
        Page page = new Page(reader, Arrays.equals(outputs, previous) ? previous : outputs, entry.confirmed());
        pages.add(page);
        for (int point = 0; point < entry.points().size(); point++) {
            int position = point;
            newest.compute(key(entry.points(), point), (key, older) -> new Place(page, position, older));
        }
    }

    /** Two points with one key would give a wrong value, which the checks catch like any other. */
    private static long key(Batch batch, int point) {
        long key = batch.field().prime();
        for (int v = 0; v < batch.variables(); v++) {
            key = new Dice(key).bits(batch.coordinate(point, v));
        }
        return key;
    }

    private record Place(Page page, int position, @Nullable Place older) {}

    /** What the index knows of one entry. Outputs that are null stand for all. */
    private static final class Page {
        final Supplier<Optional<JournalEntry>> entry;
        final int @Nullable [] outputs;
        final boolean confirmed;
        private int @Nullable [] lastCovered;

        Page(Supplier<Optional<JournalEntry>> entry, int @Nullable [] outputs, boolean confirmed) {
            this.entry = entry;
            this.outputs = outputs;
            this.confirmed = confirmed;
        }

        boolean covers(int @Nullable [] wanted) {
            if (outputs == null || wanted == null) {
                return outputs == null;
            }
            if (wanted != lastCovered && !Arrays.equals(wanted, outputs)) {
                for (int output : wanted) {
                    if (Arrays.binarySearch(outputs, output) < 0) {
                        return false;
                    }
                }
            }
            lastCovered = wanted;
            return true;
        }

        boolean hasAny(BitSet wanted) {
            return outputs == null || Arrays.stream(outputs).anyMatch(wanted::get);
        }

        int[] columnsOf(int @Nullable [] wanted, int columnCount) {
            if (wanted == null) {
                return IntStream.range(0, columnCount).toArray();
            }
            int[] columns = new int[wanted.length];
            Arrays.setAll(columns, i -> outputs == null ? wanted[i] : Arrays.binarySearch(outputs, wanted[i]));
            return columns;
        }
    }
}
