package io.luciola.status;

import io.luciola.run.FunctionSummary;
import io.luciola.run.Progress;
import io.luciola.run.ProgressListener;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the status files of a running job fresh. The run only stores references; a thread of its own writes. */
public final class StatusBoard implements ProgressListener {
    private static final long TICK_MILLIS = 250;

    /** The list of functions can be long, and writing it should take only a small part of one core. */
    private static final int TIME_PER_WRITING_TIME = 20;

    private final StatusFiles files;
    private final String label;
    private final Progress before;
    private final ProbeRate rate = new ProbeRate();
    private final long start = System.nanoTime();
    private volatile @Nullable Progress progress;
    private volatile List<FunctionSummary> functions = List.of();

    // Guarded by this.
    private @Nullable Progress writtenProgress;
    private List<FunctionSummary> writtenFunctions = functions;
    private long functionsDue = start;
    private boolean open;

    public StatusBoard(Path store, String label) {
        this.files = new StatusFiles(store);
        this.label = label;
        this.before = files.bulletin().map(Bulletin::progress).orElse(Bulletin.NO_PROGRESS);
    }

    /** Begins to write. Until then the files stay as the last invocation left them. */
    public synchronized void open() {
        open = true;
        publish(State.RUNNING, "");
        Thread ticker = new Thread(this::keepTicking, "luciola-status");
        ticker.setDaemon(true);
        ticker.start();
    }

    /** Writes the last word. */
    public synchronized void close(State state, String error) {
        if (open) {
            open = false;
            publish(state, error);
        }
    }

    @Override
    public void progress(Progress latest) {
        progress = latest;
    }

    @Override
    public void functions(List<FunctionSummary> latest) {
        functions = latest;
    }

    /** Tells whether this invocation has got any value from the black box. */
    public boolean hasSeenProbes() {
        Progress latest = progress;
        return latest != null && latest.probes() > 0;
    }

    private void keepTicking() {
        try {
            do {
                Thread.sleep(TICK_MILLIS);
            } while (tick());
        } catch (InterruptedException | OutOfMemoryError e) {
            // The run's own thread reports why it ends.
        }
    }

    @SuppressWarnings("ReferenceEquality") // news is a new object
    private synchronized boolean tick() {
        if (open && (progress != writtenProgress || functions != writtenFunctions)) {
            publish(State.RUNNING, "");
        }
        return open;
    }

    @SuppressWarnings("ReferenceEquality")
    private void publish(State state, String error) {
        Progress latest = progress;
        List<FunctionSummary> summaries = functions;
        long now = System.nanoTime();
        rate.observe(latest == null ? 0 : latest.probes(), Duration.ofNanos(now - start));
        try {
            if (summaries != writtenFunctions && (!open || now - functionsDue >= 0)) {
                files.write(summaries);
                writtenFunctions = summaries;
                functionsDue = now + TIME_PER_WRITING_TIME * (System.nanoTime() - now);
            }
            files.write(new Bulletin(label, state, error, total(latest), rate.perSecond(), Instant.now()));
            writtenProgress = latest;
        } catch (IOException e) {
            // Stale news is no reason to end a job. If the disk is at fault, the store will say so.
        }
    }

    private Progress total(@Nullable Progress latest) {
        if (latest == null) {
            return before;
        }
        Progress place = latest.prime() == 0 ? before : latest; // a finished job enters no prime
        return new Progress(
                place.phase(),
                place.primeCounter(),
                place.prime(),
                latest.functions(),
                latest.functionsDone(),
                before.probes() + latest.probes(),
                latest.probesAhead());
    }
}
