package io.luciola.text;

import io.luciola.api.InputException;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;

/** A stream of characters that knows its place. Every line end reads as {@code \n}, and a backslash joins lines. */
final class Source {
    static final int END = -1;

    static final int BUFFER = 1 << 13;
    private static final int LOOKAHEAD = 256;

    private final String name;
    private final Reader reader;
    private final char[] buffer;
    private int position;
    private int limit;
    private int line;
    private int column;
    private boolean afterJoin;
    private boolean ended;

    Source(String name, Reader reader, int expectedLength, int line, int column) {
        this.name = name;
        this.reader = reader;
        this.buffer = new char[Math.max(LOOKAHEAD, Math.min(BUFFER, expectedLength))];
        this.line = line;
        this.column = column;
        if (peek(0) == '\uFEFF') {
            position++;
        }
        joinLines();
    }

    String name() {
        return name;
    }

    /** Tells whether two characters come first, among blanks. */
    boolean startsWith(char first, char second) {
        int found = 0;
        for (int ahead = 0; ahead < LOOKAHEAD && found < 2; ahead++) {
            if (peek(ahead) == (found == 0 ? first : second)) {
                found++;
            } else if (!Character.isWhitespace(peek(ahead))) {
                break;
            }
        }
        return found == 2;
    }

    /** Looks at up to so many characters of the current line. */
    String restOfLine(int most) {
        int length = 0;
        while (length < most && peek(length) != END && peek(length) != '\n' && peek(length) != '\r') {
            length++;
        }
        return new String(buffer, position, length);
    }

    /** Hands over the text that has not been read. */
    Reader rest() throws IOException {
        PushbackReader rest = new PushbackReader(reader, buffer.length);
        rest.unread(buffer, position, limit - position);
        position = limit;
        ended = true;
        return rest;
    }

    int line() {
        return line;
    }

    int column() {
        return column;
    }

    /** Tells whether a backslash and a line end were dropped just before the current character. */
    boolean isAfterJoin() {
        return afterJoin;
    }

    int current() {
        int character = peek(0);
        return character == '\r' ? '\n' : character;
    }

    /** Looks a few characters past the current one, at the text as it is written. */
    int peek(int ahead) {
        return position + ahead < limit || fill(ahead) ? buffer[position + ahead] : END;
    }

    void advance() {
        step();
        joinLines();
    }

    /** Moves over the current digit and any that follow in the buffer. Most of a large input passes through here. */
    void takeDigits(StringBuilder digits) {
        int end = position;
        while (end < limit && buffer[end] >= '0' && buffer[end] <= '9') {
            end++;
        }
        digits.append(buffer, position, end - position);
        column += end - position;
        position = end;
        joinLines();
    }

    InputException error(int atLine, int atColumn, String cause) {
        return new InputException(place(atLine, atColumn) + ": " + cause);
    }

    String place(int atLine, int atColumn) {
        return name + ":" + atLine + ":" + atColumn;
    }

    InputException error(String cause) {
        return error(line, column, cause);
    }

    private void step() {
        char character = buffer[position++];
        if (character == '\r' && peek(0) == '\n') {
            position++;
        }
        if (character == '\r' || character == '\n') {
            line++;
            column = 1;
        } else {
            column++;
        }
    }

    private void joinLines() {
        afterJoin = false;
        // Fermat ends a wrapped line with a backquote.
        while ((peek(0) == '\\' || peek(0) == '`') && (peek(1) == '\n' || peek(1) == '\r')) {
            step();
            step();
            afterJoin = true;
        }
    }

    private boolean fill(int ahead) {
        if (ended) {
            return false;
        }
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        try {
            while (limit <= ahead) {
                int count = reader.read(buffer, limit, buffer.length - limit);
                if (count < 0) {
                    ended = true;
                    return false;
                }
                limit += count;
            }
            return true;
        } catch (IOException failure) {
            throw error(TextFiles.describe(failure));
        }
    }
}
