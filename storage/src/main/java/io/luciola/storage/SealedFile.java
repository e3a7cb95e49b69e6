package io.luciola.storage;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32C;

/** A plain file that ends in the checksum of its content, and is replaced in one step. */
record SealedFile(Path path) {
    static int checksum(byte[] bytes, int length) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, 0, length);
        return (int) checksum.getValue();
    }

    boolean exists() {
        return Files.exists(path);
    }

    /** Returns the content, unless the file is missing or damaged. */
    Optional<byte[]> read() {
        if (Files.notExists(path)) {
            return Optional.empty();
        }
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            long length = file.length() - Integer.BYTES;
            if (length < 0 || length > Integer.MAX_VALUE) {
                return Optional.empty();
            }
            byte[] content = new byte[(int) length];
            file.readFully(content);
            return file.readInt() == checksum(content, content.length) ? Optional.of(content) : Optional.empty();
        } catch (IOException e) {
            throw Disk.failure("read " + path, e);
        }
    }

    /** @param durable whether to wait for the disk, which a mere copy is not worth */
    void write(byte[] content, boolean durable) {
        byte[] seal = ByteBuffer.allocate(Integer.BYTES)
                .putInt(checksum(content, content.length))
                .array();
        Disk.replace(path, durable, content, seal);
    }
}
