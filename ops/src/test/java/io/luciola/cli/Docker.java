package io.luciola.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.URI;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.testcontainers.DockerClientFactory;

/** Looks for a Docker engine. Testcontainers' own search is slow and loud where there is none. */
final class Docker {
    private static final String DEFAULT_HOST = "unix:///var/run/docker.sock";
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private Docker() {}

    static boolean answers() {
        return listensAt(System.getenv().getOrDefault("DOCKER_HOST", DEFAULT_HOST))
                && DockerClientFactory.instance().isDockerAvailable();
    }

    /** Tells whether something takes connections at an address in the form of DOCKER_HOST. */
    static boolean listensAt(String host) {
        return CompletableFuture.supplyAsync(() -> connects(host))
                .completeOnTimeout(false, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    private static boolean connects(String host) {
        try {
            URI uri = URI.create(host);
            SocketAddress address = "unix".equals(uri.getScheme())
                    ? UnixDomainSocketAddress.of(uri.getPath())
                    : new InetSocketAddress(uri.getHost(), uri.getPort());
            SocketChannel.open(address).close();
            return true;
        } catch (IOException | IllegalArgumentException absent) {
            return false;
        }
    }
}
