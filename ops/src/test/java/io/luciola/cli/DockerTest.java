package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DockerTest {
    @Test
    void onlyALiveSocketCounts(@TempDir Path directory) throws Exception {
        Path socket = directory.resolve("s");
        String host = "unix://" + socket;
        assertThat(Docker.listensAt(host)).isFalse();
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(socket));
            assertThat(Docker.listensAt(host)).isTrue();
        }
        assertThat(Docker.listensAt(host)).as("the file that a server leaves").isFalse();
        assertThat(Docker.listensAt("")).isFalse();
    }
}
