package io.luciola.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Reads pages from the tests' own servers. */
final class Loopback {
    private static final int PATIENCE_MILLIS = 30_000;

    private Loopback() {}

    /** Returns nothing if the server is not there, or has no such page. */
    static Optional<String> get(int port, String path) {
        try {
            URLConnection connection =
                    URI.create("http://127.0.0.1:" + port + path).toURL().openConnection(Proxy.NO_PROXY);
            connection.setReadTimeout(PATIENCE_MILLIS);
            try (InputStream in = connection.getInputStream()) {
                return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            }
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
