package io.luciola.export;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** A regular file that is replaced by renaming, so that it always holds the whole old text or the whole new one. */
final class ReplacedFile extends Destination {
    private final Path target;

    private ReplacedFile(String name, Path target) {
        super(name);
        this.target = target;
    }

    /** Tries what writing will need. It leaves nothing behind, since the run may take weeks or be killed. */
    static ReplacedFile check(String name, Path target) throws IOException {
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        if (!Files.exists(target) && !Files.notExists(target)) {
            Files.size(target); // throws the reason why nobody can tell, such as a name that is too long
        }
        ReplacedFile file = new ReplacedFile(name, target);
        Files.delete(file.createDraft());
        return file;
    }

    @Override
    public boolean replaces(Path path) {
        try {
            return target.toFile().equals(path.toFile().getCanonicalFile());
        } catch (IOException e) {
            return false; // a path that cannot be resolved names no file
        }
    }

    @Override
    void deliver(Content content) throws IOException {
        Path draft = createDraft();
        draft.toFile().deleteOnExit(); // for a signal, which skips the finally block
        try {
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                keepPermissions(draft);
                OpenStream.pour(content, Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Unlike {@code Files.createTempFile}, this leaves the permissions to the user's umask. */
    private Path createDraft() throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        try {
            return Files.createFile(target.resolveSibling(".luciola-" + unique + ".tmp"));
        } catch (AccessDeniedException e) {
            throw new IOException("permission denied for the directory " + target.getParent(), e);
        }
    }

    private void keepPermissions(Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(target)) {
            view.setPermissions(Files.getPosixFilePermissions(target));
        }
    }
}
