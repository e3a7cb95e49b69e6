package io.luciola.broker;

import io.luciola.api.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;

/**
 * Where the broker listens.
 *
 * @param advertised the name that it tells clients to use for every connection after their first
 */
public record Listener(String host, String advertised, int port) {
    static final String LOOPBACK = "127.0.0.1";

    /** Without a name to advertise, that is the host, or the name of this machine for a host such as 0.0.0.0. */
    public static Listener of(String host, @Nullable String advertised, int port) {
        if (port < 1 || port > 65_535) {
            throw new InputException("--port must be from 1 to 65535, not " + port);
        }
        boolean everywhere = resolve(host).isAnyLocalAddress();
        if (advertised != null) {
            return new Listener(host, advertised, port);
        }
        return new Listener(host, everywhere ? machineName() : host, port);
    }

    /** Only the broker itself talks to its controller, so any port will do, and another at each start. */
    static Listener forController() {
        int port = new Listener(LOOPBACK, LOOPBACK, 0).tryPort();
        return new Listener(LOOPBACK, LOOPBACK, port);
    }

    /** Binds the port for a moment and returns it. Kafka would find it taken only after seconds. */
    int tryPort() {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(resolve(host), port));
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new InputException(
                    "cannot listen on " + address() + ": " + e.getMessage() + "; choose another --port or --host", e);
        }
    }

    String address() {
        return withPort(host);
    }

    public String advertisedAddress() {
        return withPort(advertised);
    }

    private String withPort(String name) {
        return (name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name) + ":" + port;
    }

    private static InetAddress resolve(String host) {
        if (host.isBlank()) {
            throw new InputException("--host needs a name or an address");
        }
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new InputException("--host " + host + " is not a known name or address", e);
        }
    }

    private static String machineName() {
        try {
            return InetAddress.getLocalHost().getCanonicalHostName();
        } catch (UnknownHostException e) {
            throw new InputException("this machine does not know its own name; give it with --advertise", e);
        }
    }
}
