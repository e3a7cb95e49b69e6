package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.luciola.cli.Gate.Probe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;

/** What does not belong to a job is kept out of it, and a password is kept out of everything. */
class KafkaStrangersIT extends WithWorkers {
    private static final String PASSWORD = "glow-worm-4711";
    private static final String WRONG_PASSWORD = "click-beetle-0815";

    private final int coordinatorPort = Ports.free();
    private final int workerPort = Ports.free();

    @Test
    @Execution(CONCURRENT)
    void aWrongFunctionIsTurnedAwayAndRubbishIsSkipped(SharedKafka kafka) throws Exception {
        begin(kafka.address(), "picky", "", "--metrics-port " + coordinatorPort);
        write("wrong", FUNCTIONS.replace("+1;", "+2;"));
        Process wrong = worker("wrong", box("wrong"));
        Process right = worker("right", box("functions") + "--metrics-port " + workerPort);
        assertThat(await(wrong).status()).isEqualTo(2);
        assertThat(said(wrong)).contains("turned away", "output 2");
        awaitSaying(coordinator, nameOf(wrong) + "was turned away");

        gate.admit(30);
        catchAtWork("right");
        int perTopic = 0;
        for (String topic : JobTopics.ALL) {
            List<byte[]> rubbish = rubbishFrom(topics.read(topic).get(0));
            topics.send(topic, rubbish);
            perTopic = rubbish.size();
        }
        awaitMalformed(coordinatorPort, perTopic);
        awaitMalformed(workerPort, 2 * perTopic);

        scrapeToTheEnd(right);
        assertThat(gate.log())
                .filteredOn(probe -> probe.worker().equals("wrong"))
                .extracting(Probe::request)
                .as("it got no further than the reference point")
                .containsExactly(gate.log().get(0).request());
    }

    @Test
    @Execution(CONCURRENT)
    void saslAdmitsTheRightPasswordAndShowsNone(@TempDir Path secrets) throws Exception {
        try (Broker broker = Broker.start(secrets.resolve("broker"), Broker.sasl("alpha", PASSWORD))) {
            String right = login(secrets.resolve("right"), PASSWORD);
            String wrong = login(secrets.resolve("wrong"), WRONG_PASSWORD) + " -v --job other --kafka ";
            write("in", "x/y;");
            List<Process> refused = List.of(
                    start(LUCIOLA + "worker " + wrong + broker.address()),
                    start(LUCIOLA + "reconstruct in " + wrong + broker.address()));
            begin(broker.address(), "guarded", right, "--metrics-port " + coordinatorPort);
            Process worker = worker("only", box("functions") + "--metrics-port " + workerPort);
            for (Process process : refused) {
                assertThat(await(process).status()).as(said(process)).isEqualTo(2);
                assertThat(said(process)).contains("authentication failed").doesNotContain("\tat ");
            }

            catchAtWork("only");
            for (int port : List.of(coordinatorPort, workerPort)) {
                write("metrics" + port, metrics(port));
                assertThat(read("metrics" + port)).contains("luciola_probes_total");
            }
            assertThat(filesWithAPassword(directory)).as("while the job runs").isEmpty();
            scrapeToTheEnd(worker);
            assertThat(filesWithAPassword(directory)).isEmpty();
            assertThat(filesWithAPassword(streams)).isEmpty();
            assertThat(filesWithAPassword(secrets)).as("the search works").contains("right", "wrong");
        }
    }

    /** Makes up records: empty, text, noise, and a true one that is cut short, too long, or has one bit flipped. */
    private static List<byte[]> rubbishFrom(byte[] genuine) {
        Random random = new Random(1);
        List<byte[]> rubbish = new ArrayList<>();
        rubbish.add(null);
        rubbish.add(new byte[0]);
        rubbish.add("LUCI, but no message".getBytes(StandardCharsets.UTF_8));
        rubbish.add(Arrays.copyOf(genuine, genuine.length / 2));
        rubbish.add(Arrays.copyOf(genuine, genuine.length + 1));
        for (int i = 0; i < 4; i++) {
            byte[] noise = new byte[1 << (5 * i)];
            random.nextBytes(noise);
            byte[] flipped = genuine.clone();
            flipped[random.nextInt(flipped.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
            rubbish.addAll(List.of(noise, flipped));
        }
        return rubbish;
    }

    /** A worker fetches requests only while it is idle, so the job has to move. */
    private void awaitMalformed(int port, int count) throws Exception {
        poll(coordinator, () -> {
            gate.step();
            return metrics(port)
                    .lines()
                    .filter(line -> line.startsWith("luciola_messages_skipped_total{reason=\"malformed\""))
                    .anyMatch(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))) >= count);
        });
    }

    /** A process that has been scraped waits for a last scrape. */
    private void scrapeToTheEnd(Process worker) throws Exception {
        gate.open();
        for (Process process : List.of(coordinator, worker)) {
            poll(process, () -> {
                metrics(coordinatorPort);
                metrics(workerPort);
                return !process.isAlive();
            });
        }
        finish(worker);
    }

    private static String metrics(int port) {
        return Loopback.get(port, "/metrics").orElse("");
    }

    private static String login(Path file, String password) throws Exception {
        Files.writeString(file, """
                security.protocol=SASL_PLAINTEXT
                sasl.mechanism=PLAIN
                sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required \
                username="alpha" password="%s";
                """.formatted(password));
        return "--kafka-config '" + file + "'";
    }

    private String filesWithAPassword(Path below) throws Exception {
        return shell("cd '%s' && grep -rlF -e %s -e %s .".formatted(below, PASSWORD, WRONG_PASSWORD))
                .out();
    }
}
