package io.luciola.export;

import io.luciola.poly.RationalFunction;
import io.luciola.text.Dialect;
import io.luciola.text.FunctionFile.Entry;
import io.luciola.text.FunctionFile.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes functions as statements that end in a semicolon. Each statement has a pattern such as {@code m={{_,_},{_}}},
 * whose blanks take the functions in order.
 */
public final class Statements implements Layout {
    public static final String KIND = "statements";

    private static final String DIALECT = "#";

    private final List<String> patterns;
    private final Dialect dialect;

    private Statements(List<String> patterns, Dialect dialect) {
        this.patterns = patterns;
        this.dialect = dialect;
    }

    /** One statement per function, for a black box whose outputs have neither names nor shapes. */
    public static Statements plain() {
        return new Statements(List.of(), Dialect.PLAIN);
    }

    /** One statement per entry of an input, with its name and in its shape. */
    public static Statements of(List<Entry> entries, Dialect dialect) {
        List<String> patterns = new ArrayList<>();
        for (Entry entry : entries) {
            StringBuilder pattern = new StringBuilder(entry.name() == null ? "" : entry.name() + "=");
            appendShape(entry.shape(), pattern);
            patterns.add(pattern.toString());
        }
        return new Statements(patterns, dialect);
    }

    public static Statements decode(List<String> lines) {
        return lines.isEmpty() || !lines.get(0).startsWith(DIALECT)
                ? new Statements(lines, Dialect.PLAIN)
                : new Statements(
                        lines.subList(1, lines.size()),
                        Dialect.valueOf(lines.get(0).substring(1)));
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public List<String> encode() {
        return Stream.concat(Stream.of(DIALECT + dialect.name()), patterns.stream())
                .toList();
    }

    @Override
    public Dialect dialect() {
        return dialect;
    }

    @Override
    public void write(Answer answer, Appendable out) throws IOException {
        Notation notation = Notation.begin(answer, dialect, names(), out);
        Iterator<RationalFunction> rest = answer.functions().iterator();
        write(answer.functions().size(), notation, () -> notation.function(rest.next()));
    }

    Stream<String> names() {
        return patterns.stream()
                .filter(pattern -> pattern.contains("="))
                .map(pattern -> pattern.substring(0, pattern.lastIndexOf('=')));
    }

    /** Writes the statements, which end the result. */
    void write(int blanks, Notation notation, Notation.Filler filler) throws IOException {
        for (String pattern : patterns.isEmpty() ? Collections.nCopies(blanks, "_") : patterns) {
            int equals = pattern.lastIndexOf('=');
            notation.statement(equals < 0 ? null : pattern.substring(0, equals), pattern.substring(equals + 1), filler);
        }
        notation.end();
    }

    /** Writes some functions of a job out of their places, under their tags. */
    public static void writeAlone(List<String> tags, Answer answer, Dialect input, Appendable out) throws IOException {
        Notation notation = Notation.begin(answer, input, tags.stream().filter(Statements::isName), out);
        for (int i = 0; i < tags.size(); i++) {
            RationalFunction function = answer.functions().get(i);
            if (isName(tags.get(i))) {
                notation.statement(tags.get(i), "_", () -> notation.function(function));
            } else {
                notation.tagged(tags.get(i), function);
            }
        }
        notation.end();
    }

    private static boolean isName(String tag) {
        return !Character.isDigit(tag.charAt(0)) && tag.indexOf('#') < 0 && tag.indexOf(':') < 0;
    }

    private static void appendShape(Shape shape, StringBuilder pattern) {
        if (shape instanceof Shape.Group group) {
            pattern.append('{');
            for (int i = 0; i < group.items().size(); i++) {
                appendShape(group.items().get(i), pattern.append(i == 0 ? "" : ","));
            }
            pattern.append('}');
        } else {
            pattern.append('_');
        }
    }
}
