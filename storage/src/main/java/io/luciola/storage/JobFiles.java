package io.luciola.storage;

import io.luciola.api.LuciolaException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The plain files of a store, which survive whatever happens to its database. */
final class JobFiles {
    private static final String ATTACHMENT = ".attachment";

    private final Path directory;
    private final Consumer<String> warnings;
    private final SealedFile manifest;
    private final SealedFile manifestCopy;
    private final SealedFile outputsCopy;

    JobFiles(Path directory, Consumer<String> warnings) {
        this.directory = directory;
        this.warnings = warnings;
        this.manifest = new SealedFile(directory.resolve("job"));
        this.manifestCopy = new SealedFile(directory.resolve("job.copy"));
        this.outputsCopy = new SealedFile(directory.resolve("outputs.copy"));
    }

    Path database() {
        return directory.resolve("db");
    }

    boolean hasIntactManifest() {
        return manifest.read().or(manifestCopy::read).isPresent();
    }

    /** Returns the manifest, or nothing if the job has not been created. */
    Optional<Manifest> manifest() {
        // Asked first, since a writer may create the job at any moment.
        boolean created = manifest.exists() || manifestCopy.exists() || Files.exists(database());
        Optional<byte[]> bytes = manifest.read();
        if (bytes.isEmpty() && created) {
            bytes = manifestCopy.read();
            if (bytes.isEmpty()) {
                throw new LuciolaException(manifest.path() + " and its copy are both damaged or missing, so the job in "
                        + directory + " is unknown; restore one of them, or start again in another directory");
            }
            warnings.accept(fault(manifest) + "; its copy is used, and nothing is lost");
        }
        return bytes.map(Manifest::decode);
    }

    /** Restores the manifest from its copy, or the copy from the manifest. */
    void mendManifest(Manifest intact) {
        if (manifest.read().isEmpty()) {
            setAside(manifest.path());
            write(intact);
        } else if (manifestCopy.read().isEmpty()) {
            // Before there is a database, it is only a creation that was cut short.
            if (Files.exists(database())) {
                warnings.accept(fault(manifestCopy) + "; it is written again, and nothing is lost");
            }
            setAside(manifestCopy.path());
            manifestCopy.write(intact.encode(), false);
        }
    }

    /** The manifest comes last: without it there is no job, and the attachments are left-overs. */
    void create(Manifest fresh, Map<String, byte[]> attachments) {
        for (Path file : Disk.list(directory)) {
            if (file.toString().endsWith(ATTACHMENT)) {
                Disk.delete(file);
            }
        }
        attachments.forEach((name, content) -> attachmentFile(name).write(content, true));
        write(fresh);
    }

    void write(Manifest fresh) {
        byte[] bytes = fresh.encode();
        manifest.write(bytes, true);
        manifestCopy.write(bytes, false);
        Disk.syncDirectory(directory);
    }

    /** @param writer whether a damaged file may be moved aside */
    Optional<byte[]> attachment(String name, boolean writer) {
        SealedFile file = attachmentFile(name);
        boolean existed = file.exists();
        Optional<byte[]> content = file.read();
        if (content.isEmpty() && existed) {
            warnings.accept(fault(file) + ", and is not used");
            if (writer) {
                setAside(file.path());
            }
        }
        return content;
    }

    void attach(String name, byte[] content) {
        attachmentFile(name).write(content, true);
        Disk.syncDirectory(directory);
    }

    /** Returns the spare of the one record without which no snapshot is of use. */
    Optional<Envelope> outputsCopy() {
        return outputsCopy.read().flatMap(Envelope::open);
    }

    void copyOutputs(Envelope outputs) {
        outputsCopy.write(outputs.bytes(), false);
    }

    /** Moves something damaged out of the way, if it exists, and returns where to. */
    Path setAside(Path damaged) {
        Path shelf = directory.resolve("damaged");
        Path place = shelf.resolve(damaged.getFileName());
        for (int number = 2; Files.exists(place); number++) {
            place = shelf.resolve(damaged.getFileName() + "-" + number);
        }
        if (Files.exists(damaged)) {
            Disk.createDirectories(shelf);
            Disk.move(damaged, place);
        }
        return place;
    }

    private SealedFile attachmentFile(String name) {
        if (!name.matches("[A-Za-z0-9._-]+")) {
            throw new IllegalArgumentException("'" + name + "' is no name for an attachment");
        }
        return new SealedFile(directory.resolve(name + ATTACHMENT));
    }

    private static String fault(SealedFile file) {
        return file.path() + (file.exists() ? " is damaged" : " is missing");
    }
}
