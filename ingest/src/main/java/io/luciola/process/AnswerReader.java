package io.luciola.process;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.luciola.field.PrimeField;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Arrays;

/** Parses a command's answers straight from its bytes, as a line may hold 100,000 numbers. */
final class AnswerReader {
    enum Answer {
        VALUES,
        UNDEFINED,
        RUBBISH,
        /** The stream is over. A last line without its newline does not count, as it may have been cut short. */
        END
    }

    private static final int UNSIGNED_LONG_DIGITS = 19;
    private static final int QUOTE_BYTES = 80;

    private final InputStream stream;
    private byte[] buffer = new byte[1 << 16];
    private int filled;
    private int lineStart;
    private int lineEnd;
    private int unread;
    private int wordStart;
    private long[] values = new long[16];
    private int count;

    AnswerReader(InputStream stream) {
        this.stream = stream;
    }

    /** Waits for the next line. Integers of any size and sign are reduced. */
    Answer next(PrimeField field) {
        lineStart = unread;
        lineEnd = unread;
        while (true) {
            while (lineEnd < filled && buffer[lineEnd] != '\n') {
                lineEnd++;
            }
            if (lineEnd < filled) {
                unread = lineEnd + 1;
                return parse(field);
            }
            // Rubbish need not ever come to a newline, so it is looked for before the buffer grows.
            if (lineEnd - lineStart == buffer.length && !isNumeric()) {
                return Answer.RUBBISH;
            }
            if (!fill()) {
                wordStart = lineStart;
                return Answer.END;
            }
        }
    }

    /** Returns an array that starts with the {@link #count} residues of the last answer, until the next. */
    long[] values() {
        return values;
    }

    int count() {
        return count;
    }

    /** Tells whether anything has arrived after the last answer. */
    boolean hasMore() {
        try {
            return unread < filled || stream.available() > 0;
        } catch (IOException closed) {
            return false;
        }
    }

    /** Shows the last line, or of a long one the part where parsing stopped. */
    String quote() {
        int from = lineEnd - lineStart <= QUOTE_BYTES ? lineStart : wordStart;
        int until = Math.min(lineEnd, from + QUOTE_BYTES);
        String text = new String(buffer, from, until - from, UTF_8).strip().replaceAll("[\\p{Cc}&&[^\t]]", "?");
        return text.isEmpty()
                ? "an empty line"
                : "\"" + (from > lineStart ? "... " : "") + text + (until < lineEnd ? " ..." : "") + "\"";
    }

    private boolean fill() {
        if (lineStart > 0) {
            System.arraycopy(buffer, lineStart, buffer, 0, filled - lineStart);
            filled -= lineStart;
            lineEnd -= lineStart;
            lineStart = 0;
            unread = 0;
        } else if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        try {
            int read = stream.read(buffer, filled, buffer.length - filled);
            filled += Math.max(0, read);
            return read > 0;
        } catch (IOException closed) {
            return false;
        }
    }

    private boolean isNumeric() {
        for (wordStart = lineStart; wordStart < lineEnd; wordStart++) {
            byte next = buffer[wordStart];
            if (!isDigit(next) && !isBlank(next) && !isSign(next)) {
                return false;
            }
        }
        return true;
    }

    private Answer parse(PrimeField field) {
        count = 0;
        wordStart = lineStart;
        int at = skipBlanks(lineStart);
        while (at < lineEnd) {
            wordStart = at;
            int digits = isSign(buffer[at]) ? at + 1 : at;
            long magnitude = 0;
            // The newline ends this loop.
            for (at = digits; isDigit(buffer[at]); at++) {
                magnitude = 10 * magnitude + (buffer[at] - '0');
            }
            if (at == digits || (at < lineEnd && !isBlank(buffer[at]))) {
                return text(lineStart, lineEnd).strip().equals("undefined") ? Answer.UNDEFINED : Answer.RUBBISH;
            }
            if (at - digits > UNSIGNED_LONG_DIGITS || magnitude < 0) {
                magnitude = field.reduce(new BigInteger(text(digits, at)));
            } else if (magnitude >= field.prime()) {
                magnitude %= field.prime();
            }
            if (count == values.length) {
                values = Arrays.copyOf(values, 2 * count);
            }
            values[count++] = buffer[wordStart] == '-' ? field.neg(magnitude) : magnitude;
            at = skipBlanks(at);
        }
        return count == 0 ? Answer.RUBBISH : Answer.VALUES;
    }

    private int skipBlanks(int from) {
        int at = from;
        while (isBlank(buffer[at])) {
            at++;
        }
        return at;
    }

    private String text(int from, int until) {
        return new String(buffer, from, until - from, US_ASCII);
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isSign(byte character) {
        return character == '-' || character == '+';
    }

    private static boolean isBlank(byte character) {
        return character == ' ' || character == '\t' || character == '\r';
    }
}
