package io.luciola.linear;

import static org.assertj.core.api.Assertions.assertThat;

import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.io.Coder;
import io.luciola.poly.RationalFunction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small systems against Gauss and Jordan's elimination in Rings' exact arithmetic. */
class RandomSystemsTest {
    private static final List<String> VARIABLES = List.of("x", "y");
    private static final List<String> COEFFICIENTS =
            List.of("1", "-1", "2/3", "x", "y-1", "x*y+2", "1/(x+y)", "(x-1)/(y+3)", "x-x", "(x+1)^2-x^2-2*x-1");

    @TempDir
    Path folder;

    @Test
    void agreeWithExactElimination() throws IOException {
        var ring = Rings.MultivariateRing(2, Rings.Z);
        var field = Rings.Frac(ring);
        var coder = Coder.mkRationalsCoder(field, Coder.mkMultivariateCoder(ring, "x", "y"));
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            List<List<Term>> equations = equations(random, 2 + random.nextInt(6));
            Path file = Files.writeString(folder.resolve("system"), text(equations));

            var found = Solver.ofEquations(file).variables("x", "y").solve().run();

            compare(found, equations, field, coder::parse);
        }
    }

    private record Term(int weight, String coefficient) {}

    private static List<List<Term>> equations(Random random, int unknowns) {
        List<List<Term>> equations = new ArrayList<>();
        for (int count = 1 + random.nextInt(unknowns + 2); count > 0; count--) {
            List<Term> equation = new ArrayList<>();
            if (!equations.isEmpty() && random.nextInt(3) == 0) { // a repeat, or a combination of two
                equation.addAll(pick(equations, random));
                for (Term term : random.nextBoolean() ? pick(equations, random) : List.<Term>of()) {
                    equation.add(new Term(term.weight(), "(x-2)*(" + term.coefficient() + ")"));
                }
            } else {
                for (int terms = 1 + random.nextInt(4); terms > 0; terms--) {
                    equation.add(new Term(random.nextInt(unknowns), pick(COEFFICIENTS, random)));
                }
            }
            equations.add(equation);
        }
        return equations;
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static String text(List<List<Term>> equations) {
        return equations.stream()
                .map(terms -> terms.stream()
                        .map(term -> term.weight() + "*(" + term.coefficient() + ")\n")
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("\n \n\n"));
    }

    private static <E> void compare(
            Map<String, Map<String, RationalFunction>> found,
            List<List<Term>> equations,
            Ring<E> field,
            Function<String, E> parse) {
        Map<String, Map<String, E>> parsed = new HashMap<>();
        found.forEach((target, sum) -> {
            parsed.put(target, new HashMap<>());
            sum.forEach(
                    (master, function) -> parsed.get(target).put(master, parse.apply(function.toString(VARIABLES))));
        });
        Map<String, Map<String, E>> expected = new HashMap<>();
        eliminate(equations, field, parse).forEach((pivot, row) -> {
            expected.put(name(pivot), new HashMap<>());
            row.headMap(pivot)
                    .forEach((master, value) -> expected.get(name(pivot)).put(name(master), field.negate(value)));
        });
        assertThat(parsed).as(text(equations)).isEqualTo(expected);
    }

    private static <E> Map<Integer, TreeMap<Integer, E>> eliminate(
            List<List<Term>> equations, Ring<E> field, Function<String, E> parse) {
        Map<Integer, TreeMap<Integer, E>> rules = new HashMap<>();
        for (List<Term> equation : equations) {
            TreeMap<Integer, E> row = new TreeMap<>();
            equation.forEach(
                    term -> add(row, field.getOne(), Map.of(term.weight(), parse.apply(term.coefficient())), field));
            rules.forEach(
                    (pivot, rule) -> add(row, field.negate(row.getOrDefault(pivot, field.getZero())), rule, field));
            if (!row.isEmpty()) {
                E inverse = field.reciprocal(row.lastEntry().getValue());
                row.replaceAll((weight, value) -> field.multiply(value, inverse));
                rules.values()
                        .forEach(rule ->
                                add(rule, field.negate(rule.getOrDefault(row.lastKey(), field.getZero())), row, field));
                rules.put(row.lastKey(), row);
            }
        }
        return rules;
    }

    private static <E> void add(Map<Integer, E> sum, E factor, Map<Integer, E> row, Ring<E> field) {
        row.forEach((weight, value) -> sum.merge(weight, field.multiply(factor, value), field::add));
        sum.values().removeIf(field::isZero);
    }

    private static String name(int weight) {
        return "Tuserweight[" + weight + "]";
    }
}
