package io.luciola.process;

import io.luciola.api.InputException;
import io.luciola.probe.Evaluator;
import io.luciola.probe.OutputCount;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A shell command that answers lines {@code PRIME v1 ... vn} with lines of residues. Each evaluator is a process of its
 * own. They and all that they started are gone when {@link #close} returns, or when the JVM ends.
 */
public final class ExecBlackBox implements Supplier<Evaluator>, AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final String command;
    private final Consumer<String> warnings;
    private final Duration patience;
    private final OutputCount outputCount = new OutputCount();
    private final Thread shutdownHook = new Thread(this::stopAll, "luciola-exec-shutdown");
    private final List<ProcessTree> processes = new ArrayList<>();
    private volatile boolean answered;
    private boolean closed;

    public ExecBlackBox(String command) {
        this(command, warning -> {});
    }

    /** The warnings get one hint if the first answer is long in coming. */
    public ExecBlackBox(String command, Consumer<String> warnings) {
        this(command, warnings, PATIENCE);
    }

    ExecBlackBox(String command, Consumer<String> warnings, Duration patience) {
        if (command.isBlank()) {
            throw new InputException("the command of the black box is empty");
        }
        this.command = command;
        this.warnings = warnings;
        this.patience = patience;
        Runtime.getRuntime().addShutdownHook(shutdownHook);
    }

    /** Starts the command once more. */
    @Override
    public synchronized Evaluator get() {
        if (closed) {
            throw new CancellationException("the black box is closed");
        }
        ProcessTree process = ProcessTree.start(command);
        processes.add(process);
        if (processes.size() == 1) {
            CompletableFuture.delayedExecutor(patience.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(this::hintIfSilent);
        }
        return new ExecEvaluator(command, process, outputCount, () -> answered = true);
    }

    private synchronized void hintIfSilent() {
        if (!answered && !closed) {
            warnings.accept("no answer from `" + command + "` after " + patience.toSeconds()
                    + " s; unless a probe takes that long, check that it flushes its output after every line");
        }
    }

    @Override
    public void close() {
        stopAll();
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException expected) {
            // The JVM is already shutting down.
        }
    }

    private synchronized void stopAll() {
        closed = true;
        processes.forEach(ProcessTree::stop);
        processes.forEach(ProcessTree::awaitEnd);
    }
}
