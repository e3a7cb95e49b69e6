package io.luciola.text;

import io.luciola.circuit.Circuit;
import io.luciola.circuit.CircuitBuilder;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file of expressions, compiled to a circuit with an output for each.
 *
 * @param variables the names of the circuit's variables
 * @param tags a unique tag for each output: its name, with list positions as in {@code m[1,2]}, or else its position
 *     from 1; a name that comes again gets {@code #2}, {@code #3} and so on
 * @param entries the statements of the file, by which results can be written in the shape of the input
 */
public record FunctionFile(
        Circuit circuit, List<String> variables, List<String> tags, List<Entry> entries, Dialect dialect) {
    /** A statement: an expression or a list, and its name if it has one. */
    public record Entry(@Nullable String name, Shape shape) {}

    /** How outputs are nested in lists. */
    public sealed interface Shape {
        /** One expression, by its position among the circuit's outputs. */
        record Leaf(int output) implements Shape {}

        /** A list. */
        record Group(List<Shape> items) implements Shape {}
    }

    /**
     * Reads a file.
     *
     * @param variables the only variables allowed; if empty, those of the input, in order of first appearance
     * @param maxDegree the degree beyond which a power is refused
     * @throws io.luciola.api.InputException if the file is unreadable or holds a mistake
     */
    public static FunctionFile read(Path file, List<String> variables, int maxDegree) {
        try (Reader reader = TextFiles.open(file)) {
            return read(file.toString(), reader, variables, maxDegree);
        } catch (IOException failure) {
            throw TextFiles.unreadable(file, failure);
        }
    }

    /** Reads a stream that the caller closes, and calls it by the given name in messages. */
    public static FunctionFile read(String name, Reader reader, List<String> variables, int maxDegree) {
        Scope scope = new Scope(new CircuitBuilder(), variables);
        return StatementList.read(new Lexer(name, reader), scope, maxDegree).compile(scope);
    }
}
