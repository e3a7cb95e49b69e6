package io.luciola.process;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.luciola.api.BlackBoxException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/**
 * A shell command and all that it starts, which end together.
 *
 * <p>Where there is setsid(1), the command gets a process group of its own, in which even orphans can be found. A small
 * guard process kills that group when its input closes, and so also when this JVM is killed outright. Elsewhere the
 * descendants are ended one by one.
 */
final class ProcessTree {
    private static final long GRACE_MILLIS = 500;
    private static final long EXIT_MILLIS = 2_000;
    private static final String GUARD = "read -r line; kill -s KILL -- \"-$1\"";

    private final Process process;
    private final Process guard;
    private final CompletableFuture<Boolean> stopRequested = new CompletableFuture<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile boolean busy;

    private ProcessTree(Process process, Process guard) {
        this.process = process;
        this.guard = guard;
    }

    static ProcessTree start(String command) {
        Process process = null;
        try {
            process = shell(withPipesOfItsOwn(command))
                    .redirectError(Redirect.INHERIT)
                    .start();
            Process guard = shell(GUARD, "luciola-guard", Long.toString(process.pid()))
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            ProcessTree tree = new ProcessTree(process, guard);
            Thread supervisor = new Thread(tree::supervise, "luciola-exec-" + process.pid());
            supervisor.setDaemon(true);
            supervisor.start();
            return tree;
        } catch (IOException e) {
            if (process != null) {
                process.destroyForcibly();
            }
            throw new BlackBoxException("the black box `" + command + "` cannot start: " + e.getMessage(), e);
        }
    }

    /** A shell that kept the pipes while it waited would hide that the command has closed them. */
    private static String withPipesOfItsOwn(String command) {
        return "exec 3<&0; ( " + command + "\n) <&3 3<&- & exec <&- >&- 3<&-; wait $!";
    }

    private static ProcessBuilder shell(String... scriptAndArguments) {
        List<String> words = new ArrayList<>();
        Stream.of("/usr/bin/setsid", "/bin/setsid")
                .filter(path -> new File(path).canExecute())
                .findFirst()
                .ifPresent(words::add);
        words.addAll(List.of("sh", "-c"));
        words.addAll(List.of(scriptAndArguments));
        return new ProcessBuilder(words);
    }

    OutputStream input() {
        return process.getOutputStream();
    }

    InputStream output() {
        return process.getInputStream();
    }

    /** Tells whether the command has requests to work on. If it has none, it gets the chance to end by itself. */
    void setBusy(boolean busy) {
        this.busy = busy;
    }

    /** Waits a little for the command to exit, and returns nothing if it lives on. */
    OptionalInt exitStatus() {
        return exits(process, EXIT_MILLIS) ? OptionalInt.of(process.exitValue()) : OptionalInt.empty();
    }

    /** Begins to end the processes, and returns at once. */
    void stop() {
        stopRequested.complete(true);
    }

    boolean isStopped() {
        return stopRequested.isDone();
    }

    void awaitEnd() {
        ended.join();
    }

    /** Also acts when the command exits by itself, since an orphan could keep its output open for ever. */
    private void supervise() {
        try {
            CompletableFuture.anyOf(stopRequested, process.onExit()).join();
            List<ProcessHandle> members = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .toList();
            if (!busy) {
                closeInput(process);
                exits(process, GRACE_MILLIS);
            }
            members.forEach(ProcessHandle::destroy);
            exits(process, GRACE_MILLIS);
            members.forEach(ProcessHandle::destroyForcibly);
            closeInput(guard);
            exits(guard, EXIT_MILLIS);
            exits(process, EXIT_MILLIS);
        } finally {
            ended.complete(true);
        }
    }

    private static void closeInput(Process process) {
        try {
            process.getOutputStream().close();
        } catch (IOException expected) {
            // Its reader has gone already.
        }
    }

    private static boolean exits(Process process, long millis) {
        try {
            return process.waitFor(millis, MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return !process.isAlive();
        }
    }
}
