package io.luciola;

import io.luciola.run.JobStore;
import io.luciola.run.Result;
import io.luciola.run.Settings;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The service by which {@link Reconstruction} reaches the storage module, so that the engine needs no database. */
public interface StoreProvider {
    /**
     * Holds the store in a directory while a job runs.
     *
     * @param settings those of a new job; one that is resumed keeps its own, but for the limits
     * @param identity what a job in the store must have in common with this one
     */
    Result withStore(
            Path directory,
            Settings settings,
            Map<String, String> identity,
            Consumer<String> warnings,
            BiFunction<Settings, JobStore, Result> job);
}
