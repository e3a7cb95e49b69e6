package io.luciola.job;

import io.luciola.api.LuciolaException;
import io.luciola.status.Bulletin;
import io.luciola.status.State;
import io.luciola.status.StatusFiles;
import io.luciola.storage.RocksJobStore;
import io.luciola.storage.StoreDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Removes stores, and nothing that anybody may still need. */
public final class Removal {
    private static final String DEBRIS = ".luciola-removed";
    private static final String OWN_FILES = "(luciola-store|luciola\\.lock|job|(job|outputs)\\.copy|db|damaged"
            + "|.*\\.attachment|status(-functions)?\\.txt)(\\.new)?";

    private Removal() {}

    /** Tells why a job is to be kept: all are, except those that wrote their result before some time. */
    public static Optional<String> reasonToKeep(Path store, Instant before) {
        return StoreDirectory.holder(store).isPresent() ? Optional.of("it is running") : reasonInFiles(store, before);
    }

    /** Removes a finished job under its lock, so that it cannot be resumed meanwhile, or tells why it is kept. */
    public static Optional<String> removeIfFinished(Path store, Instant before) {
        Optional<String> reason = reasonToKeep(store, before);
        if (reason.isPresent()) {
            return reason;
        }
        try (RocksJobStore held = RocksJobStore.open(store, warning -> {})) {
            reason = reasonInFiles(store, before);
            if (reason.isEmpty()) {
                remove(held);
            }
            return reason;
        }
    }

    /** Removes what an interrupted removal has left in a directory. */
    public static void sweep(Path directory) {
        for (Path entry : new Shelf(directory).entries()) {
            if (isDebris(entry)) {
                deleteTree(entry);
            }
        }
    }

    /** The store is renamed first, so that a kill leaves all of it or none. */
    static void remove(RocksJobStore held) {
        try {
            Path store = held.directory().toRealPath();
            Path debris = store.resolveSibling(store.getFileName() + "." + System.nanoTime() + DEBRIS);
            held.closeButKeepLock();
            Files.move(store, debris, StandardCopyOption.ATOMIC_MOVE);
            held.close();
            deleteTree(debris);
        } catch (IOException e) {
            throw new LuciolaException("cannot remove " + held.directory() + ": " + e.getMessage(), e);
        }
    }

    static boolean isDebris(Path entry) {
        return entry.toString().endsWith(DEBRIS);
    }

    private static Optional<String> reasonInFiles(Path store, Instant before) {
        Optional<Bulletin> bulletin = new StatusFiles(store).bulletin();
        if (bulletin.isEmpty() || bulletin.get().state() != State.FINISHED) {
            return Optional.of(
                    bulletin.isEmpty() ? "it is not known to have written its result" : "it is not finished");
        }
        if (bulletin.get().time().isAfter(before)) {
            return Optional.of("it was used too recently");
        }
        if (Files.isSymbolicLink(store)) {
            return Optional.of("it is a link");
        }
        return new Shelf(store)
                .entries().stream()
                        .map(entry -> String.valueOf(entry.getFileName()))
                        .filter(name -> !name.matches(OWN_FILES))
                        .findFirst()
                        .map(name -> "it holds " + name + ", which is no part of a store");
    }

    private static void deleteTree(Path root) {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException e) {
            throw new LuciolaException("cannot remove " + root + ": " + e.getMessage(), e);
        }
    }
}
