package io.luciola.storage;

import io.luciola.lift.Lifting;
import io.luciola.run.FunctionState;
import org.jspecify.annotations.Nullable;

/**
 * The state of one function with the records that hold it: a lifting, and counters that name this very lifting by its
 * checksum. The counters are rewritten alone while the lifting stays the same.
 *
 * @param progress the record of the counters, or null if it is lost
 * @param lifting the record of the lifting, or null if the state has none
 */
record Snapshot(
        FunctionState state,
        @Nullable Place progress,
        @Nullable Place lifting) {
    static final Snapshot LOST = new Snapshot(FunctionState.UNKNOWN, null, null);

    /** What is remembered of a record in the database. */
    record Place(byte[] key, int checksum, int size) {
        static Place of(Envelope record) {
            return new Place(record.key(), record.checksum(), record.bytes().length);
        }

        int primeCounter() {
            return Keys.primeCounter(key);
        }
    }

    /** Returns the best state that the newest surviving records of a function vouch for. */
    static Snapshot restore(@Nullable Envelope progress, @Nullable Envelope lifting) {
        Lifting known = lifting == null ? null : LiftingCodec.read(lifting.content());
        Place place = lifting == null ? null : Place.of(lifting);
        if (progress != null) {
            Place counters = Place.of(progress);
            Decoder in = progress.content();
            int checks = in.count();
            int failures = in.count();
            boolean finished = in.flag();
            if (!in.flag()) {
                if (place == null || place.primeCounter() <= counters.primeCounter()) {
                    return new Snapshot(new FunctionState(null, checks, failures, finished), counters, null);
                }
            } else if (place != null && in.count() == place.primeCounter() && in.count() == place.checksum()) {
                return new Snapshot(new FunctionState(known, checks, failures, finished), counters, place);
            }
        }
        // Any lifting is sound by itself, but it must not inherit the checks that another has passed.
        return known == null ? LOST : new Snapshot(new FunctionState(known, 0, 0, false), null, place);
    }

    /** Returns the snapshot of a later state, and adds what has to be written and deleted for it. */
    @SuppressWarnings("ReferenceEquality") // The same object is how a run says that nothing has changed.
    Snapshot advance(String tag, int primeCounter, FunctionState next, Snapshots.Changes changes) {
        if (next == state && progress != null) {
            return this;
        }
        Lifting known = next.lifting();
        Place place = lifting;
        if (known != state.lifting()) {
            changes.delete(lifting);
            place = known == null
                    ? null
                    : changes.put(Keys.of(Keys.LIFTING, primeCounter, tag), out -> LiftingCodec.write(known, out));
        }
        Place named = place;
        changes.delete(progress);
        Place counters = changes.put(Keys.of(Keys.PROGRESS, primeCounter, tag), out -> {
            out.count(next.checks())
                    .count(next.failures())
                    .flag(next.finished())
                    .flag(named != null);
            if (named != null) {
                out.count(named.primeCounter()).count(named.checksum());
            }
        });
        return new Snapshot(next, counters, place);
    }

    long size() {
        return (progress == null ? 0L : progress.size()) + (lifting == null ? 0 : lifting.size());
    }
}
