package io.luciola.metrics;

import io.luciola.kafka.KafkaProber;
import io.luciola.kafka.KafkaWorker;
import io.luciola.probe.Evaluator;
import io.luciola.probe.Prober;
import io.luciola.run.JobStore;
import io.luciola.run.ProgressListener;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.nio.file.Path;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;

/** Serves the metrics of one process. Their only labels are the role and small, fixed sets of words. */
public final class PrometheusMonitor implements Monitor {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Meters meters = new Meters(registry);
    private final LongAdder probeNanos = new LongAdder();
    private final Endpoint endpoint;
    private final JvmGcMetrics collections;

    private PrometheusMonitor(String role, String host, int port) {
        endpoint = Endpoint.bind(host, port, registry::scrape);
        registry.config().commonTags("role", role);
        collections = new JvmGcMetrics();
        collections.bindTo(registry);
        new JvmMemoryMetrics().bindTo(registry);
        new JvmThreadMetrics().bindTo(registry);
        new ProcessorMetrics().bindTo(registry);
        new UptimeMetrics().bindTo(registry);
        endpoint.start();
    }

    /** The role is "coordinator" or "worker". Both count probes, and a sum over both would count each twice. */
    public static Monitor start(String role, String host, int port) {
        return new PrometheusMonitor(role, host, port);
    }

    @Override
    public ProgressListener listener(ProgressListener listener) {
        return new MeteredListener(listener, meters);
    }

    @Override
    public JobStore store(JobStore store, Path directory) {
        return new MeteredStore(store, directory, meters);
    }

    @Override
    public Prober prober(Prober prober) {
        return new MeteredProber(prober, meters);
    }

    @Override
    public Supplier<? extends Evaluator> evaluators(Supplier<? extends Evaluator> evaluators) {
        meters.probeTime(probeNanos::sum);
        return () -> MeteredEvaluator.of(evaluators.get(), probeNanos);
    }

    @Override
    public void watch(KafkaProber prober) {
        KafkaMeters.register(prober, meters);
    }

    @Override
    public void watch(KafkaWorker worker) {
        KafkaMeters.register(worker, meters);
    }

    @Override
    public void close() {
        endpoint.close();
        collections.close();
        registry.close();
    }
}
