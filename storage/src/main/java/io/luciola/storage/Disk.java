package io.luciola.storage;

import io.luciola.api.LuciolaException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** File operations that fail with a message for the user. They use streams, which an interrupt does not close. */
final class Disk {
    static final String UNFINISHED = ".new";

    private static final int LARGEST_WRITE = 1 << 20;

    private Disk() {}

    static LuciolaException failure(String action, Exception cause) {
        String reason = cause.getMessage();
        if (cause instanceof AccessDeniedException) {
            reason += ": permission denied";
        } else if (cause instanceof NoSuchFileException) {
            reason += ": no such file or directory";
        }
        return new LuciolaException("cannot " + action + ": " + reason, cause);
    }

    /** Replaces a file in one step. The new name is durable once the directory is synced. */
    static void replace(Path path, boolean durable, byte[]... parts) {
        Path fresh = path.resolveSibling(path.getFileName() + UNFINISHED);
        try {
            try (FileOutputStream out = new FileOutputStream(fresh.toFile())) {
                for (byte[] part : parts) {
                    for (int at = 0; at < part.length; at += LARGEST_WRITE) {
                        out.write(part, at, Math.min(LARGEST_WRITE, part.length - at));
                    }
                }
                if (durable) {
                    out.getFD().sync();
                }
            }
            Files.move(fresh, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            fresh.toFile().delete();
            throw failure("write " + path, e);
        }
    }

    static void syncDirectory(Path directory) {
        try (FileChannel channel = FileChannel.open(directory)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Not every file system can do this, and a failing disk shows in the writes around it.
        }
    }

    static void move(Path from, Path to) {
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw failure("move " + from, e);
        }
    }

    static void createDirectories(Path directory) {
        try {
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
        } catch (IOException e) {
            throw failure("create the directory " + directory, e);
        }
    }

    /** Returns the entries of a directory by name, and none if it is missing. */
    static List<Path> list(Path directory) {
        String[] names = directory.toFile().list();
        if (names == null) {
            if (Files.isDirectory(directory)) {
                throw new LuciolaException("cannot read the directory " + directory);
            }
            return List.of();
        }
        Arrays.sort(names);
        List<Path> entries = new ArrayList<>();
        for (String name : names) {
            entries.add(directory.resolve(name));
        }
        return entries;
    }

    /** Returns the bytes in a file or below a directory. What vanishes meanwhile counts as nothing. */
    static long size(Path path) {
        if (!Files.isDirectory(path)) {
            return path.toFile().length();
        }
        long total = 0;
        for (Path entry : list(path)) {
            total += Files.isSymbolicLink(entry) ? 0 : size(entry);
        }
        return total;
    }

    static void delete(Path path) {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            list(path).forEach(Disk::delete);
        }
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw failure("remove " + path, e);
        }
    }
}
