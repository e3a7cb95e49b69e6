package io.luciola.cli;

import io.luciola.api.LuciolaException;
import io.luciola.export.Destination;
import io.luciola.job.Shelf;
import io.luciola.status.JobStatus;
import io.luciola.status.StatusJson;
import io.luciola.status.StatusText;
import io.luciola.storage.StoreDirectory;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code luciola status}: how far one job has come, or which jobs there are. */
@Command(
        name = "status",
        sortOptions = false,
        description = {"Show how far a job has come, or list jobs.", "It works beside a running job.", ""})
final class StatusCommand implements Runnable {
    @Parameters(
            arity = "0..1",
            paramLabel = "STORE",
            description = "A job's store, or a directory of stores. Default: .luciola.")
    Path path = Shelf.DEFAULT.directory();

    @Option(names = "--json", description = "Write JSON, with all functions.")
    boolean json;

    @Option(names = "--all", description = "List every function, however many there are.")
    boolean all;

    @Override
    public void run() {
        try (Destination out = Destination.open(Path.of("-"))) {
            out.write(StoreDirectory.isStore(path) ? this::writeJob : this::writeList);
        }
    }

    private void writeJob(Writer out) throws IOException {
        JobStatus status = JobStatus.of(path, Main::warn);
        if (json) {
            new StatusJson(out).job(status);
        } else {
            new StatusText(out).job(status, all);
        }
    }

    private void writeList(Writer out) throws IOException {
        List<JobStatus> jobs = new ArrayList<>();
        for (Path store : Shelf.storesAt(path)) {
            try {
                jobs.add(JobStatus.glance(store, Main::warn));
            } catch (LuciolaException unreadable) {
                Main.warn(String.valueOf(unreadable.getMessage()));
            }
        }
        if (json) {
            new StatusJson(out).list(jobs);
        } else {
            new StatusText(out).list(jobs);
        }
    }
}
