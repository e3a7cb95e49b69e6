package io.luciola.kafka;

import io.luciola.kafka.Message.Pulse;
import io.luciola.kafka.Message.Request;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A worker's knowledge of which requests are still worth evaluating. When in doubt, they are. */
final class Relevance {
    private static final int MOST_REMEMBERED = 1 << 12;

    private final Set<Long> retiredSessions = new LinkedHashSet<>();
    private final Set<List<Long>> taken = new LinkedHashSet<>();
    private @Nullable Pulse latest;

    /** Takes note of a pulse, and tells whether it is of another session than the last. */
    boolean hear(Pulse pulse) {
        Pulse before = latest;
        latest = pulse;
        if (before != null) {
            remember(retiredSessions, before.session());
        }
        retiredSessions.remove(pulse.session());
        return before == null || before.session() != pulse.session();
    }

    /** Returns why a request that has just arrived should be skipped, if it should. */
    Optional<Skip> objection(Request request) {
        boolean belowFloor =
                latest != null && latest.session() == request.session() && request.number() < latest.floor();
        if (belowFloor || retiredSessions.contains(request.session())) {
            return Optional.of(Skip.LATE);
        }
        return remember(taken, List.of(request.session(), request.number()))
                ? Optional.empty()
                : Optional.of(Skip.REPEATED);
    }

    private static <T> boolean remember(Set<T> memory, T item) {
        boolean added = memory.add(item);
        if (memory.size() > MOST_REMEMBERED) {
            memory.remove(memory.iterator().next());
        }
        return added;
    }
}
