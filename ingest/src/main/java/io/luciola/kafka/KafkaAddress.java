package io.luciola.kafka;

import io.luciola.api.InputException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Where a job's coordinator and workers meet. It loads no class of Kafka's, and holds no secret.
 *
 * @param servers {@code HOST:PORT}, or several with commas between them
 * @param config a file of Kafka client properties
 */
public record KafkaAddress(
        String servers, String job, @Nullable Path config) {
    private static final int HIGHEST_PORT = 65_535;

    public KafkaAddress {
        for (String server : servers.split(",", -1)) {
            if (!server.matches("([\\w.-]+|\\[[\\w:.%]+]):[1-9]\\d{0,4}")
                    || Integer.parseInt(server.substring(server.lastIndexOf(':') + 1)) > HIGHEST_PORT) {
                // What was given is not repeated, as it may be a URL with a password.
                throw new InputException("--kafka needs HOST:PORT, as in localhost:9092, or several with commas");
            }
        }
        // Kafka takes '.' and '_' in the name of a topic for the same, so only one of them is allowed.
        if (!job.matches("[A-Za-z0-9_-]{1,100}")) {
            throw new InputException(
                    "--job needs a name of 1 to 100 letters, digits, '-' and '_', which '" + job + "' is not");
        }
    }

    /** Returns the name of one of the job's topics or groups. */
    String nameOf(String part) {
        return "luciola." + job + "." + part;
    }

    String nameOf(Topic topic) {
        return nameOf(topic.name().toLowerCase(Locale.ROOT));
    }
}
