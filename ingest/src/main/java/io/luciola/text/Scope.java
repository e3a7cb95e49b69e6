package io.luciola.text;

import io.luciola.api.InputException;
import io.luciola.circuit.CircuitBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What names stand for: variables, and the expressions that were given a name earlier. */
public final class Scope {
    /** In lower case. As variables, these would silently lose their meaning. */
    private static final Set<String> FUNCTIONS = Set.of(
            "sqrt",
            "sqrt_",
            "cbrt",
            "cuberoot",
            "surd",
            "root",
            "exp",
            "log",
            "ln",
            "log2",
            "log10",
            "sin",
            "cos",
            "tan",
            "cot",
            "sinh",
            "cosh",
            "tanh",
            "arcsin",
            "arccos",
            "arctan",
            "asin",
            "acos",
            "atan",
            "abs",
            "power",
            "rational",
            "complex",
            "factorial",
            "binomial",
            "polylog",
            "polygamma",
            "directedinfinity");
    /** Spelt thus, since gamma[1] and zeta[1] make good variables. */
    private static final Set<String> MATHEMATICA_FUNCTIONS = Set.of("Gamma", "Zeta", "Plus", "Times", "List");

    private static final Set<String> NON_RATIONALS = Set.of(
            "I",
            "i_",
            "\\[ImaginaryI]",
            "Infinity",
            "\\[Infinity]",
            "ComplexInfinity",
            "Indeterminate",
            "infinity",
            "undefined",
            "nan",
            "NaN",
            "oo",
            "zoo",
            "Null",
            "$Failed",
            "$Aborted");

    private final CircuitBuilder builder;
    private final boolean declared;
    private final List<String> variables = new ArrayList<>();
    private final Map<String, Value> variableValues = new HashMap<>();
    private final Map<String, Value> definitions = new HashMap<>();
    private final Set<String> lists = new HashSet<>();

    /** Allows only the given variables, or any in their order of appearance if none are given. */
    public Scope(CircuitBuilder builder, List<String> variables) {
        this.builder = builder;
        this.declared = !variables.isEmpty();
        for (String variable : variables) {
            String name = variable.replace(" ", "");
            if (variableValues.containsKey(name)) {
                throw new InputException("--vars names " + name + " twice");
            }
            addVariable(name);
        }
    }

    public List<String> variables() {
        return List.copyOf(variables);
    }

    CircuitBuilder builder() {
        return builder;
    }

    /** Tells whether the user has said that a name is a variable, which settles every doubt about it. */
    boolean isDeclared(Token name) {
        return declared && variableValues.containsKey(name.text());
    }

    static boolean isFunction(Token name) {
        return FUNCTIONS.contains(name.head().toLowerCase(Locale.ROOT)) || MATHEMATICA_FUNCTIONS.contains(name.head());
    }

    Value resolve(Token name, Lexer lexer) {
        Value known = variableValues.getOrDefault(name.text(), definitions.get(name.text()));
        if (known != null) {
            return known;
        }
        if (lists.contains(name.head())) {
            throw lexer.error(name, name.head() + " names a list, which cannot be part of an expression");
        }
        if (NON_RATIONALS.contains(name.text())
                || (isFunction(name) && !name.head().equals(name.text()))) {
            throw lexer.error(
                    name, name.text() + " is not a rational function over Q; if it is a variable, list it in --vars");
        }
        if (declared) {
            throw lexer.error(
                    name, "the variable " + name.text() + " is missing from --vars " + String.join(",", variables));
        }
        return addVariable(name.text());
    }

    void define(Token name, Value value, Lexer lexer) {
        requireNoVariable(name, lexer);
        definitions.put(name.text(), value);
    }

    void defineList(Token name, Lexer lexer) {
        requireNoVariable(name, lexer);
        definitions.remove(name.text());
        lists.add(name.text());
    }

    private void requireNoVariable(Token name, Lexer lexer) {
        if (variableValues.containsKey(name.text())) {
            throw lexer.error(name, name.text() + " is a variable, so it cannot also name an expression");
        }
    }

    private Value addVariable(String name) {
        Value value = new Value(builder.variable(variables.size()), 1);
        variables.add(name);
        variableValues.put(name, value);
        return value;
    }
}
