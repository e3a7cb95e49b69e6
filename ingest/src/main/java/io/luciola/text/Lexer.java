package io.luciola.text;

import io.luciola.api.InputException;
import io.luciola.text.Token.Gap;
import io.luciola.text.Token.Kind;
import java.io.Reader;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into tokens as they are asked for, dropping blanks and comments. */
public final class Lexer {
    private final Source source;
    private final StringBuilder text = new StringBuilder();
    private @Nullable Token first;
    private @Nullable Token second;
    private boolean hashComments;
    private boolean begun;

    /** Reads from a stream that the caller closes, and calls it by the given name in messages. */
    public Lexer(String name, Reader reader) {
        this.source = new Source(name, reader);
    }

    /** Takes {@code #} as the start of a comment, from the next token that has not been peeked at. */
    public Lexer withHashComments() {
        hashComments = true;
        return this;
    }

    public Token peek() {
        if (first == null) {
            first = scan();
        }
        return first;
    }

    /** Returns the token after {@link #peek}. */
    public Token peekSecond() {
        peek();
        if (second == null) {
            second = scan();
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

    /** Between statements, moves over FORM's comments, which are the lines that begin with a star. */
    public void skipFormComments() {
        while (second == null && peek().column() == 1 && peek().text().startsWith("*")) {
            skipRestOfLine();
            first = null;
        }
    }

    /** Reads indices that are not spelt as the part of a name, from the token before the first to the one after the last. */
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

    private Token scan() {
        Gap gap = skipGap();
        gap = begun ? gap : Gap.PARAGRAPH;
        begun = true;
        int line = source.line();
        int column = source.column();
        text.setLength(0);
        Kind kind = isDigit(source.current()) ? number() : startsName() ? name() : symbol();
        return new Token(kind, text.toString(), line, column, gap);
    }

    private Gap skipGap() {
        Gap gap = Gap.NONE;
        boolean lineIsBlank = false;
        while (true) {
            int character = source.current();
            if (character == '\n') {
                gap = lineIsBlank || gap == Gap.PARAGRAPH ? Gap.PARAGRAPH : Gap.LINE;
                lineIsBlank = true;
                source.advance();
            } else if (isBlank(character)) {
                source.advance();
            } else if (character == '(' && source.peek(1) == '*') {
                lineIsBlank = false;
                skipComment();
            } else if (character == '#' && hashComments) {
                lineIsBlank = false;
                skipRestOfLine();
            } else {
                return gap;
            }
            gap = gap == Gap.NONE ? Gap.SPACE : gap;
        }
    }

    private void skipRestOfLine() {
        while (source.current() != '\n' && source.current() != Source.END) {
            source.advance();
        }
    }

    private void skipComment() {
        int line = source.line();
        int column = source.column();
        int depth = 0;
        do {
            int character = source.current();
            if (character == Source.END) {
                throw source.error(line, column, "this comment is never closed with '*)'");
            }
            if ((character == '(' && source.peek(1) == '*') || (character == '*' && source.peek(1) == ')')) {
                depth += character == '(' ? 1 : -1;
                source.advance();
            }
            source.advance();
        } while (depth > 0);
    }

    private Kind number() {
        int line = source.line();
        int column = source.column();
        while (isDigit(source.current())) {
            source.takeDigits(text);
            if (source.isAfterJoin()) { // FORM indents the rest of a long number
                while (source.current() == ' ' || source.current() == '\t') {
                    source.advance();
                }
            }
        }
        if (source.current() == '.' || source.current() == '`' || startsDecimalExponent()) {
            throw source.error(line, column, "a floating-point number is not exact: write a fraction, such as 3/2");
        }
        return Kind.NUMBER;
    }

    private boolean startsDecimalExponent() {
        if (source.current() != 'e' && source.current() != 'E') {
            return false;
        }
        return isDigit(source.peek(source.peek(1) == '+' || source.peek(1) == '-' ? 2 : 1));
    }

    private boolean startsName() {
        int character = source.current();
        return Character.isLetter(character)
                || character == '_'
                || character == '$'
                || (character == '\\' && source.peek(1) == '[');
    }

    private Kind name() {
        int line = source.line();
        int column = source.column();
        while (startsName() || isDigit(source.current())) {
            if (take() == '\\') {
                namedCharacter();
            }
        }
        if (source.current() == '[') {
            int head = text.length();
            if (!indices()) {
                String cause = text.substring(0, head) + "[...] is not a rational function over Q";
                throw source.error(line, column, cause + ": square brackets may hold only integer indices");
            }
        }
        return Kind.NAME;
    }

    /** Reads the rest of a letter such as Mathematica's {@code \[Epsilon]}. */
    private void namedCharacter() {
        do {
            take();
        } while (Character.isLetterOrDigit(source.current()));
        if (source.current() != ']') {
            throw source.error("expected ']' to end " + text);
        }
        take();
    }

    /** Reads {@code [1, -2]} in its one spelling, and tells whether the brackets held just such integers. */
    private boolean indices() {
        do {
            take();
            skipGap();
            if (source.current() == '-' || source.current() == '\u2212') {
                source.advance();
                text.append('-');
            }
            if (!isDigit(source.current())) {
                return false;
            }
            while (source.current() == '0' && isDigit(source.peek(1))) {
                source.advance();
            }
            number();
            skipGap();
        } while (source.current() == ',');
        return source.current() == ']' && take() == ']';
    }

    private Kind symbol() {
        int character = source.current();
        if (character == Source.END) {
            return Kind.END;
        }
        Kind kind = kindOf(character);
        take();
        if ((character == '*' && source.current() == '*') || (character == ':' && source.current() == '=')) {
            return take() == '*' ? Kind.POWER : Kind.ASSIGN;
        }
        if ((character == '-' || character == ':') && source.current() == '>') {
            take();
            return Kind.ARROW;
        }
        return kind;
    }

    private Kind kindOf(int character) {
        return switch (character) {
            case '+' -> Kind.PLUS;
            case '-', '\u2212', '\u2013' -> Kind.MINUS;
            case '*', '\u00D7', '\u00B7', '\u22C5' -> Kind.TIMES;
            case '/' -> Kind.DIVIDE;
            case '^' -> Kind.POWER;
            case '(' -> Kind.OPEN;
            case ')' -> Kind.CLOSE;
            case '\u2192' -> Kind.ARROW;
            case '{', '[' -> Kind.OPEN_LIST;
            case '}', ']' -> Kind.CLOSE_LIST;
            case ',' -> Kind.COMMA;
            case '=' -> Kind.ASSIGN;
            case ';', ':' -> Kind.TERMINATOR;
            case '\uFFFD' -> throw source.error("these bytes are not text in UTF-8 or UTF-16: save the file as UTF-8");
            default -> throw source.error("unexpected character " + describe(character));
        };
    }

    private static String describe(int character) {
        return character > ' ' && character <= '~' ? "'" + (char) character + "'" : String.format("U+%04X", character);
    }

    private char take() {
        char character = (char) source.current();
        text.append(character);
        source.advance();
        return character;
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    /** Counts as blanks the byte-order marks inside joined files, and the zero-width spaces of pasted text. */
    private static boolean isBlank(int character) {
        if (character > ' ' && character <= '~') {
            return false;
        }
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || character == '\uFEFF'
                || character == '\u200B';
    }
}
