package io.luciola.metrics;

import io.luciola.kafka.KafkaProber;
import io.luciola.kafka.KafkaWorker;
import io.luciola.kafka.Skip;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;

/** Shows the figures that the two ends of Kafka keep. */
final class KafkaMeters {
    private KafkaMeters() {}

    static void register(KafkaProber prober, Meters meters) {
        meters.gauge("requests.outstanding", "Requests sent and not yet answered", prober::requestsOutstanding);
        meters.total("requests.reissued", "Requests sent again", prober::requestsReissued);
        meters.gauge("workers", "Workers whose heartbeats arrive", prober::liveWorkers);
        meters.gauge("worker.threads", "The threads of those workers", prober::liveThreads);
        registerLink(prober::hasBroker, prober::skipped, meters);
    }

    static void register(KafkaWorker worker, Meters meters) {
        meters.probes(worker::probes);
        meters.probeTime(() -> worker.probeTime().toNanos());
        meters.gauge("threads", "Threads for probes", worker::threads);
        meters.gauge("threads.busy", "Threads that are evaluating", worker::busyThreads);
        registerLink(worker::hasBroker, worker::skipped, meters);
    }

    private static void registerLink(BooleanSupplier hasBroker, ToLongFunction<Skip> skipped, Meters meters) {
        meters.gauge("broker.up", "1 if the broker answers", () -> hasBroker.getAsBoolean() ? 1 : 0);
        for (Skip reason : Skip.values()) {
            meters.total(
                    "messages.skipped",
                    "Messages that were not used",
                    () -> skipped.applyAsLong(reason),
                    "reason",
                    Meters.word(reason));
        }
    }
}
