package io.luciola.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The files in ops and compose.yaml, judged by the programs that read them. */
class DeploymentIT extends EndToEnd {
    private static final String PROMETHEUS_CONFIGURATION = """
            global: { scrape_interval: 500ms, evaluation_interval: 1s }
            rule_files: ["%s"]
            scrape_configs:
              - { job_name: coordinator, static_configs: [{ targets: ["127.0.0.1:%d"] }] }
              - { job_name: worker, static_configs: [{ targets: ["127.0.0.1:%d"] }] }
            """;

    /** Slow enough that the job outlasts the test. */
    private static final String BLACK_BOX = """
            import sys, time
            for line in sys.stdin:
                prime, x, y = map(int, line.split())
                time.sleep(0.05)
                print(pow(1 + x + y, 200, prime), flush=True)
            """;

    @Test
    void promtoolAcceptsTheConfigurationAndPassesTheAlertsTests() throws Exception {
        assumeInstalled("promtool");
        String inOps = "cd \"$PROJECT/ops/prometheus\" && ";
        assertThat(shell(inOps + "promtool check config prometheus.yml").result())
                .contains("alerts.yml");
        assertThat(shell(inOps + "promtool test rules alerts-test.yml").result())
                .contains("SUCCESS");
    }

    @Test
    void theComposeFileIsValidAndConfined() throws Exception {
        assumeInstalled("docker-compose");
        String resolved =
                shell("docker-compose -f \"$PROJECT/compose.yaml\" config").result();
        JsonNode services = new YAMLMapper().readTree(resolved).get("services");
        assertThat(services.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("kafka", "coordinator", "worker", "prometheus", "grafana");
        for (JsonNode service : services) {
            assertThat(service.path("user").asText()).matches("[1-9]\\d*(:\\d+)?");
            assertThat(service.path("healthcheck").path("test")).isNotEmpty();
            assertThat(service.path("ports")).allMatch(port -> port.toString().contains("127.0.0.1"));
            if (!service.has("build")) {
                assertThat(service.path("image").asText()).matches(".*:v?\\d+\\.\\d+\\.\\d+");
            }
        }
    }

    @Test
    void everyQueryOfTheDashboardAndTheAlertsFindsDataInALiveRun() throws Exception {
        assumeInstalled("prometheus");
        int coordinator = Ports.free();
        int worker = Ports.free();
        int web = Ports.free();
        write("box.py", BLACK_BOX);
        write(
                "prometheus.yml",
                PROMETHEUS_CONFIGURATION.formatted(HOME.resolve("ops/prometheus/alerts.yml"), coordinator, worker));
        try (Server prometheus = Server.start(
                        directory,
                        Map.of(),
                        List.of(
                                "prometheus",
                                "--config.file=prometheus.yml",
                                "--storage.tsdb.path=tsdb",
                                "--web.listen-address=127.0.0.1:" + web));
                Broker broker = Broker.start(directory.resolve("kafka"));
                Server job = luciola("reconstruct", broker, coordinator);
                Server helper = luciola("worker", broker, worker)) {
            for (String role : List.of("coordinator", "worker")) {
                Server scraped = role.equals("worker") ? helper : job;
                scraped.await(() -> hasData(web, "rate(luciola_probes_total{role='" + role + "'}[1m]) > 0"));
            }
            List<String> silent = queries();
            assertThat(silent).hasSizeGreaterThan(20);
            silent.add("luciola_workers == 1");
            for (int attempt = 0; attempt < 100 && !silent.isEmpty(); attempt++) {
                Thread.sleep(200);
                silent.removeIf(query -> hasData(web, query));
            }
            assertThat(silent)
                    .as("queries without data, after: %s", prometheus.output())
                    .isEmpty();
            assertThat(hasData(web, "ALERTS{alertstate='firing'}")).isFalse();
        }
    }

    private Server luciola(String command, Broker broker, int metricsPort) throws IOException {
        return Server.start(
                directory,
                Map.of("LUCIOLA_OPTS", "-XX:TieredStopAtLevel=1"),
                List.of(
                        HOME.resolve("luciola").toString(),
                        command,
                        "--exec=python3 box.py",
                        "--vars=x,y",
                        "--threads=1",
                        "--kafka=" + broker.address(),
                        "--job=watched",
                        "--metrics-port=" + metricsPort));
    }

    /** Returns the dashboard's queries, and the metrics on which the alerts depend. */
    private static List<String> queries() throws IOException {
        List<String> queries = new ArrayList<>(new ObjectMapper()
                .readTree(HOME.resolve("ops/grafana/dashboards/luciola.json").toFile())
                .findValuesAsText("expr"));
        queries.replaceAll(query -> query.replace("$__rate_interval", "1m"));
        Pattern.compile("luciola_\\w+")
                .matcher(Files.readString(HOME.resolve("ops/prometheus/alerts.yml")))
                .results()
                .map(MatchResult::group)
                .forEach(queries::add);
        return queries;
    }

    private static boolean hasData(int web, String query) {
        return Loopback.get(web, "/api/v1/query?query=" + URLEncoder.encode(query, UTF_8))
                .filter(answer -> answer.contains("\"value\":[") && !answer.contains("\"NaN\""))
                .isPresent();
    }

    private void assumeInstalled(String program) throws Exception {
        assumeTrue(shell("command -v " + program).status() == 0, program + " is not installed");
    }
}
