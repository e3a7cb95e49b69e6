package io.luciola.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.ThreadLocalRandom;

/** Finds ports for the tests' servers. */
final class Ports {
    private static final int ATTEMPTS = 100;

    private Ports() {}

    /** The port is below those of outgoing connections, one of which could take it while its server is down. */
    static int free() {
        for (int attempt = 1; ; attempt++) {
            int port = ThreadLocalRandom.current().nextInt(12_000, 32_000);
            try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                if (attempt == ATTEMPTS) {
                    throw new AssertionError("no free port on loopback", taken);
                }
            }
        }
    }
}
