package io.luciola.metrics;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.luciola.api.InputException;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Answers {@code GET /metrics}. */
final class Endpoint implements AutoCloseable {
    private static final long LEAST_PATIENCE = TimeUnit.SECONDS.toNanos(2);
    private static final long MOST_PATIENCE = TimeUnit.SECONDS.toNanos(30);
    private static final int THREADS = 4;
    private static final int NO_BODY = -1;

    private final HttpServer server;
    private final Supplier<String> page;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS, task -> {
        Thread thread = new Thread(task, "luciola-metrics");
        thread.setDaemon(true);
        return thread;
    });

    // Guarded by this.
    private long scrapes;
    private long lastScrape;
    private long interval;

    private Endpoint(HttpServer server, Supplier<String> page) {
        this.server = server;
        this.page = page;
    }

    static Endpoint bind(String host, int port, Supplier<String> page) {
        InetSocketAddress address = new InetSocketAddress(host, port);
        if (host.isBlank() || address.isUnresolved()) {
            throw new InputException("--metrics-host '" + host + "' is not a known name or address");
        }
        try {
            return new Endpoint(HttpServer.create(address, 0), page);
        } catch (IOException e) {
            throw new InputException(
                    "cannot serve metrics on " + host + ":" + port + ": " + e.getMessage()
                            + "; choose another --metrics-port or --metrics-host",
                    e);
        }
    }

    void start() {
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    /** A regular scraper gets one more look. It would never learn otherwise that a job finished, or why it failed. */
    @Override
    public void close() {
        try {
            awaitLastScrape();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        long start = System.nanoTime();
        try (exchange) {
            if (!exchange.getRequestURI().getPath().equals("/metrics")) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_NOT_FOUND, NO_BODY);
                return;
            }
            if (!exchange.getRequestMethod().equals("GET")) {
                exchange.getResponseHeaders().set("Allow", "GET");
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_BAD_METHOD, NO_BODY);
                return;
            }
            byte[] body = page.get().getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
            exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, body.length);
            exchange.getResponseBody().write(body);
        }
        scraped(start);
    }

    private synchronized void scraped(long start) {
        scrapes++;
        interval = start - lastScrape;
        lastScrape = start;
        notifyAll();
    }

    private synchronized void awaitLastScrape() throws InterruptedException {
        long end = System.nanoTime();
        long deadline = lastScrape + Math.min(MOST_PATIENCE, LEAST_PATIENCE + interval);
        while (scrapes > 1 && lastScrape - end < 0 && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }
}
