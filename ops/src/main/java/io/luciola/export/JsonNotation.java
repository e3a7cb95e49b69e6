package io.luciola.export;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.luciola.poly.InfixWriter;
import io.luciola.poly.RationalFunction;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One JSON object. Expressions are strings, and a sum of masters is a map from those to their coefficients. */
final class JsonNotation extends Notation {
    private boolean hasResults;

    JsonNotation(Answer answer, Names names, Appendable out) {
        // Of an expression only the names can need escaping, so it can be written as it is made.
        super(
                new Answer(
                        answer.functions(),
                        answer.variables().stream().map(JsonNotation::escaped).toList(),
                        answer.style(),
                        answer.warnings()),
                names,
                InfixWriter.Syntax.USUAL,
                out);
    }

    @Override
    void begin() throws IOException {
        out.append("{\"variables\": ").append(array(variables));
    }

    @Override
    void list(String key, String title, List<String> items) throws IOException {
        out.append(",\n\"" + key + "\": ")
                .append(array(items.stream().map(JsonNotation::escaped).toList()));
    }

    @Override
    void end() throws IOException {
        out.append(hasResults ? "\n]}\n" : ",\n\"results\": []}\n");
    }

    @Override
    void statement(@Nullable String name, String pattern, Filler filler) throws IOException {
        out.append(hasResults ? ",\n{" : ",\n\"results\": [\n{");
        hasResults = true;
        out.append(name == null ? "" : "\"name\": \"" + escaped(name) + "\", ").append("\"value\": ");
        shape(pattern, filler);
        out.append('}');
    }

    @Override
    void tagged(String tag, RationalFunction function) throws IOException {
        out.append(hasResults ? ",\n" : ",\n\"results\": [\n")
                .append("{\"tag\": \"" + escaped(tag) + "\", \"value\": ");
        hasResults = true;
        function(function);
        out.append('}');
    }

    @Override
    String listBrackets() {
        return "[]";
    }

    @Override
    void function(RationalFunction function) throws IOException {
        out.append('"');
        super.function(function);
        out.append('"');
    }

    @Override
    void sum(List<String> masters, Iterator<RationalFunction> coefficients) throws IOException {
        String separator = "\n \"";
        out.append('{');
        for (String master : masters) {
            out.append(separator).append(escaped(master)).append("\": ");
            function(coefficients.next());
            separator = ",\n \"";
        }
        out.append('}');
    }

    @Override
    void table(Map<String, List<String>> rules, Iterator<RationalFunction> coefficients) throws IOException {
        for (Map.Entry<String, List<String>> rule : rules.entrySet()) {
            statement(rule.getKey(), "_", () -> sum(rule.getValue(), coefficients));
        }
    }

    private static String array(List<String> items) {
        return items.stream().map(item -> '"' + item + '"').collect(Collectors.joining(", ", "[", "]"));
    }

    private static String escaped(String text) {
        return new String(JsonStringEncoder.getInstance().quoteAsString(text));
    }
}
