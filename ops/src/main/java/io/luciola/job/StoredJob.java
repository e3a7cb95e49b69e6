package io.luciola.job;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import io.luciola.problem.ShellWord;
import io.luciola.run.FunctionSummary;
import io.luciola.run.Progress;
import io.luciola.run.ProgressListener;
import io.luciola.status.State;
import io.luciola.status.StatusBoard;
import io.luciola.storage.RocksJobStore;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Sees one invocation of a stored job through: it posts its status, and however it ends, says how to go on. */
public final class StoredJob implements ProgressListener {
    private final Plan plan;
    private final RocksJobStore store;
    private final Path directory;
    private final ProgressListener display;
    private final StatusBoard board;
    private final Runnable clearScreen;
    private volatile boolean underWay;

    /** The screen is cleared of the display before the message on a signal. */
    public StoredJob(Plan plan, ProgressListener display, Runnable clearScreen) {
        this.plan = plan;
        this.store = plan.store();
        this.directory = store.directory();
        this.display = display;
        this.clearScreen = clearScreen;
        this.board = new StatusBoard(directory, plan.label());
    }

    /** Does the work, which runs the job with the listener that it is given, and writes the result. */
    @SuppressWarnings("try") // the signals are only to be closed
    public void run(Consumer<ProgressListener> work) {
        try (Signals signals = new Signals(this::save, howToGoOn())) {
            if (plan.created()) {
                board.open();
            }
            work.accept(this);
        } catch (RuntimeException | Error e) {
            throw failure(e);
        }
        board.close(State.FINISHED, "");
        if (isAtDefaultLocation()) {
            Shelf.DEFAULT.clutter(directory).ifPresent(display::warning);
        }
    }

    @Override
    public void progress(Progress progress) {
        board.progress(progress);
        display.progress(progress);
    }

    /** The first call shows that the run has recognised its black box. A refused invocation leaves no trace. */
    @Override
    public void functions(List<FunctionSummary> functions) {
        board.functions(functions);
        if (!underWay) {
            underWay = true;
            if (!plan.created()) {
                board.open();
                store.update(plan.manifest());
            }
        }
        display.functions(functions);
    }

    @Override
    public void note(String message) {
        display.note(message);
    }

    @Override
    public void warning(String message) {
        display.warning(message);
    }

    private void save() {
        clearScreen.run();
        store.flush();
        board.close(State.STOPPED, "");
        store.close(); // native threads must not run into the exit
    }

    private AdvisedFailure failure(Throwable thrown) {
        board.close(
                State.FAILED,
                thrown instanceof LuciolaException ? String.valueOf(thrown.getMessage()) : thrown.toString());
        if (underWay || !(plan.created() || thrown instanceof InputException)) {
            return new AdvisedFailure(thrown, howToGoOn());
        }
        if (plan.created() && isAtDefaultLocation()) {
            Removal.remove(store); // it holds no work, and would be kept for ever as unfinished
        } else if (thrown instanceof InputException && board.hasSeenProbes()) {
            return new AdvisedFailure(
                    thrown,
                    "To start anew, give --store DIR or --no-store, or discard the stored job: rm -r "
                            + ShellWord.of(directory));
        }
        return new AdvisedFailure(thrown, "");
    }

    private String howToGoOn() {
        return "The work is kept; to go on, repeat the command or run: luciola resume " + ShellWord.of(directory);
    }

    private boolean isAtDefaultLocation() {
        return Shelf.DEFAULT.directory().equals(directory.getParent());
    }
}
