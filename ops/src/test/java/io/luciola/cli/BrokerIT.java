package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class BrokerIT extends EndToEnd {
    @Test
    @Timeout(180)
    void holdsItsDirectoryServesShareGroupsAndStopsCleanly() throws Exception {
        try (Broker broker = Broker.start(directory.resolve("kafka"))) {
            assertThat(shell("luciola broker --dir kafka --port " + Ports.free())
                            .failure(2))
                    .contains("kafka is in use by another broker");
            assertThat(throughShareGroup(broker, "probe")).containsExactly("probe");

            broker.stop();
            assertThat(broker.output()).hasLineCount(1).contains("ready at " + broker.address(), "kafka.log.0");
            assertThat(read("kafka/kafka.log.0")).contains("Kafka Server started");
            assertThat(directory.resolve("kafka/data/.kafka_cleanshutdown")).exists();
        }
    }

    @Test
    void namesEachMistake() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(shell("luciola broker --dir kafka --port " + taken.getLocalPort())
                            .failure(2))
                    .contains("cannot listen on 127.0.0.1:" + taken.getLocalPort(), "in use");
        }
        String command = "luciola broker --dir kafka --config extra --port " + Ports.free();
        write("extra", "log.dirs=elsewhere");
        assertThat(shell(command).failure(2)).contains("extra: log.dirs is set by 'luciola broker' itself");
        write("extra", "group.share.max.size=many");
        assertThat(shell(command).failure(2)).contains("Kafka refuses", "group.share.max.size");
    }

    @Test
    void theOtherCommandsDoNotGetTheServersJars() throws Exception {
        try (Stream<Path> jars = Files.list(HOME.resolve("ops/target/lib"))) {
            assertThat(jars.map(jar -> jar.getFileName().toString()))
                    .isNotEmpty()
                    .noneMatch(name -> name.matches("(scala|kafka(?!-clients)|slf4j-jdk14).*"));
        }
    }

    private static List<String> throughShareGroup(Broker broker, String message) throws Exception {
        Map<String, Object> client = Map.of("bootstrap.servers", broker.address());
        try (Admin admin = Admin.create(client);
                var producer = new KafkaProducer<>(client, new StringSerializer(), new StringSerializer())) {
            admin.createTopics(List.of(new NewTopic("queue", 1, (short) 1)))
                    .all()
                    .get();
            List<AlterConfigOp> settings = List.of(
                    set("share.auto.offset.reset", "earliest"),
                    set("share.record.lock.duration.ms", "1000"),
                    set("share.session.timeout.ms", "3000"),
                    set("share.heartbeat.interval.ms", "100"));
            admin.incrementalAlterConfigs(Map.of(new ConfigResource(ConfigResource.Type.GROUP, "group"), settings))
                    .all()
                    .get();
            producer.send(new ProducerRecord<>("queue", message)).get();
        }
        Map<String, Object> member = Map.of("bootstrap.servers", broker.address(), "group.id", "group");
        try (var consumer = new KafkaShareConsumer<>(member, new StringDeserializer(), new StringDeserializer())) {
            consumer.subscribe(List.of("queue"));
            List<String> received = new ArrayList<>();
            while (received.isEmpty()) {
                consumer.poll(Duration.ofMillis(100)).forEach(record -> received.add(record.value()));
            }
            return received;
        }
    }

    private static AlterConfigOp set(String name, String value) {
        return new AlterConfigOp(new ConfigEntry(name, value), AlterConfigOp.OpType.SET);
    }
}
