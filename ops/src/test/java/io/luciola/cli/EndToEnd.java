package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real launcher as a user does: from a shell, in an empty directory. */
abstract class EndToEnd {
    static final Path HOME = Path.of(Objects.requireNonNull(System.getProperty("luciola.home"), "luciola.home"))
            .toAbsolutePath()
            .normalize();
    static final Path RESOURCES = HOME.resolve("ops/src/test/resources");
    private static final int PATIENCE_SECONDS = 180;

    @TempDir
    Path directory;

    @TempDir
    Path streams;

    private final List<Process> started = new ArrayList<>();

    record Outcome(int status, String out, String err) {
        /** Returns the standard output of a run that must have succeeded. */
        String result() {
            assertThat(status).as("status, after: %s", err).isZero();
            return out;
        }

        /** Returns the one message of a run that must have failed with no result and no stack trace. */
        String failure(int expectedStatus) {
            assertThat(status).as("status, after: %s", err).isEqualTo(expectedStatus);
            assertThat(out).isEmpty();
            assertThat(err).doesNotContain("\tat ", "internal error");
            List<String> messages = err.lines()
                    .filter(line -> line.matches("luciola: (?!warning: |\\d+:\\d\\d ).*"))
                    .toList();
            assertThat(messages).as(err).hasSize(1);
            return messages.get(0);
        }
    }

    /** Starts a command with {@code luciola} on the path, and {@code $PROJECT} and {@code $RESOURCES} set. */
    Process start(String command) throws IOException {
        String number = Integer.toString(started.size());
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", command)
                .directory(directory.toFile())
                .redirectOutput(streams.resolve("out" + number).toFile())
                .redirectError(streams.resolve("err" + number).toFile());
        String java = System.getProperty("java.home");
        String path = String.join(File.pathSeparator, HOME.toString(), java + "/bin", System.getenv("PATH"));
        builder.environment().put("PATH", path);
        builder.environment().put("JAVA_HOME", java);
        builder.environment().put("PROJECT", HOME.toString());
        builder.environment().put("RESOURCES", RESOURCES.toString());
        builder.environment().remove("JAVA_TOOL_OPTIONS"); // Java would announce it on standard error
        Process process = builder.start();
        started.add(process);
        process.getOutputStream().close();
        return process;
    }

    Outcome await(Process process) throws IOException, InterruptedException {
        assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                .as("the command ends")
                .isTrue();
        return new Outcome(
                process.exitValue(),
                Files.readString(streams.resolve("out" + started.indexOf(process))),
                said(process));
    }

    /** Returns what a command has written to standard error so far. */
    String said(Process process) throws IOException {
        return Files.readString(streams.resolve("err" + started.indexOf(process)));
    }

    /** Waits for something that a running command is bound to bring about. */
    void awaitWhileRunning(Process process, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.call()) {
            if (!process.isAlive() && !condition.call()) {
                fail("the command ended too early: %s", await(process));
            }
            assertThat(deadline - System.nanoTime()).as("patience").isPositive();
            Thread.sleep(1);
        }
    }

    boolean exists(String name) {
        return Files.exists(directory.resolve(name));
    }

    Outcome shell(String command) throws IOException, InterruptedException {
        return await(start(command));
    }

    Outcome reconstruct(String arguments) throws IOException, InterruptedException {
        return shell("luciola reconstruct " + arguments);
    }

    void write(String name, String text) throws IOException {
        Files.writeString(directory.resolve(name), text);
    }

    String read(String name) throws IOException {
        return Files.readString(directory.resolve(name));
    }

    JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(read(name));
    }

    List<String> files() throws IOException {
        return files(".");
    }

    List<String> files(String below) throws IOException {
        try (Stream<Path> files = Files.list(directory.resolve(below))) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @AfterEach
    void endWhatStillRuns() {
        for (Process process : started) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
