package io.luciola.kafka;

import io.luciola.api.LuciolaException;
import io.luciola.probe.Evaluator;
import io.luciola.run.ProgressListener;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.jspecify.annotations.Nullable;

/** Evaluates the probes of one job until that is finished. The getters may be called from any thread. */
public final class KafkaWorker {
    private static final Duration FAREWELL = Duration.ofSeconds(2);
    private static final long ABSENCE_MILLIS = 3 * Announcer.PULSE_MILLIS;

    private final KafkaAddress address;
    private final WorkerSetup setup;
    private final Link link;
    private final Surroundings world;
    private final Worker worker;
    private final BlockingQueue<Bunch> bunches = new LinkedBlockingQueue<>();
    private final List<Seat> seats = new ArrayList<>();
    private final AtomicLong probes = new AtomicLong();
    private final AtomicLong probeNanos = new AtomicLong();
    private volatile long controlSince;

    /** Prepares a worker that heeds what the coordinator has said since a moment, and nothing of an earlier job. */
    public KafkaWorker(KafkaAddress address, WorkerSetup setup, Instant since, ProgressListener listener) {
        this.address = address;
        this.setup = setup;
        this.controlSince = since.toEpochMilli();
        this.link = new Link(address, listener, this::fail);
        this.world = Surroundings.real(link, listener);
        this.worker = new Worker(setup, world);
    }

    /**
     * Returns when the job is finished, or after {@link #leave}.
     *
     * @param maxIdle how long to wait for a coordinator while there is nothing to do; null for ever
     * @throws LuciolaException if the black box fails or is not the job's, or if the broker refuses the worker
     */
    public void run(@Nullable Duration maxIdle) {
        try {
            link.start();
            link.keep("control", this::readControl);
            link.keep("requests", this::fetchRequests);
            for (int i = 0; i < setup.threads(); i++) {
                seats.add(Seat.start(i, this::evaluateNext, this::fail));
            }
            supervise(maxIdle);
        } catch (InterruptedException e) {
            leave();
            Thread.currentThread().interrupt();
        } finally {
            seats.forEach(Seat::close);
            link.flush(link.isReachable() ? FAREWELL : Duration.ZERO);
            link.close();
        }
    }

    /** Gives back the requests that the worker holds, and ends it. */
    public synchronized void leave() {
        worker.leave();
        notifyAll();
    }

    public long probes() {
        return probes.get();
    }

    /** Returns the time that all threads together have spent on those probes. */
    public Duration probeTime() {
        return Duration.ofNanos(probeNanos.get());
    }

    public int threads() {
        return setup.threads();
    }

    public synchronized int busyThreads() {
        return worker.busyThreads();
    }

    public boolean hasBroker() {
        return link.isReachable();
    }

    public long skipped(Skip reason) {
        return worker.skipped(reason);
    }

    private synchronized void supervise(@Nullable Duration maxIdle) throws InterruptedException {
        Reminder noBroker = link.brokerReminder();
        Reminder noCoordinator = new Reminder(
                world.listener(),
                5_000,
                "the job " + address.job() + " has no coordinator; waiting for one",
                "the job " + address.job() + " has a coordinator now");
        while (!worker.isOver()) {
            worker.tick();
            noBroker.update(world.now(), !link.isReachable());
            if (link.isReachable()) {
                noCoordinator.update(world.now(), worker.silence() > ABSENCE_MILLIS);
            }
            boolean deserted = worker.busyThreads() == 0 && worker.silence() > ABSENCE_MILLIS;
            if (maxIdle != null && deserted && worker.silence() > maxIdle.toMillis()) {
                worker.leave();
                throw new LuciolaException("no coordinator of the job " + address.job() + " was heard for "
                        + maxIdle.toSeconds() + " s (--max-idle)");
            }
            wait(Link.POLL.toMillis());
        }
        Optional<RuntimeException> failure = worker.failure();
        if (failure.isPresent()) {
            throw failure.get();
        }
    }

    private void readControl(Map<Topic, Uuid> topics) {
        KafkaConsumer<byte[], byte[]> reader = link.clients().reader(null);
        try {
            TopicPartition control = link.partition(Topic.CONTROL);
            reader.assign(List.of(control));
            // The end is asked first, so that nothing can slip in between the two answers.
            long end = reader.endOffsets(List.of(control)).getOrDefault(control, 0L);
            OffsetAndTimestamp first =
                    reader.offsetsForTimes(Map.of(control, controlSince)).get(control);
            reader.seek(control, first == null ? end : first.offset());
            while (link.isCurrent(topics)) {
                for (ConsumerRecord<byte[], byte[]> record : reader.poll(Link.POLL)) {
                    controlSince = Math.min(record.timestamp(), System.currentTimeMillis());
                    update(() -> worker.receiveControl(Link.content(record)));
                }
            }
        } finally {
            reader.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    /**
     * Records are accepted as they arrive, and from then on heartbeats stand in for their locks. A consumer that renews
     * a lock fetches nothing else, so renewing would take a member of the group for every thread.
     */
    private void fetchRequests(Map<Topic, Uuid> topics) throws InterruptedException {
        KafkaShareConsumer<byte[], byte[]> sharer = link.clients().sharer(link.shareGroup(topics));
        try {
            sharer.subscribe(List.of(address.nameOf(Topic.REQUESTS)));
            while (link.isCurrent(topics)) {
                if (awaitAppetite()) {
                    for (ConsumerRecord<byte[], byte[]> record : sharer.poll(Link.POLL)) {
                        update(() -> worker.receiveRequest(Link.content(record)));
                        if (!hasAppetite()) {
                            sharer.commitAsync(); // or else the next poll does it
                        }
                    }
                }
            }
        } finally {
            Thread.interrupted(); // or the group would count this member until its session expires
            sharer.close(Duration.ofMillis(700));
        }
    }

    private synchronized boolean hasAppetite() {
        return worker.wantsRequest() && !link.isCongested();
    }

    @SuppressWarnings("WaitNotInLoop") // the caller loops
    private synchronized boolean awaitAppetite() throws InterruptedException {
        if (!hasAppetite()) {
            wait(Link.POLL.toMillis());
        }
        return hasAppetite();
    }

    private void evaluateNext(Seat seat) throws InterruptedException {
        Bunch bunch = bunches.take();
        Evaluator evaluator = seat.evaluatorOf(bunch.engagement().blackBox());
        long[] since = {System.nanoTime()};
        evaluator.evaluate(bunch.points(), bunch.first(), bunch.count(), block -> {
            long nanos = System.nanoTime() - since[0];
            probes.addAndGet(block.size());
            probeNanos.addAndGet(nanos);
            synchronized (this) {
                worker.evaluated(bunch, block, nanos);
            }
            since[0] = System.nanoTime();
        });
        update(() -> worker.done(bunch));
    }

    /** Changes the state, and wakes as many threads as then have work. */
    private synchronized void update(Runnable change) {
        change.run();
        for (Bunch bunch = worker.take(); bunch != null; bunch = worker.take()) {
            bunches.add(bunch);
        }
        if (worker.isOver() || worker.wantsRequest()) {
            notifyAll();
        }
    }

    private synchronized void fail(RuntimeException cause) {
        worker.fail(cause);
        notifyAll();
    }
}
