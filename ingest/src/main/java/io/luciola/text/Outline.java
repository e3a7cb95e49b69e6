package io.luciola.text;

import io.luciola.api.InputException;
import io.luciola.text.FunctionFile.Entry;
import io.luciola.text.FunctionFile.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers the statements of a file as they are read: their names, their lists, and a tag for each expression. */
final class Outline {
    private final Scope scope;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Value> values = new ArrayList<>();
    private final List<String> tags = new ArrayList<>();
    private final Map<String, Integer> tagCounts = new HashMap<>();
    private final Deque<List<Shape>> openLists = new ArrayDeque<>();
    private @Nullable String name;

    Outline(Scope scope) {
        this.scope = scope;
    }

    void begin(@Nullable String statementName) {
        name = statementName;
    }

    boolean isInList() {
        return !openLists.isEmpty();
    }

    void openList(Function<String, InputException> error) {
        if (openLists.size() == TextLimits.LIST_DEPTH) {
            throw error.apply("this list " + TextLimits.exceeded("nesting", TextLimits.LIST_DEPTH, "levels"));
        }
        openLists.addLast(new ArrayList<>());
    }

    void closeList() {
        place(new Shape.Group(List.copyOf(openLists.removeLast())));
    }

    /** Adds the expression that a reader gives, who is told what a message should call it. */
    void add(Function<String, Value> reader) {
        String tag = tag();
        tags.add(tag);
        values.add(reader.apply(name == null ? "expression ".concat(tag) : tag));
        place(new Shape.Leaf(values.size() - 1));
    }

    /** Lets later statements use the one that has just been read, by its name. */
    void define(Token nameToken, Lexer lexer) {
        if (entries.get(entries.size() - 1).shape() instanceof Shape.Leaf leaf) {
            scope.define(nameToken, values.get(leaf.output()), lexer);
        } else {
            scope.defineList(nameToken, lexer);
        }
    }

    StatementList finish(Dialect dialect) {
        return new StatementList(values, List.copyOf(tags), List.copyOf(entries), dialect);
    }

    private void place(Shape shape) {
        if (isInList()) {
            openLists.getLast().add(shape);
        } else {
            entries.add(new Entry(name, shape));
        }
    }

    private String tag() {
        if (name == null) {
            return Integer.toString(values.size() + 1);
        }
        StringJoiner position = new StringJoiner(",", "[", "]").setEmptyValue("");
        openLists.forEach(list -> position.add(Integer.toString(list.size() + 1)));
        String tag = name.concat(position.toString());
        int count = tagCounts.merge(tag, 1, Integer::sum);
        return count == 1 ? tag : tag + "#" + count;
    }
}
