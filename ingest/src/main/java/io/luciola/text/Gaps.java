package io.luciola.text;

import io.luciola.api.InputException;
import io.luciola.text.Token.Gap;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Moves over what stands between tokens: blanks, comments, and what FORM prints around its expressions. */
final class Gaps {
    private static final int LONGEST_LOOK = 120;
    private static final Set<String> DECLARATIONS =
            Set.of("symbol", "symbols", "cfunction", "cfunctions", "autodeclare", "polyratfun");

    private final Source source;
    private final Consumer<Dialect> signs;
    private int length;
    private boolean isForm; // beyond doubt, so that a line that begins with a star is a comment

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
        if (blank > 0 && DECLARATIONS.contains(line.substring(0, blank).toLowerCase(Locale.ROOT))) {
            throw program();
        }
        if (blank < 0
                || line.indexOf('=') < blank + 2
                || !Patterns.DEFINITION.matcher(line).lookingAt()) {
            return false;
        }
        signForm();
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
        if (character == '#'
                && isForm
                && Patterns.PREPROCESSOR
                        .matcher(source.restOfLine(LONGEST_LOOK))
                        .lookingAt()) {
            throw program();
        }
        boolean isStar =
                character == '*' && source.column() == 1 && !source.isAfterJoin() && (isForm || betweenStatements);
        boolean isFormsLine = isStar || (betweenStatements && isLog());
        if (isFormsLine) {
            signForm();
        }
        boolean isComment = character == '#' || isFormsLine;
        while (isComment && source.current() != '\n' && source.current() != Source.END) {
            advance();
        }
        return isComment;
    }

    private boolean isLog() {
        String line = source.restOfLine(LONGEST_LOOK);
        if (line.startsWith(".end") || (isForm && line.regionMatches(true, 0, "print;", 0, "print;".length()))) {
            throw program();
        }
        boolean mayBeLog =
                line.contains(" sec") || line.contains("Terms ") || line.contains("Bytes ") || line.contains("FORM ");
        return line.startsWith(".sort")
                || (mayBeLog && Patterns.LOG.matcher(line).lookingAt());
    }

    private void signForm() {
        isForm = true;
        signs.accept(Dialect.FORM);
    }

    private InputException program() {
        return source.error("this belongs to a program for FORM; give what it prints, with #- as its first line");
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
    private static final class Patterns {
        static final Pattern PREPROCESSOR = Pattern.compile("#(if|else|endif|do|enddo|define|include|call|switch)");
        static final Pattern DEFINITION =
                Pattern.compile("(?i)(l|local|g|global|id|identify|fill) +[a-z]\\w*(\\([-\\d, ]+\\))? *=");
        static final Pattern LOG = Pattern.compile("T?FORM \\d\\.|W?Time = +\\d+\\.\\d+ sec|\\d+\\.\\d+ sec .*out of"
                + "|(\\S+ +)?(\\d+ +)?(Terms (in \\w+|left|active)|Bytes used) +=");
    }
}
