package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class MetricsIT extends WithLoggingBox {
    @Test
    @Timeout(180)
    void theLastScrapeOfAResumedJobAgreesWithItsReport() throws Exception {
        write("functions", FUNCTIONS);
        shell(JOB + "--store store --max-primes 1").failure(1);
        write("delay", "0.002");
        int port = Ports.free();
        Process job = start("luciola resume store --max-primes 50 --report report --metrics-port " + port);
        String page = "";
        while (job.isAlive()) {
            page = Loopback.get(port, "/metrics").orElse(page);
            assertThat(Loopback.get(port, "/other")).isEmpty();
            Thread.sleep(100);
        }
        Algebra.assertSimplifies(FUNCTIONS, await(job).result());
        assertThat(values(page, "luciola_functions{")).containsOnly(0.0, 2.0).hasSize(5);
        assertThat(values(page, "luciola_probes_total{"))
                .containsExactly(json("report").get("probes").asDouble());
        assertThat(values(page, "luciola_functions{role=\"coordinator\",state=\"finished\"}"))
                .containsExactly(2.0);
        assertThat(values(page, "luciola_snapshot_latency_seconds_count{").get(0))
                .isPositive();
        assertThat(values(page, "luciola_probe_time_seconds_total{").get(0)).isPositive();
        assertThat(page).doesNotContain("expressions.py");
    }

    @Test
    void aPortInUseIsAMistakeBeforeAnyWork() throws Exception {
        write("input", "x/y;");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(reconstruct("input --metrics-port " + taken.getLocalPort())
                            .failure(2))
                    .contains("cannot serve metrics on 127.0.0.1:" + taken.getLocalPort(), "in use");
        }
        assertThat(files()).containsExactly("input");
    }

    @Test
    void nothingIsLoadedWithoutTheOption() throws Exception {
        write("input", "x/y;");
        shell("LUCIOLA_OPTS=-Xlog:class+load:file=classes luciola reconstruct input --no-store")
                .result();
        assertThat(read("classes"))
                .contains("io.luciola.run.Run ")
                .doesNotContain("micrometer", "Prometheus", "httpserver");
    }

    private static List<Double> values(String page, String start) {
        return page.lines()
                .filter(line -> line.startsWith(start))
                .map(line -> Double.valueOf(line.substring(line.lastIndexOf(' ') + 1)))
                .toList();
    }
}
