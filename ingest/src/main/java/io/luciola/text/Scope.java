package io.luciola.text;

import io.luciola.api.InputException;
import io.luciola.circuit.CircuitBuilder;
import io.luciola.field.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
    private static final Set<String> MATHEMATICA_FUNCTIONS =
            Set.of("Gamma", "Zeta", "Plus", "Times", "List", "Floor", "Ceiling", "Max", "Min", "Mod");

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
            "$Aborted",
            "\u2148",
            "restart",
            "quit");

    private final CircuitBuilder builder;
    private final boolean declared;
    private final List<String> variables = new ArrayList<>();
    private final Map<String, Value> variableValues = new HashMap<>();
    private final Map<String, Value> definitions = new HashMap<>();
    private final Set<String> lists = new HashSet<>();
    private final Set<String> usedDefinitions = new HashSet<>();
    private final Set<String> allowed = new HashSet<>();
    private boolean hasIntegrals;
    private @Nullable String missingVariable;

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

    /** Takes every name with indices as an integral, unless it is a given variable. */
    public Scope withIntegrals() {
        hasIntegrals = true;
        return this;
    }

    /** Takes some names as variables if they come, whatever else they could mean. */
    public Scope allowing(List<String> names) {
        allowed.addAll(names);
        return this;
    }

    /** Allows no further variable, and says this of a name that would be one. */
    public Scope closed(String complaint) {
        missingVariable = complaint;
        return this;
    }

    /** Tells whether this reader would not take a name for a variable, unless it is told to. */
    public static boolean isReserved(String name) {
        return NON_RATIONALS.contains(name);
    }

    /** Makes a name stand for an expression, wherever it is read from now on. */
    public void fix(String name, String expression, int maxDegree) {
        Lexer lexer = Lexer.within("the value of " + name, expression, 1, 1);
        Value value = new ExpressionParser(lexer, this, maxDegree).parseAll("the value");
        if (value.hasIntegrals()) {
            throw new InputException("the value of " + name + ", '" + expression + "', is not a rational function");
        }
        if (variableValues.containsKey(name)) {
            throw new InputException(
                    "--set " + name + ": it is a variable of --vars, or of this or an earlier setting");
        }
        definitions.put(name, value);
    }

    /** Tells whether a name that stands for an expression has been read. */
    public boolean isUsed(String name) {
        return usedDefinitions.contains(name);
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

    boolean knows(Token name) {
        return variableValues.containsKey(name.text()) || definitions.containsKey(name.text());
    }

    static boolean isFunction(Token name) {
        String head = name.head();
        return FUNCTIONS.contains(head.toLowerCase(Locale.ROOT)) || MATHEMATICA_FUNCTIONS.contains(head);
    }

    Value resolve(Token name, Lexer lexer) {
        Value known = variableValues.get(name.text());
        if (known != null) {
            return known;
        }
        Value defined = definitions.get(name.text());
        if (defined != null) {
            usedDefinitions.add(name.text());
            return defined.copy();
        }

        if (allowed.contains(name.text())) {
            return addVariable(name.text());
        }
        if (lists.contains(name.head())) {
            throw lexer.error(name, name.head() + " names a list, which cannot be part of an expression");
        }
        if (NON_RATIONALS.contains(name.text())
                || (isFunction(name) && !name.head().equals(name.text()))) {
            throw lexer.error(
                    name, name.text() + " is not a rational function over Q; if it is a variable, list it in --vars");
        }
        if (hasIntegrals && name.hasIndices()) {
            return integral(name.text());
        }
        if (missingVariable != null) {
            throw lexer.error(name, "the variable " + name.text() + " " + missingVariable);
        }
        if (variables.size() == TextLimits.VARIABLES) {
            throw lexer.error(name, "the input " + TextLimits.exceeded("size", TextLimits.VARIABLES, "variables"));
        }
        if (declared) {
            throw lexer.error(
                    name, "the variable " + name.text() + " is missing from --vars " + String.join(",", variables));
        }
        return addVariable(name.text());
    }

    boolean hasIntegrals() {
        return hasIntegrals;
    }

    Value integral(String name) {
        Map<String, Integer> term = new LinkedHashMap<>(2);
        term.put(name, builder.constant(Rational.ONE));
        return new Value(builder.constant(Rational.ZERO), 0, term);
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
