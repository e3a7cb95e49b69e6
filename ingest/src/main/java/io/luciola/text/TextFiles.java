package io.luciola.text;

import io.luciola.api.InputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens text however it was saved: gzipped or not, in UTF-8, UTF-16 or UTF-32. */
public final class TextFiles {
    private static final int BUFFER_BYTES = 1 << 16;

    private TextFiles() {}

    /** Opens a file or a pipe. Bytes that are no text come out as U+FFFD, and a byte-order mark as U+FEFF. */
    public static Reader open(Path file) throws IOException {
        return decode(bytesOf(orStandardInput(file)));
    }

    /** Returns the path that a user means, for whom {@code -} is standard input. */
    public static Path orStandardInput(Path file) {
        return file.toString().equals("-") ? Path.of("/dev/stdin") : file;
    }

    static InputStream bytesOf(Path file) throws IOException {
        if (file.toFile().length() > TextLimits.FILE_BYTES) {
            throw new IOException("it " + TextLimits.exceeded("size", TextLimits.FILE_BYTES, "bytes"));
        }
        return new FileInputStream(file.toFile());
    }

    /** Likewise for a stream. */
    public static Reader decode(InputStream source) throws IOException {
        InputStream bytes = new BufferedInputStream(source, BUFFER_BYTES);
        try {
            if (firstFour(bytes) >>> 16 == 0x1F8B) {
                bytes = new BufferedInputStream(Unpacked.of(bytes), BUFFER_BYTES);
            }
            return new InputStreamReader(bytes, charset(firstFour(bytes)));
        } catch (IOException failure) {
            bytes.close();
            throw failure;
        }
    }

    /** Reads a small text whole, without its byte-order mark. */
    public static String readAll(String name, Reader reader, int mostCharacters) {
        StringBuilder text = new StringBuilder();
        char[] piece = new char[Source.BUFFER];
        try {
            for (int count = reader.read(piece); count >= 0; count = reader.read(piece)) {
                if (text.append(piece, 0, count).length() > mostCharacters) {
                    throw new InputException(
                            name + ": the file " + TextLimits.exceeded("size", mostCharacters, "characters"));
                }
            }
        } catch (IOException failure) {
            throw new InputException(name + ": " + describe(failure), failure);
        }
        return text.toString().replace("\uFEFF", "");
    }

    /** Says in a user's words why a file could not be opened. */
    public static InputException unreadable(Path file, IOException failure) {
        String cause;
        if (Files.notExists(file)) {
            cause = "no such file";
        } else if (Files.isDirectory(file)) {
            cause = "this is a directory, not a file";
        } else {
            cause = Files.isReadable(file) ? describe(failure) : "no permission to read the file";
        }
        return new InputException(file + ": " + cause, failure);
    }

    static String describe(IOException failure) {
        return failure instanceof EOFException
                ? "the compressed file is cut short"
                : "cannot read the file: " + failure.getMessage();
    }

    /** Peeks at four bytes, the first being the highest, with blanks for those that are missing. */
    private static int firstFour(InputStream bytes) throws IOException {
        bytes.mark(Integer.BYTES);
        int head = 0;
        for (int i = 0; i < Integer.BYTES; i++) {
            int next = bytes.read();
            head = head << 8 | (next < 0 ? ' ' : next);
        }
        bytes.reset();
        return head;
    }

    /** Goes by the byte-order mark, or else by the zero bytes that wide encodings give to a first ASCII letter. */
    private static Charset charset(int head) {
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((head & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || head >>> 24 == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || (head & 0xFF0000) == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
