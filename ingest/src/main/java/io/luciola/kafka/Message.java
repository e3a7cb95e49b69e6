package io.luciola.kafka;

import io.luciola.field.Dice;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import java.util.Arrays;
import java.util.List;

/** What coordinator and workers tell each other. A session is one invocation of a job's coordinator. */
sealed interface Message {
    /** All that a worker needs to join. The circuit is empty for a black box that cannot travel. */
    record Announcement(List<String> variables, Batch point, Block values, byte[] circuit) implements Message {}

    /** The coordinator lives, and wants no request of an earlier session, nor one with a number below the floor. */
    record Pulse(long session, long floor) implements Message {}

    record Finished() implements Message {}

    /**
     * Consecutive points of a round.
     *
     * @param first the position of the first point in its round
     * @param bunch how many of the points one thread should take
     * @param plenty whether so much follows that a worker may fetch its next request before it needs one
     */
    record Request(long session, long round, long number, int first, int bunch, boolean plenty, Batch points)
            implements Message {}

    /** Values with their points, so that any session can use them. The block has its position in the round. */
    record Values(long session, long round, long nanos, Batch points, Block block) implements Message {}

    /** A worker lives, or takes its leave. It follows the values of all requests that it no longer lists. */
    record Heartbeat(long worker, String name, Condition condition, int threads, List<Held> held) implements Message {}

    /** The coordinator's note to itself. Its return shows that the broker works, and all before it has been read. */
    record Echo(long session) implements Message {}

    /** A request in a worker's hands. The digest of its points lets a later session recognise it. */
    record Held(long session, long number, long digest) {
        static long digest(Batch points) {
            long digest = new Dice(points.field().prime()).bits(Arrays.hashCode(points.outputs()));
            for (int point = 0; point < points.size(); point++) {
                for (int v = 0; v < points.variables(); v++) {
                    digest = new Dice(digest).bits(points.coordinate(point, v));
                }
            }
            return digest;
        }
    }

    /** It travels by name. */
    enum Condition {
        /** Wants the announcement. */
        JOINING,
        /** Evaluates the reference point. */
        CHECKING,
        WORKING,
        /** Has asked for a request for a while, and got none. */
        STARVED,
        LEFT,
        REFUSED,
        FAILED;

        boolean isReady() {
            return this == WORKING || this == STARVED;
        }

        boolean isGone() {
            return this == LEFT || this == REFUSED || this == FAILED;
        }
    }
}
