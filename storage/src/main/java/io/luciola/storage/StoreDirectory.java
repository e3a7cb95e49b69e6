package io.luciola.storage;

import io.luciola.api.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;

/** What can be told of a store from outside, without the native library and without changing anything. */
public final class StoreDirectory {
    /** The format that this release writes, and the newest that it reads. */
    public static final int FORMAT = 1;

    static final String FORMAT_FILE = "luciola-store";

    private static final String FORMAT_LINE = "Luciola job store, format ";
    private static final Set<String> IN_A_NEW_STORE =
            Set.of(StoreLock.FILE, FORMAT_FILE + Disk.UNFINISHED, "lost+found");

    private StoreDirectory() {}

    /** The process that writes to a store. */
    public record Holder(long pid, String host, Instant since) {
        @Override
        public String toString() {
            return "process " + pid + " on " + host + " since " + since;
        }
    }

    public static boolean isStore(Path directory) {
        return Files.isRegularFile(directory.resolve(FORMAT_FILE));
    }

    /** Returns the format of a store, and throws {@link InputException} for anything else. */
    public static int formatVersion(Path directory) {
        if (!isStore(directory)) {
            throw new InputException(
                    Files.exists(directory) ? noStore(directory) : "there is no job store at " + directory);
        }
        Path file = directory.resolve(FORMAT_FILE);
        try {
            String line = Files.readString(file, StandardCharsets.ISO_8859_1)
                    .split("\n", 2)[0]
                    .strip();
            if (line.startsWith(FORMAT_LINE)
                    && line.substring(FORMAT_LINE.length()).matches("[1-9][0-9]{0,8}")) {
                return Integer.parseInt(line.substring(FORMAT_LINE.length()));
            }
            throw new InputException(file + " is damaged" + howToMend());
        } catch (IOException e) {
            throw Disk.failure("read " + file, e);
        }
    }

    /** Returns the writer, if one is alive. */
    public static Optional<Holder> holder(Path directory) {
        return StoreLock.holder(directory);
    }

    /** Returns the bytes in all files of a store. */
    public static long diskUse(Path directory) {
        return Disk.size(directory);
    }

    static void requireReadable(Path directory) {
        int format = formatVersion(directory);
        if (format > FORMAT) {
            throw new InputException("the store " + directory + " has format " + format
                    + ", but this Luciola reads only up to format " + FORMAT + "; use a newer release");
        }
    }

    /** Takes the lock of a store, which it makes if the directory is missing or empty. */
    static StoreLock claim(Path directory) {
        if (Files.exists(directory) && !Files.isDirectory(directory)) {
            throw new InputException(directory + " is a file, but a job store is a directory");
        }
        boolean vacant = true;
        for (Path entry : Disk.list(directory)) {
            vacant &= IN_A_NEW_STORE.contains(entry.getFileName().toString());
        }
        if (!vacant) {
            requireReadable(directory);
        }
        Disk.createDirectories(directory);
        StoreLock lock = StoreLock.acquire(directory);
        try {
            if (!isStore(directory)) {
                byte[] line = (FORMAT_LINE + FORMAT + "\n").getBytes(StandardCharsets.US_ASCII);
                Disk.replace(directory.resolve(FORMAT_FILE), true, line);
            }
            return lock;
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private static String noStore(Path directory) {
        return new JobFiles(directory, warning -> {}).hasIntactManifest()
                ? directory.resolve(FORMAT_FILE) + " is missing" + howToMend()
                : directory + " is no job store; a new one needs a directory that is empty or missing";
    }

    private static String howToMend() {
        return ", so the format of the store is unknown. If this release made the store, write the line '" + FORMAT_LINE
                + FORMAT + "' into that file";
    }
}
