package io.luciola.linear;

import io.luciola.api.InputException;
import io.luciola.circuit.CircuitBuilder;
import io.luciola.field.Rational;
import io.luciola.text.ExpressionParser;
import io.luciola.text.FunctionFile;
import io.luciola.text.Lexer;
import io.luciola.text.StatementList;
import io.luciola.text.Token;
import io.luciola.text.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The rules of reduction tables, which may refer to each other. Of two rules for one integral, the first counts. */
final class Rules {

    private static final int NAMED_IN_A_CYCLE = 8;

    private record Rule(Map<Integral, Integer> sum, String place) {}

    private final Inputs inputs;
    private final CircuitBuilder builder;
    private final Map<Integral, Rule> rules = new LinkedHashMap<>();
    private final List<Map.Entry<Integral, Map<Integral, Integer>>> written = new ArrayList<>();
    private final Set<Integral> masters = new HashSet<>();

    private int openLists;

    Rules(Inputs inputs) {
        this.inputs = inputs;
        this.builder = inputs.builder();
    }

    /** Reads a table in any dialect that Luciola writes, and returns the number of its rules. */
    int read(Lexer lexer) {
        if (lexer.isJson()) {
            return readJson(lexer);
        }
        ExpressionParser expressions = new ExpressionParser(lexer, inputs.scope(), inputs.maxDegree());
        if (lexer.peek().kind() == Token.Kind.END) {
            throw lexer.error(lexer.peek(), "no table in the input");
        }
        int count = 0;
        openLists = 0;
        for (skipToRule(lexer); lexer.peek().kind() != Token.Kind.END; skipToRule(lexer)) {
            Token start = lexer.peek();
            Integral integral = IntegralList.next(lexer);
            if (!lexer.accept(Token.Kind.ARROW) && !lexer.accept(Token.Kind.ASSIGN) && !acceptColon(lexer)) {
                throw lexer.error(
                        lexer.peek(),
                        "expected '->' after " + integral + ", but found "
                                + lexer.peek().quoted());
            }
            Value right = expressions.parse("the rule for " + integral, false);
            Token end = lexer.peek();
            if (end.kind() != Token.Kind.COMMA
                    && end.kind() != Token.Kind.CLOSE_LIST
                    && end.kind() != Token.Kind.TERMINATOR) {
                throw lexer.error(
                        end,
                        "expected ',', '}' or ';' to end the rule for " + integral + ", but found " + end.quoted());
            }
            add(integral, IntegralList.terms(right, start, lexer, builder), lexer.place(start));
            count++;
        }
        if (openLists != 0) {
            throw lexer.error(lexer.peek(), "the braces of the table do not match; is it cut short?");
        }
        return count;
    }

    private int readJson(Lexer lexer) {
        StatementList table = StatementList.readAny(lexer, inputs.scope(), inputs.maxDegree());
        Token place = lexer.peek();
        for (FunctionFile.Entry entry : table.entries()) {
            String name = entry.name();
            if (name == null || !name.endsWith("]") || !(entry.shape() instanceof FunctionFile.Shape.Leaf leaf)) {
                throw lexer.error(place, "each result of a table needs an integral as its name, and one value");
            }
            add(
                    IntegralList.named(name, place, lexer),
                    IntegralList.terms(table.values().get(leaf.output()), place, lexer, builder),
                    lexer.place(place));
        }
        return table.entries().size();
    }

    private static boolean acceptColon(Lexer lexer) {
        return lexer.peek().text().equals(":") && lexer.accept(Token.Kind.TERMINATOR);
    }

    private void skipToRule(Lexer lexer) {
        while (true) {
            Token token = lexer.peek();
            openLists += token.kind() == Token.Kind.OPEN_LIST ? 1 : token.kind() == Token.Kind.CLOSE_LIST ? -1 : 0;
            if (token.kind() == Token.Kind.NAME
                    && !token.hasIndices()
                    && lexer.peekSecond().kind() == Token.Kind.ASSIGN) {
                lexer.next(); // the name of the table
                lexer.next();
            } else if (!lexer.accept(Token.Kind.OPEN_LIST)
                    && !lexer.accept(Token.Kind.CLOSE_LIST)
                    && !lexer.accept(Token.Kind.COMMA)
                    && !lexer.accept(Token.Kind.TERMINATOR)) {
                return;
            }
        }
    }

    private void add(Integral integral, Map<Integral, Integer> sum, String place) {
        written.add(Map.entry(integral, sum));
        masters.addAll(sum.keySet());
        // Some programs mark a master by a rule that changes nothing.
        if (!sum.equals(Map.of(integral, builder.constant(Rational.ONE)))) {
            rules.putIfAbsent(integral, new Rule(sum, place));
        }
    }

    /** Returns both sides of every rule that was read, whether or not it counts. */
    List<Map.Entry<Integral, Map<Integral, Integer>>> all() {
        return written;
    }

    /** Tells whether an integral has a rule, or occurs in one. */
    boolean mentions(Integral integral) {
        return rules.containsKey(integral) || masters.contains(integral);
    }

    /** Throws {@link InputException} if any of the rules form a cycle. */
    void requireNoCycle() {
        afterWhatTheyNeed(rules.keySet());
    }

    /** Applies the rules until none is left. Each is applied once, when its integral has all of its coefficient. */
    Map<Integral, Integer> applyTo(Map<Integral, Integer> sum) {
        Map<Integral, Integer> result = new LinkedHashMap<>(sum);
        List<Integral> order = afterWhatTheyNeed(sum.keySet());
        for (int i = order.size() - 1; i >= 0; i--) {
            int factor = Objects.requireNonNull(result.remove(order.get(i)));
            rule(order.get(i))
                    .sum()
                    .forEach((integral, coefficient) ->
                            result.merge(integral, builder.multiply(factor, coefficient), builder::add));
        }
        return result;
    }

    /** Returns the integrals with a rule that some lead to, each after those in its rule. */
    private List<Integral> afterWhatTheyNeed(Collection<Integral> roots) {
        Set<Integral> done = new LinkedHashSet<>();
        Set<Integral> open = new HashSet<>();
        List<Integral> path = new ArrayList<>();
        Deque<Iterator<Integral>> rest = new ArrayDeque<>(List.of(roots.iterator()));
        while (rest.element().hasNext() || !path.isEmpty()) {
            if (!rest.element().hasNext()) {
                rest.pop();
                done.add(path.remove(path.size() - 1));
                continue;
            }
            Integral next = rest.element().next();
            if (rules.containsKey(next) && !done.contains(next)) {
                if (!open.add(next)) {
                    throw cycle(path.subList(path.indexOf(next), path.size()));
                }
                path.add(next);
                rest.push(rule(next).sum().keySet().iterator());
            }
        }
        return new ArrayList<>(done);
    }

    private InputException cycle(List<Integral> members) {
        String shown = members.stream()
                .limit(NAMED_IN_A_CYCLE)
                .map(member -> member + " -> ")
                .collect(Collectors.joining());
        return new InputException(rule(members.get(0)).place() + ": the rules form a cycle: " + shown
                + (members.size() > NAMED_IN_A_CYCLE ? "... -> " : "") + members.get(0));
    }

    private Rule rule(Integral integral) {
        return Objects.requireNonNull(rules.get(integral));
    }
}
