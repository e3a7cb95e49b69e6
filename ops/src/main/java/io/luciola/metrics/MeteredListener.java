package io.luciola.metrics;

import static io.luciola.metrics.Meters.word;

import io.luciola.run.FunctionSummary;
import io.luciola.run.FunctionSummary.Stage;
import io.luciola.run.Phase;
import io.luciola.run.Progress;
import io.luciola.run.ProgressListener;
import io.micrometer.core.instrument.Counter;
import java.util.List;

/** Shows where a run stands. The run only stores references, and the scraper's thread counts. */
final class MeteredListener implements ProgressListener {
    private final ProgressListener next;
    private final Counter warnings;
    private volatile Progress progress = new Progress(Phase.CHECK, 0, 0, 0, 0, 0, 0);
    private volatile List<FunctionSummary> functions = List.of();

    MeteredListener(ProgressListener next, Meters meters) {
        this.next = next;
        warnings = meters.counter("warnings", "Faults that the run got over");
        meters.gauge("prime", "The number of the current prime, from 1", () -> progress.primeCounter() + 1);
        meters.gauge("probes.outstanding", "Points asked for and not yet evaluated", () -> progress.probesAhead());
        for (Stage stage : Stage.values()) {
            meters.gauge("functions", "Functions by how far they have come", () -> count(stage), "state", word(stage));
        }
        for (Phase phase : Phase.values()) {
            meters.gauge("phase", "1 for what the probes of the moment are for", () -> is(phase), "phase", word(phase));
        }
    }

    @Override
    public void progress(Progress latest) {
        progress = latest;
        next.progress(latest);
    }

    @Override
    public void functions(List<FunctionSummary> latest) {
        functions = latest;
        next.functions(latest);
    }

    @Override
    public void note(String message) {
        next.note(message);
    }

    @Override
    public void warning(String message) {
        warnings.increment();
        next.warning(message);
    }

    private long count(Stage stage) {
        return functions.stream().filter(function -> function.stage() == stage).count();
    }

    private int is(Phase phase) {
        return progress.phase() == phase ? 1 : 0;
    }
}
