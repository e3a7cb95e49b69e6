package io.luciola.job;

import io.luciola.kafka.JobIdentity;
import io.luciola.kafka.KafkaAddress;
import io.luciola.run.Checkpoint;
import io.luciola.storage.RocksJobStore;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a store keeps of a job that has run through Kafka: where its workers were, and how they know the job. */
public final class Remote {
    private static final String ADDRESS = "kafka-address";
    private static final String IDENTITY = "kafka-job";
    private static final byte[] NOTHING = {};

    private final RocksJobStore store;

    public Remote(Plan plan) {
        this.store = plan.store();
        if (plan.created()) {
            put(IDENTITY, NOTHING); // of a job that failed at once, and gave up its store
        }
    }

    public boolean isFinished() {
        return store.load().filter(Checkpoint::isFinished).isPresent();
    }

    /** Returns the address of the job's last invocation, unless that was local or has dismissed its workers. */
    public Optional<KafkaAddress> address() {
        return store.attachment(ADDRESS)
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8).split("\n", 3))
                .filter(lines -> lines.length == 3)
                .map(lines -> new KafkaAddress(lines[0], lines[1], lines[2].isEmpty() ? null : Path.of(lines[2])));
    }

    /** Keeps the address of this invocation, or that it has none. Of the client properties it keeps only the path. */
    public void remember(@Nullable KafkaAddress address) {
        if (address == null) {
            put(ADDRESS, NOTHING);
            return;
        }
        Path config = address.config();
        String text = address.servers() + "\n" + address.job() + "\n" + (config == null ? "" : config.toAbsolutePath());
        put(ADDRESS, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the identity that the job has, or else gives it one. */
    public JobIdentity identity(Supplier<JobIdentity> fresh) {
        return store.attachment(IDENTITY).flatMap(JobIdentity::decode).orElseGet(() -> {
            JobIdentity identity = fresh.get();
            put(IDENTITY, identity.encode());
            return identity;
        });
    }

    private void put(String name, byte[] content) {
        if (!Arrays.equals(store.attachment(name).orElse(NOTHING), content)) {
            store.attach(name, content);
        }
    }
}
