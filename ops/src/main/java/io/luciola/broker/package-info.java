/** A one-node Apache Kafka. Only {@code luciola broker} has the server's jars on its class path. */
@NullMarked
package io.luciola.broker;

import org.jspecify.annotations.NullMarked;
