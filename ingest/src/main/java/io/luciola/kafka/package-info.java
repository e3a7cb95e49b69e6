/**
 * Probes on other machines. {@code Coordinator} and {@code Worker} are passive state machines that assume nothing of
 * their transport; {@link io.luciola.kafka.KafkaProber} and {@link io.luciola.kafka.KafkaWorker} run them over Kafka.
 */
@NullMarked
package io.luciola.kafka;

import org.jspecify.annotations.NullMarked;
