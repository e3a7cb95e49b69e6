package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.luciola.cli.Gate.Probe;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;

/** Whatever part of a cluster fails, the job ends in the same bytes as on one machine. */
class KafkaFaultsIT extends WithWorkers {
    private static final int PROBES_BEFORE_A_FAULT = 60;

    @Test
    @Execution(CONCURRENT)
    void workersAreKilledAndFrozen(SharedKafka kafka) throws Exception {
        begin(kafka.address(), "mortal");
        Process first = worker("first");
        Process second = worker("second");
        gate.admit(PROBES_BEFORE_A_FAULT);

        Probe ofTheKilled = catchAtWork("first");
        await(first.destroyForcibly());
        assertThat(heirOf(ofTheKilled)).as("after one worker is killed").isEqualTo("second");
        awaitSaying(coordinator, nameOf(first) + "has fallen silent");

        Probe ofTheLast = catchAtWork("second");
        await(second.destroyForcibly());
        awaitSaying(coordinator, "no workers");
        Process third = worker("third");
        Process fourth = worker("fourth");
        assertThat(heirOf(ofTheLast)).as("after all workers are killed").isIn("third", "fourth");

        awaitSaying(fourth, "joined the job");
        Probe ofTheFrozen = catchAtWork("third");
        signal("STOP", third);
        assertThat(heirOf(ofTheFrozen)).as("after a worker is frozen").isEqualTo("fourth");
        signal("CONT", third);
        catchAtWork("third");
        finish(third, fourth);
    }

    @Test
    @Execution(CONCURRENT)
    void theCoordinatorIsKilledAndTheTopicsAreDeleted(SharedKafka kafka) throws Exception {
        begin(kafka.address(), "bereft");
        Process worker = worker("only");
        gate.admit(PROBES_BEFORE_A_FAULT);

        Probe inFlight = catchAtWork("only");
        int first = gate.log().indexOf(inFlight);
        await(coordinator.destroyForcibly());
        List<Probe> meanwhile = new ArrayList<>();
        gate.open();
        poll(worker, () -> {
            meanwhile.clear();
            meanwhile.addAll(gate.log().stream().skip(first).toList());
            return topics.hasResultsOf(meanwhile);
        });
        gate.close();
        coordinator = start(LUCIOLA + "resume store");
        gate.admit(2 * PROBES_BEFORE_A_FAULT);

        catchAtWork("only");
        topics.delete();
        awaitSaying(coordinator, "were deleted");
        finish(worker);
        for (Probe probe : meanwhile) {
            assertThat(gate.evaluatorsOf(probe))
                    .as("a result that came while the coordinator was down is used")
                    .hasSize(1);
        }
    }

    @Test
    @Execution(CONCURRENT)
    void theBrokerIsKilledAndRestarted(@TempDir Path data) throws Exception {
        try (Broker broker = Broker.start(data)) {
            begin(broker.address(), "cut-off");
            Process worker = worker("only");
            gate.admit(PROBES_BEFORE_A_FAULT);
            catchAtWork("only");

            broker.kill();
            gate.open();
            awaitSaying(coordinator, "no broker answers at " + broker.address());
            broker.restart();
            finish(worker);
        }
    }

    @Test
    @Execution(CONCURRENT)
    void aProbeOutlastsTheRecordLock(SharedKafka kafka) throws Exception {
        begin(kafka.address(), "patient");
        Process slow = worker("slow");
        gate.admit(PROBES_BEFORE_A_FAULT);
        Probe lasting = catchAtWork("slow");
        // This one has no gate. It empties the queue, and would then get any request whose lock had run out.
        shell("mkdir free && cp functions free").result();
        Process idle = worker("idle", box("functions").replace("python3", "cd free && python3"));
        awaitSaying(idle, "joined the job");

        Duration lock = topics.recordLock();
        assertThat(lock).isLessThan(Duration.ofSeconds(5));
        Thread.sleep(lock.multipliedBy(4).toMillis());
        finish(slow, idle);
        assertThat(gate.evaluatorsOf(lasting)).containsExactly("slow");
        assertThat(read("free/requests").lines()).hasSizeGreaterThan(1).doesNotContain("idle " + lasting.request());
    }
}
