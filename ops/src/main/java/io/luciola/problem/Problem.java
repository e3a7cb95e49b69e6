package io.luciola.problem;

import io.luciola.export.Layout;
import io.luciola.export.Statements;
import io.luciola.probe.Portable;
import io.luciola.run.ProgressListener;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a job solves. It is only data until it is opened, so that a store can keep it; {@link Saved} gets it back. */
public interface Problem {
    /** Returns the kind, and whatever else is short and needed to get the problem back. */
    Map<String, String> description();

    /** Returns the large parts, unless they came from the store. */
    default Map<String, byte[]> attachments() {
        return Map.of();
    }

    List<String> variables();

    /** Returns a name per output, or none where only the black box knows how many outputs it has. */
    default List<String> tags() {
        return List.of();
    }

    /** Returns the size of primes that suits the black box. A probe of unknown cost should yield all that it can. */
    default int primeBits() {
        return 63;
    }

    default Layout layout() {
        return Statements.plain();
    }

    /** Tells whether the identity of a job fixes the values of its black box, which a command's name does not. */
    default boolean isKnown() {
        return false;
    }

    /** Returns the black box in the form that can travel to workers, if it has one. */
    default Optional<Portable> portable() {
        return Optional.empty();
    }

    Evaluators open(ProgressListener listener);
}
