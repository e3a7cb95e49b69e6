package io.luciola.linear;

import io.luciola.api.LuciolaException;
import io.luciola.circuit.CircuitBuilder;
import io.luciola.field.Rational;
import io.luciola.text.Lexer;
import io.luciola.text.StatementList;
import io.luciola.text.Value;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A file of sums of integrals, to be put in terms of masters. */
public final class Amplitudes {
    private final Inputs inputs;
    private final Supplier<Map<String, Map<Integral, Integer>>> sums;

    private Amplitudes(Inputs inputs, Supplier<Map<String, Map<Integral, Integer>>> sums) {
        this.inputs = inputs;
        this.sums = sums;
    }

    /** Takes the sums of a file, and shows its statements once they are read. */
    public static Amplitudes of(Inputs inputs, Path file, Consumer<StatementList> listener) {
        return new Amplitudes(inputs, inputs.open("amplitude", file, lexer -> {
            StatementList statements = StatementList.read(lexer, inputs.scope(), inputs.maxDegree());
            Map<String, Map<Integral, Integer>> sums = new LinkedHashMap<>();
            for (Value value : statements.values()) {
                sums.put(
                        statements.tags().get(sums.size()),
                        IntegralList.terms(value, lexer.peek(), lexer, inputs.builder()));
            }
            listener.accept(statements);
            return sums;
        }));
    }

    /** Takes the sums of one file less those of another, which vanish if the two agree. */
    public static Amplitudes differences(Inputs inputs, Path file, Path other) {
        Amplitudes left = of(inputs, file, statements -> {});
        Amplitudes right = of(inputs, other, statements -> {});
        return new Amplitudes(inputs, () -> {
            Map<String, Map<Integral, Integer>> differences = new LinkedHashMap<>(left.sums.get());
            if (differences.size() != right.sums.get().size()) {
                throw new LuciolaException(file + " has " + differences.size() + " amplitudes, and " + other + " "
                        + right.sums.get().size());
            }
            Iterator<Map<Integral, Integer>> subtrahends =
                    right.sums.get().values().iterator();
            differences.replaceAll((tag, sum) -> subtract(sum, subtrahends.next(), inputs.builder()));
            return differences;
        });
    }

    /** Takes the left side of each rule of a table less its right side. */
    public static Amplitudes ofRules(Inputs inputs, Path table) {
        return new Amplitudes(inputs, inputs.open("table", table, lexer -> {
            int one = inputs.builder().constant(Rational.ONE);
            Map<String, Map<Integral, Integer>> sums = new LinkedHashMap<>();
            for (Map.Entry<Integral, Map<Integral, Integer>> rule : rulesOf(inputs, lexer)) {
                String name = rule.getKey().toString();
                sums.put(
                        sums.containsKey(name) ? name + "#" + (sums.size() + 1) : name,
                        subtract(Map.of(rule.getKey(), one), rule.getValue(), inputs.builder()));
            }
            return sums;
        }));
    }

    /** Takes the right sides of a table's rules, named by their left sides. */
    public static Amplitudes ofRightSides(Inputs inputs, Path table) {
        return new Amplitudes(inputs, inputs.open("table", table, lexer -> {
            Map<String, Map<Integral, Integer>> sums = new LinkedHashMap<>();
            rulesOf(inputs, lexer)
                    .forEach(rule -> sums.putIfAbsent(rule.getKey().toString(), rule.getValue()));
            return sums;
        }));
    }

    private static List<Map.Entry<Integral, Map<Integral, Integer>>> rulesOf(Inputs inputs, Lexer lexer) {
        Rules rules = new Rules(inputs);
        if (rules.read(lexer) == 0) {
            throw lexer.error(lexer.peek(), "no rule in the table");
        }
        return rules.all();
    }

    private static Map<Integral, Integer> subtract(
            Map<Integral, Integer> left, Map<Integral, Integer> right, CircuitBuilder builder) {
        Map<Integral, Integer> difference = new LinkedHashMap<>(left);
        right.forEach((integral, coefficient) -> difference.merge(integral, builder.negate(coefficient), builder::add));
        return difference;
    }

    /** Returns the coefficients that are not zero, by sum and integral. The inputs must allow no variable. */
    public Map<String, Map<String, Rational>> numbers() {
        Map<String, Map<String, Rational>> numbers = new LinkedHashMap<>();
        sums.get().forEach((tag, sum) -> {
            Map<String, Rational> terms = new LinkedHashMap<>();
            sum.forEach((integral, coefficient) -> terms.put(
                    integral.toString(), Objects.requireNonNull(inputs.builder().constantValue(coefficient))));
            terms.values().removeIf(Rational.ZERO::equals);
            numbers.put(tag, terms);
        });
        return numbers;
    }

    /** Returns the task of applying tables. */
    public Task withTables(List<Path> tables) {
        Rules rules = new Rules(inputs);
        List<Supplier<Integer>> files = tables.stream()
                .map(table -> inputs.open("--table", table, rules::read))
                .toList();
        return new Task(inputs, activity -> {
            Map<String, Map<Integral, Integer>> named = sums.get();
            activity.accept("reading the tables");
            activity.accept("applying " + files.stream().mapToInt(Supplier::get).sum() + " rules");
            rules.requireNoCycle();
            // With no equation left to solve, reducing only sorts the terms and drops those that cancel.
            Reducer reducer = Reducer.of(
                    new LinearSystem(inputs.builder()),
                    inputs.variables().size(),
                    named.values().stream().map(rules::applyTo).toList(),
                    IntegralOrder.laporta(List.of()),
                    ignored -> {});
            return reduction(named.keySet(), reducer, unmentioned(named, rules::mentions));
        });
    }

    /** Returns the task of solving equations for the sums, and not for their integrals. */
    public Task withEquations(List<Path> equations, @Nullable Path masters) {
        Task.Equations input = new Task.Equations(inputs, equations, masters);
        return new Task(inputs, activity -> {
            Map<String, Map<Integral, Integer>> named = sums.get();
            IntegralOrder order = input.read(activity);
            List<Integral> unmentioned = unmentioned(named, input.system::mentions);
            Reducer reducer =
                    Reducer.of(input.system, inputs.variables().size(), List.copyOf(named.values()), order, activity);
            return reduction(named.keySet(), reducer, unmentioned);
        });
    }

    private static List<Integral> unmentioned(
            Map<String, Map<Integral, Integer>> named, Predicate<Integral> mentioned) {
        return named.values().stream()
                .flatMap(sum -> sum.keySet().stream())
                .distinct()
                .filter(mentioned.negate())
                .toList();
    }

    private Reduction reduction(Set<String> tags, Reducer reducer, List<Integral> unmentioned) {
        Iterator<List<Integral>> masters = reducer.masters().iterator();
        Map<String, List<Integral>> terms = new LinkedHashMap<>();
        tags.forEach(tag -> terms.put(tag, masters.next()));
        return new Reduction(
                inputs.variables(), terms, reducer.allMasters(), List.of(), unmentioned, reducer.blackBox(sum -> true));
    }
}
