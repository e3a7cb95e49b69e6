package io.luciola.status;

import java.util.Locale;

/** How a job was left. */
public enum State {
    RUNNING,
    /** Ended by a signal that let it save its work. */
    STOPPED,
    /** Ended without a word: by SIGKILL, or with its machine. */
    KILLED,
    /** Ended with an error. */
    FAILED,
    /** Complete, and its result written. */
    FINISHED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
