package io.luciola.run;

import java.util.Optional;
import java.util.function.ObjLongConsumer;

/**
 * Where a job outlives its process: the checkpoint from the end of the last prime, and the journal of the current one.
 * A failure to read or write is a {@link io.luciola.api.LuciolaException}. What a store finds damaged it leaves out, so
 * that the run does it again: a function comes back as {@link FunctionState#UNKNOWN}, and an entry not at all.
 */
public interface JobStore {
    /** Keeps nothing. */
    JobStore NONE = new NoStore();

    /** Returns the last checkpoint, if one was committed. */
    Optional<Checkpoint> load();

    /**
     * Replaces the checkpoint and drops the journals of all primes before its own: in one atomic step, which is durable
     * within a second, and before any later entry. A state that is the same object as in the last checkpoint has not
     * changed, nor has such a lifting.
     */
    void commit(Checkpoint checkpoint);

    /**
     * Adds to the journal of a prime, from any thread. The entry is durable within a second without a further call, and
     * on return if the one before it is older than that.
     */
    void append(int primeCounter, JournalEntry entry);

    /** Shows all entries of a prime, oldest first, with the numbers by which {@link #read} finds them. */
    void scan(int primeCounter, ObjLongConsumer<JournalEntry> visitor);

    /** Returns an entry that a scan has shown. */
    Optional<JournalEntry> read(int primeCounter, long number);
}
