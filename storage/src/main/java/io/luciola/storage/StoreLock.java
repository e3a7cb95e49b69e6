package io.luciola.storage;

import io.luciola.api.LuciolaException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Makes a writer the only one. The system releases the lock however its holder ends, so it is never stale. */
final class StoreLock implements AutoCloseable {
    static final String FILE = "luciola.lock";

    // Those who only ask lock the second byte for a moment, so they never make a writer fail.
    private static final long WRITER_BYTE = 1L << 20;
    private static final long ANNOUNCED_BYTE = WRITER_BYTE + 1;
    private static final int LOOKS_FOR_HOLDER = 100;
    private static final long PAUSE_NANOS = 2_000_000;

    /** POSIX drops a lock when its process closes any handle of the file, so this JVM must not open those it holds. */
    private static final Map<Path, StoreLock> HELD = new HashMap<>();

    private final Path path;
    private final RandomAccessFile file;
    private final StoreDirectory.Holder holder;

    private StoreLock(Path path, RandomAccessFile file, StoreDirectory.Holder holder) {
        this.path = path;
        this.file = file;
        this.holder = holder;
    }

    static StoreLock acquire(Path directory) {
        synchronized (HELD) {
            try {
                Path path = directory.toRealPath().resolve(FILE);
                StoreLock lock = HELD.containsKey(path) ? null : tryAcquire(path);
                if (lock == null) {
                    throw inUse(directory);
                }
                HELD.put(path, lock);
                return lock;
            } catch (IOException e) {
                throw Disk.failure("lock the store " + directory, e);
            }
        }
    }

    private static @Nullable StoreLock tryAcquire(Path path) throws IOException {
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
        StoreLock lock = null;
        try {
            if (file.getChannel().tryLock(WRITER_BYTE, 1, false) != null) {
                long now = System.currentTimeMillis() / 1000;
                StoreDirectory.Holder self =
                        new StoreDirectory.Holder(ProcessHandle.current().pid(), host(), Instant.ofEpochSecond(now));
                file.setLength(0);
                file.write((self.pid() + " " + now + " " + self.host() + "\n").getBytes(StandardCharsets.UTF_8));
                while (file.getChannel().tryLock(ANNOUNCED_BYTE, 1, false) == null) {
                    LockSupport.parkNanos(PAUSE_NANOS);
                }
                lock = new StoreLock(path, file, self);
            }
            return lock;
        } finally {
            if (lock == null) {
                file.close();
            }
        }
    }

    private static LuciolaException inUse(Path directory) {
        Optional<StoreDirectory.Holder> holder = holder(directory);
        for (int look = 0; holder.isEmpty() && look < LOOKS_FOR_HOLDER; look++) {
            LockSupport.parkNanos(PAUSE_NANOS);
            holder = holder(directory);
        }
        return new LuciolaException("the store " + directory + " is in use by "
                + holder.map(Object::toString).orElse("another process"));
    }

    static Optional<StoreDirectory.Holder> holder(Path directory) {
        if (!Files.exists(directory.resolve(FILE))) {
            return Optional.empty();
        }
        synchronized (HELD) {
            try {
                Path path = directory.toRealPath().resolve(FILE);
                StoreLock own = HELD.get(path);
                return own != null ? Optional.of(own.holder) : foreignHolder(path);
            } catch (IOException e) {
                throw Disk.failure("read the lock of the store " + directory, e);
            }
        }
    }

    private static Optional<StoreDirectory.Holder> foreignHolder(Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            String line = file.getChannel().tryLock(ANNOUNCED_BYTE, 1, true) == null ? file.readLine() : null;
            if (line == null || !line.matches("[0-9]{1,18} [0-9]{1,15} .*")) {
                return Optional.empty();
            }
            String[] words = line.split(" ", 3);
            return Optional.of(new StoreDirectory.Holder(
                    Long.parseLong(words[0]), words[2], Instant.ofEpochSecond(Long.parseLong(words[1]))));
        }
    }

    /** The portable way may wait for a name server. */
    private static String host() {
        Path linux = Path.of("/proc/sys/kernel/hostname");
        try {
            return Files.isReadable(linux)
                    ? Files.readAllLines(linux).get(0)
                    : InetAddress.getLocalHost().getHostName();
        } catch (IOException e) {
            return "an unknown host";
        }
    }

    @Override
    public void close() {
        synchronized (HELD) {
            if (HELD.remove(path, this)) {
                try (file) {
                    file.setLength(0);
                } catch (IOException e) {
                    throw Disk.failure("release " + path, e);
                }
            }
        }
    }
}
