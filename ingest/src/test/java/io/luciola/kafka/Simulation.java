package io.luciola.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.api.BlackBoxException;
import io.luciola.circuit.Circuit;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.Evaluator;
import io.luciola.probe.Prober;
import io.luciola.run.ProgressListener;
import io.luciola.run.Settings;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A coordinator and its workers on one thread, in virtual time. As a prober it checks what it hands on. */
final class Simulation implements Prober {
    private static final int TICK = 250;
    private static final long MEMORY = 64 << 20;
    private static final long DAY = 86_400_000;

    /** Ends a run, like the kill of its process. */
    static final class Killed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** A worker's process. */
    static final class Machine {
        final Worker worker;
        boolean killed;
        long frozenUntil;
        int requestsTaken;

        Machine(Worker worker) {
            this.worker = worker;
        }
    }

    final Random random;
    final Network network;
    final List<Machine> machines = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final Queue<byte[]> requests = new ArrayDeque<>();
    LongSupplier probeMillis = () -> 100;
    long evaluations;

    private final Queue<byte[]> results = new ArrayDeque<>();
    private final Map<LongBuffer, Integer> evaluated = new HashMap<>();
    private final Map<LongBuffer, Integer> used = new HashMap<>();
    private final Surroundings world;
    private final Settings settings;
    private final Supplier<? extends Evaluator> truth;
    private final @Nullable Circuit circuit;
    private JobIdentity job;
    private @Nullable Coordinator coordinator;

    Simulation(Settings settings, Supplier<? extends Evaluator> truth, @Nullable Circuit circuit) {
        this.random = new Random(settings.seed());
        this.network = new Network(random, this::arrive);
        this.settings = settings;
        this.truth = truth;
        this.circuit = circuit;
        ProgressListener listener = new ProgressListener() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        };
        this.world = new Surroundings(network::now, random, network, listener, MEMORY);
        this.job = newJob();
        tick();
    }

    /** Has the next coordinator begin another job under the same name. */
    JobIdentity newJob() {
        job = JobIdentity.create(settings, prober(truth), random);
        return job;
    }

    Coordinator startCoordinator() {
        used.clear();
        coordinator = new Coordinator(job, circuit, world);
        return coordinator;
    }

    void killCoordinator() {
        coordinator = null;
    }

    Machine startWorker(int threads, @Nullable Supplier<? extends Evaluator> blackBox) {
        machines.add(
                new Machine(new Worker(new WorkerSetup("w" + machines.size(), threads, blackBox, List.of()), world)));
        return machines.get(machines.size() - 1);
    }

    void pass(long millis) {
        for (long end = network.now() + millis; network.now() < end; ) {
            network.step();
        }
    }

    @Override
    public void probe(Batch batch, Consumer<Block> receiver) {
        Coordinator own = coordinator;
        if (own == null) {
            throw new Killed();
        }
        BitSet covered = new BitSet();
        own.begin(batch, block -> {
            check(batch, block, covered);
            receiver.accept(block);
        });
        for (long start = network.now(); own.isWaiting(); network.step()) {
            if (coordinator == null) {
                throw new Killed();
            }
            if (network.now() - start > DAY) {
                throw new AssertionError("every round ends");
            }
        }
        own.end();
        assertThat(covered.cardinality()).as("every point gets a value").isEqualTo(batch.size());
    }

    @Override
    public int spareCapacity(int batchSize) {
        return coordinator == null ? 0 : coordinator.idleThreads(batchSize);
    }

    @Override
    public void close() {}

    /** Returns a prober without threads. */
    static Prober prober(Supplier<? extends Evaluator> blackBox) {
        return new Prober() {
            private final Evaluator evaluator = blackBox.get();

            @Override
            public void probe(Batch batch, Consumer<Block> receiver) {
                evaluator.evaluate(batch, 0, batch.size(), receiver);
            }

            @Override
            public void close() {}
        };
    }

    private void check(Batch batch, Block block, BitSet covered) {
        for (int i = 0; i < block.size(); i++) {
            int point = block.first() + i;
            Block row = block.only(i, 0);
            LongBuffer key = Leftovers.key(batch, point);
            assertThat(covered.get(point)).as("no point gets two values").isFalse();
            covered.set(point);
            truth.get()
                    .evaluate(
                            batch,
                            point,
                            1,
                            right -> assertThat(row.hasSameValues(right.only(0, 0)))
                                    .as("every value is the black box's")
                                    .isTrue());
            assertThat(used.merge(key, 1, Integer::sum))
                    .as("no evaluation counts twice")
                    .isLessThanOrEqualTo(evaluated.getOrDefault(key, 0));
        }
    }

    private void arrive(Topic topic, byte[] record) {
        switch (topic) {
            case CONTROL -> machines.forEach(machine -> on(machine, 0, () -> machine.worker.receiveControl(record)));
            case REQUESTS -> requests.add(record);
            case RESULTS -> results.add(record);
        }
        advance();
    }

    private void tick() {
        machines.forEach(machine -> {
            if (isAwake(machine)) {
                machine.worker.tick();
            }
        });
        advance();
        network.after(TICK, this::tick);
    }

    private void advance() {
        if (coordinator != null) {
            while (!results.isEmpty()) {
                coordinator.receive(results.remove());
            }
            coordinator.tick();
        }
        machines.forEach(this::startBunches);
        for (Machine machine : machines) {
            while (isAwake(machine) && machine.worker.wantsRequest() && !requests.isEmpty()) {
                machine.requestsTaken++;
                machine.worker.receiveRequest(requests.remove());
                startBunches(machine);
            }
        }
    }

    private void startBunches(Machine machine) {
        while (isAwake(machine)) {
            Bunch bunch = machine.worker.take();
            if (bunch == null) {
                return;
            }
            long each = probeMillis.getAsLong();
            on(machine, each * bunch.count(), () -> evaluate(machine.worker, bunch, each));
        }
    }

    private void evaluate(Worker worker, Bunch bunch, long millisEach) {
        for (int i = 0; i < bunch.count() && bunch.request() != null; i++) {
            evaluations++;
            evaluated.merge(Leftovers.key(bunch.points(), bunch.first() + i), 1, Integer::sum);
        }
        try {
            bunch.engagement()
                    .blackBox()
                    .get()
                    .evaluate(
                            bunch.points(),
                            bunch.first(),
                            bunch.count(),
                            block -> worker.evaluated(bunch, block, block.size() * (millisEach * 1_000_000 + 10_000)));
            worker.done(bunch);
        } catch (BlackBoxException e) {
            worker.fail(e);
        }
    }

    private void on(Machine machine, long delay, Runnable action) {
        if (!machine.killed) {
            network.after(Math.max(delay, machine.frozenUntil - network.now()), () -> {
                if (isAwake(machine)) {
                    action.run();
                    advance();
                } else {
                    on(machine, 0, action);
                }
            });
        }
    }

    private boolean isAwake(Machine machine) {
        return !machine.killed && machine.frozenUntil <= network.now();
    }
}
