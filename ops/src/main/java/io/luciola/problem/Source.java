package io.luciola.problem;

import java.util.Map;
import java.util.function.Consumer;

/** A problem as a command line names it. It can be recognised without the work of preparing it. */
public interface Source {
    /** Returns a few words by which the user knows it. */
    String label();

    /** Returns what makes it this problem and no other, in every release. Refusals show the keys to the user. */
    Map<String, String> identity();

    /** Returns a source that says what it is doing while it prepares its problem. */
    default Source reportingTo(Consumer<String> activity) {
        return this;
    }

    Problem problem();

    /** Returns the problem for a job that has the same identity, and may save the work. */
    default Problem problem(Saved saved) {
        return problem();
    }
}
