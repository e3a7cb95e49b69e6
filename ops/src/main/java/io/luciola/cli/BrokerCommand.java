package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.broker.BrokerProperties;
import io.luciola.broker.KafkaNode;
import io.luciola.broker.Listener;
import java.nio.file.Path;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code luciola broker}: Kafka for machines without Docker. */
@Command(
        name = "broker",
        sortOptions = false,
        customSynopsis = {"luciola broker --dir DIR [--port PORT] [OPTIONS]", ""},
        description = {
            "Run a one-node Apache Kafka, until a signal stops it.",
            "Whoever can reach its port can use it, unless --config asks for SASL or TLS.",
            ""
        })
final class BrokerCommand implements Runnable {
    @Option(
            names = "--dir",
            paramLabel = "DIR",
            required = true,
            description = "For Kafka's data and log. A new directory is formatted, and an old one is used again.")
    Path directory = Path.of("");

    @Option(names = "--port", paramLabel = "PORT", description = "Default: 9092.")
    int port = 9092;

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "The name or address to listen on; 0.0.0.0 for all. Default: 127.0.0.1.")
    String host = "127.0.0.1";

    @Option(
            names = "--advertise",
            paramLabel = "HOST",
            description = "The name by which clients reach the broker. Default: --host, or this machine's for 0.0.0.0.")
    @Nullable
    String advertised;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Further broker properties. security.inter.broker.protocol sets the protocol of the port.")
    @Nullable
    Path config;

    @Override
    public void run() {
        if (directory.toString().isEmpty()) {
            throw new InputException("--dir needs the name of a directory");
        }
        Listener listener = Listener.of(host, advertised, port);
        Properties chosen = config == null ? new Properties() : BrokerProperties.read(config);
        KafkaNode.serve(directory, listener, chosen, message -> System.err.println("luciola: " + message));
    }
}
