package io.luciola.job;

import io.luciola.api.LuciolaException;
import io.luciola.status.Bulletin;
import io.luciola.status.Figures;
import io.luciola.status.State;
import io.luciola.status.StatusFiles;
import io.luciola.storage.PrivateFolder;
import io.luciola.storage.StoreDirectory;
import io.luciola.text.HashedFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A directory with a store per job, such as the default location. */
public record Shelf(Path directory) {
    private static final Path LOCAL = Path.of(".luciola");

    /** In the working directory, or in the user's own if nothing can be written there. */
    public static final Shelf DEFAULT =
            new Shelf(Files.isWritable(Files.exists(LOCAL) ? LOCAL : Path.of(".")) ? LOCAL : personal());

    private static final int HASH_DIGITS = 16;
    private static final int LONGEST_NAME = 32;
    private static final int MANY_JOBS = 25;
    private static final long MANY_BYTES = 1_000_000_000;

    private static Path personal() {
        String state = System.getenv().getOrDefault("XDG_STATE_HOME", "");
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        Path own = (state.startsWith("/") ? Path.of(state) : Path.of(home, ".local", "state")).resolve("luciola");
        for (Path place : List.of(own, PrivateFolder.in("/var/tmp"))) {
            try {
                PrivateFolder.claim(place);
                if (Files.isWritable(place)) {
                    return place.resolve("jobs");
                }
            } catch (IOException unusable) {
                // The next may do, and otherwise the store says what is wrong with the working directory.
            }
        }
        return LOCAL;
    }

    /** Says where jobs go, if that is not where users look for them. */
    Optional<String> detour() {
        return directory.equals(LOCAL)
                ? Optional.empty()
                : Optional.of("the working directory is not writable, so the job is kept in " + directory);
    }

    /** Returns the stores that a user's path stands for: itself, or those directly in it. */
    public static List<Path> storesAt(Path path) {
        if (StoreDirectory.isStore(path)) {
            return List.of(path);
        }
        List<Path> stores = new Shelf(path).entries();
        stores.removeIf(entry -> !StoreDirectory.isStore(entry) || Removal.isDebris(entry));
        if (stores.isEmpty() && !path.endsWith(DEFAULT.directory)) {
            StoreDirectory.formatVersion(path); // throws what is wrong with it
        }
        return stores;
    }

    /** Returns the place of a job. The hash decides, so that a job is found again after its input is renamed. */
    Path placeOf(String label, Map<String, String> identity) {
        StringBuilder text = new StringBuilder();
        new TreeMap<>(identity).forEach((key, value) -> text.append(key + "\0" + value + "\0"));
        String hash = HashedFile.hashOf(text.toString().getBytes(StandardCharsets.UTF_8));
        String suffix = "-" + hash.substring(0, HASH_DIGITS);
        Path named = directory.resolve(slug(label) + suffix);
        if (!Files.exists(named)) {
            for (Path entry : entries()) {
                if (entry.toString().endsWith(suffix)) {
                    return entry;
                }
            }
        }
        return named;
    }

    /** Says so if the finished jobs beside one store are many or large. It reads no further than it has to. */
    Optional<String> clutter(Path except) {
        int jobs = 0;
        long bytes = 0;
        for (Path entry : entries()) {
            Optional<State> state = new StatusFiles(entry).bulletin().map(Bulletin::state);
            if (entry.equals(except) || !state.equals(Optional.of(State.FINISHED))) {
                continue;
            }
            jobs++;
            bytes += StoreDirectory.diskUse(entry);
            if (jobs >= MANY_JOBS || bytes >= MANY_BYTES) {
                String amount = jobs >= MANY_JOBS ? Integer.toString(jobs) : Figures.bytes(bytes) + " of";
                return Optional.of(directory + " holds at least " + amount
                        + " earlier finished jobs; 'luciola status' lists them, and 'luciola clean' removes them");
            }
        }
        return Optional.empty();
    }

    List<Path> entries() {
        String[] names = directory.toFile().list();
        List<Path> entries = new ArrayList<>();
        if (names != null) {
            Arrays.sort(names);
            for (String name : names) {
                entries.add(directory.resolve(name));
            }
        } else if (Files.isDirectory(directory)) {
            throw new LuciolaException("cannot read the directory " + directory);
        }
        return entries;
    }

    private static String slug(String label) {
        StringBuilder slug = new StringBuilder();
        boolean gap = false;
        for (int i = 0; i < label.length() && slug.length() < LONGEST_NAME; i++) {
            char c = label.charAt(i);
            boolean plain = c < 128 && (Character.isLetterOrDigit(c) || c == '_' || (c == '.' && slug.length() > 0));
            if (plain) {
                slug.append(gap && slug.length() > 0 ? "-" : "").append(c);
            }
            gap = !plain;
        }
        return slug.length() == 0 ? "job" : slug.toString();
    }
}
