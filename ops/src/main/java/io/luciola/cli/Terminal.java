package io.luciola.cli;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/** Finds out whether a person is watching. */
final class Terminal {
    private Terminal() {}

    /**
     * Tells whether standard error is a terminal that can redraw a line. {@code System.console()} looks at the other
     * two streams, and differently in each release of Java, so this asks the shell. Only long runs pay for that.
     */
    static boolean isStandardError() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            ProcessBuilder test = new ProcessBuilder("/bin/sh", "-c", "test -t 2").redirectError(Redirect.INHERIT);
            return test.start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
