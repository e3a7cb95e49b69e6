package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import io.luciola.job.Removal;
import io.luciola.job.Shelf;
import io.luciola.status.Figures;
import io.luciola.storage.StoreDirectory;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code luciola clean}: removes the stores that hold nothing more to do. */
@Command(
        name = "clean",
        sortOptions = false,
        description = {
            "Remove the stores of finished jobs.",
            "A job is kept if it is running, is not finished, or has not written its result.",
            ""
        })
final class CleanCommand implements Runnable {
    @Parameters(
            arity = "0..1",
            paramLabel = "STORE",
            description = "A job's store, or a directory of stores. Default: .luciola.")
    Path path = Shelf.DEFAULT.directory();

    @Option(names = "--older-than", paramLabel = "DAYS", description = "Keep jobs that have run in the last DAYS.")
    int days;

    @Option(
            names = {"-n", "--dry-run"},
            description = "Only tell what would be removed.")
    boolean dryRun;

    @Override
    public void run() {
        if (days < 0) {
            throw new InputException("--older-than must be at least 0, not " + days);
        }
        Instant before = days == 0 ? Instant.MAX : Instant.now().minus(Duration.ofDays(days));
        String verb = dryRun ? "Would remove " : "Removed ";
        List<Path> stores = Shelf.storesAt(path);
        int removed = 0;
        long freed = 0;
        for (Path store : stores) {
            long bytes = StoreDirectory.diskUse(store);
            Optional<String> kept = clean(store, before);
            System.out.println(kept.map(why -> "Kept " + store + ": " + why).orElse(verb + store));
            removed += kept.isEmpty() ? 1 : 0;
            freed += kept.isEmpty() ? bytes : 0;
        }
        if (!dryRun) {
            Removal.sweep(path);
        }
        System.out.println(verb + Figures.count(removed, "job") + ", " + Figures.bytes(freed));
    }

    private Optional<String> clean(Path store, Instant before) {
        try {
            return dryRun ? Removal.reasonToKeep(store, before) : Removal.removeIfFinished(store, before);
        } catch (LuciolaException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
