package io.luciola.text;

import java.util.List;

/**
 * The expressions of a file, as they were read into a scope.
 *
 * @param tags see {@link FunctionFile}
 */
public record StatementList(List<Value> values, List<String> tags, List<FunctionFile.Entry> entries, Dialect dialect) {
    /** Reads a file that must have an expression. */
    public static StatementList read(Lexer lexer, Scope scope, int maxDegree) {
        StatementList statements = readAny(lexer, scope, maxDegree);
        if (statements.values().isEmpty()) {
            throw lexer.error(lexer.peek(), "no expression in the input");
        }
        return statements;
    }

    public static StatementList readAny(Lexer lexer, Scope scope, int maxDegree) {
        return lexer.isJson()
                ? JsonStatements.read(lexer.source(), scope, maxDegree)
                : new StatementParser(lexer, scope, maxDegree).parse();
    }

    /** Returns the circuit of expressions that have no integrals. */
    public FunctionFile compile(Scope scope) {
        int[] handles = values.stream().mapToInt(Value::handle).toArray();
        return new FunctionFile(
                scope.builder().build(scope.variables().size(), handles), scope.variables(), tags, entries, dialect);
    }
}
