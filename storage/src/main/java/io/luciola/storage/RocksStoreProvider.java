package io.luciola.storage;

import io.luciola.StoreProvider;
import io.luciola.run.JobStore;
import io.luciola.run.Result;
import io.luciola.run.Settings;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Gives the library its store. */
public final class RocksStoreProvider implements StoreProvider {
    public RocksStoreProvider() {}

    @Override
    public Result withStore(
            Path directory,
            Settings settings,
            Map<String, String> identity,
            Consumer<String> warnings,
            BiFunction<Settings, JobStore, Result> job) {
        RocksLibrary.preload();
        try (RocksJobStore store = RocksJobStore.open(directory, warnings)) {
            return job.apply(store.createOrResume(new Manifest(settings, identity, Map.of()), Map::of), store);
        }
    }
}
