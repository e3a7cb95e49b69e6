package io.luciola.storage;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * How far the database had come when it was last synced. RocksDB takes a log or a MANIFEST that has lost its end for a
 * write that a crash interrupted, and says nothing; this tells the two apart. It is written after the sync that it
 * describes and is never synced itself, so it may lag but not lead.
 *
 * @param sequence RocksDB's number of the last synced write
 * @param manifest the name of RocksDB's MANIFEST file, whose first {@code length} bytes have the checksum
 */
record Watermark(long sequence, String manifest, int length, int checksum) {
    static final Watermark NONE = new Watermark(0, "", 0, 0);

    private static final String FILE = "WATERMARK";
    private static final byte[] KEY = {};
    private static final int FILE_BYTES = 128;

    /** Returns the mark of a database, or {@link #NONE} if it has none that is intact. */
    static Watermark read(Path database) {
        byte[] bytes = contentOf(database.resolve(FILE));
        int length = bytes.length == FILE_BYTES ? ByteBuffer.wrap(bytes).getInt(Integer.BYTES) : 0;
        return Envelope.open(Arrays.copyOf(bytes, Math.max(0, Math.min(length, FILE_BYTES))))
                .map(Envelope::content)
                .map(in -> new Watermark(in.word(), in.string(), in.count(), in.count()))
                .orElse(NONE);
    }

    /** Returns the mark of the database as it is now, with a write that is known to be synced. */
    Watermark advance(Path database, long synced) {
        if (!manifest.isEmpty() && database.resolve(manifest).toFile().length() == length) {
            return new Watermark(synced, manifest, length, checksum);
        }
        String name = new String(contentOf(database.resolve("CURRENT")), StandardCharsets.US_ASCII).strip();
        byte[] bytes = name.matches("MANIFEST-[0-9]+") ? contentOf(database.resolve(name)) : new byte[0];
        return bytes.length == 0
                ? new Watermark(synced, "", 0, 0)
                : new Watermark(synced, name, bytes.length, SealedFile.checksum(bytes, bytes.length));
    }

    /** Overwrites the file in place, which costs no more than one small write and needs no free space. */
    void write(Path database) {
        Envelope sealed = Envelope.seal(
                KEY, out -> out.word(sequence).string(manifest).count(length).count(checksum));
        try (RandomAccessFile file = new RandomAccessFile(database.resolve(FILE).toFile(), "rw")) {
            file.write(Arrays.copyOf(sealed.bytes(), FILE_BYTES));
        } catch (IOException e) {
            throw Disk.failure("write to " + database, e);
        }
    }

    /** Says what a database has lost since this mark, if it has been recovered up to a write. */
    Optional<String> loss(Path database, long recovered) {
        if (!manifest.isEmpty() && Files.exists(database.resolve(manifest))) {
            byte[] bytes = contentOf(database.resolve(manifest));
            if (bytes.length < length || SealedFile.checksum(bytes, length) != checksum) {
                return Optional.of(manifest + " is truncated or altered");
            }
        }
        return recovered < sequence
                ? Optional.of("its log is truncated or missing: " + (sequence - recovered) + " synced writes are gone")
                : Optional.empty();
    }

    private static byte[] contentOf(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            return new byte[0];
        } catch (IOException e) {
            throw Disk.failure("read " + file, e);
        }
    }
}
