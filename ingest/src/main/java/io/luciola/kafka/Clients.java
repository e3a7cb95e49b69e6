package io.luciola.kafka;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.GroupMaxSizeReachedException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/**
 * Makes Kafka's clients from the user's properties and ours, and puts their failures into words. Kafka's own messages
 * can quote the properties, so neither they nor their exceptions are passed on.
 */
final class Clients {
    private static final Map<String, String> DEFAULTS = Map.of(
            "client.id", "luciola",
            "enable.metrics.push", "false",
            "metric.reporters", "",
            "reconnect.backoff.max.ms", "500",
            "retry.backoff.max.ms", "500");

    private final KafkaAddress address;
    private final Properties users = new Properties();

    Clients(KafkaAddress address) {
        this.address = address;
        Path file = address.config();
        if (file != null) {
            try (InputStream in = Files.newInputStream(file)) {
                users.load(in);
            } catch (IOException | IllegalArgumentException e) {
                throw new InputException("--kafka-config " + file
                        + (Files.exists(file) ? " is no readable file of properties" : ": no such file"));
            }
        }
    }

    Admin admin() {
        return make(Admin::create, Map.of("request.timeout.ms", "5000", "default.api.timeout.ms", "5000"));
    }

    /** It keeps the order of records, and keeps trying for as long as the broker is away. */
    KafkaProducer<byte[], byte[]> producer() {
        return make(
                properties -> new KafkaProducer<>(properties, new ByteArraySerializer(), new ByteArraySerializer()),
                Map.of(
                        "acks", "1",
                        "enable.idempotence", "false",
                        "max.in.flight.requests.per.connection", "1",
                        "linger.ms", "0",
                        "batch.size", "262144",
                        "max.request.size", "1048576",
                        "delivery.timeout.ms", String.valueOf(Integer.MAX_VALUE)));
    }

    /** With a group, it goes on where the group's last reader stopped. */
    KafkaConsumer<byte[], byte[]> reader(@Nullable String group) {
        Map<String, String> ours = new HashMap<>(Map.of(
                "auto.offset.reset", "earliest",
                "allow.auto.create.topics", "false",
                "fetch.min.bytes", "1",
                "max.partition.fetch.bytes", "4194304",
                "default.api.timeout.ms", "5000",
                "auto.commit.interval.ms", "1000",
                "enable.auto.commit", String.valueOf(group != null)));
        if (group != null) {
            ours.put("group.id", group);
        }
        return make(
                properties -> new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer()),
                ours);
    }

    /** It takes one record at a time, and only when it is polled. */
    KafkaShareConsumer<byte[], byte[]> sharer(String group) {
        return make(
                properties ->
                        new KafkaShareConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer()),
                Map.of(
                        "group.id", group,
                        "share.acquire.mode", "record_limit",
                        "share.acknowledgement.mode", "implicit",
                        "max.poll.records", "1",
                        "fetch.min.bytes", "1",
                        "allow.auto.create.topics", "false",
                        "max.poll.interval.ms", String.valueOf(Integer.MAX_VALUE)));
    }

    /** Returns the failure for the user, unless waiting may cure it. */
    Optional<LuciolaException> incurable(Throwable thrown) {
        String broker = "the Kafka broker at " + address.servers();
        String config = address.config() == null ? "a --kafka-config" : "--kafka-config " + address.config();
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof LuciolaException ours) {
                return Optional.of(ours);
            } else if (cause instanceof SslAuthenticationException) {
                return mistake("the TLS handshake with " + broker + " failed; check the certificates in " + config);
            } else if (cause instanceof AuthenticationException) {
                return mistake("authentication failed: " + broker + " refuses the credentials or the SASL mechanism in "
                        + config);
            } else if (cause instanceof AuthorizationException) {
                return mistake(broker + " denies access to the topics or groups " + address.nameOf("*"));
            } else if (cause instanceof UnsupportedVersionException) {
                return mistake(broker + " is too old, or has share groups turned off; Kafka 4.2 or later is needed");
            } else if (cause instanceof RecordTooLargeException) {
                return mistake(broker + " must take records of 1 MiB on the topics " + address.nameOf("*"));
            } else if (cause instanceof GroupMaxSizeReachedException) {
                return mistake(broker + " takes no more workers for this job; raise its group.share.max.size, or run"
                        + " fewer workers with more threads");
            }
        }
        return Optional.empty();
    }

    private static Optional<LuciolaException> mistake(String message) {
        return Optional.of(new InputException(message));
    }

    private <T> T make(Function<Properties, T> constructor, Map<String, String> ours) {
        Properties properties = new Properties();
        properties.putAll(DEFAULTS);
        properties.putAll(users);
        properties.remove("group.id");
        properties.putAll(ours);
        properties.put("bootstrap.servers", address.servers());
        try {
            return constructor.apply(properties);
        } catch (KafkaException | IllegalArgumentException e) {
            StringBuilder complaints = new StringBuilder();
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                complaints.append(cause).append('\n');
            }
            // The name of a broker may come into being later, as in a compose file.
            if (users.isEmpty() || complaints.indexOf("bootstrap") >= 0) {
                throw e;
            }
            throw new InputException("Kafka cannot use --kafka-config " + address.config() + "; check "
                    + suspect(complaints.toString()));
        }
    }

    /** Names only what Kafka knows as a property, since a stray line of the file could be a password. */
    private static String suspect(String complaints) {
        String words = complaints.toLowerCase(Locale.ROOT);
        if (words.contains("jaas") || words.contains("login")) {
            return "sasl.jaas.config";
        }
        return Stream.concat(ConsumerConfig.configNames().stream(), ProducerConfig.configNames().stream())
                .filter(words::contains)
                .max(Comparator.comparingInt(String::length))
                .orElse(words.contains("ssl") ? "its key stores and their passwords" : "its properties");
    }
}
