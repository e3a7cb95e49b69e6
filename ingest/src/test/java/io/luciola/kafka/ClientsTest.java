package io.luciola.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** None of these clients gets as far as a connection. */
class ClientsTest {
    private static final String SASL = "security.protocol=SASL_PLAINTEXT\nsasl.mechanism=PLAIN\nsasl.jaas.config=";

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(
            strings = {
                SASL + "org.apache.kafka.common.security.plain.PlainLoginModule required username=a hunter2;",
                SASL + "hunter2 required;",
                "security.protocol=hunter2",
                "connections.max.idle.ms=hunter2\nhunter2",
                "security.protocol=SSL\nssl.keystore.location=hunter2\nssl.keystore.password=hunter2"
            })
    void aMistakeInThePropertiesIsNamedWithoutTheirValues(String properties) throws IOException {
        Path file = Files.writeString(directory.resolve("client.properties"), properties);
        Clients clients = new Clients(new KafkaAddress("127.0.0.1:1", "job", file));

        assertThatThrownBy(clients::admin)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(file.toString())
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
    }

    @Test
    void refusedCredentialsEndTheWaitAndATimeoutDoesNot() {
        Clients clients = new Clients(new KafkaAddress("127.0.0.1:1", "job", null));

        assertThat(clients.incurable(new KafkaException(new AuthenticationException("hunter2")))
                        .orElseThrow())
                .hasMessageContaining("authentication failed")
                .hasMessageNotContaining("hunter2");
        assertThat(clients.incurable(new TimeoutException())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "host", "host:", "host:0", "host:65536", "a:1,", "me:hunter2@host:1"})
    void aBrokerIsAHostAndAPort(String servers) {
        assertThatThrownBy(() -> new KafkaAddress(servers, "job", null))
                .hasMessageStartingWith("--kafka needs HOST:PORT")
                .hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a b", "a.b", "a/b", "\u00e4"})
    void aJobsNameMustSuitATopic(String name) {
        assertThatThrownBy(() -> new KafkaAddress("[::1]:9092,b-1.example:1", name, null))
                .hasMessageStartingWith("--job needs a name");
    }
}
