package io.luciola.text;

import java.util.List;

/**
 * The expressions of a file, as they were read into a scope.
 *
 * @param tags see {@link FunctionFile}
 */
public record StatementList(List<Value> values, List<String> tags, List<FunctionFile.Entry> entries) {
    public static StatementList read(Lexer lexer, Scope scope, int maxDegree) {
        return new StatementParser(lexer, scope, maxDegree).parse();
    }
}
