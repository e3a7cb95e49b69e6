package io.luciola.text;

import io.luciola.text.Token.Gap;
import io.luciola.text.Token.Kind;
import org.jspecify.annotations.Nullable;

/** Cuts characters into tokens, and notes the signs of their dialect. */
final class Scanner {
    private final Source source;
    private final Gaps gaps;
    private final StringBuilder text = new StringBuilder();
    private Dialect dialect = Dialect.PLAIN;
    private @Nullable Kind previous;

    Scanner(Source source) {
        this.source = source;
        this.gaps = new Gaps(source, this::sign);
    }

    Dialect dialect() {
        return dialect;
    }

    void sign(Dialect shown) {
        dialect = shown.compareTo(dialect) > 0 ? shown : dialect;
    }

    Token scan() {
        boolean betweenStatements = previous == null || previous == Kind.TERMINATOR;
        Gap gap = gaps.skip(betweenStatements);
        gap = previous == null ? Gap.PARAGRAPH : gap;
        char bracket = betweenStatements && gaps.skipKeyword() ? '(' : '[';
        int line = source.line();
        int column = source.column();
        text.setLength(0);
        Kind kind = isDigit(source.current()) ? number() : startsName() ? name(bracket) : symbol();
        previous = kind;
        return new Token(kind, text.toString(), line, column, gap);
    }

    private Kind number() {
        int line = source.line();
        int column = source.column();
        while (isDigit(source.current())) {
            source.takeDigits(text);
            if (text.length() > TextLimits.DIGITS) {
                throw source.error(
                        line, column, "this number " + TextLimits.exceeded("size", TextLimits.DIGITS, "digits"));
            }
            skipIndent();
        }
        if (source.current() == '.' || source.current() == '`' || startsDecimalExponent()) {
            throw source.error(line, column, "a floating-point number is not exact: write a fraction, such as 3/2");
        }
        return Kind.NUMBER;
    }

    /** FORM indents the rest of a number or a name that it has wrapped. */
    private void skipIndent() {
        if (source.isAfterJoin()) {
            while (source.current() == ' ' || source.current() == '\t') {
                source.advance();
            }
        }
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

    private Kind name(char bracket) {
        int line = source.line();
        int column = source.column();
        while (startsName() || isDigit(source.current())) {
            if (take() == '\\') {
                namedCharacter();
            }
            skipIndent();
        }
        if (source.current() == bracket) {
            int head = text.length();
            if (!indices(bracket == '[' ? ']' : ')', Token.SUBSCRIPT.contentEquals(text))) {
                String cause = text.substring(0, head) + "[...] is not a rational function over Q";
                throw source.error(line, column, cause + ": square brackets may hold only integer indices");
            }
        }
        return Kind.NAME;
    }

    /** Reads the rest of a letter such as Mathematica's {@code \[Epsilon]}. */
    private void namedCharacter() {
        sign(Dialect.MATHEMATICA);
        do {
            take();
        } while (Character.isLetterOrDigit(source.current()));
        if (source.current() != ']') {
            throw source.error("expected ']' to end " + text);
        }
        take();
    }

    /** Reads {@code [1, -2]} in its one spelling, and tells whether the brackets held just such integers. */
    private boolean indices(char closing, boolean symbolic) {
        char separator = '[';
        do {
            takeAs(separator);
            separator = ',';
            gaps.skip(false);
            if (source.current() == '-' || source.current() == '\u2212') {
                takeAs('-');
                gaps.skip(false);
            }
            boolean isName = symbolic && startsName();
            while (isName && (startsName() || isDigit(source.current()))) {
                if (take() == '\\') {
                    namedCharacter();
                }
            }
            if (!isName && !isDigit(source.current())) {
                return false;
            }
            while (source.current() == '0' && isDigit(source.peek(1))) {
                source.advance();
            }
            number();
            gaps.skip(false);
        } while (source.current() == ',');
        if (source.current() != closing) {
            return false;
        }
        takeAs(']');
        return true;
    }

    private Kind symbol() {
        int character = source.current();
        if (character == Source.END) {
            return Kind.END;
        }
        Kind kind = kindOf(character);
        take();
        if (character == '-' && source.current() == '-' && source.peek(1) == '-') {
            throw source.error("a row of dashes looks like a drawn fraction: print the expression on one line");
        }
        if ((character == '-' || character == ':') && source.current() == '>') {
            take();
            return Kind.ARROW;
        }
        if (character == '*' && source.current() == '*') {
            take();
            sign(Dialect.PYTHON);
            return Kind.POWER;
        }
        switch (character) {
            case '[' -> sign(Dialect.PYTHON);
            case ':' -> sign(Dialect.MAPLE);
            case '{' -> sign(Dialect.MATHEMATICA);
            default -> {}
        }
        if (character == ':' && source.current() == '=') {
            take();
            return Kind.ASSIGN;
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
        return takeAs((char) source.current());
    }

    private char takeAs(char character) {
        if (text.length() >= TextLimits.NAME_CHARACTERS) {
            throw source.error("this name " + TextLimits.exceeded("size", TextLimits.NAME_CHARACTERS, "characters"));
        }
        text.append(character);
        source.advance();
        return character;
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }
}
