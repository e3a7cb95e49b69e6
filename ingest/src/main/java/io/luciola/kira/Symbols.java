package io.luciola.kira;

import io.luciola.circuit.Circuit;
import io.luciola.circuit.CircuitBuilder;
import io.luciola.circuit.Scalars;
import io.luciola.field.Dice;
import io.luciola.field.Pole;
import io.luciola.field.Rational;
import io.luciola.ibp.Matrices;
import io.luciola.text.ExpressionParser;
import io.luciola.text.Lexer;
import io.luciola.text.Scope;
import io.luciola.text.Token;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the expressions of the configuration, which have momenta and invariants, as {@link Scalars}. */
final class Symbols {
    /** An expression as a polynomial in the momenta. */
    record Quadratic(int constant, int[] linear, int[][] matrix) {}

    final Scalars scalars;
    private final Map<String, Integer> invariants;
    private final int maxDegree;

    /** Takes the value of each invariant. */
    Symbols(Scalars scalars, Map<String, Integer> invariants, int maxDegree) {
        this.scalars = scalars;
        this.invariants = invariants;
        this.maxDegree = maxDegree;
    }

    int invariant(String name) {
        return Objects.requireNonNull(invariants.get(name));
    }

    /** Reads the name of a new symbol. */
    static String name(Yaml value) {
        Lexer lexer = value.lexer();
        Token name = lexer.next();
        if (name.kind() != Token.Kind.NAME || lexer.peek().kind() != Token.Kind.END) {
            throw value.error("'" + value.text() + "' is not a name");
        }
        return name.text();
    }

    String momentumName(Yaml value) {
        if (invariants.containsKey(name(value))) {
            throw value.error(name(value) + " cannot be a momentum, since it is an invariant or the dimension");
        }
        return name(value);
    }

    int scalar(Lexer lexer) {
        return scalars.substitute(
                compile(lexer, Set.of()),
                invariants.values().stream().mapToInt(value -> value).toArray());
    }

    /** Reads a sum of momenta, each of which is given as a combination of so many independent ones. */
    int[] momentum(Yaml value, Map<String, int[]> momenta, int size) {
        Quadratic sum = quadratic(value, momenta, size);
        if (!isZero(sum.matrix()) || sum.constant() != scalars.zero) {
            throw value.error("'" + value.text() + "' is not a sum of momenta");
        }
        return sum.linear();
    }

    /** Reads scalar products and invariants. */
    Quadratic product(Yaml value, Map<String, int[]> momenta, int size) {
        Quadratic sum = quadratic(value, momenta, size);
        if (!isZero(sum.linear())) {
            throw value.error("'" + value.text() + "' has a momentum that is in no scalar product");
        }
        return sum;
    }

    boolean isZero(int[]... rows) {
        return Arrays.stream(rows).flatMapToInt(Arrays::stream).allMatch(entry -> entry == scalars.zero);
    }

    /** Takes the momenta for numbers, and finds the coefficients from the values at small ones. */
    Quadratic quadratic(Yaml value, Map<String, int[]> momenta, int size) {
        Circuit circuit = compile(value.lexer(), momenta.keySet());
        ToIntFunction<int[]> at = point -> scalars.substitute(
                circuit,
                IntStream.concat(
                                invariants.values().stream().mapToInt(handle -> handle),
                                momenta.values().stream().mapToInt(momentum -> dot(momentum, point)))
                        .toArray());
        try {
            Quadratic found = interpolate(at, size);
            int[] point = IntStream.range(0, size)
                    .map(m -> scalars.of(new Dice(size).below(1L << 40, m)))
                    .toArray();
            int[] slopes = IntStream.range(0, size)
                    .map(m -> scalars.add(found.linear()[m], dot(found.matrix()[m], point)))
                    .toArray();
            if (at.applyAsInt(point) != scalars.add(found.constant(), dot(slopes, point))) {
                throw value.error("'" + value.text() + "' is more than quadratic in the momenta");
            }
            return found;
        } catch (Pole pole) {
            throw value.error("'" + value.text() + "' divides by a momentum, or by zero");
        }
    }

    private Quadratic interpolate(ToIntFunction<int[]> at, int size) {
        int half = scalars.of(Rational.of(1, 2));
        int constant = at.applyAsInt(scalars.zeros(size));
        int[] ahead = new int[size];
        int[] linear = new int[size];
        int[][] matrix = new int[size][size];
        for (int m = 0; m < size; m++) {
            int[] point = scalars.zeros(size);
            point[m] = scalars.of(-1);
            int behind = scalars.subtract(at.applyAsInt(point), constant);
            point[m] = scalars.one;
            ahead[m] = scalars.subtract(at.applyAsInt(point), constant);
            linear[m] = scalars.multiply(half, scalars.subtract(ahead[m], behind));
            matrix[m][m] = scalars.subtract(ahead[m], linear[m]);
            for (int n = 0; n < m; n++) {
                point[n] = scalars.one;
                int both = scalars.subtract(at.applyAsInt(point), constant);
                point[n] = scalars.zero;
                matrix[m][n] = scalars.multiply(half, scalars.subtract(both, scalars.add(ahead[m], ahead[n])));
                matrix[n][m] = matrix[m][n];
            }
        }
        return new Quadratic(constant, linear, matrix);
    }

    private int dot(int[] left, int[] right) {
        return Matrices.dot(scalars, left, right);
    }

    private Circuit compile(Lexer lexer, Set<String> momenta) {
        List<String> names =
                Stream.concat(invariants.keySet().stream(), momenta.stream()).toList();
        CircuitBuilder builder = CircuitBuilder.verbatim();
        Scope scope = new Scope(builder, names).closed("is not declared; here there are " + String.join(", ", names));
        return builder.build(
                names.size(),
                new ExpressionParser(lexer, scope, maxDegree)
                        .parseAll("the expression")
                        .handle());
    }
}
