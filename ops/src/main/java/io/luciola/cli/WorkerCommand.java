package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.kafka.KafkaAddress;
import io.luciola.kafka.KafkaWorker;
import io.luciola.kafka.WorkerSetup;
import io.luciola.metrics.Monitor;
import io.luciola.problem.Evaluators;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code luciola worker}: probes for a job that runs elsewhere. */
@Command(
        name = "worker",
        sortOptions = false,
        customSynopsis = {"luciola worker --kafka HOST:PORT --job NAME [OPTIONS]", ""},
        description = {
            "Evaluate the probes of a job that runs with --kafka, until it is finished.",
            "Workers may start before the job, and join and leave at any time. For a job on a file they need no"
                    + " files. For a job with --exec or --class they need the same option, and are turned away if"
                    + " their values differ. 'luciola reconstruct --help' describes both.",
            ""
        },
        footer = {
            "",
            "Exit status:",
            "  0 when the job is finished; 2 for a mistake in the options, a black box that",
            "  is not the job's, or refused credentials; 1 for any other failure."
        })
final class WorkerCommand implements Runnable {
    private static final long PATIENCE_SECONDS = 4;

    @Mixin
    KafkaOptions kafka = new KafkaOptions();

    @Mixin
    BlackBoxOptions blackBox = new BlackBoxOptions();

    @Option(names = "--vars", paramLabel = "x,y", description = "Refuse a job with other variables.")
    @Nullable
    String variables;

    @Option(names = "--threads", paramLabel = "N", description = "Probes at a time. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--max-idle",
            paramLabel = "SECONDS",
            description = "Give up after so long without work and without a coordinator. Default: wait for ever.")
    @Nullable
    Integer maxIdle;

    @Option(
            names = {"-q", "--quiet"},
            description = "Show errors only.")
    boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            description = "Also show when the worker joins and ends.")
    boolean verbose;

    @Mixin
    MetricsOptions metrics = new MetricsOptions();

    @Override
    public void run() {
        KafkaAddress address = kafka.address(null);
        if (address == null) {
            throw new InputException("a worker needs --kafka HOST:PORT and --job NAME");
        }
        if (blackBox.count() > 1) {
            throw new InputException("--exec and --class exclude each other");
        }
        RunOptions.requirePositive("--max-idle", maxIdle);
        RunOptions.requireOneVolume(quiet, verbose);
        List<String> names = variables == null ? List.of() : VariableList.parse(variables);
        // It is not started, since only a coordinator has progress to show.
        ProgressDisplay display = new ProgressDisplay(System.err, () -> false, quiet, verbose);
        try (Monitor monitor = metrics.open("worker");
                Evaluators own = blackBox.count() == 0
                        ? null
                        : blackBox.named(names).problem().open(display)) {
            WorkerSetup setup = new WorkerSetup(name(), threads, own == null ? null : own.perThread(), names);
            Instant start =
                    Instant.ofEpochMilli(ManagementFactory.getRuntimeMXBean().getStartTime());
            KafkaWorker worker = new KafkaWorker(address, setup, start, display);
            monitor.watch(worker);
            work(worker);
            display.note(worker.probes() + " probes evaluated");
        }
    }

    /** On a signal the worker gives back its requests, and the exit waits a moment for that. */
    private void work(KafkaWorker worker) {
        CountDownLatch ended = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> leave(worker, ended), "luciola-signal"));
        try {
            worker.run(maxIdle == null ? null : Duration.ofSeconds(maxIdle));
        } finally {
            ended.countDown();
        }
    }

    private static void leave(KafkaWorker worker, CountDownLatch ended) {
        worker.leave();
        try {
            ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns the host and the process, if possible without asking a name server. */
    private static String name() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip() + ":"
                    + ProcessHandle.current().pid();
        } catch (IOException notLinux) {
            return ManagementFactory.getRuntimeMXBean().getName();
        }
    }
}
