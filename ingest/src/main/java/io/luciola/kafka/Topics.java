package io.luciola.kafka;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Sees to it that a job's topics exist. */
final class Topics {
    private static final Map<String, String> SETTINGS = Map.of(
            "max.message.bytes", "1048588",
            "message.timestamp.type", "LogAppendTime",
            "retention.bytes", String.valueOf(8L << 30));

    private final KafkaAddress address;

    Topics(KafkaAddress address) {
        this.address = address;
    }

    /** Returns the ids of the topics, which change when a topic is deleted and made again; nothing if it made one. */
    Optional<Map<Topic, Uuid>> ensure(Admin admin) throws InterruptedException, ExecutionException {
        List<String> names = Stream.of(Topic.values()).map(address::nameOf).toList();
        var descriptions = admin.describeTopics(names).topicNameValues();
        Map<Topic, Uuid> ids = new EnumMap<>(Topic.class);
        List<NewTopic> missing = new ArrayList<>();
        for (Topic topic : Topic.values()) {
            String name = address.nameOf(topic);
            try {
                ids.put(
                        topic,
                        Objects.requireNonNull(descriptions.get(name)).get().topicId());
            } catch (ExecutionException e) {
                tolerate(e, UnknownTopicOrPartitionException.class);
                missing.add(new NewTopic(name, Optional.of(1), Optional.empty()).configs(SETTINGS));
            }
        }
        if (missing.isEmpty()) {
            return Optional.of(ids);
        }
        try {
            admin.createTopics(missing).all().get();
        } catch (ExecutionException e) {
            tolerate(e, TopicExistsException.class);
        }
        return Optional.empty();
    }

    /** Returns the workers' share group. A new topic gets a new group, which knows no offsets of the old one. */
    String group(Map<Topic, Uuid> ids) {
        return address.nameOf("workers." + ids.get(Topic.REQUESTS));
    }

    /** A new group would skip the requests that are waiting. Where this is not allowed, they are reissued. */
    void startAtEarliest(Admin admin, Map<Topic, Uuid> ids) throws InterruptedException, ExecutionException {
        ConfigResource group = new ConfigResource(ConfigResource.Type.GROUP, group(ids));
        ConfigEntry earliest = new ConfigEntry("share.auto.offset.reset", "earliest");
        try {
            admin.incrementalAlterConfigs(Map.of(group, List.of(new AlterConfigOp(earliest, AlterConfigOp.OpType.SET))))
                    .all()
                    .get();
        } catch (ExecutionException e) {
            tolerate(e, AuthorizationException.class);
        }
    }

    private static void tolerate(ExecutionException e, Class<?> harmless) throws ExecutionException {
        if (!harmless.isInstance(e.getCause())) {
            throw e;
        }
    }
}
