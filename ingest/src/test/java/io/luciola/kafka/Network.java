package io.luciola.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.BiConsumer;

/** Virtual time, and a transport that is as bad as it is told to be. */
final class Network implements Transport {
    private static final int LATENCY = 2;
    private static final int LONGEST_DELAY = 8_000;

    private final Random random;
    private final BiConsumer<Topic, byte[]> arrivals;
    private final PriorityQueue<Event> events =
            new PriorityQueue<>(Comparator.comparingLong(Event::time).thenComparingLong(Event::order));
    private long now;
    private long order;

    /** The chance of each kind of fault, for each record. */
    double faultRate;

    /** Until then the broker is away, and records wait with their senders. */
    long downUntil;

    Network(Random random, BiConsumer<Topic, byte[]> arrivals) {
        this.random = random;
        this.arrivals = arrivals;
    }

    long now() {
        return now;
    }

    void after(long millis, Runnable action) {
        events.add(new Event(now + millis, order++, action));
    }

    void step() {
        Event next = events.remove();
        now = next.time();
        next.action().run();
    }

    @Override
    public void send(Topic topic, byte[] record) {
        assertThat(record.length).as("every record fits into a broker").isLessThan(1_000_000);
        if (strikes()) {
            return;
        }
        byte[] sent = record.clone();
        if (strikes()) {
            sent[random.nextInt(sent.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
        }
        if (strikes()) {
            carry(Topic.values()[random.nextInt(Topic.values().length)], record);
        }
        do {
            carry(topic, sent);
        } while (strikes());
    }

    private void carry(Topic topic, byte[] record) {
        long delay = Math.max(0, downUntil - now) + LATENCY + (strikes() ? random.nextInt(LONGEST_DELAY) : 0);
        after(delay, () -> arrivals.accept(topic, record));
    }

    private boolean strikes() {
        return random.nextDouble() < faultRate;
    }

    private record Event(long time, long order, Runnable action) {}
}
