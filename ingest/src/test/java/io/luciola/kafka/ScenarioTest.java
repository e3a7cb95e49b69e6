package io.luciola.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.BlackBoxException;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.probe.Batch;
import io.luciola.probe.BlackBox;
import io.luciola.probe.BlackBoxEvaluator;
import io.luciola.probe.Evaluator;
import io.luciola.run.Limits;
import io.luciola.run.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** One promise of the protocol at a time, on a network without faults. All times are virtual. */
class ScenarioTest {
    private static final long HOUR = 3_600_000;
    private static final PrimeField FIELD = PrimeField.of(1_000_003);
    private static final Settings SETTINGS = new Settings(List.of("x", "y"), 1, 62, false, Limits.DEFAULT);
    private static final Supplier<? extends Evaluator> BOX =
            BlackBoxEvaluator.perThread((field, point) -> new long[] {field.mul(point[0], point[1]), point[0]});

    private Simulation simulation = new Simulation(SETTINGS, BOX, null);
    private final Coordinator coordinator = simulation.startCoordinator();

    @Test
    void aProbeOfAnHourIsEvaluatedOnceEvenIfTheBrokerIsAwayMeanwhile() {
        startWorkers(2, 2);
        simulation.probeMillis = () -> HOUR;
        simulation.network.after(HOUR / 2, () -> simulation.network.downUntil = simulation.network.now() + 600_000);

        probe(6);

        assertThat(simulation.evaluations).isEqualTo(6);
        assertThat(coordinator.figures().requestsReissued()).isZero();
    }

    @Test
    void aKilledWorkerCostsSecondsAndOneThatLeavesCostsNothing() {
        startWorkers(3, 1);
        simulation.probeMillis = () -> 60_000;
        simulation.network.after(2_000, () -> simulation.machines.get(0).killed = true);
        assertThat(probe(1)).isBetween(62_000L, 70_000L);
        assertThat(simulation.warnings).containsExactly("worker w0 has fallen silent; others get its work");

        simulation.network.after(2_000, simulation.machines.get(1).worker::leave);
        assertThat(probe(1)).isBetween(62_000L, 62_100L);
    }

    @Test
    void aRequestThatTheBrokerLostIsReissued() {
        startWorkers(1, 1);
        simulation.network.after(50, simulation.requests::clear);

        probe(2);

        assertThat(coordinator.figures().requestsReissued()).isEqualTo(1);
    }

    @Test
    void valuesAndProbesUnderWayOutliveTheirCoordinator() {
        startWorkers(2, 2);
        simulation.probeMillis = () -> 100_000;
        simulation.network.after(10_000, simulation::killCoordinator);
        assertThatThrownBy(() -> probe(12)).isInstanceOf(Simulation.Killed.class);
        simulation.pass(150_000);
        assertThat(simulation.evaluations).isEqualTo(4);

        simulation.startCoordinator();
        probe(12);
        simulation.pass(200_000);

        assertThat(simulation.evaluations).isEqualTo(12);
    }

    @Test
    void leftoversServeOtherBunchesAndFewerOutputsButEachPointOnlyOnce() {
        simulation.probeMillis = () -> 5;
        startWorkers(1, 2);
        probe(4);
        simulation.network.after(3, simulation::killCoordinator);
        assertThatThrownBy(() -> probe(40)).isInstanceOf(Simulation.Killed.class);
        simulation.pass(1_000);
        simulation.evaluations = 0;
        simulation.startCoordinator();
        Batch some = new Batch(FIELD, 2, 2, new long[] {31, 32, 7, 8}, new int[] {1});

        simulation.probe(some, block -> {});
        assertThat(simulation.evaluations).isZero();
        simulation.probe(some, block -> {});
        assertThat(simulation.evaluations).isEqualTo(2);
    }

    @Test
    void aNewJobOfTheSameNameTakesOverTheWorkersAndNoValues() {
        startWorkers(1, 4);
        simulation.network.after(50, simulation::killCoordinator);
        assertThatThrownBy(() -> probe(4)).isInstanceOf(Simulation.Killed.class);
        simulation.pass(1_000);

        simulation.newJob();
        Coordinator next = simulation.startCoordinator();
        probe(4);

        assertThat(simulation.evaluations).isEqualTo(8);
        assertThat(next.skipped(Skip.FOREIGN)).isGreaterThanOrEqualTo(4);
        coordinator.finish();
        simulation.pass(100);
        assertThat(simulation.machines.get(0).worker.isOver()).isFalse();
    }

    @Test
    void everyThreadGetsItsShareOfARound() {
        startWorkers(4, 8);
        assertThat(coordinator.idleThreads(70)).isEqualTo(26);

        assertThat(probe(32)).isLessThan(110);
        assertThat(probe(20)).isLessThan(110);
        assertThat(probe(320)).isLessThan(1_020);
    }

    @Test
    void oneSlowProbeHoldsUpNoOtherThread() {
        startWorkers(1, 4);
        probe(4);
        long[] count = {0};
        simulation.probeMillis = () -> count[0]++ == 0 ? 3_000 : 100;

        assertThat(probe(91)).isLessThan(3_020);
    }

    @Test
    void cheapProbesTravelInBunches() {
        simulation.probeMillis = () -> 0;
        startWorkers(1, 2);

        probe(10_000);

        assertThat(simulation.machines.get(0).requestsTaken).isLessThan(20);
    }

    @Test
    void resultsAndAnnouncementsMayBeLargerThanARecord() {
        Supplier<? extends Evaluator> wide = BlackBoxEvaluator.perThread((field, point) ->
                LongStream.range(0, 200_000).map(i -> field.mul(point[0], i)).toArray());
        simulation = new Simulation(SETTINGS, wide, null);
        simulation.startCoordinator();
        simulation.startWorker(2, wide);
        int[] odd = IntStream.range(0, 100_000).map(i -> 2 * i + 1).toArray();
        List<Integer> widths = new ArrayList<>();

        simulation.probe(new Batch(FIELD, 2, 1, new long[] {3, 4}, null), block -> widths.add(block.columns()));
        simulation.probe(new Batch(FIELD, 2, 1, new long[] {3, 4}, odd), block -> widths.add(block.columns()));

        assertThat(widths).containsExactly(200_000, 100_000);
    }

    @Test
    void unsuitableWorkersAreToldWhy() {
        assertThat(refusalOf((field, point) -> new long[] {field.mul(point[0], point[1]), point[1]}))
                .contains("its output 2 is");
        assertThat(refusalOf((field, point) -> new long[] {point[0]})).contains("1 outputs, and the job's has 2");
        assertThat(refusalOf((field, point) -> {
                    throw new Pole();
                }))
                .contains("it is undefined at");
        assertThat(refusalOf(null)).contains("--exec or --class");
        assertThat(simulation.warnings).hasSize(4).allMatch(warning -> warning.contains("was turned away"));
    }

    @Test
    void aFailingBlackBoxEndsItsWorkerAndNotTheJob() {
        Simulation.Machine broken = simulation.startWorker(1, BlackBoxEvaluator.perThread((field, point) -> {
            if (field.equals(FIELD)) {
                throw new BlackBoxException("secret command");
            }
            return new long[] {field.mul(point[0], point[1]), point[0]};
        }));
        startWorkers(1, 1);

        probe(4);

        assertThat(broken.worker.failure()).containsInstanceOf(BlackBoxException.class);
        assertThat(simulation.warnings)
                .containsExactly("worker w0 has ended, as its black box failed; its own log says how");
    }

    private String refusalOf(@Nullable BlackBox blackBox) {
        Worker worker =
                simulation.startWorker(1, blackBox == null ? null : BlackBoxEvaluator.perThread(blackBox)).worker;
        simulation.pass(2_000);
        return worker.failure().orElseThrow().getMessage();
    }

    private void startWorkers(int count, int threads) {
        for (int i = 0; i < count; i++) {
            simulation.startWorker(threads, BOX);
        }
        simulation.pass(12_000);
    }

    /** Returns the time that a round takes. */
    private long probe(int points) {
        long start = simulation.network.now();
        simulation.probe(
                new Batch(
                        FIELD, 2, points, LongStream.rangeClosed(1, 2L * points).toArray(), null),
                block -> {});
        return simulation.network.now() - start;
    }
}
