package io.luciola.poly;

import io.luciola.field.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Brings a product of factors into the form that {@link RationalFunction} promises. */
final class Product {
    private final int variables;
    private final Map<Polynomial, Integer> exponents = new TreeMap<>(Product::simplestFirst);
    private Rational scale;

    Product(int variables, Rational scale) {
        this.variables = variables;
        this.scale = scale;
    }

    void multiply(Factor factor) {
        Polynomial base = factor.base();
        if (base.variables() != variables) {
            throw new IllegalArgumentException("a factor has " + base.variables() + " variables, not " + variables);
        }
        BigInteger content = content(base);
        scale = scale.multiply(Rational.of(content).pow(factor.exponent()));
        if (content.signum() == 0) {
            return;
        }
        int[] lowest = lowestExponents(base);
        for (int v = 0; v < variables; v++) {
            if (lowest[v] > 0) {
                exponents.merge(Polynomial.variable(variables, v), lowest[v] * factor.exponent(), Integer::sum);
            }
        }
        if (base.terms() > 1) {
            exponents.merge(divide(base, content, lowest), factor.exponent(), Integer::sum);
        }
    }

    Rational scale() {
        return scale;
    }

    List<Factor> factors() {
        List<Factor> factors = new ArrayList<>();
        exponents.forEach((base, exponent) -> {
            if (exponent != 0 && scale.signum() != 0) {
                factors.add(new Factor(base, exponent));
            }
        });
        return List.copyOf(factors);
    }

    private static BigInteger content(Polynomial base) {
        BigInteger content = BigInteger.ZERO;
        for (int term = base.terms() - 1; term >= 0 && !content.equals(BigInteger.ONE); term--) {
            content = content.gcd(base.coefficient(term));
        }
        return base.terms() > 0 && base.coefficient(base.terms() - 1).signum() < 0 ? content.negate() : content;
    }

    private int[] lowestExponents(Polynomial base) {
        int[] lowest = base.support().monomial(0);
        for (int term = 1; term < base.terms(); term++) {
            for (int v = 0; v < variables; v++) {
                lowest[v] = Math.min(lowest[v], base.exponent(term, v));
            }
        }
        return lowest;
    }

    private Polynomial divide(Polynomial base, BigInteger content, int[] monomial) {
        boolean primitive = content.equals(BigInteger.ONE);
        if (primitive && Arrays.equals(monomial, new int[variables])) {
            return base;
        }
        int[] rows = new int[base.terms() * variables];
        Arrays.setAll(rows, i -> base.exponent(i / variables, i % variables) - monomial[i % variables]);
        BigInteger[] coefficients = new BigInteger[base.terms()];
        Arrays.setAll(
                coefficients,
                i -> primitive ? base.coefficient(i) : base.coefficient(i).divide(content));
        return Polynomial.of(Support.ofSorted(variables, base.terms(), rows), coefficients);
    }

    private static int simplestFirst(Polynomial a, Polynomial b) {
        int order = Integer.compare(a.terms(), b.terms());
        for (int term = a.terms() - 1; term >= 0 && order == 0; term--) {
            order = a.support().compare(term, b.support(), term);
        }
        for (int term = a.terms() - 1; term >= 0 && order == 0; term--) {
            order = a.coefficient(term).compareTo(b.coefficient(term));
        }
        return order;
    }
}
