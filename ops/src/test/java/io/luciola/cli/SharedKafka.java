package io.luciola.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.testcontainers.kafka.KafkaContainer;

/** The broker of all tests that leave it as it is: Testcontainers' where Docker answers, and otherwise ours. */
record SharedKafka(String address, AutoCloseable server) implements AutoCloseable {
    private static final String IMAGE = "apache/kafka:4.4.0";

    /** What a single node needs, and a record lock that a test can outlast. */
    private static final Map<String, String> PROPERTIES = Map.of(
            "share.coordinator.state.topic.replication.factor", "1",
            "share.coordinator.state.topic.min.isr", "1",
            "group.share.min.record.lock.duration.ms", "1000",
            "group.share.record.lock.duration.ms", "2000");

    private static SharedKafka start() {
        try {
            return Docker.answers() ? inContainer() : ours();
        } catch (Exception e) {
            throw new AssertionError("no broker starts", e);
        }
    }

    private static SharedKafka inContainer() {
        KafkaContainer container = new KafkaContainer(IMAGE);
        PROPERTIES.forEach((name, value) ->
                container.addEnv("KAFKA_" + name.replace('.', '_').toUpperCase(Locale.ROOT), value));
        container.start();
        return new SharedKafka(container.getBootstrapServers(), container);
    }

    private static SharedKafka ours() throws Exception {
        Path directory = Files.createTempDirectory("luciola-broker");
        Broker broker = Broker.start(directory, PROPERTIES);
        return new SharedKafka(broker.address(), () -> {
            broker.close();
            Utils.delete(directory.toFile());
        });
    }

    @Override
    public void close() throws Exception {
        server.close();
    }

    /** Starts the broker for the first test that takes it as a parameter. JUnit closes it after the last. */
    static final class Resolver implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == SharedKafka.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(SharedKafka.class, type -> start());
        }
    }
}
