package io.luciola.job;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import io.luciola.problem.Problem;
import io.luciola.problem.Saved;
import io.luciola.problem.ShellWord;
import io.luciola.problem.Source;
import io.luciola.run.Limits;
import io.luciola.run.Settings;
import io.luciola.status.State;
import io.luciola.status.StatusFiles;
import io.luciola.storage.Manifest;
import io.luciola.storage.RocksJobStore;
import io.luciola.storage.StoreDirectory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A store that this process holds, and what this invocation is to do in it. The store is the caller's to close.
 *
 * @param manifest what the store is to say once it is certain that this is the same job
 * @param created whether the job is new
 */
public record Plan(RocksJobStore store, Problem problem, Manifest manifest, Delivery delivery, boolean created) {
    private static final String LABEL = "label";
    private static final int LONGEST_LABEL = 200;

    /**
     * Finds or creates the job that a command line describes. A mistake in the input creates nothing.
     *
     * @param place the user's choice of a store, if any
     */
    public static Plan start(
            Source source,
            Choices choices,
            Hints hints,
            Delivery delivery,
            @Nullable Path place,
            Consumer<String> warnings) {
        Map<String, String> identity = choices.identity(source);
        Path directory = place == null ? Shelf.DEFAULT.placeOf(source.label(), identity) : place;
        Problem prepared = StoreDirectory.isStore(directory) ? null : source.problem();
        if (prepared != null) {
            hints.factors(prepared.variables()); // shows their mistakes before there is a store
        }
        if (place == null) {
            Shelf.DEFAULT.detour().ifPresent(warnings);
        }
        return holding(open(directory, warnings), store -> {
            Manifest stored = store.manifest().orElse(null);
            if (stored == null || failedAtOnce(store)) {
                Problem problem = prepared == null ? source.problem() : prepared;
                Manifest manifest = new Manifest(
                        choices.settings(problem), identity, invocation(source.label(), problem, delivery));
                create(store, manifest, problem.attachments());
                return new Plan(store, problem, manifest, delivery, true);
            }
            requireSameJob(stored, identity, directory);
            Problem problem = source.problem(saved(store, stored));
            problem.attachments().forEach(store::attach);
            return resumed(store, stored, problem, source.label(), choices.limits(), delivery);
        });
    }

    /** Takes up a stored job, with changes to the limits and the delivery of its last invocation. */
    public static Plan resume(
            Path directory, UnaryOperator<Limits> limits, UnaryOperator<Delivery> delivery, Consumer<String> warnings) {
        requireStore(directory);
        return holding(RocksJobStore.open(directory, warnings), store -> {
            Manifest stored = store.manifest().orElseThrow(() -> notBegun(directory));
            return resumed(
                    store,
                    stored,
                    saved(store, stored).problem(),
                    stored.invocation().getOrDefault(LABEL, ""),
                    limits.apply(stored.settings().limits()),
                    delivery.apply(Delivery.of(stored.invocation())));
        });
    }

    /** Refuses a path that is no store, and helps where it is a directory of stores. */
    public static void requireStore(Path directory) {
        if (!StoreDirectory.isStore(directory)) {
            String example = Shelf.storesAt(directory).stream()
                    .findFirst()
                    .map(store -> "; name one of the stores in it, such as " + ShellWord.of(store))
                    .orElse("");
            throw new InputException(directory + " is no job store" + example);
        }
    }

    String label() {
        return manifest.invocation().getOrDefault(LABEL, "");
    }

    /** A job that failed before its first value, as a mistyped command does, has no claim to its store. */
    private static boolean failedAtOnce(RocksJobStore store) {
        return new StatusFiles(store.directory())
                        .bulletin()
                        .filter(news ->
                                news.state() == State.FAILED && news.progress().functions() == 0)
                        .isPresent()
                && store.load().isEmpty();
    }

    private static void create(RocksJobStore store, Manifest manifest, Map<String, byte[]> attachments) {
        if (store.manifest().isEmpty()) {
            store.create(manifest, attachments);
            return;
        }
        // A kill must not leave the attachments of one problem under the identity of another.
        store.update(new Manifest(manifest.settings(), Map.of(), Map.of()));
        attachments.forEach(store::attach);
        store.update(manifest);
    }

    private static InputException notBegun(Path directory) {
        return new InputException("the job in " + directory + " was ended before it began; repeat its command");
    }

    private static Plan resumed(
            RocksJobStore store, Manifest stored, Problem problem, String label, Limits limits, Delivery delivery) {
        Settings old = stored.settings();
        Settings settings = new Settings(old.variables(), old.seed(), old.primeBits(), old.safe(), limits);
        Manifest manifest = new Manifest(settings, stored.identity(), invocation(label, problem, delivery));
        return new Plan(store, problem, manifest, delivery, false);
    }

    private static void requireSameJob(Manifest stored, Map<String, String> identity, Path directory) {
        Map<String, String> known = new TreeMap<>(stored.identity());
        Choices.spelledOut(stored.settings()).forEach((option, value) -> {
            if (identity.containsKey(option)) {
                known.put(option, value);
            }
        });
        Optional<String> difference = Manifest.difference(known, identity);
        if (difference.isPresent()) {
            throw new InputException("the store " + directory + " holds another job: " + difference.get()
                    + ". Name another --store, or go on with that job: luciola resume " + ShellWord.of(directory));
        }
    }

    private static RocksJobStore open(Path directory, Consumer<String> warnings) {
        try {
            return RocksJobStore.open(directory, warnings);
        } catch (LuciolaException e) {
            if (e.getCause() instanceof IOException) {
                throw new InputException(
                        e.getMessage() + "; keep the job elsewhere with --store DIR, or nowhere with --no-store", e);
            }
            throw e;
        }
    }

    private static Plan holding(RocksJobStore store, Function<RocksJobStore, Plan> planner) {
        try {
            return planner.apply(store);
        } catch (RuntimeException | Error e) {
            store.close();
            throw e;
        }
    }

    private static Saved saved(RocksJobStore store, Manifest manifest) {
        return new Saved(manifest.settings().variables(), manifest.invocation(), store::attachment);
    }

    private static Map<String, String> invocation(String label, Problem problem, Delivery delivery) {
        Map<String, String> invocation = new TreeMap<>(problem.description());
        invocation.putAll(delivery.description());
        invocation.put(LABEL, label.substring(0, Math.min(label.length(), LONGEST_LABEL)));
        return invocation;
    }
}
