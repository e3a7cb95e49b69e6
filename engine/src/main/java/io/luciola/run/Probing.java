package io.luciola.run;

import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.Prober;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * The run's way to values: from the journal where it has them, and else from the prober and into the journal. While the
 * black box is under suspicion, every new point goes to a vote.
 */
final class Probing {
    private final Prober prober;
    private final Voting voting;
    private Journal journal = new Journal(JobStore.NONE, 0);
    private boolean suspicious;

    Probing(Prober prober, ProgressListener listener) {
        this.prober = prober;
        this.voting = new Voting(prober, listener);
    }

    void use(Journal next) {
        journal = next;
    }

    void suspect(boolean suspect) {
        suspicious = suspect;
    }

    void probe(Batch batch, Consumer<Block> receiver) {
        probe(batch, most -> batch.range(0, 0), receiver);
    }

    /** Probes a batch, and where workers would be idle, up to a given number of the points that are likely next. */
    void probe(Batch batch, IntFunction<Batch> likelyNext, Consumer<Block> receiver) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the run was interrupted");
        }
        BitSet missing = journal.replay(batch, receiver);
        int spare = missing.isEmpty() ? 0 : prober.spareCapacity(missing.cardinality());
        if (missing.cardinality() == batch.size() && spare == 0) {
            evaluate(batch, receiver);
        } else if (!missing.isEmpty()) {
            int[] positions = missing.stream().toArray();
            Batch all = Batch.join(List.of(batch.select(positions), journal.withoutKnown(likelyNext.apply(spare))));
            evaluate(all, block -> {
                int needed = Math.max(0, Math.min(block.size(), positions.length - block.first()));
                block.part(0, needed).scatter(positions, receiver);
                if (needed < block.size()) {
                    journal.keepAtHand(all, block.part(needed, block.size() - needed));
                }
            });
        }
    }

    /** Evaluates the journalled points of some outputs again, corrects them, and tells whether any value differed. */
    boolean audit(BitSet outputs) {
        long disputesBefore = voting.disputes();
        List<JournalEntry> pending = new ArrayList<>();
        journal.forEachUnconfirmed(outputs, entry -> {
            if (!pending.isEmpty() && !joins(pending, entry)) {
                recount(pending);
            }
            pending.add(entry);
        });
        if (!pending.isEmpty()) {
            recount(pending);
        }
        return voting.disputes() > disputesBefore;
    }

    /** Tells whether the black box still gives the values of a point. One wrong answer does not count against it. */
    boolean recognises(JournalEntry witness) {
        Block[] agreed = new Block[1];
        Block stored = witness.values().only(0, 0);
        prober.probe(witness.points(), block -> agreed[0] = block.only(0, 0));
        if (!stored.hasSameValues(agreed[0])) {
            voting.probe(witness.points(), List.of(agreed[0]), block -> agreed[0] = block);
        }
        return stored.hasSameValues(agreed[0]);
    }

    private void evaluate(Batch batch, Consumer<Block> receiver) {
        // A black box that was ever caught out stays under suspicion.
        boolean vote = suspicious || voting.disputes() > 0;
        Consumer<Block> recording = block -> {
            journal.record(batch, block, vote);
            receiver.accept(block);
        };
        if (vote) {
            voting.probe(batch, List.of(), recording);
        } else {
            prober.probe(batch, recording);
        }
    }

    private static boolean joins(List<JournalEntry> pending, JournalEntry next) {
        Batch first = pending.get(0).points();
        return pending.size() < Voting.pointsAtOnce(first)
                && Arrays.equals(first.outputs(), next.points().outputs());
    }

    private void recount(List<JournalEntry> pending) {
        Batch batch = Batch.join(pending.stream().map(JournalEntry::points).toList());
        voting.probe(
                batch,
                pending.stream().map(JournalEntry::values).toList(),
                block -> journal.record(batch, block, true));
        pending.clear();
    }
}
