package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Judges results with Rings, sharing no code with the product. It reads strictly, with a {@code *} in every product,
 * and never cancels, so that a common factor in the text is still there to be found.
 */
final class Algebra<E> {
    private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");
    private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*");

    private record Fraction<E>(E top, E bottom) {}

    private final Ring<E> ring;
    private final Function<String, E> variables;
    private final Deque<String> tokens = new ArrayDeque<>();

    private Algebra(Ring<E> ring, Function<String, E> variables) {
        this.ring = ring;
        this.variables = variables;
    }

    /** Asserts that a result holds exactly the functions of an input, each in lowest terms. */
    static void assertSimplifies(String input, String result) {
        List<String> names = NAME.matcher(input + " unused")
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        var ring = Rings.MultivariateRing(names.size(), Rings.Z);
        var algebra = new Algebra<>(ring, name -> ring.variable(names.indexOf(name)));
        algebra.assertEqual(input, result);
        for (String function : functions(result)) {
            var fraction = algebra.parse(function);
            assertThat(ring.gcd(fraction.top(), fraction.bottom()).isConstant())
                    .as("%s is in lowest terms", function)
                    .isTrue();
        }
    }

    /** Compares at one point modulo 2^127 - 1, for results too large to expand in a test. */
    static void assertAgreesAtRandomPoint(String input, String result) {
        Ring<BigInteger> field = Rings.Zp(BigInteger.ONE.shiftLeft(127).decrement());
        Random random = new Random(1);
        Map<String, BigInteger> point = new HashMap<>();
        new Algebra<>(field, name -> point.computeIfAbsent(name, unused -> new BigInteger(126, random)))
                .assertEqual(input, result);
    }

    private static List<String> functions(String text) {
        String bare = text.replaceAll("\\(\\*.*?\\*\\)|\\w+ =", "");
        return Arrays.stream(bare.split("[{},;]")).filter(s -> !s.isBlank()).toList();
    }

    private void assertEqual(String input, String result) {
        List<String> wanted = functions(input);
        List<String> found = functions(result);
        assertThat(result).endsWith(";\n");
        assertThat(found.size()).isPositive().isEqualTo(wanted.size());
        for (int i = 0; i < wanted.size(); i++) {
            Fraction<E> difference = add(parse(wanted.get(i)), negate(parse(found.get(i))));
            assertThat(ring.isZero(difference.top()) && !ring.isZero(difference.bottom()))
                    .as("%.300s equals %.300s", found.get(i), wanted.get(i))
                    .isTrue();
        }
    }

    private Fraction<E> parse(String text) {
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
        Fraction<E> value = sum();
        assertThat(tokens).as("unread text").isEmpty();
        return value;
    }

    private Fraction<E> sum() {
        Fraction<E> sum = product();
        while (take("+") || "-".equals(tokens.peek())) {
            sum = add(sum, product());
        }
        return sum;
    }

    private Fraction<E> product() {
        Fraction<E> product = take("-") ? negate(power()) : power();
        while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
            Fraction<E> factor = tokens.remove().equals("*") ? power() : invert(power());
            product = new Fraction<>(
                    ring.multiply(product.top(), factor.top()), ring.multiply(product.bottom(), factor.bottom()));
        }
        return product;
    }

    private Fraction<E> power() {
        Fraction<E> base = atom();
        if (!take("^")) {
            return base;
        }
        boolean bracketed = take("(");
        Fraction<E> signed = take("-") ? invert(base) : base;
        int exponent = Integer.parseInt(tokens.remove());
        if (bracketed) {
            assertThat(tokens.remove()).isEqualTo(")");
        }
        return new Fraction<>(ring.pow(signed.top(), exponent), ring.pow(signed.bottom(), exponent));
    }

    private Fraction<E> atom() {
        String token = tokens.remove();
        if (token.equals("(")) {
            Fraction<E> inner = sum();
            assertThat(tokens.remove()).isEqualTo(")");
            return inner;
        }
        E value = Character.isLetter(token.charAt(0))
                ? variables.apply(token)
                : ring.valueOfBigInteger(new BigInteger(token));
        return new Fraction<>(value, ring.getOne());
    }

    private Fraction<E> add(Fraction<E> a, Fraction<E> b) {
        E top = ring.add(ring.multiply(a.top(), b.bottom()), ring.multiply(b.top(), a.bottom()));
        return new Fraction<>(top, ring.multiply(a.bottom(), b.bottom()));
    }

    private Fraction<E> negate(Fraction<E> a) {
        return new Fraction<>(ring.negate(a.top()), a.bottom());
    }

    private Fraction<E> invert(Fraction<E> a) {
        return new Fraction<>(a.bottom(), a.top());
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove().equals(token);
    }
}
