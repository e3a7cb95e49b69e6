package io.luciola.text;

import io.luciola.api.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * An input that is known by the SHA-256 of its bytes. A regular file is hashed first and parsed only if somebody still
 * needs it; a pipe can be read once, and is hashed while it is parsed. For one thread.
 */
public final class HashedFile<T> {
    private final Path file;
    private final Function<Reader, T> parser;
    private final boolean repeatable;
    private @Nullable String hash;
    private @Nullable T content;
    private long hashedChecksum;

    public HashedFile(Path file, Function<Reader, T> parser) {
        this.file = file;
        this.parser = parser;
        // Opening a descriptor again does not rewind it on every system.
        this.repeatable = Files.isRegularFile(file) && !file.startsWith("/dev/stdin") && !file.startsWith("/dev/fd");
    }

    /** Returns the hash as {@code sha256sum} prints it. A pipe must be asked for this before its content. */
    public String hash() {
        if (hash == null) {
            if (content != null && !repeatable) {
                throw new IllegalStateException("the pipe has been read");
            }
            MessageDigest digest = sha256();
            try (CheckedInputStream bytes = open()) {
                InputStream digested = new DigestInputStream(bytes, digest);
                if (!repeatable) {
                    content = parser.apply(TextFiles.decode(digested));
                }
                hashedChecksum = drain(digested, bytes);
            } catch (IOException failure) {
                throw TextFiles.unreadable(file, failure);
            }
            hash = HexFormat.of().formatHex(digest.digest());
        }
        return hash;
    }

    /** Returns what the parser makes of the bytes, which are the ones that were hashed. */
    public T content() {
        if (content == null) {
            try (CheckedInputStream bytes = open()) {
                T parsed = parser.apply(TextFiles.decode(bytes));
                if (hash != null && drain(bytes, bytes) != hashedChecksum) {
                    throw new InputException(file + ": the file changed while it was being read");
                }
                content = parsed;
            } catch (IOException failure) {
                throw TextFiles.unreadable(file, failure);
            }
        }
        return content;
    }

    /** Returns the SHA-256 of some bytes, in hexadecimal. */
    public static String hashOf(byte[] bytes) {
        return HexFormat.of().formatHex(sha256().digest(bytes));
    }

    private CheckedInputStream open() throws IOException {
        return new CheckedInputStream(TextFiles.bytesOf(file), new CRC32());
    }

    private static long drain(InputStream rest, CheckedInputStream source) throws IOException {
        rest.transferTo(OutputStream.nullOutputStream());
        return source.getChecksum().getValue();
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
