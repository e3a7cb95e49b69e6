package io.luciola.status;

import io.luciola.run.Phase;
import io.luciola.run.Progress;
import java.time.Instant;

/**
 * The latest news of a job.
 *
 * @param label what the user calls the job
 * @param error why the job has failed, or empty
 * @param progress where it stands, with the probes of all its invocations
 * @param time when any of this last changed
 */
public record Bulletin(
        String label, State state, String error, Progress progress, double probesPerSecond, Instant time) {
    static final Progress NO_PROGRESS = new Progress(Phase.CHECK, 0, 0, 0, 0, 0, 0);

    Bulletin in(State other) {
        return new Bulletin(label, other, error, progress, probesPerSecond, time);
    }
}
