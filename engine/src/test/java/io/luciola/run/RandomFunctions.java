package io.luciola.run;

import io.luciola.poly.Polynomial;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded functions of the kinds that users have, and of those that trip an interpolation. */
final class RandomFunctions {
    private final Random random;
    private final int variables;

    RandomFunctions(Random random, int variables) {
        this.random = random;
        this.variables = variables;
    }

    List<KnownFunction> some() {
        return Stream.generate(this::any).limit(1 + random.nextInt(3)).toList();
    }

    KnownFunction any() {
        int bits = new int[] {3, 3, 20, 70, 300}[random.nextInt(5)];
        int degree = Math.max(2, 12 / variables);
        return switch (random.nextInt(12)) {
            case 0 -> of(List.of(constant(random.nextBoolean() ? 0 : bits)), List.of(constant(bits)));
            case 1 -> of(List.of(dense(degree, bits)), List.of(constant(8)));
            case 2 -> of(List.of(dense(degree, bits)), List.of(dense(degree - 1, bits)));
            case 3 -> of(List.of(constant(400), sparse(8, 4, 4)), List.of(sparse(4, 4, 4)));
            case 4 -> of(List.of(homogeneous(5, 6, bits)), List.of(homogeneous(4, 4, bits)));
            case 5 -> of(List.of(dense(2, bits), linear()), List.of(linear(), linear(), sparse(1, 3, 1)));
            case 6 -> {
                Polynomial common = sparse(3, 2, 5);
                Polynomial repeated = linear();
                yield of(List.of(sparse(5, 3, bits), common), List.of(common, repeated, repeated));
            }
            case 7 -> of(List.of(sparse(3, 40, bits)), List.of(sparse(2, 3, bits)));
            case 8 -> of(List.of(univariate(3, bits), sparse(4, 3, 3)), List.of(univariate(2, 3), sparse(3, 2, 3)));
            case 9 -> of(List.of(large(bits)), List.of(sparse(2, 3, 5)));
            case 10 -> of(List.of(large(bits)), List.of(dense(2, 5)));
            default -> of(List.of(sparse(10, 5, bits)), List.of(sparse(6, 5, bits)));
        };
    }

    KnownFunction of(List<Polynomial> above, List<Polynomial> below) {
        return new KnownFunction(variables, above, below);
    }

    /** Returns a polynomial other than zero, which mostly has no constant term. */
    Polynomial sparse(int terms, int degree, int bits) {
        return polynomial(
                terms,
                bits,
                () -> random.ints(variables, -degree / 2, degree + 1)
                        .map(exponent -> Math.max(0, exponent))
                        .toArray());
    }

    Polynomial dense(int degree, int bits) {
        Polynomial.Builder sum = Polynomial.builder(variables);
        addAll(sum, new int[variables], 0, degree, bits);
        return sum.build();
    }

    /** Returns a dense polynomial that is large enough for the grid, given three variables or more. */
    Polynomial large(int bits) {
        return dense(new int[] {20, 12, 9, 5, 4, 3, 3, 3}[variables - 1], bits);
    }

    Polynomial linear() {
        return dense(1, 3);
    }

    Polynomial constant(int bits) {
        return Polynomial.constant(variables, bits == 0 ? BigInteger.ZERO : integer(bits));
    }

    private Polynomial univariate(int degree, int bits) {
        int variable = random.nextInt(variables);
        return polynomial(degree + 1, bits, () -> {
            int[] monomial = new int[variables];
            monomial[variable] = random.nextInt(degree + 1);
            return monomial;
        });
    }

    private Polynomial homogeneous(int terms, int degree, int bits) {
        return polynomial(terms, bits, () -> {
            int[] monomial = new int[variables];
            random.ints(degree, 0, variables).forEach(v -> monomial[v]++);
            return monomial;
        });
    }

    private Polynomial polynomial(int terms, int bits, Supplier<int[]> monomials) {
        Polynomial.Builder sum = Polynomial.builder(variables);
        for (int term = 0; term < terms; term++) {
            sum.add(integer(bits), monomials.get());
        }
        Polynomial polynomial = sum.build();
        return polynomial.terms() > 0 ? polynomial : polynomial(terms, bits, monomials);
    }

    private void addAll(Polynomial.Builder sum, int[] monomial, int variable, int degree, int bits) {
        if (variable == variables) {
            sum.add(integer(bits), monomial);
            return;
        }
        for (int exponent = 0; exponent <= degree; exponent++) {
            monomial[variable] = exponent;
            addAll(sum, monomial, variable + 1, degree - exponent, bits);
        }
    }

    private BigInteger integer(int bits) {
        BigInteger size = new BigInteger(bits, random).add(BigInteger.ONE);
        return random.nextBoolean() ? size : size.negate();
    }
}
