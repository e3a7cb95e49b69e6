package io.luciola.broker;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The directory of one running broker. The system releases its lock however the process ends. */
final class BrokerDirectory implements AutoCloseable {
    private final Path path;
    private final FileChannel lock;

    private BrokerDirectory(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static BrokerDirectory take(Path directory) {
        Path path = directory.toAbsolutePath().normalize();
        if (path.toString().contains(",")) {
            throw new InputException(path + ": Kafka cannot use a directory with a comma in its path");
        }
        try {
            Files.createDirectories(path);
            FileChannel lock = FileChannel.open(path.resolve("lock"), CREATE, WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new InputException(directory + " is in use by another broker; stop it, or choose another --dir");
            }
            return new BrokerDirectory(path, lock);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(e.getFile() + " is not a directory", e);
        } catch (IOException e) {
            throw new LuciolaException("cannot write in " + directory + ": " + e.getMessage(), e);
        }
    }

    Path data() {
        return path.resolve("data");
    }

    Path log() {
        return path.resolve("kafka.log");
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
