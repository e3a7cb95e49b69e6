package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.kafka.KafkaAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options by which a coordinator and its workers find each other. */
final class KafkaOptions {
    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            description = "The Kafka broker through which probes go to 'luciola worker' processes.")
    @Nullable
    String servers;

    @Option(
            names = "--job",
            paramLabel = "NAME",
            description = "The name under which coordinator and workers meet there: letters, digits, '-' and '_'.")
    @Nullable
    String job;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description = "Kafka client properties, as for TLS and SASL.")
    @Nullable
    Path config;

    boolean isEmpty() {
        return servers == null && job == null && config == null;
    }

    /** Returns the address that the options name, or null. What they leave out comes from an earlier one, if any. */
    @Nullable
    KafkaAddress address(@Nullable KafkaAddress earlier) {
        if (isEmpty() && earlier == null) {
            return null;
        }
        String broker = servers == null && earlier != null ? earlier.servers() : servers;
        String name = job == null && earlier != null ? earlier.job() : job;
        Path file = config == null && earlier != null ? earlier.config() : config;
        if (broker == null) {
            throw new InputException((job == null ? "--kafka-config" : "--job") + " needs --kafka HOST:PORT");
        }
        if (name == null) {
            throw new InputException("--kafka needs --job NAME, by which the workers find the job");
        }
        if (file != null && !Files.isReadable(file)) {
            throw new InputException("--kafka-config " + file + ": no such file, or it cannot be read");
        }
        return new KafkaAddress(broker, name, file);
    }
}
