package io.luciola.export;

import io.luciola.poly.RationalFunction;
import io.luciola.text.FunctionFile.Entry;
import io.luciola.text.FunctionFile.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * Writes functions as statements that end in a semicolon. Each statement has a pattern such as {@code m={{_,_},{_}}},
 * whose blanks take the functions in order.
 */
public final class Statements implements Layout {
    public static final String KIND = "statements";

    private final List<String> patterns;

    private Statements(List<String> patterns) {
        this.patterns = patterns;
    }

    /** One statement per function, for a black box whose outputs have neither names nor shapes. */
    public static Layout plain() {
        return new Statements(List.of());
    }

    /** One statement per entry of an input, with its name and in its shape. */
    public static Statements of(List<Entry> entries) {
        List<String> patterns = new ArrayList<>();
        for (Entry entry : entries) {
            StringBuilder pattern = new StringBuilder(entry.name() == null ? "" : entry.name() + "=");
            appendShape(entry.shape(), pattern);
            patterns.add(pattern.toString());
        }
        return new Statements(patterns);
    }

    public static Statements decode(List<String> lines) {
        return new Statements(lines);
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public List<String> encode() {
        return patterns;
    }

    @Override
    public void write(List<RationalFunction> functions, List<String> variables, Style style, Appendable out)
            throws IOException {
        Notation notation = Notation.of(variables, style, out);
        Iterator<RationalFunction> rest = functions.iterator();
        write(functions.size(), out, () -> notation.function(rest.next()));
    }

    /** Writes what stands for the next blank. */
    interface Filler {
        void fill() throws IOException;
    }

    void write(int blanks, Appendable out, Filler filler) throws IOException {
        for (String pattern : patterns.isEmpty() ? Collections.nCopies(blanks, "_") : patterns) {

            int equals = pattern.lastIndexOf('=');
            if (equals >= 0) {
                out.append(pattern, 0, equals).append(" = ");
            }
            int depth = 0;
            for (int at = equals + 1; at < pattern.length(); at++) {
                char symbol = pattern.charAt(at);
                switch (symbol) {
                    case '_' -> filler.fill();
                    case ',' -> out.append(depth == 1 ? ",\n " : ", "); // a matrix gets a line per row
                    default -> {
                        depth += symbol == '{' ? 1 : -1;
                        out.append(symbol);
                    }
                }
            }
            out.append(";\n");
        }
    }

    /** Writes a function out of its place. A tag that cannot be assigned to goes into a comment. */
    public static void writeAlone(
            String tag, RationalFunction function, List<String> variables, Style style, Appendable out)
            throws IOException {
        boolean isName = !Character.isDigit(tag.charAt(0)) && tag.indexOf('#') < 0 && tag.indexOf(':') < 0;
        out.append(isName ? tag + " = " : "(* " + tag + " *) ");
        Notation.of(variables, style, out).function(function);
        out.append(";\n");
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
