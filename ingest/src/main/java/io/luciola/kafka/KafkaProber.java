package io.luciola.kafka;

import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.Portable;
import io.luciola.probe.Prober;
import io.luciola.run.ProgressListener;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Uuid;
import org.jspecify.annotations.Nullable;

/**
 * Has batches evaluated by the workers of a job. It waits for a broker and for workers for as long as it takes, and
 * tells the listener so. The getters may be called from any thread, and never wait.
 */
public final class KafkaProber implements Prober {
    private static final Duration FAREWELL = Duration.ofSeconds(10);

    private final KafkaAddress address;
    private final ProgressListener listener;
    private final Link link;
    private final Surroundings world;
    private final Reminder noBroker;
    private final Reminder noWorkers;
    private final Coordinator coordinator;
    private volatile Coordinator.Figures figures;
    private volatile boolean hasBroker;

    // Guarded by this, like the coordinator.
    private @Nullable RuntimeException failure;
    private @Nullable RuntimeException receiverFailure;

    private KafkaProber(KafkaAddress address, JobIdentity job, @Nullable Portable circuit, ProgressListener listener) {
        this.address = address;
        this.listener = listener;
        this.link = new Link(address, listener, this::fail);
        this.world = Surroundings.real(link, listener);
        this.coordinator = new Coordinator(job, circuit, world);
        this.figures = coordinator.figures();
        this.noBroker = link.brokerReminder();
        this.noWorkers = new Reminder(
                listener,
                5_000,
                "no workers; waiting for some, as from: luciola worker --kafka " + address.servers() + " --job "
                        + address.job() + (circuit == null ? " with the job's --exec or --class" : ""),
                "workers have joined");
    }

    /** Throws if the broker refuses this client, and waits only a moment for one that does not answer. */
    public static void tryAccess(KafkaAddress address) {
        Clients clients = new Clients(address);
        try (Admin admin = clients.admin()) {
            admin.describeCluster(new DescribeClusterOptions().timeoutMs(2_000))
                    .clusterId()
                    .get();
        } catch (KafkaException | ExecutionException e) {
            clients.incurable(e).ifPresent(refusal -> {
                throw refusal;
            });
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    /** Connects in the background. A circuit, if the black box is one, is sent to the workers. */
    public static KafkaProber open(
            KafkaAddress address, JobIdentity job, @Nullable Portable circuit, ProgressListener listener) {
        KafkaProber prober = new KafkaProber(address, job, circuit, listener);
        prober.link.start();
        prober.link.keep("results", prober::readResults);
        return prober;
    }

    @Override
    public synchronized void probe(Batch batch, Consumer<Block> receiver) {
        try {
            receiverFailure = null;
            coordinator.begin(batch, block -> deliver(block, receiver));
            while (failure == null && receiverFailure == null && coordinator.isWaiting()) {
                observe();
                wait(Link.POLL.toMillis());
            }
            RuntimeException thrown = receiverFailure == null ? failure : receiverFailure;
            if (thrown != null) {
                throw thrown;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            coordinator.end();
        }
    }

    @Override
    public synchronized int spareCapacity(int batchSize) {
        return coordinator.idleThreads(batchSize);
    }

    /** Tells the workers that the job is finished. Without this they wait for its next coordinator. */
    public void finish() {
        synchronized (this) {
            coordinator.finish();
        }
        if (!link.flush(FAREWELL)) {
            listener.warning("the workers could not be told that the job is finished, as no broker answers");
        }
    }

    @Override
    public void close() {
        fail(new CancellationException("the prober is closed"));
        link.close();
    }

    public int requestsOutstanding() {
        return figures.requestsOutstanding();
    }

    public long requestsReissued() {
        return figures.requestsReissued();
    }

    public int liveWorkers() {
        return figures.workers();
    }

    public int liveThreads() {
        return figures.threads();
    }

    public boolean hasBroker() {
        return hasBroker;
    }

    public long skipped(Skip reason) {
        return coordinator.skipped(reason);
    }

    private void readResults(Map<Topic, Uuid> topics) {
        KafkaConsumer<byte[], byte[]> reader = link.clients().reader(address.nameOf("coordinator"));
        try {
            reader.assign(List.of(link.partition(Topic.RESULTS)));
            while (link.isCurrent(topics)) {
                receive(reader.poll(Link.POLL));
            }
        } finally {
            reader.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    private synchronized void receive(ConsumerRecords<byte[], byte[]> records) {
        records.forEach(record -> coordinator.receive(Link.content(record)));
        coordinator.tick();
        observe();
        if (!coordinator.isWaiting()) {
            notifyAll();
        }
    }

    private void observe() {
        figures = coordinator.figures();
        hasBroker = coordinator.hasBroker();
        noBroker.update(world.now(), !hasBroker && !link.isReachable());
        if (hasBroker) {
            noWorkers.update(world.now(), figures.workers() == 0);
        }
    }

    private synchronized void deliver(Block block, Consumer<Block> receiver) {
        try {
            if (receiverFailure == null) {
                receiver.accept(block);
            }
        } catch (RuntimeException e) {
            receiverFailure = e;
        }
    }

    private synchronized void fail(RuntimeException cause) {
        if (failure == null) {
            failure = cause;
        }
        notifyAll();
    }
}
