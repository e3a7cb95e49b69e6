package io.luciola.poly;

import io.luciola.field.PrimeField;
import java.util.ArrayList;
import java.util.List;

/** The roots of a polynomial in its prime field, after Cantor and Zassenhaus. */
public final class Roots {
    private Roots() {}

    /** Returns the distinct roots of a polynomial other than zero. */
    public static List<Long> of(Univariate polynomial) {
        List<Long> roots = new ArrayList<>();
        Univariate squarefree = polynomial
                .divide(polynomial.gcd(polynomial.derivative()))
                .quotient()
                .monic();
        if (squarefree.degree() > 1) {
            Univariate x = Univariate.of(polynomial.field(), 0, 1);
            squarefree = squarefree.gcd(
                    power(x, polynomial.field().prime(), squarefree).subtract(x));
        }
        split(squarefree, 1, roots);
        return roots;
    }

    /** Of the numbers root + shift about half are squares, and a gcd parts those from the others. */
    private static void split(Univariate product, long shift, List<Long> roots) {
        PrimeField field = product.field();
        if (product.degree() == 1) {
            roots.add(field.neg(product.coefficient(0)));
        } else if (product.degree() > 1) {
            Univariate half = power(Univariate.of(field, field.reduce(shift), 1), (field.prime() - 1) / 2, product);
            Univariate squares = product.gcd(half.subtract(Univariate.of(field, 1)));
            split(squares, shift + 1, roots);
            split(product.divide(squares).quotient(), shift + 1, roots);
        }
    }

    private static Univariate power(Univariate base, long exponent, Univariate modulus) {
        Univariate power = base;
        for (long bit = Long.highestOneBit(exponent) >> 1; bit != 0; bit >>= 1) {
            Univariate square = power.multiply(power);
            power = ((exponent & bit) == 0 ? square : square.multiply(base))
                    .divide(modulus)
                    .remainder();
        }
        return power;
    }
}
