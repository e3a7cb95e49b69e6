package io.luciola.kafka;

import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One batch on its way: which points still lack values, and which of those have been requested. */
final class Round {
    private final long number;
    private final Batch batch;
    private final Consumer<Block> receiver;
    private final BitSet open = new BitSet();
    private final BitSet unrequested = new BitSet();
    private final TreeMap<Integer, Ticket> tickets = new TreeMap<>();
    private @Nullable Map<LongBuffer, Integer> positions;
    private int pointsOut;

    Round(long number, Batch batch, Consumer<Block> receiver) {
        this.number = number;
        this.batch = batch;
        this.receiver = receiver;
        open.set(0, batch.size());
        unrequested.set(0, batch.size());
    }

    long number() {
        return number;
    }

    Batch batch() {
        return batch;
    }

    boolean isComplete() {
        return open.isEmpty();
    }

    Collection<Ticket> tickets() {
        return tickets.values();
    }

    int pointsOut() {
        return pointsOut;
    }

    int pointsUnrequested() {
        return unrequested.cardinality();
    }

    /** Returns the first point that has to be requested, or -1. */
    int nextUnrequested() {
        return unrequested.nextSetBit(0);
    }

    /** Returns how many points in a row have to be requested from there on, up to a limit. */
    int unrequestedFrom(int first, int most) {
        return unrequested.get(first, first + most).nextClearBit(0);
    }

    void issue(Ticket ticket) {
        tickets.put(ticket.first, ticket);
        unrequested.clear(ticket.first, ticket.end());
        pointsOut += ticket.count;
    }

    /** Has the open points of some tickets requested again, and returns the number of those tickets. */
    int revoke(Predicate<Ticket> lost) {
        List<Ticket> revoked = tickets.values().stream().filter(lost).toList();
        for (Ticket ticket : revoked) {
            retire(ticket);
            open.get(ticket.first, ticket.end()).stream().forEach(point -> unrequested.set(ticket.first + point));
        }
        return revoked.size();
    }

    /** Tells whether these are the round's points from a position on. */
    boolean asked(Batch points, int first) {
        if (first + points.size() > batch.size()
                || !points.field().equals(batch.field())
                || !Arrays.equals(points.outputs(), batch.outputs())) {
            return false;
        }
        for (int point = 0; point < points.size(); point++) {
            for (int v = 0; v < batch.variables(); v++) {
                if (points.coordinate(point, v) != batch.coordinate(first + point, v)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Hands on the values at the points that are still open, and tells whether there were any. */
    boolean accept(Block block) {
        int end = block.first() + block.size();
        BitSet fresh = open.get(block.first(), end);
        open.clear(block.first(), end);
        unrequested.clear(block.first(), end);
        Integer from = tickets.floorKey(block.first());
        for (Ticket ticket :
                List.copyOf(tickets.subMap(from == null ? 0 : from, end).values())) {
            if (open.get(ticket.first, ticket.end()).isEmpty()) {
                retire(ticket);
            }
        }
        if (fresh.cardinality() == block.size()) {
            receiver.accept(block);
        } else {
            fresh.stream().forEach(point -> receiver.accept(block.only(point, block.first() + point)));
        }
        return !fresh.isEmpty();
    }

    /** Takes what an earlier session has left for the round. */
    void claim(Leftovers leftovers) {
        for (int point = 0; point < batch.size() && !leftovers.isEmpty(); point++) {
            leftovers.take(batch, point).ifPresent(this::accept);
        }
    }

    /** Takes a point that has only now been left, if the round wants it. */
    void claim(Leftovers leftovers, LongBuffer key) {
        if (positions == null) {
            positions = new HashMap<>();
            for (int point = 0; point < batch.size(); point++) {
                positions.put(Leftovers.key(batch, point), point);
            }
        }
        Integer point = positions.get(key);
        if (point != null && open.get(point)) {
            leftovers.take(batch, point).ifPresent(this::accept);
        }
    }

    private void retire(Ticket ticket) {
        tickets.remove(ticket.first);
        pointsOut -= ticket.count;
    }
}
