package io.luciola.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** A job's topics, as the administrator of the broker sees them. */
record JobTopics(String address, String job) {
    static final List<String> ALL = List.of("requests", "results", "control");

    void delete() throws Exception {
        try (Admin admin = Admin.create(properties())) {
            admin.deleteTopics(ALL.stream().map(this::name).toList()).all().get();
        }
    }

    void send(String topic, List<byte[]> records) throws Exception {
        try (var producer = new KafkaProducer<>(properties(), new ByteArraySerializer(), new ByteArraySerializer())) {
            for (byte[] record : records) {
                producer.send(new ProducerRecord<>(name(topic), record)).get();
            }
        }
    }

    List<byte[]> read(String topic) {
        List<TopicPartition> only = List.of(new TopicPartition(name(topic), 0));
        try (var reader = new KafkaConsumer<>(properties(), new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            reader.assign(only);
            reader.seekToBeginning(only);
            long end = reader.endOffsets(only).get(only.get(0));
            Stream.Builder<byte[]> records = Stream.builder();
            while (reader.position(only.get(0)) < end) {
                reader.poll(Duration.ofMillis(100)).forEach(record -> records.add(record.value()));
            }
            return records.build().toList();
        }
    }

    /** Tells whether the values of all these probes have reached the broker. A result repeats its points. */
    boolean hasResultsOf(List<Gate.Probe> probes) {
        StringBuilder results = new StringBuilder();
        read("results").forEach(record -> results.append(new String(record, ISO_8859_1)));
        return probes.stream()
                .map(probe -> ByteBuffer.allocate(Long.BYTES).putLong(probe.firstCoordinate()))
                .allMatch(bytes -> results.indexOf(new String(bytes.array(), ISO_8859_1)) >= 0);
    }

    /** Returns the record lock that is in force for the workers' share group. */
    Duration recordLock() throws Exception {
        try (Admin admin = Admin.create(properties())) {
            ConfigResource group = admin.listGroups().all().get().stream()
                    .map(GroupListing::groupId)
                    .filter(id -> id.startsWith(name("workers")))
                    .map(id -> new ConfigResource(ConfigResource.Type.GROUP, id))
                    .findFirst()
                    .orElseThrow();
            var config = admin.describeConfigs(List.of(group)).all().get().get(group);
            return Duration.ofMillis(
                    Long.parseLong(config.get("share.record.lock.duration.ms").value()));
        }
    }

    private String name(String part) {
        return "luciola." + job + "." + part;
    }

    private Map<String, Object> properties() {
        return Map.of("bootstrap.servers", address);
    }
}
