package io.luciola.text;

/**
 * A word of the input, and its place.
 *
 * @param text the digits of a number, a name with its indices and without blanks, or a symbol
 * @param gap what parts it from the token before
 */
public record Token(Kind kind, String text, int line, int column, Gap gap) {
    /** The sorts of token. */
    public enum Kind {
        NUMBER,
        NAME,
        PLUS,
        MINUS,
        TIMES,
        DIVIDE,
        POWER,
        OPEN,
        CLOSE,
        OPEN_LIST,
        CLOSE_LIST,
        COMMA,
        ASSIGN,
        ARROW,
        TERMINATOR,
        END
    }

    /** What lies between two tokens. */
    public enum Gap {
        NONE,
        SPACE,
        LINE,
        /** A line with nothing on it. */
        PARAGRAPH
    }

    /** Mathematica's, whose brackets may hold names too, and which is never an integral. */
    static final String SUBSCRIPT = "Subscript";

    private static final int MAX_QUOTED = 40;

    /** Returns the token as a message shows it. */
    public String quoted() {
        if (kind == Kind.END) {
            return "the end of the input";
        }
        return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
    }

    /** Tells whether nothing stands before it on its line. The end of the input counts as such. */
    public boolean startsLine() {
        return gap == Gap.LINE || gap == Gap.PARAGRAPH || kind == Kind.END;
    }

    public boolean hasIndices() {
        return text.endsWith("]") && head().length() < text.length() && !text.contains(SUBSCRIPT + "[");
    }

    /** Returns a name without its indices. */
    String head() {
        int bracket = text.lastIndexOf('[');
        return bracket > 0 && text.charAt(bracket - 1) != '\\' ? text.substring(0, bracket) : text;
    }

    boolean startsOperand() {
        return kind == Kind.NUMBER || kind == Kind.NAME || kind == Kind.OPEN;
    }

    String place() {
        return "line " + line + ", column " + column;
    }
}
