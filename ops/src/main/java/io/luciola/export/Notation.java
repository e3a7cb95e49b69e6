package io.luciola.export;

import io.luciola.poly.Form;
import io.luciola.poly.InfixWriter;
import io.luciola.poly.RationalFunction;
import io.luciola.text.Dialect;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the pieces of a result in Mathematica's language. The other languages change what they must. */
class Notation {
    final Appendable out;
    final Form form;
    final List<String> variables;
    final InfixWriter infix;
    private final Names names;

    Notation(Answer answer, Names names, InfixWriter.Syntax syntax, Appendable out) {
        this.out = out;
        this.form = answer.style().form();
        this.names = names;
        this.variables = answer.variables().stream().map(names::of).toList();
        this.infix = new InfixWriter(out, variables, syntax);
    }

    /** Writes what stands for the next blank of a pattern. */
    interface Filler {
        void fill() throws IOException;
    }

    /**
     * Begins a result. Names change only for a language that the user asks for.
     *
     * @param named the integrals and the names of statements that the result will have
     */
    static Notation begin(Answer answer, Dialect input, Stream<String> named, Appendable out) throws IOException {
        Dialect dialect = Objects.requireNonNullElse(answer.style().format(), input);
        Names names = new Names(
                Objects.requireNonNullElse(answer.style().format(), Dialect.PLAIN),
                dialect != input,
                answer.variables(),
                named);
        Notation notation = switch (dialect) {
            case PLAIN, MATHEMATICA -> new Notation(answer, names, InfixWriter.Syntax.USUAL, out);
            case FORM -> new FormNotation(answer, names, out);
            case MAPLE -> new MapleNotation(answer, names, out);
            case PYTHON -> new PythonNotation(answer, names, answer.style().format() != null, out);
            case JSON -> new JsonNotation(answer, names, out);
        };
        notation.begin();
        List<String> changes = names.changes().entrySet().stream()
                .map(change -> change.getKey() + " as " + change.getValue())
                .toList();
        if (!changes.isEmpty()) {
            notation.list("renamed", "renamed", changes);
            answer.warnings()
                    .accept("the format " + dialect.name().toLowerCase(Locale.ROOT)
                            + " would misread some names, so the result has " + Selection.brief(changes, "its head"));
        }
        return notation;
    }

    void begin() throws IOException {}

    void end() throws IOException {}

    /** Writes what the reader should know before the results, under a key for programs or a title for people. */
    void list(String key, String title, List<String> items) throws IOException {
        if (!items.isEmpty()) {
            comment(title + ": " + items.size());
        }
        for (String item : items) {
            comment("  " + item);
        }
    }

    void comment(String text) throws IOException {
        out.append("(* ").append(text).append(" *)\n");
    }

    /** Writes a statement whose shape is a pattern such as {@code {{_,_},{_}}}. */
    void statement(@Nullable String name, String pattern, Filler filler) throws IOException {
        out.append(name == null ? "" : indexed(name) + assignment());
        shape(pattern, filler);
        out.append(";\n");
    }

    /** Writes a function out of its place, under a tag that cannot be assigned to. */
    void tagged(String tag, RationalFunction function) throws IOException {
        comment(tag);
        statement(null, "_", () -> function(function));
    }

    String assignment() {
        return " = ";
    }

    String listBrackets() {
        return "{}";
    }

    final void shape(String pattern, Filler filler) throws IOException {
        int depth = 0;
        for (int at = 0; at < pattern.length(); at++) {
            char symbol = pattern.charAt(at);
            switch (symbol) {
                case '_' -> filler.fill();
                case ',' -> out.append(depth == 1 ? ",\n " : ", "); // a matrix gets a line per row
                default -> {
                    depth += symbol == '{' ? 1 : -1;
                    out.append(listBrackets().charAt(symbol == '{' ? 0 : 1));
                }
            }
        }
    }

    void function(RationalFunction function) throws IOException {
        infix.write(function, form);
    }

    /** Writes a sum of masters as a value. Without brackets, Mathematica would end it with its first line. */
    void sum(List<String> masters, Iterator<RationalFunction> coefficients) throws IOException {
        out.append("(\n");
        terms(masters, coefficients);
        out.append(')');
    }

    final void terms(List<String> masters, Iterator<RationalFunction> coefficients) throws IOException {
        for (String master : masters) {
            out.append(" + ").append(master.equals("1") ? "(" : indexed(master) + "*(");
            coefficient(coefficients.next());
            out.append(")\n");
        }
        out.append(masters.isEmpty() ? " + 0\n" : "");
    }

    void coefficient(RationalFunction function) throws IOException {
        function(function);
    }

    void table(Map<String, List<String>> rules, Iterator<RationalFunction> coefficients) throws IOException {
        String separator = "";
        out.append("{\n");
        for (Map.Entry<String, List<String>> rule : rules.entrySet()) {
            out.append(separator).append(indexed(rule.getKey())).append(arrow()).append('\n');
            terms(rule.getValue(), coefficients);
            separator = ",\n";
        }
        out.append("}\n");
    }

    String arrow() {
        return " -> ";
    }

    /** Spells an integral or the name of a statement, whose indices stay what they are. */
    String indexed(String name) {
        return names.indexed(name);
    }
}
