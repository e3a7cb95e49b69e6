package io.luciola.text;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The content of a gzip file, unless that has no end in sight. */
final class Unpacked extends GZIPInputStream {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int PREVIEW_BYTES = (int) (TextLimits.UNPACKED_BYTES / TextLimits.COMPRESSION_RATIO);

    private long packed;
    private long unpacked;

    private Unpacked(InputStream source) throws IOException {
        super(source, BUFFER_BYTES);
    }

    /** Unpacks the start for nothing first: parsing that much would fill a small heap before the limit is met. */
    static InputStream of(InputStream source) throws IOException {
        byte[] start = source.readNBytes(PREVIEW_BYTES);
        try (Unpacked preview = new Unpacked(new ByteArrayInputStream(start))) {
            preview.transferTo(OutputStream.nullOutputStream());
        } catch (EOFException | ZipException elsewhere) {
            // The preview stops short, and damage is reported with its place when the reading comes to it.
        }
        PushbackInputStream whole = new PushbackInputStream(source, Math.max(1, start.length)) {
            /** Before Java 23, the next of several joined gzip files is read only if this promises it. */
            @Override
            public int available() {
                return 1;
            }
        };
        whole.unread(start);
        return new Unpacked(whole);
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        packed += len;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        int count = super.read(bytes, from, length);
        unpacked += Math.max(0, count);
        if (unpacked > TextLimits.UNPACKED_BYTES && unpacked > packed * TextLimits.COMPRESSION_RATIO) {
            throw new IOException(
                    "its compression " + TextLimits.exceeded("ratio", TextLimits.COMPRESSION_RATIO, "to 1")
                            + "; if it is sound, unpack it first");
        }
        return count;
    }
}
