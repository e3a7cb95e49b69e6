package io.luciola.storage;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Finds the intact records in the files of a database by their marks and checksums. It needs no index and no MANIFEST,
 * so a damaged byte costs the one record that it lies in. RocksDB's own recovery would drop up to a block of the log
 * with all writes that reach into it, or a whole table. Superseded records turn up too.
 */
final class Salvage {
    private static final int LOG_BLOCK = 32 << 10;
    private static final int LOG_HEADER = 7;
    private static final int WINDOW = 64 << 10;

    private final RandomAccessFile file;
    private final boolean log;
    private final long length;

    private Salvage(RandomAccessFile file, boolean log) throws IOException {
        this.file = file;
        this.log = log;
        long raw = file.length();
        this.length =
                log ? raw / LOG_BLOCK * (LOG_BLOCK - LOG_HEADER) + Math.max(0, raw % LOG_BLOCK - LOG_HEADER) : raw;
    }

    /** Returns the tables and then the logs that are not empty, each from the oldest on. */
    static List<Path> dataFiles(Path database) {
        List<Path> files = new ArrayList<>();
        for (String suffix : List.of(".sst", ".log")) {
            for (Path file : Disk.list(database)) {
                if (file.toString().endsWith(suffix) && file.toFile().length() > 0) {
                    files.add(file);
                }
            }
        }
        return files;
    }

    static void forEach(Path database, Consumer<Envelope> visitor) {
        for (Path path : dataFiles(database)) {
            try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
                new Salvage(file, path.toString().endsWith(".log")).scan(visitor);
            } catch (IOException e) {
                throw Disk.failure("read " + path, e);
            }
        }
    }

    private void scan(Consumer<Envelope> visitor) throws IOException {
        long position = 0;
        while (length - position > Envelope.HEADER) {
            ByteBuffer window = ByteBuffer.wrap(read(position, (int) Math.min(WINDOW, length - position)));
            int offset = 0;
            while (offset <= window.limit() - Envelope.HEADER) {
                offset += window.getInt(offset) == Envelope.MARK
                        ? visit(position + offset, window.getInt(offset + Integer.BYTES), visitor)
                        : 1;
            }
            position += offset;
        }
    }

    /** Returns the number of bytes to skip. */
    private int visit(long position, int size, Consumer<Envelope> visitor) throws IOException {
        boolean plausible = size > 0 && size <= Math.min(length - position, Integer.MAX_VALUE - WINDOW);
        Optional<Envelope> record = plausible ? Envelope.open(read(position, size)) : Optional.empty();
        record.ifPresent(visitor);
        return record.isPresent() ? size : 1;
    }

    /** Reads a log as if its blocks did not each start with a header, which is all that ever splits a record. */
    private byte[] read(long position, int count) throws IOException {
        byte[] bytes = new byte[count];
        int payload = LOG_BLOCK - LOG_HEADER;
        int filled = 0;
        while (filled < count) {
            long at = position + filled;
            int piece = Math.min(count - filled, log ? payload - (int) (at % payload) : WINDOW);
            file.seek(log ? at + (at / payload + 1) * LOG_HEADER : at);
            file.readFully(bytes, filled, piece);
            filled += piece;
        }
        return bytes;
    }
}
