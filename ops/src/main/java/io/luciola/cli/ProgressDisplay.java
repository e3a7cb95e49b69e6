package io.luciola.cli;

import io.luciola.run.Progress;
import io.luciola.run.ProgressListener;
import io.luciola.run.Result;
import java.io.PrintStream;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shows a run on standard error: as one live line on a terminal, and elsewhere as log lines at growing intervals. It
 * draws from a thread of its own, so that the run only stores a reference and the clock goes on during a long probe.
 */
final class ProgressDisplay implements ProgressListener, AutoCloseable {
    private static final Duration TICK = Duration.ofMillis(250);
    private static final Duration FIRST_LIVE_LINE = Duration.ofSeconds(1);
    private static final Duration FIRST_LOG_LINE = Duration.ofSeconds(10);
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(5);

    private static final String ERASE_LINE = "\r\033[K";
    private static final String NO_WRAP = "\033[?7l";
    private static final String WRAP = "\033[?7h";

    private final PrintStream err;
    private final BooleanSupplier terminalTest;
    private final boolean quiet;
    private final boolean verbose;
    private final long start = System.nanoTime();
    private final ProgressLine line = new ProgressLine();
    private volatile @Nullable Progress latest;
    private @Nullable Boolean terminal;
    private Duration nextLogLine = FIRST_LOG_LINE;
    private boolean lineOnScreen;
    private boolean longRun;
    private boolean closed;

    ProgressDisplay(PrintStream err, BooleanSupplier terminalTest, boolean quiet, boolean verbose) {
        this.err = err;
        this.terminalTest = terminalTest;
        this.quiet = quiet;
        this.verbose = verbose;
    }

    static ProgressDisplay start(boolean quiet, boolean verbose) {
        ProgressDisplay display = new ProgressDisplay(System.err, Terminal::isStandardError, quiet, verbose);
        if (!quiet) {
            Thread ticker = new Thread(display::keepTicking, "luciola-progress");
            ticker.setDaemon(true);
            ticker.start();
        }
        return display;
    }

    @Override
    public void progress(Progress progress) {
        latest = progress;
    }

    @Override
    public void note(String message) {
        if (verbose) {
            print(message);
        }
    }

    @Override
    public void warning(String message) {
        if (!quiet) {
            print("warning: " + message);
        }
    }

    /** Says what the job is busy with before its first probe. */
    synchronized void activity(String words) {
        line.prepare(words);
        note(words);
    }

    /** Ends the display, with a summary if the run was long enough to show progress. */
    synchronized void finish(Result result) {
        close();
        if (longRun || verbose) {
            print(ProgressLine.summary(result, elapsed()));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        erase();
    }

    /** Shows what is due at this time into the run, and tells whether the display is still open. */
    synchronized boolean tick(Duration elapsed) {
        Progress progress = latest;
        if (progress != null) {
            line.observe(progress, elapsed);
        }
        if (closed || elapsed.compareTo(FIRST_LIVE_LINE) < 0) {
            return !closed;
        }
        if (terminal == null) {
            terminal = terminalTest.getAsBoolean();
        }
        if (terminal) {
            // A line that wrapped in a narrow window could not be erased again.
            err.print(ERASE_LINE + NO_WRAP + line.text(elapsed) + WRAP);
            err.flush();
            lineOnScreen = true;
            longRun = true;
        } else if (elapsed.compareTo(nextLogLine) >= 0) {
            print(line.text(elapsed));
            nextLogLine = elapsed.plus(elapsed.compareTo(LONGEST_SILENCE) < 0 ? elapsed : LONGEST_SILENCE);
            longRun = true;
        }
        return true;
    }

    private void keepTicking() {
        try {
            do {
                Thread.sleep(TICK.toMillis());
            } while (tick(elapsed()));
        } catch (InterruptedException | OutOfMemoryError e) {
            close(); // the run's own thread reports why it ends
        }
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    private synchronized void print(String message) {
        erase();
        err.println("luciola: " + message);
    }

    private void erase() {
        if (lineOnScreen) {
            err.print(ERASE_LINE);
            err.flush();
            lineOnScreen = false;
        }
    }
}
