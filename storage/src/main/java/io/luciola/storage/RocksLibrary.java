package io.luciola.storage;

import io.luciola.api.LuciolaException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.rocksdb.RocksDB;
import org.rocksdb.util.Environment;

/**
 * Loads RocksDB's native code from a copy that is unpacked once. RocksDB's own loader unpacks it at every start, leaves
 * it behind after a kill, and fails where the temporary directory forbids execution.
 */
public final class RocksLibrary {
    private static final FutureTask<Path> LOADING = new FutureTask<>(() -> loadFromAny(places()));

    private RocksLibrary() {}

    /** Starts loading in the background. A failure shows when a store needs the library. */
    public static void preload() {
        Thread thread = new Thread(RocksLibrary::warmUp, "luciola-store-library");
        thread.setDaemon(true);
        thread.start();
    }

    /** Loading the classes of the options takes as long as loading the library. */
    private static void warmUp() {
        try {
            new RocksOptions().close();
        } catch (LuciolaException thrownAgainOnUse) {
            // The task keeps its failure.
        }
    }

    static void load() {
        LOADING.run();
        try {
            LOADING.get();
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new LuciolaException("cannot load RocksDB for the job store: " + cause.getMessage(), cause);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while loading RocksDB");
        }
    }

    private static List<Path> places() {
        String cache = System.getenv("XDG_CACHE_HOME");

        return List.of(
                cache == null || cache.isEmpty()
                        ? Path.of(System.getProperty("user.home"), ".cache", "luciola")
                        : Path.of(cache, "luciola"),
                PrivateFolder.in(System.getProperty("java.io.tmpdir")),
                PrivateFolder.in("/var/tmp"),
                Path.of(".luciola", "native").toAbsolutePath());
    }

    /** Returns the first of the places that can be written to and allows execution. */
    private static Path loadFromAny(List<Path> places) throws IOException {
        String name = Environment.getJniLibraryFileName("rocksdb");
        URL packed = RocksDB.class.getResource("/" + name);
        if (packed == null) {
            throw new IOException("it has no " + name + " for this platform");
        }
        List<String> failures = new ArrayList<>();
        for (Path place : places) {
            try {
                RocksDB.loadLibrary(List.of(unpack(packed, place).toString()));
                return place;
            } catch (IOException | UnsatisfiedLinkError e) {
                failures.add(place + " (" + e.getMessage() + ")");
            }
        }
        throw new IOException("set XDG_CACHE_HOME to a writable directory that allows execution; these did not do: "
                + String.join(", ", failures));
    }

    /** Returns the directory that holds the library. */
    private static Path unpack(URL packed, Path place) throws IOException {
        URLConnection source = packed.openConnection();
        long size = source.getContentLengthLong();
        long edition =
                source instanceof JarURLConnection jar ? jar.getJarEntry().getCrc() : size;
        PrivateFolder.claim(place);
        Path directory = place.resolve("rocksdb-" + Long.toHexString(edition));
        // This is the name that RocksDB looks for in a directory, and not the one in its jar.
        Path library = directory.resolve(Environment.getJniLibraryFileName("rocksdbjni"));
        if (library.toFile().length() == size) {
            return directory;
        }
        Files.createDirectories(directory);
        // Under a lock the unfinished copy can have a fixed name, so kills do not pile up copies.
        try (RandomAccessFile lock =
                new RandomAccessFile(directory.resolve("lock").toFile(), "rw")) {
            lock.getChannel().lock();
            if (library.toFile().length() != size) {
                try (InputStream in = source.getInputStream()) {
                    Disk.replace(library, true, in.readAllBytes());
                } catch (LuciolaException e) {
                    throw new IOException(e.getMessage(), e);
                }
            }
        }
        return directory;
    }
}
