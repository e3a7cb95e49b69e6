package io.luciola.broker;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.Consumer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.internals.Exit;
import org.apache.kafka.metadata.storage.Formatter;

/** Broker and controller in this process, which they keep to its end. */
public final class KafkaNode {
    private final Path data;
    private final Path log;
    private final Consumer<String> messages;

    private KafkaNode(Path data, Path log, Consumer<String> messages) {
        this.data = data;
        this.log = log;
        this.messages = messages;
    }

    /** Serves until a signal comes. The first message says that clients are welcome. */
    public static void serve(Path directory, Listener listener, Properties chosen, Consumer<String> messages) {
        try (BrokerDirectory held = BrokerDirectory.take(directory)) {
            listener.tryPort();
            KafkaNode node = new KafkaNode(held.data(), BrokerLog.open(held.log()), messages);
            KafkaRaftServer server =
                    node.start(BrokerProperties.of(held.data(), listener, Listener.forController(), chosen));
            Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown, "luciola-signal"));
            messages.accept("the broker is ready at " + listener.advertisedAddress() + "; its log is " + node.log);
            server.awaitShutdown();
        }
    }

    private KafkaRaftServer start(Properties properties) {
        KafkaConfig config;
        try {
            config = KafkaConfig.fromProps(properties);
        } catch (ConfigException | IllegalArgumentException e) {
            throw new InputException("Kafka refuses its configuration: " + e.getMessage(), e);
        }
        // After a fault such as a full disk, Kafka would end the process without a word.
        Exit.setHaltProcedure((status, message) -> halt());
        Exit.setExitProcedure((status, message) -> halt());
        try {
            formatIfNew();
            KafkaRaftServer server = new KafkaRaftServer(config, Time.SYSTEM);
            server.startup();
            return server;
        } catch (Exception e) {
            throw new LuciolaException("the broker cannot start: " + rootCause(e) + "; see " + log, e);
        }
    }

    /** Kafka writes meta.properties last, so a format that was cut short is done again. */
    private void formatIfNew() throws Exception {
        if (!Files.exists(data.resolve("meta.properties"))) {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                    .setClusterId(Uuid.randomUuid().toString())
                    .setNodeId(BrokerProperties.NODE)
                    .setControllerListenerName(BrokerProperties.CONTROLLER)
                    .addDirectory(data.toString())
                    .setMetadataLogDirectory(data.toString())
                    .run();
        }
    }

    private void halt() {
        messages.accept("the broker has met a fatal fault; see " + log);
        Runtime.getRuntime().halt(1);
    }

    /** Kafka quotes from a JAAS entry that it cannot parse, and that may be a password. */
    private static String rootCause(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        for (StackTraceElement frame : cause.getStackTrace()) {
            if (frame.getClassName().endsWith(".JaasConfig")) {
                return "a sasl.jaas.config is malformed";
            }
        }
        return cause.getMessage() == null ? cause.toString() : cause.getMessage();
    }
}
