package io.luciola.text;

import io.luciola.text.Token.Gap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Moves over what stands between tokens: blanks, comments, and what FORM prints around its expressions. */
final class Gaps {
    private static final int LONGEST_LOOK = 120;

    private final Source source;
    private final Consumer<Dialect> signs;
    private int length;

    Gaps(Source source, Consumer<Dialect> signs) {
        this.source = source;
        this.signs = signs;
    }

    Gap skip(boolean betweenStatements) {
        Gap gap = Gap.NONE;
        boolean lineIsBlank = false;
        for (length = 0; ; gap = gap == Gap.NONE ? Gap.SPACE : gap) {
            int character = source.current();
            if (character == '\n') {
                gap = lineIsBlank || gap == Gap.PARAGRAPH ? Gap.PARAGRAPH : Gap.LINE;
                lineIsBlank = true;
                advance();
            } else if (isBlank(character)) {
                advance();
            } else if (skipComment(character, betweenStatements)) {
                lineIsBlank = false;
            } else {
                return gap;
            }
        }
    }

    /** Moves over a word such as FORM's {@code Local} if a definition follows it, and tells whether it has. */
    boolean skipKeyword() {
        String line = Character.isLetter(source.current()) ? source.restOfLine(LONGEST_LOOK) : "";
        int blank = line.indexOf(' ');
        if (blank < 0
                || line.indexOf('=') < blank + 2
                || !Form.DEFINITION.matcher(line).lookingAt()) {
            return false;
        }
        signs.accept(Dialect.FORM);
        for (int i = 0; i < blank || source.current() == ' '; i++) {
            advance();
        }
        return true;
    }

    private boolean skipComment(int character, boolean betweenStatements) {
        if (character == '(' && source.peek(1) == '*') {
            signs.accept(Dialect.MATHEMATICA);
            skipNestedComment();
            return true;
        }
        boolean isComment = character == '#' || (betweenStatements && isFormsLine());
        while (isComment && source.current() != '\n' && source.current() != Source.END) {
            advance();
        }
        return isComment;
    }

    private boolean isFormsLine() {
        String line = source.restOfLine(LONGEST_LOOK);
        boolean mayBeLog =
                line.contains(" sec") || line.contains("Terms ") || line.contains("Bytes ") || line.contains("FORM ");
        boolean found = (line.startsWith("*") && source.column() == 1)
                || (mayBeLog && Form.LOG.matcher(line).lookingAt());
        if (found) {
            signs.accept(Dialect.FORM);
        }
        return found;
    }

    private void skipNestedComment() {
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
                advance();
            }
            advance();
        } while (depth > 0);
    }

    private void advance() {
        if (++length > TextLimits.GAP_CHARACTERS) {
            throw source.error("this run of blanks and comments "
                    + TextLimits.exceeded("size", TextLimits.GAP_CHARACTERS, "characters"));
        }
        source.advance();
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

    /** Apart, so that other inputs do not wait for the patterns to be compiled. */
    private static final class Form {
        static final Pattern DEFINITION =
                Pattern.compile("(?i)(l|local|g|global|id|identify|fill) +[a-z]\\w*(\\([-\\d, ]+\\))? *=");
        static final Pattern LOG = Pattern.compile("T?FORM \\d\\.|W?Time = +\\d+\\.\\d+ sec|\\d+\\.\\d+ sec .*out of"
                + "|(\\S+ +)?(\\d+ +)?(Terms (in \\w+|left|active)|Bytes used) +=");
    }
}
