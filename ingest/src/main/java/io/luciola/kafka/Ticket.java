package io.luciola.kafka;

import org.jspecify.annotations.Nullable;

/** The coordinator's record of a request that is out. Times are those of {@link Roster#time}. */
final class Ticket {
    static final long NEVER = Long.MAX_VALUE;

    final long number;
    final int first;
    final int count;
    final long digest;
    final long issued;

    /** The worker that last said that it has the request. */
    @Nullable
    Long holder;

    /** When a worker found the queue empty, although the request should have been in it. */
    long missed = NEVER;

    Ticket(long number, int first, int count, long digest, long issued) {
        this.number = number;
        this.first = first;
        this.count = count;
        this.digest = digest;
        this.issued = issued;
    }

    int end() {
        return first + count;
    }
}
