package io.luciola.text;

import io.luciola.text.FunctionFile.Entry;
import io.luciola.text.FunctionFile.Shape;
import io.luciola.text.Token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads the statements of a {@link FunctionFile}: their names, their lists, and what ends them. */
final class StatementParser {
    private static final int MAX_LIST_DEPTH = 200;

    private final Lexer lexer;

    private final Scope scope;
    private final ExpressionParser expressions;
    private final List<Value> outputs = new ArrayList<>();
    private final List<String> tags = new ArrayList<>();
    private final Map<String, Integer> tagCounts = new HashMap<>();
    private final List<Integer> listPosition = new ArrayList<>();
    private @Nullable Token firstLineBreak;
    private boolean hasTerminators;

    StatementParser(Lexer lexer, Scope scope, int maxDegree) {
        this.lexer = lexer;
        this.scope = scope;
        this.expressions = new ExpressionParser(lexer, scope, maxDegree);
    }

    StatementList parse() {
        List<Entry> entries = new ArrayList<>();
        while (lexer.peek().kind() != Kind.END) {
            if (!lexer.accept(Kind.TERMINATOR)) {
                entries.add(statement());
                endStatement();
            }
        }
        if (outputs.isEmpty()) {
            throw lexer.error(lexer.peek(), "no expression in the input");
        }
        return new StatementList(outputs, List.copyOf(tags), List.copyOf(entries));
    }

    private Entry statement() {
        if (!atAssignment()) {
            return new Entry(null, shape(null));
        }
        Token name = lexer.next();
        lexer.next();
        Shape shape = shape(name.text());
        if (shape instanceof Shape.Leaf leaf) {
            scope.define(name, outputs.get(leaf.output()), lexer);
        } else {
            scope.defineList(name, lexer);
        }
        return new Entry(name.text(), shape);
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

    private Shape shape(@Nullable String name) {
        if (lexer.peek().kind() == Kind.OPEN_LIST) {
            return list(name);
        }
        String tag = tag(name);
        tags.add(tag);
        outputs.add(expressions.parse(name == null ? "expression ".concat(tag) : tag, listPosition.isEmpty()));
        return new Shape.Leaf(outputs.size() - 1);
    }

    private Shape list(@Nullable String name) {
        Token opening = lexer.next();
        if (listPosition.size() == MAX_LIST_DEPTH) {
            throw lexer.error(opening, "the lists exceed the nesting limit of " + MAX_LIST_DEPTH);
        }
        List<Shape> items = new ArrayList<>();
        if (lexer.peek().kind() != Kind.CLOSE_LIST) {
            do {
                listPosition.add(items.size() + 1);
                items.add(shape(name));
                listPosition.remove(listPosition.size() - 1);
            } while (lexer.accept(Kind.COMMA));
        }
        Token found = lexer.next();
        if (found.kind() != Kind.CLOSE_LIST) {
            throw lexer.error(
                    found, "expected ',' or '}' for the '{' at " + opening.place() + ", but found " + found.quoted());
        }
        return new Shape.Group(List.copyOf(items));
    }

    private String tag(@Nullable String name) {
        if (name == null) {
            return Integer.toString(outputs.size() + 1);
        }
        StringJoiner position = new StringJoiner(",", "[", "]").setEmptyValue("");
        for (int index : listPosition) {
            position.add(Integer.toString(index));
        }
        String tag = name.concat(position.toString());
        int count = tagCounts.merge(tag, 1, Integer::sum);
        return count == 1 ? tag : tag + "#" + count;
    }
}
