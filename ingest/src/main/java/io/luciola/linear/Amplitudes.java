package io.luciola.linear;

import io.luciola.text.StatementList;
import io.luciola.text.Token;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A file of sums of integrals, to be put in terms of masters. */
public final class Amplitudes {
    private record Content(StatementList statements, List<Map<Integral, Integer>> sums) {}

    private final Inputs inputs;
    private final Supplier<Content> content;

    public Amplitudes(Inputs inputs, Path file) {
        this.inputs = inputs;
        this.content = inputs.open("amplitude", file, lexer -> {
            StatementList statements = StatementList.read(lexer, inputs.scope(), inputs.maxDegree());
            Token end = lexer.peek();
            return new Content(
                    statements,
                    statements.values().stream()
                            .map(value -> IntegralList.terms(value, end, lexer, inputs.builder()))
                            .toList());
        });
    }

    /** Returns the file's statements. */
    public StatementList statements() {
        return content.get().statements();
    }

    /** Returns the task of applying tables. */
    public Task withTables(List<Path> tables) {
        Rules rules = new Rules(inputs);
        List<Supplier<Integer>> files = tables.stream()
                .map(table -> inputs.open("--table", table, rules::read))
                .toList();
        return new Task(inputs, activity -> {
            List<Map<Integral, Integer>> sums = content.get().sums();
            activity.accept("reading the tables");
            files.forEach(Supplier::get);
            rules.requireNoCycle();
            // With no equation left to solve, reducing only sorts the terms and drops those that cancel.
            List<Map<Integral, Integer>> substituted =
                    sums.stream().map(rules::applyTo).toList();
            return reduce(
                    new LinearSystem(inputs.builder()),
                    substituted,
                    IntegralOrder.laporta(List.of()),
                    rules::mentions,
                    ignored -> {});
        });
    }

    /** Returns the task of solving equations for the sums, and not for their integrals. */
    public Task withEquations(List<Path> equations, @Nullable Path masters) {
        Task.Equations input = new Task.Equations(inputs, equations, masters);
        return new Task(inputs, activity -> {
            List<Map<Integral, Integer>> sums = content.get().sums();
            IntegralOrder order = input.read(activity);
            return reduce(input.system, sums, order, input.system::mentions, activity);
        });
    }

    private Reduction reduce(
            LinearSystem system,
            List<Map<Integral, Integer>> sums,
            IntegralOrder order,
            Predicate<Integral> mentioned,
            Consumer<String> activity) {
        List<Integral> unmentioned = content.get().sums().stream()
                .flatMap(sum -> sum.keySet().stream())
                .distinct()
                .filter(mentioned.negate())
                .toList();
        List<String> variables = inputs.variables();
        Reducer reducer = Reducer.of(system, variables.size(), sums, order, activity);
        Iterator<List<Integral>> masters = reducer.masters().iterator();
        Map<String, List<Integral>> terms = new LinkedHashMap<>();
        content.get().statements().tags().forEach(tag -> terms.put(tag, masters.next()));
        return new Reduction(
                variables, terms, reducer.allMasters(), List.of(), unmentioned, reducer.blackBox(sum -> true));
    }
}
