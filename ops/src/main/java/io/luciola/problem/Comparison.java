package io.luciola.problem;

import io.luciola.api.LuciolaException;
import io.luciola.circuit.CircuitBuilder;
import io.luciola.export.Layout;
import io.luciola.export.Names;
import io.luciola.export.Statements;
import io.luciola.field.Dice;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.field.Primes;
import io.luciola.probe.Evaluator;
import io.luciola.run.ProgressListener;
import io.luciola.text.Dialect;
import io.luciola.text.FunctionFile;
import io.luciola.text.HashedFile;
import io.luciola.text.Lexer;
import io.luciola.text.Scope;
import io.luciola.text.StatementList;
import io.luciola.text.TextFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares the functions of a file with a black box, at random points. */
public final class Comparison {
    private static final int PRIME_BITS = 63;
    private static final int MOST_POLES = 20;

    private final Problem input;
    private final FunctionFile result;
    private final int[] partners; // of the result's functions among the input's
    private final int[] positions; // of the result's variables among the input's

    /** Reads the result, whose variables may have been renamed for its format. */
    public Comparison(Problem input, Path file, int maxDegree) {
        this.input = input;
        Scope scope = new Scope(new CircuitBuilder(), List.of()).allowing(input.variables());
        this.result = new HashedFile<>(
                        TextFiles.orStandardInput(file),
                        reader -> StatementList.read(new Lexer(file.toString(), reader), scope, maxDegree)
                                .compile(scope))
                .content();
        Names renaming = Stream.concat(
                        Stream.of(new Names(Dialect.PLAIN, false, input.variables(), Stream.empty())),
                        Arrays.stream(Dialect.values())
                                .flatMap(dialect -> Stream.of(true, false)
                                        .map(foreign -> new Names(
                                                dialect,
                                                foreign,
                                                input.variables(),
                                                input.tags().stream().filter(Comparison::isName)))))
                .filter(this::hasVariables)
                .min(Comparator.comparing(candidate -> !hasTags(candidate)))
                .orElseThrow(() -> new LuciolaException(
                        "the result has the variables " + String.join(", ", result.variables()) + ", and the input "
                                + (input.variables().isEmpty() ? "none" : String.join(", ", input.variables()))));
        List<String> names = input.variables().stream().map(renaming::of).toList();
        this.partners = partners(input.tags().stream().map(renaming::indexed).toList());
        this.positions = result.variables().stream().mapToInt(names::indexOf).toArray();
    }

    private boolean hasVariables(Names names) {
        return input.variables().stream().map(names::of).toList().containsAll(result.variables());
    }

    private boolean hasTags(Names names) {
        return input.tags().stream()
                .filter(Comparison::isName)
                .map(names::indexed)
                .allMatch(Set.copyOf(result.tags())::contains);
    }

    /** Pairs functions by their names where both sides have those, and otherwise by their order. */
    private int[] partners(List<String> tags) {
        if (!tags.isEmpty() && tags.size() != size()) {
            throw otherCount(tags.size());
        }
        Map<String, Integer> places = new HashMap<>();
        tags.forEach(tag -> places.put(tag, places.size()));
        int[] paired = new int[size()];
        for (int i = 0; i < paired.length; i++) {
            String tag = result.tags().get(i);
            if (!tags.isEmpty() && !places.containsKey(tag) && isName(tag) && isName(tags.get(i))) {
                throw new LuciolaException("the result has " + tag + " where the input has " + tags.get(i));
            }
            paired[i] = places.getOrDefault(tag, i);
        }
        List<String> shapes = unnamedLists(Statements.of(result.entries(), result.dialect()));
        if (Arrays.stream(paired).distinct().count() < size()
                || (!tags.isEmpty()
                        && !shapes.isEmpty()
                        && !unnamedLists(input.layout()).isEmpty()
                        && !shapes.equals(unnamedLists(input.layout())))) {
            throw new LuciolaException("the result is arranged in another way than the input");
        }
        return paired;
    }

    private static List<String> unnamedLists(Layout layout) {
        return layout.encode().stream()
                .filter(pattern -> pattern.startsWith("{"))
                .toList();
    }

    private static boolean isName(String tag) {
        return !Character.isDigit(tag.charAt(0));
    }

    private LuciolaException otherCount(int functions) {
        return new LuciolaException("the input has " + functions + " functions, and the result " + size());
    }

    public int size() {
        return result.tags().size();
    }

    /** Returns the tags of the functions that differ at any of so many points. */
    public List<String> differences(int points) {
        Dice dice = new Dice(ThreadLocalRandom.current().nextLong());
        Primes primes = new Primes(dice, PRIME_BITS);
        BitSet wrong = new BitSet();
        try (Evaluators evaluators = input.open(ProgressListener.NONE);
                Evaluator evaluator = evaluators.perThread().get()) {
            for (int compared = 0, poles = 0; compared < points; ) {
                PrimeField field = primes.field(compared + poles);
                try {
                    compare(
                            evaluator,
                            field,
                            dice.fork(compared + poles)
                                    .point(field, input.variables().size()),
                            wrong);
                    compared++;
                } catch (Pole pole) {
                    if (++poles == MOST_POLES) {
                        throw new LuciolaException(
                                "the input or the result has no value at " + poles + " random points", pole);
                    }
                }
            }
        }
        return wrong.stream().mapToObj(result.tags()::get).toList();
    }

    private void compare(Evaluator evaluator, PrimeField field, long[] point, BitSet wrong) {
        long[] expected = Evaluator.valuesAt(evaluator, field, point);
        if (expected.length != size()) {
            throw otherCount(expected.length);
        }
        long[] found = result.circuit()
                .evaluate(
                        field,
                        Arrays.stream(positions)
                                .mapToLong(position -> point[position])
                                .toArray());
        IntStream.range(0, size())
                .filter(i -> found[i] != expected[partners[i]])
                .forEach(wrong::set);
    }
}
