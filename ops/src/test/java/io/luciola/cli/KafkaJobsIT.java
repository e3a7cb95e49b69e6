package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.luciola.cli.Gate.Probe;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;

/** Jobs share a broker and their names, and never each other's values. */
class KafkaJobsIT extends WithWorkers {
    private static final String JOB = LUCIOLA + "reconstruct in --seed 5 --no-store";

    @Test
    @Execution(CONCURRENT)
    void aCircuitRunsBesideAnotherJobOnAWorkerThatCameFirstAndHasNoFiles(SharedKafka kafka) throws Exception {
        String circuit = " --kafka " + kafka.address() + " --job circuit";
        Process early = start("mkdir empty && cd empty && " + LUCIOLA + "worker" + circuit);
        begin(kafka.address(), "neighbour");
        Process neighbour = worker("neighbour");
        catchAtWork("neighbour");

        awaitSaying(early, "has no coordinator");
        write("in", "a = (1+3^50*u+v)^5/(u-v); {u/v, 7};");
        assertSameAsLocal(circuit, early);
        assertThat(files("empty")).isEmpty();

        // What dismissed the first worker is still on the topics.
        write("in", "a = (2+3^50*u+v)^5/(u+v); {v/u, 8};");
        assertSameAsLocal(circuit, start(LUCIOLA + "worker" + circuit));
        finish(neighbour);
    }

    @Test
    @Execution(CONCURRENT)
    void aNameUsedAgainGetsNoneOfTheOldValues(SharedKafka kafka) throws Exception {
        write("others", FUNCTIONS.replace("x/y", "y/x"));
        String expected = runLocally("others");
        begin(kafka.address(), "again");
        Process old = worker("old");
        Probe abandoned = catchAtWork("old");
        await(coordinator.destroyForcibly());
        gate.open();
        poll(old, () -> topics.hasResultsOf(List.of(abandoned)));

        Process second = coordinator("others", "--store second");
        Process fresh = worker("fresh", box("others"));
        assertThat(await(second).result()).isEqualTo(expected);
        assertThat(gate.evaluatorsOf(abandoned))
                .as("the same seed asks for the same point")
                .contains("old", "fresh");
        assertThat(await(fresh).status()).isZero();
        assertThat(await(old).status()).isEqualTo(2);
        assertThat(said(old)).contains("turned away");
    }

    @Test
    @Execution(CONCURRENT)
    void twoHundredThousandOutputsAreMoreThanARecordHolds(SharedKafka kafka) throws Exception {
        // A zero takes as much room in a message as any value, and spares the engine most of its work.
        assertWideJob(kafka, "wide", 1_000);
    }

    @Test
    @Tag("long")
    void twoHundredThousandOutputsAllDiffer(SharedKafka kafka) throws Exception {
        assertWideJob(kafka, "dense", 1);
        assertThat(shell(JOB).result().equals(read("in")))
                .as("a local run gives the same")
                .isTrue();
    }

    private void assertWideJob(SharedKafka kafka, String name, int spacing) throws Exception {
        String functions = IntStream.rangeClosed(1, 200_000)
                .mapToObj(i -> i % spacing == 0 ? i + "+x;\n" : "0;\n")
                .collect(Collectors.joining());
        write("in", functions);
        String options = " --kafka " + kafka.address() + " --job " + name;
        Process worker = start(LUCIOLA + "worker --threads 1" + options);
        String result = shell(JOB + options).result();
        assertThat(await(worker).result()).isEmpty();
        assertThat(result.equals(functions)).as("the result is the input").isTrue();
        assertThat(new JobTopics(kafka.address(), name).read("results"))
                .as("values are cut into records")
                .anyMatch(record -> record.length > 900 << 10);
    }

    private void assertSameAsLocal(String kafka, Process worker) throws Exception {
        assertThat(shell(JOB + kafka).result()).isEqualTo(shell(JOB).result());
        assertThat(await(worker).result()).isEmpty();
    }
}
