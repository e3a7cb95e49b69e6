package io.luciola.kafka;

import io.luciola.kafka.Message.Heartbeat;
import io.luciola.kafka.Message.Held;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The workers that are ready for requests, as far as their heartbeats tell. */
final class Roster {
    private static final int MOST_WORKERS = 1 << 14;
    private static final int MOST_INHERITED = 1 << 16;
    private static final long LONGEST_STEP = 2 * Coordinator.ECHO_MILLIS;

    private final long session;
    private final Map<Long, Member> members = new HashMap<>();
    private final Map<Long, Long> inherited = new HashMap<>();
    private long time;
    private long lastEcho;
    private int threads;
    private int gang = 1;

    Roster(long session) {
        this.session = session;
    }

    /**
     * Returns the milliseconds during which heartbeats could be heard. It stands still while the broker is away or the
     * coordinator is behind, so that neither is held against the workers.
     */
    long time() {
        return time;
    }

    void echo(long now) {
        time += Math.min(now - lastEcho, LONGEST_STEP);
        lastEcho = now;
    }

    long lastEcho() {
        return lastEcho;
    }

    /** Takes note of a ready worker, and tells whether it is new. */
    boolean hear(Heartbeat beat) {
        if (members.size() == MOST_WORKERS && !has(beat.worker())) {
            return false;
        }
        inherited.values().removeIf(holder -> holder == beat.worker());
        for (Held held : beat.held()) {
            if (held.session() != session && inherited.size() < MOST_INHERITED) {
                inherited.put(held.digest(), beat.worker());
            }
        }
        boolean joined = members.put(beat.worker(), new Member(beat.name(), beat.threads(), time)) == null;
        if (joined) {
            recount();
        }
        return joined;
    }

    void remove(long worker) {
        if (members.remove(worker) != null) {
            recount();
        }
    }

    /** Removes those that have been silent for too long, and returns their names. */
    List<String> expire(long silence) {
        List<String> names = new ArrayList<>();
        if (members.values().removeIf(member -> time - member.heard() > silence && names.add(member.name()))) {
            recount();
        }
        return names;
    }

    boolean has(long worker) {
        return members.containsKey(worker);
    }

    /** Returns the worker that is evaluating the same points for an earlier session, if one is, and only once. */
    @Nullable
    Long claimInherited(long digest) {
        return inherited.remove(digest);
    }

    int workers() {
        return members.size();
    }

    int threads() {
        return threads;
    }

    /** Returns the largest number of threads into which every worker divides. */
    int gang() {
        return gang;
    }

    private void recount() {
        inherited.values().removeIf(holder -> !has(holder));
        threads = members.values().stream().mapToInt(Member::threads).sum();
        gang = members.values().stream()
                .mapToInt(Member::threads)
                .reduce(Roster::gcd)
                .orElse(1);
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    private record Member(String name, int threads, long heard) {}
}
