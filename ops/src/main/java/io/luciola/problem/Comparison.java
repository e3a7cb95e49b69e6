package io.luciola.problem;

import io.luciola.api.LuciolaException;
import io.luciola.circuit.CircuitBuilder;
import io.luciola.export.Names;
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
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/** Compares the functions of a file with a black box, at random points. */
public final class Comparison {
    private static final int PRIME_BITS = 63;
    private static final int MOST_POLES = 20;

    private final Problem input;
    private final FunctionFile result;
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
        List<String> names = Arrays.stream(Dialect.values())
                .map(dialect -> input.variables().stream()
                        .map(new Names(dialect, input.variables(), List.of())::of)
                        .toList())
                .filter(renamed -> renamed.containsAll(result.variables()))
                .findFirst()
                .orElseThrow(() -> new LuciolaException(
                        "the result has the variables " + String.join(", ", result.variables()) + ", and the input "
                                + (input.variables().isEmpty() ? "none" : String.join(", ", input.variables()))));
        this.positions = result.variables().stream().mapToInt(names::indexOf).toArray();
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
        long[] expected = evaluator.valuesAt(field, point);
        if (expected.length != size()) {
            throw new LuciolaException("the input has " + expected.length + " functions, and the result " + size());
        }
        long[] found = result.circuit()
                .evaluate(
                        field,
                        Arrays.stream(positions)
                                .mapToLong(position -> point[position])
                                .toArray());
        IntStream.range(0, size()).filter(i -> found[i] != expected[i]).forEach(wrong::set);
    }
}
