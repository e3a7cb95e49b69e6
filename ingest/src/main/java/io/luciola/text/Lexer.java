package io.luciola.text;

import io.luciola.api.InputException;
import io.luciola.text.Token.Kind;
import java.io.Reader;
import java.io.StringReader;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The tokens of a stream, as they are asked for. */
public final class Lexer {
    private final Source source;
    private final Scanner scanner;
    private @Nullable Token first;
    private @Nullable Token second;

    /** Reads from a stream that the caller closes, and calls it by the given name in messages. */
    public Lexer(String name, Reader reader) {
        this(new Source(name, reader, Source.BUFFER, 1, 1));
    }

    private Lexer(Source source) {
        this.source = source;
        this.scanner = new Scanner(source);
    }

    /** Reads a text that begins at some place of a file. */
    public static Lexer within(String file, String text, int line, int column) {
        return new Lexer(new Source(file, new StringReader(text), text.length(), line, column));
    }

    /** Tells whether the stream is a JSON object. It must be asked before the first token. */
    public boolean isJson() {
        return first == null && source.startsWith('{', '"');
    }

    /** Returns the dialect of what has been read. */
    public Dialect dialect() {
        return scanner.dialect();
    }

    void sign(Dialect shown) {
        scanner.sign(shown);
    }

    Source source() {
        return source;
    }

    public Token peek() {
        if (first == null) {
            first = scanner.scan();
        }
        return first;
    }

    /** Returns the token after {@link #peek}. */
    public Token peekSecond() {
        peek();
        if (second == null) {
            second = scanner.scan();
        }
        return second;
    }

    public Token next() {
        Token token = peek();
        first = second;
        second = null;
        return token;
    }

    /** Moves over the next token if it is of the given kind, and tells whether it was. */
    public boolean accept(Kind kind) {
        boolean matches = peek().kind() == kind;
        if (matches) {
            next();
        }
        return matches;
    }

    /** Returns an exception that reads {@code file:line:column: cause}. */
    public InputException error(Token place, String cause) {
        return source.error(place.line(), place.column(), cause);
    }

    /** Returns {@code file:line:column}. */
    public String place(Token token) {
        return source.place(token.line(), token.column());
    }

    /** Reads indices that are not spelt as a part of their name, with the tokens before and after them. */
    public String withIndices(Token name) {
        Kind closing = next().kind() == Kind.OPEN ? Kind.CLOSE : Kind.CLOSE_LIST;
        StringJoiner indexed = new StringJoiner(",", name.text() + "[", "]");
        do {
            boolean negative = accept(Kind.MINUS);
            if (peek().kind() != Kind.NUMBER) {
                throw error(peek(), "expected an integer index of " + name.text() + ", but found " + peek().quoted());
            }
            indexed.add((negative ? "-" : "") + next().text());
        } while (accept(Kind.COMMA));
        if (!accept(closing)) {
            throw error(
                    peek(),
                    "expected ',' or the end of the indices of " + name.text() + ", but found " + peek().quoted());
        }
        return indexed.toString();
    }
}
