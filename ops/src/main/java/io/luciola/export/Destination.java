package io.luciola.export;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** Where a result goes. It is opened before a run, so that a wrong path costs no work, and written once after it. */
public abstract sealed class Destination implements AutoCloseable permits ReplacedFile, OpenStream {
    private static final int MAX_LINKS = 40;

    /** Text that is produced while it is written. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private final String name;

    Destination(String name) {
        this.name = name;
    }

    /**
     * Opens a path, where {@code -} is standard output. A symbolic link is followed and stays; a pipe or a device is
     * written in place; any other file is replaced atomically.
     *
     * @throws InputException if the path cannot be written
     */
    public static Destination open(Path path) {
        String name = path.toString();
        try {
            return name.equals("-") ? descriptor("standard output", FileDescriptor.out) : follow(name, path);
        } catch (IOException e) {
            throw new InputException(failure(name, e), e);
        }
    }

    /** Writes a file at once, in a folder that need not exist. */
    public static void create(Path file, Content content) {
        Optional.ofNullable(file.getParent()).ifPresent(Destination::createFolder);
        try (Destination destination = open(file)) {
            destination.write(content);
        }
    }

    /** Throws {@link InputException} unless there then is a folder that can be written to. */
    public static void createFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
        } catch (IOException e) {
            throw new InputException(failure(folder.toString(), e), e);
        }
    }

    private static Destination follow(String name, Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; links < MAX_LINKS; links++) {
            Path parent = target.getParent();
            if (parent == null || Files.isDirectory(target)) {
                throw new IOException("it is a directory");
            }
            Path directory = parent.toRealPath();
            target = directory.resolve(target.getFileName());
            // The link of a descriptor may lead to a file that the shell appends to, which must not be replaced.
            if (directory.endsWith("fd") && (directory.startsWith("/proc") || directory.startsWith("/dev"))) {
                return switch (target.getFileName().toString()) {
                    case "1" -> descriptor(name, FileDescriptor.out);
                    case "2" -> descriptor(name, FileDescriptor.err);
                    default -> inPlace(name, target);
                };
            }
            if (!Files.isSymbolicLink(target)) {
                boolean special = Files.exists(target) && !Files.isRegularFile(target);
                return special ? inPlace(name, target) : ReplacedFile.check(name, target);
            }
            target = directory.resolve(Files.readSymbolicLink(target));
        }
        throw new IOException("too many levels of symbolic links");
    }

    /** {@code System.out} would swallow a failed write, so this goes to the descriptor itself. */
    private static Destination descriptor(String name, FileDescriptor descriptor) {
        return new OpenStream(name, new FileOutputStream(descriptor), false);
    }

    private static Destination inPlace(String name, Path path) throws IOException {
        return new OpenStream(name, Files.newOutputStream(path, StandardOpenOption.APPEND), true);
    }

    /** Writes the content in UTF-8, and throws {@link LuciolaException} if any of it did not arrive. */
    public final void write(Content content) {
        try {
            deliver(content);
        } catch (IOException e) {
            throw new LuciolaException(failure(name, e), e);
        }
    }

    /** Tells whether writing here would destroy the file at a path, or what is yet to be written there. */
    public abstract boolean replaces(Path path);

    @Override
    public final void close() {
        try {
            release();
        } catch (IOException e) {
            throw new LuciolaException(failure(name, e), e);
        }
    }

    abstract void deliver(Content content) throws IOException;

    void release() throws IOException {}

    private static String failure(String name, IOException e) {
        String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
        if (e instanceof NoSuchFileException) {
            reason = "no such directory";
        } else if (e instanceof AccessDeniedException denied) {
            reason = "permission denied for " + denied.getFile();
        }
        return "cannot write " + name + ": " + (reason == null ? e : reason);
    }
}
