package io.luciola.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.api.InputException;
import io.luciola.circuit.Circuit;
import io.luciola.circuit.CircuitEvaluator;
import io.luciola.probe.Evaluator;
import io.luciola.run.Limits;
import io.luciola.run.ProgressListener;
import io.luciola.run.Result;
import io.luciola.run.Run;
import io.luciola.run.Settings;
import io.luciola.text.FunctionFile;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole runs among lost, late, repeated, misdirected and damaged messages, and processes that die or freeze. */
class ChaosTest {
    private static final String FUNCTIONS =
            "(3*x^3*y + 123456789012345678901*z^2 - 7)/(x*y - 5*z + 1); (x + y)^3/(x - z); 1/x;";
    private static final int MOST_COORDINATOR_KILLS = 3;

    private final Circuit circuit = circuitOf(FUNCTIONS);
    private final Circuit other = circuitOf(FUNCTIONS.replace("1/x", "2/x"));
    private final Supplier<Evaluator> truth = () -> new CircuitEvaluator(circuit);
    private int coordinatorKills;
    private boolean calm;

    static LongStream seeds() {
        return LongStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRunEndsAsALocalOneDoes(long seed) {
        Settings settings = new Settings(List.of("x", "y", "z"), seed, 50, false, Limits.DEFAULT);
        Simulation simulation = new Simulation(settings, truth, circuit);
        int slowest = List.of(1, 200, 5_000).get((int) (seed % 3));
        simulation.probeMillis = () -> simulation.random.nextInt(slowest);
        simulation.network.faultRate = 0.02 * (1 + seed % 5);
        Simulation.Machine impostor = simulation.startWorker(2, () -> new CircuitEvaluator(other));
        disturb(simulation);

        Result result = null;
        Coordinator coordinator = null;
        while (result == null) {
            coordinator = simulation.startCoordinator();
            try {
                result = new Run(settings, 1, simulation, ProgressListener.NONE).call();
            } catch (Simulation.Killed killed) {
                simulation.pass(simulation.random.nextInt(60_000));
            }
        }
        calm = true;
        simulation.network.faultRate = 0;
        simulation.pass(100_000);
        coordinator.finish();
        simulation.pass(1_000);

        Result local = new Run(settings, 1, Simulation.prober(truth), ProgressListener.NONE).call();
        assertThat(result.functions()).as("the result is that of a local run").isEqualTo(local.functions());
        assertThat(result.primes()).as("no prime is lost to a fault").isEqualTo(local.primes());
        assertThat(impostor.requestsTaken).as("a wrong black box gets no work").isZero();
        assertThat(impostor.worker.failure()).containsInstanceOf(InputException.class);
        assertThat(simulation.machines.subList(1, simulation.machines.size()))
                .as("all other workers end well")
                .filteredOn(machine -> !machine.killed)
                .allMatch(machine ->
                        machine.worker.isOver() && machine.worker.failure().isEmpty());
    }

    private void disturb(Simulation simulation) {
        if (calm) {
            return;
        }
        Random random = simulation.random;
        List<Simulation.Machine> alive = simulation.machines.stream()
                .skip(1)
                .filter(machine -> !machine.killed && !machine.worker.isOver())
                .toList();
        if (alive.size() < 3) {
            simulation.startWorker(1 + random.nextInt(4), random.nextBoolean() ? truth : null);
        } else {
            Simulation.Machine victim = alive.get(random.nextInt(alive.size()));
            long later = simulation.network.now() + random.nextInt(20_000);
            switch (random.nextInt(7)) {
                case 0 -> victim.killed = true;
                case 1 -> alive.forEach(machine -> machine.killed = true);
                case 2 -> victim.frozenUntil = later;
                case 3 -> victim.worker.leave();
                case 4 -> simulation.requests.clear();
                case 5 -> simulation.network.downUntil = later;
                default -> {
                    if (coordinatorKills++ < MOST_COORDINATOR_KILLS) {
                        simulation.killCoordinator();
                    }
                }
            }
        }
        simulation.network.after(random.nextInt(12_000), () -> disturb(simulation));
    }

    private static Circuit circuitOf(String text) {
        return FunctionFile.read("test", new StringReader(text), List.of("x", "y", "z"), 100)
                .circuit();
    }
}
