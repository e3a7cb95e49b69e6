package io.luciola.run;

import io.luciola.api.PublicApi;
import java.util.List;

/** Watches a run. It is called often and from several threads, and must return quickly. */
@PublicApi
public interface ProgressListener {
    ProgressListener NONE = new ProgressListener() {};

    default void progress(Progress progress) {}

    /** Tells what is known of all functions: at the start, after a survey, and after each prime. */
    default void functions(List<FunctionSummary> functions) {}

    /** Tells what the engine found or chose, and why. */
    default void note(String message) {}

    /** Tells of a fault that the run got over. */
    default void warning(String message) {}
}
