package io.luciola.kafka;

import io.luciola.api.LuciolaException;
import io.luciola.run.ProgressListener;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;

/**
 * One process's connection to a job's topics. It outlasts brokers and topics: whatever fails, and may work later, is
 * started again.
 */
final class Link implements Transport, AutoCloseable {
    static final Duration POLL = Duration.ofMillis(100);

    private static final long CHECK_MILLIS = 2_000;
    private static final long RETRY_MILLIS = 500;
    private static final long CONGESTION_BYTES = 32 << 20;

    /** Something that uses a client until it fails, or until the topics are no longer these. */
    interface Reading {
        void run(Map<Topic, Uuid> topics) throws InterruptedException, ExecutionException;
    }

    private interface Attempt {
        void run() throws InterruptedException, ExecutionException;
    }

    private final KafkaAddress address;
    private final Clients clients;
    private final Topics topics;
    private final ProgressListener listener;
    private final Consumer<RuntimeException> failures;
    private final BlockingQueue<ProducerRecord<byte[], byte[]>> outbox = new LinkedBlockingQueue<>();
    private final AtomicLong unsentBytes = new AtomicLong();
    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final CountDownLatch connected = new CountDownLatch(1);
    private volatile Map<Topic, Uuid> ids = Map.of();
    private volatile boolean reachable;
    private volatile boolean closed;

    /** Failures that waiting cannot cure are reported from any thread. */
    Link(KafkaAddress address, ProgressListener listener, Consumer<RuntimeException> failures) {
        this.address = address;
        this.clients = new Clients(address);
        this.topics = new Topics(address);
        this.listener = listener;
        this.failures = failures;
    }

    void start() {
        spawn("topics", this::watchTopics);
        spawn("sender", this::drainOutbox);
    }

    /** Runs a reading on a thread of its own, again and again, from when the topics exist until the link is closed. */
    void keep(String name, Reading reading) {
        spawn(name, () -> {
            connected.await();
            reading.run(ids);
        });
    }

    boolean isCurrent(Map<Topic, Uuid> seen) {
        return !closed && ids.equals(seen);
    }

    boolean isReachable() {
        return reachable;
    }

    boolean isCongested() {
        return unsentBytes.get() > CONGESTION_BYTES;
    }

    Clients clients() {
        return clients;
    }

    String shareGroup(Map<Topic, Uuid> seen) {
        return topics.group(seen);
    }

    TopicPartition partition(Topic topic) {
        return new TopicPartition(address.nameOf(topic), 0);
    }

    Reminder brokerReminder() {
        String hint = address.config() == null ? " (if it wants TLS or SASL, give --kafka-config)" : "";
        return new Reminder(
                listener,
                5_000,
                "no broker answers at " + address.servers() + hint + "; waiting for it",
                "the broker at " + address.servers() + " answers now");
    }

    static byte[] content(ConsumerRecord<byte[], byte[]> record) {
        return Objects.requireNonNullElse(record.value(), new byte[0]);
    }

    @Override
    public void send(Topic topic, byte[] record) {
        unsentBytes.addAndGet(record.length);
        outbox.add(new ProducerRecord<>(address.nameOf(topic), 0, null, record));
    }

    /** Waits until the broker has all that was sent, and tells whether that happened in time. */
    boolean flush(Duration patience) {
        long start = System.nanoTime();
        try {
            while (unsentBytes.get() > 0 && System.nanoTime() - start < patience.toNanos()) {
                Thread.sleep(5);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return unsentBytes.get() == 0;
    }

    /** Gives the clients a moment to take their leave. */
    @Override
    public void close() {
        closed = true;
        threads.forEach(Thread::interrupt);
        long deadline = System.nanoTime() + 1_000_000_000;
        try {
            for (Thread thread : threads) {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void watchTopics() throws InterruptedException, ExecutionException {
        Admin admin = clients.admin();
        try {
            while (!closed) {
                Map<Topic, Uuid> found = topics.ensure(admin).orElse(null);
                reachable = true;
                if (found != null && !found.equals(ids)) {
                    topics.startAtEarliest(admin, found);
                    if (!ids.isEmpty()) {
                        listener.warning("the topics " + address.nameOf("*") + " were deleted, and are made anew");
                    }
                    ids = found;
                    connected.countDown();
                }
                Thread.sleep(found == null ? POLL.toMillis() : CHECK_MILLIS);
            }
        } finally {
            reachable = false;
            admin.close(Duration.ZERO);
        }
    }

    /** A producer blocks while it has no broker, which the state machines must not. */
    @SuppressWarnings("FutureReturnValueIgnored") // the callback has the outcome
    private void drainOutbox() throws InterruptedException {
        connected.await();
        KafkaProducer<byte[], byte[]> producer = clients.producer();
        try {
            while (!closed) {
                ProducerRecord<byte[], byte[]> record = outbox.take();
                producer.send(record, (place, failure) -> {
                    unsentBytes.addAndGet(-record.value().length);
                    if (failure != null) {
                        clients.incurable(failure).ifPresent(failures);
                    }
                });
            }
        } finally {
            producer.close(Duration.ZERO);
        }
    }

    private void spawn(String name, Attempt attempt) {
        Thread thread = new Thread(() -> repeat(attempt), "luciola-kafka-" + name);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((failed, cause) -> failures.accept(new IllegalStateException(cause)));
        threads.add(thread);
        thread.start();
    }

    private void repeat(Attempt attempt) {
        try {
            while (!closed) {
                try {
                    attempt.run();
                } catch (KafkaException | ExecutionException | LuciolaException e) {
                    if (!closed) {
                        Throwable cause = e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e;
                        listener.note("Kafka reports a " + cause.getClass().getSimpleName());
                        clients.incurable(cause).ifPresent(failures);
                        Thread.sleep(RETRY_MILLIS);
                    }
                }
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }
}
