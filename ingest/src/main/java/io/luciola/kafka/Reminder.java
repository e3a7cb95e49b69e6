package io.luciola.kafka;

import io.luciola.run.ProgressListener;

/** Tells of a trouble once it has lasted, again at growing intervals, and of its end. */
final class Reminder {
    private static final long LONGEST_PAUSE_MILLIS = 600_000;

    private final ProgressListener listener;
    private final long patience;
    private final String trouble;
    private final String relief;
    private long lastWell;
    private long due;

    Reminder(ProgressListener listener, long patience, String trouble, String relief) {
        this.listener = listener;
        this.patience = patience;
        this.trouble = trouble;
        this.relief = relief;
        this.due = patience;
    }

    void update(long now, boolean troubled) {
        if (!troubled) {
            if (due > patience) {
                listener.warning(relief);
            }
            lastWell = now;
            due = patience;
        } else if (now - lastWell >= due) {
            listener.warning(trouble);
            due = now - lastWell + Math.min(6 * due, LONGEST_PAUSE_MILLIS);
        }
    }
}
