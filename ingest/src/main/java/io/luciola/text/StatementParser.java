package io.luciola.text;

import io.luciola.text.Token.Kind;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the statements of a {@link FunctionFile}: their names, their lists, and what ends them. */
final class StatementParser {
    private final Lexer lexer;
    private final Outline outline;
    private final ExpressionParser expressions;
    private @Nullable Token firstLineBreak;
    private boolean hasTerminators;

    StatementParser(Lexer lexer, Scope scope, int maxDegree) {
        this.lexer = lexer;
        this.outline = new Outline(scope);
        this.expressions = new ExpressionParser(lexer, scope, maxDegree);
    }

    StatementList parse() {
        while (lexer.peek().kind() != Kind.END) {
            if (!lexer.accept(Kind.TERMINATOR)) {
                statement();
                endStatement();
            }
        }
        return outline.finish(lexer.dialect());
    }

    private void statement() {
        Token name = atAssignment() ? lexer.next() : null;
        outline.begin(name == null ? null : name.text());
        if (name == null) {
            shape();
        } else {
            lexer.next();
            shape();
            outline.define(name, lexer);
        }
    }

    private boolean atAssignment() {
        return lexer.peek().kind() == Kind.NAME && lexer.peekSecond().kind() == Kind.ASSIGN;
    }

    private void endStatement() {
        Token next = lexer.peek();
        if (next.kind() == Kind.TERMINATOR) {
            lexer.next();
            Token after = lexer.peek();
            if (next.text().equals(":") && !after.startsLine() && !atAssignment()) {
                throw lexer.error(next, "':' may end only a line: write '/' to divide, or ';' to end an expression");
            }
            hasTerminators = true;
        } else if (next.startsLine() && (next.startsOperand() || next.kind() == Kind.OPEN_LIST)) {
            if (firstLineBreak == null && next.startsOperand() && !atAssignment()) {
                firstLineBreak = next;
            }
        } else if (next.kind() != Kind.END) {
            throw lexer.error(next, "expected an operator or ';', but found " + next.quoted());
        }
        // Where semicolons end expressions, a bare line end may as well be a wrapped product.
        if (hasTerminators && firstLineBreak != null) {
            throw lexer.error(
                    firstLineBreak, "unclear whether this line starts a new expression: put ';' or '*' before it");
        }
    }

    private void shape() {
        if (lexer.peek().kind() == Kind.OPEN_LIST) {
            list();
        } else if (lexer.peek().text().equals("Matrix") && lexer.peekSecond().kind() == Kind.OPEN) {
            matrix();
        } else {
            outline.add(subject -> expressions.parse(subject, !outline.isInList()));
        }
    }

    /** Reads SymPy's and Maple's {@code Matrix([[...]])} as its list. */
    private void matrix() {
        Token name = lexer.next();
        lexer.next();
        while (lexer.peek().kind() == Kind.NUMBER && lexer.peekSecond().kind() == Kind.COMMA) { // Maple's dimensions
            lexer.next();
            lexer.next();
        }
        boolean hasList = lexer.peek().text().equals("[");
        if (hasList) {
            list();
        }
        while (hasList
                && lexer.accept(Kind.COMMA)
                && atAssignment()
                && lexer.peek().text().matches("storage|datatype|order")) {
            IntStream.range(0, 3).forEach(word -> lexer.next());
        }
        if (!hasList || !lexer.accept(Kind.CLOSE)) {
            throw lexer.error(name, "a matrix must be written as Matrix([[a, b], [c, d]])");
        }
    }

    private void list() {
        Token opening = lexer.next();
        outline.openList(cause -> lexer.error(opening, cause));
        if (lexer.peek().kind() != Kind.CLOSE_LIST) {
            do {
                shape();
            } while (lexer.accept(Kind.COMMA));
        }
        Token found = lexer.next();
        String closing = opening.text().equals("{") ? "}" : "]";
        if (!found.text().equals(closing)) {
            throw lexer.error(
                    found,
                    "expected ',' or '" + closing + "' for the " + opening.quoted() + " at " + opening.place()
                            + ", but found " + found.quoted());
        }
        outline.closeList();
    }
}
