package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** A real {@code luciola broker} on a free loopback port. */
final class Broker implements AutoCloseable {
    private final Path directory;
    private final int port = Ports.free();
    private Server server;

    private Broker(Path directory) {
        this.directory = directory;
    }

    /** Returns when the broker is ready. */
    static Broker start(Path directory) throws Exception {
        return start(directory, Map.of());
    }

    static Broker start(Path directory, Map<String, String> extra) throws Exception {
        Properties properties = new Properties();
        properties.putAll(extra);
        Files.createDirectories(directory);
        try (OutputStream out = Files.newOutputStream(directory.resolve("extra.properties"))) {
            properties.store(out, null);
        }
        Broker broker = new Broker(directory);
        broker.restart();
        return broker;
    }

    /** Returns the properties of a broker that admits one user, by SASL_PLAINTEXT with the mechanism PLAIN. */
    static Map<String, String> sasl(String user, String password) {
        return Map.of(
                "security.inter.broker.protocol", "SASL_PLAINTEXT",
                "sasl.enabled.mechanisms", "PLAIN",
                "sasl.mechanism.inter.broker.protocol", "PLAIN",
                "listener.name.sasl_plaintext.plain.sasl.jaas.config",
                        "org.apache.kafka.common.security.plain.PlainLoginModule required"
                                + " username=\"%1$s\" password=\"%2$s\" user_%1$s=\"%2$s\";".formatted(user, password));
    }

    String address() {
        return "127.0.0.1:" + port;
    }

    int port() {
        return port;
    }

    /** Returns what the broker has written to its standard streams since its last start. */
    String output() throws IOException {
        return server.output();
    }

    /** Sends SIGKILL, and waits for the end. */
    void kill() {
        server.close();
    }

    /** Sends SIGTERM, and waits for the end. */
    void stop() throws InterruptedException {
        server.stop();
    }

    /** Starts again on the same directory and port, and returns when the broker is ready. */
    void restart() throws Exception {
        assertThat(server == null || !server.isAlive()).as("the broker is down").isTrue();
        server = Server.start(
                directory,
                Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "LUCIOLA_OPTS",
                        "-Xmx384m -XX:+UseSerialGC -XX:TieredStopAtLevel=1"),
                List.of(
                        EndToEnd.HOME.resolve("luciola").toString(),
                        "broker",
                        "--dir=.",
                        "--port=" + port,
                        "--config=extra.properties"));
        server.await(() -> server.output().contains("the broker is ready"));
    }

    @Override
    public void close() {
        kill();
    }
}
