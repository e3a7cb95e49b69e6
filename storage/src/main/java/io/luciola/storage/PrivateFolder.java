package io.luciola.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** A folder of the user's own, in a place that others may write to. */
public final class PrivateFolder {
    private PrivateFolder() {}

    /** Returns the user's folder in one that all share. */
    public static Path in(String shared) {
        return Path.of(shared, "luciola-" + System.getProperty("user.name")).toAbsolutePath();
    }

    /** Makes it if need be, and refuses one that another user has put in its place. */
    public static void claim(Path place) throws IOException {
        if (!place.isAbsolute()) {
            throw new IOException("no absolute path");
        }
        if (!place.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            Files.createDirectories(place);
            return;
        }
        if (!Files.isDirectory(place)) {
            Files.createDirectories(
                    place, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        if (!Files.getOwner(place, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(ownFile()))) {
            throw new IOException("it belongs to another user");
        }
    }

    /** A user in a container may have no name and no home. */
    private static Path ownFile() {
        Path process = Path.of("/proc/self");
        return Files.exists(process) ? process : Path.of(System.getProperty("user.home"));
    }
}
