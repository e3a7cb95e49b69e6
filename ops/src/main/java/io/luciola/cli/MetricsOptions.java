package io.luciola.cli;

import static java.util.Objects.requireNonNullElse;

import io.luciola.api.InputException;
import io.luciola.metrics.Monitor;
import io.luciola.metrics.PrometheusMonitor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every process that Prometheus can watch. */
final class MetricsOptions {
    @Option(names = "--metrics-port", paramLabel = "N", description = "Serve /metrics for Prometheus on this port.")
    @Nullable
    Integer port;

    @Option(
            names = "--metrics-host",
            paramLabel = "HOST",
            description = "The name or address to serve them on; 0.0.0.0 for all. Default: 127.0.0.1.")
    @Nullable
    String host;

    /** Takes the port at once, so that a mistake shows before any work. */
    Monitor open(String role) {
        if (port == null) {
            if (host != null) {
                throw new InputException("--metrics-host needs --metrics-port");
            }
            return Monitor.NONE;
        }
        if (port < 1 || port > 65_535) {
            throw new InputException("--metrics-port must be from 1 to 65535, not " + port);
        }
        return PrometheusMonitor.start(role, requireNonNullElse(host, "127.0.0.1"), port);
    }
}
