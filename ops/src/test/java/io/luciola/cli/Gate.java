package io.luciola.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** The test's side of the gate and the shared log of {@code expressions.py}. It starts closed. */
final class Gate {
    private final Path directory;
    private int passed;

    /** A line of the log. */
    record Probe(String worker, String request) {
        long firstCoordinate() {
            return Long.parseLong(request.split(" ")[1]);
        }
    }

    Gate(Path directory) throws IOException {
        this.directory = directory;
        Files.writeString(directory.resolve("requests"), "");
        admit(0);
    }

    /** Returns the probes that have been begun, in order. */
    List<Probe> log() throws IOException {
        String text = Files.readString(directory.resolve("requests"));
        return text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .map(line -> line.split(" ", 2))
                .map(words -> new Probe(words[0], words[1]))
                .toList();
    }

    /** Returns the probes that workers are in the middle of. Those that were killed meanwhile are still here. */
    List<Probe> held() throws IOException {
        List<Probe> log = log();
        return log.stream()
                .skip(passed)
                .filter(probe -> !probe.request().equals(log.get(0).request()))
                .toList();
    }

    /** Returns the workers that have begun a probe at the same point, once for each time. */
    List<String> evaluatorsOf(Probe probe) throws IOException {
        return log().stream()
                .filter(other -> other.request().equals(probe.request()))
                .map(Probe::worker)
                .toList();
    }

    /** Lets so many more probes be answered than were allowed before. */
    void admit(int count) throws IOException {
        passed += count;
        Path draft = Files.writeString(directory.resolve("gate.new"), Integer.toString(passed));
        Files.move(draft, directory.resolve("gate"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Lets the probes that have been begun be answered, and no others. */
    void step() throws IOException {
        int begun = log().size();
        if (begun > passed) {
            admit(begun - passed);
        }
    }

    /** Lets every probe be answered, until {@link #close}. */
    void open() throws IOException {
        admit(1_000_000);
    }

    /** Holds the probes that are begun from now on. None may be under way. */
    void close() throws IOException {
        admit(log().size() - passed);
    }
}
