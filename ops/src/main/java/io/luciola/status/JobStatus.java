package io.luciola.status;

import io.luciola.run.Checkpoint;
import io.luciola.run.FunctionState;
import io.luciola.run.FunctionSummary;
import io.luciola.run.FunctionSummary.Stage;
import io.luciola.run.Progress;
import io.luciola.run.Summaries;
import io.luciola.storage.StoreDirectory;
import io.luciola.storage.StoreReader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A job as its store shows it. Looking changes nothing, and does not disturb a running job.
 *
 * @param holder the process that runs the job, if one does
 * @param functions what is known of each; a glance leaves them out
 */
public record JobStatus(
        Path store, Bulletin bulletin, @Nullable String holder, long diskBytes, List<FunctionSummary> functions) {

    /** Reads no more than a line in a list of jobs needs. */
    public static JobStatus glance(Path store, Consumer<String> warnings) {
        return read(store, warnings, false);
    }

    public static JobStatus of(Path store, Consumer<String> warnings) {
        return read(store, warnings, true);
    }

    private static JobStatus read(Path store, Consumer<String> warnings, boolean withFunctions) {
        try (StoreReader reader = StoreReader.open(store, warnings)) {
            // In this order, a job that ends meanwhile is not taken for a killed one.
            String holder = StoreDirectory.holder(store).map(Object::toString).orElse(null);
            StatusFiles files = new StatusFiles(store);
            Optional<Bulletin> posted = files.bulletin();
            Optional<List<FunctionSummary>> listed = withFunctions ? files.functions() : Optional.of(List.of());
            Bulletin bulletin = posted.orElseGet(() -> blank(store));
            List<FunctionSummary> functions = listed.orElse(List.of());
            boolean current = holder != null || bulletin.state() == State.FINISHED;
            if (posted.isEmpty() || listed.isEmpty() || (withFunctions && !current)) {
                Optional<Checkpoint> checkpoint = reader.checkpoint();
                if (checkpoint.isPresent()) {
                    functions = merge(Summaries.of(checkpoint.get()), functions);
                    bulletin = corrected(bulletin, checkpoint.get(), posted.isPresent());
                }
            }
            State left = bulletin.state() == State.RUNNING ? State.KILLED : bulletin.state();
            return new JobStatus(
                    store,
                    bulletin.in(holder == null ? left : State.RUNNING),
                    holder,
                    StoreDirectory.diskUse(store),
                    functions);
        }
    }

    /** The library posts no bulletin, and a power cut may lose one. */
    private static Bulletin blank(Path store) {
        Instant changed = Instant.ofEpochMilli(store.toFile().lastModified());
        String name = String.valueOf(store.toAbsolutePath().normalize().getFileName());
        return new Bulletin(name, State.STOPPED, "", Bulletin.NO_PROGRESS, 0, changed);
    }

    /** The checkpoint is what a job goes on from, and may be newer than the last bulletin before a kill. */
    private static Bulletin corrected(Bulletin old, Checkpoint checkpoint, boolean posted) {
        Progress seen = old.progress();
        int counter = checkpoint.primeCounter() - (checkpoint.isFinished() ? 1 : 0);
        int functions = checkpoint.states().size();
        Progress progress = new Progress(
                seen.phase(),
                counter,
                counter == seen.primeCounter() ? seen.prime() : 0,
                functions,
                (int) checkpoint.states().stream()
                        .filter(FunctionState::finished)
                        .count(),
                seen.probes(),
                seen.probesAhead());
        State state = !posted && checkpoint.isFinished() ? State.FINISHED : old.state();
        return new Bulletin(old.label(), state, old.error(), progress, old.probesPerSecond(), old.time());
    }

    /** Degrees that a survey has found are in no checkpoint yet. */
    private static List<FunctionSummary> merge(List<FunctionSummary> stored, List<FunctionSummary> listed) {
        List<FunctionSummary> merged = new ArrayList<>(stored);
        for (int i = 0; i < Math.min(stored.size(), listed.size()); i++) {
            if (stored.get(i).stage() == Stage.SURVEYING && listed.get(i).stage() == Stage.INTERPOLATING) {
                merged.set(i, listed.get(i));
            }
        }
        return merged;
    }
}
