package io.luciola.broker;

import io.luciola.api.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;

/** Kafka's configuration: our defaults, the user's file over them, and what follows from the command line. */
public final class BrokerProperties {
    static final int NODE = 1;
    static final String CONTROLLER = "CONTROLLER";

    private static final List<String> RESERVED = List.of(
            "process.roles",
            "node.id",
            "broker.id",
            "log.dir",
            "log.dirs",
            "metadata.log.dir",
            "controller.listener.names",
            "controller.quorum.voters",
            "controller.quorum.bootstrap.servers");

    private BrokerProperties() {}

    /** Reads the user's file. It may hold passwords, so no message quotes from it. */
    public static Properties read(Path file) {
        Properties properties = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            properties.load(in);
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": no such file", e);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(file + ": cannot be read as properties: " + e.getMessage(), e);
        }
        for (String name : RESERVED) {
            if (properties.containsKey(name)) {
                throw new InputException(file + ": " + name + " is set by 'luciola broker' itself; remove it");
            }
        }
        return properties;
    }

    static Properties of(Path data, Listener clients, Listener controller, Properties chosen) {
        Properties all = defaults();
        all.putAll(chosen);
        all.setProperty("process.roles", "broker,controller");
        all.setProperty("node.id", Integer.toString(NODE));
        all.setProperty("log.dirs", data.toString());
        all.setProperty("controller.listener.names", CONTROLLER);
        all.setProperty("controller.quorum.voters", NODE + "@" + controller.address());

        // The broker reaches itself through the clients' listener, so one property settles the protocol for both.
        String protocol = all.getProperty("security.inter.broker.protocol", "PLAINTEXT")
                .strip()
                .toUpperCase(Locale.ROOT);
        if (!all.containsKey("listeners")) {
            all.setProperty("listeners", protocol + "://" + clients.address());
            all.putIfAbsent("advertised.listeners", protocol + "://" + clients.advertisedAddress());
        }
        all.setProperty("listeners", all.getProperty("listeners") + "," + CONTROLLER + "://" + controller.address());
        return all;
    }

    private static Properties defaults() {
        Properties properties = new Properties();
        try (InputStream in = BrokerProperties.class.getResourceAsStream("defaults.properties")) {
            properties.load(in);
        } catch (IOException e) {
            throw new IllegalStateException("the build is damaged", e);
        }
        return properties;
    }
}
