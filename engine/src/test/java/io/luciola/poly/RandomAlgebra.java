package io.luciola.poly;

import io.luciola.field.PrimeField;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Seeded random input, and the slow and obvious arithmetic that tests compare with. */
public final class RandomAlgebra {
    /** The field of the largest prime that the engine supports. */
    public static final PrimeField FIELD = PrimeField.of(Long.MAX_VALUE - 24);

    private final Random random;

    public RandomAlgebra(long seed) {
        random = new Random(seed);
    }

    /** Returns a number from the lowest to the highest, both included. */
    public int between(int lowest, int highest) {
        return random.nextInt(lowest, highest + 1);
    }

    public long residue() {
        return random.nextLong(1, FIELD.prime());
    }

    public long[] residues(int count) {
        return random.longs(count, 1, FIELD.prime()).toArray();
    }

    /** Returns an integer of either sign, whose magnitude has exactly the given bits. */
    public BigInteger integer(int bits) {
        BigInteger magnitude = new BigInteger(bits, random).setBit(bits - 1);
        return random.nextBoolean() ? magnitude : magnitude.negate();
    }

    public Univariate univariate(int degree) {
        return Univariate.of(FIELD, residues(degree + 1));
    }

    public int[] monomial(int variables, int totalDegree) {
        int[] monomial = new int[variables];
        for (int i = 0; i < totalDegree; i++) {
            monomial[random.nextInt(variables)]++;
        }
        return monomial;
    }

    /** Returns a sum of terms whose total degrees lie in a range. Some may share their monomial. */
    public Polynomial polynomial(int variables, int terms, int lowestDegree, int highestDegree, int bits) {
        Polynomial.Builder sum = Polynomial.builder(variables);
        for (int term = 0; term < terms; term++) {
            sum.add(integer(bits), monomial(variables, between(lowestDegree, highestDegree)));
        }
        return sum.build();
    }

    public ModPolynomial modPolynomial(int variables, int terms, int lowestDegree, int highestDegree) {
        return ModPolynomial.of(FIELD, polynomial(variables, terms, lowestDegree, highestDegree, 80));
    }

    /** Returns the polynomial of some terms, each a coefficient followed by its exponents. */
    public static ModPolynomial sum(PrimeField field, int[]... terms) {
        ModPolynomial.Builder sum = new ModPolynomial.Builder(field, terms[0].length - 1);
        for (int[] term : terms) {
            sum.add(field.reduce(term[0]), Arrays.copyOfRange(term, 1, term.length));
        }
        return sum.build();
    }

    /** Returns every monomial up to a total degree in the first variables, with small positive coefficients. */
    public Polynomial dense(int variables, int present, int degree) {
        Polynomial.Builder sum = Polynomial.builder(variables);
        for (int code = 0; code < Math.pow(degree + 1, present); code++) {
            int[] monomial = new int[variables];
            for (int v = 0, digits = code; v < present; v++, digits /= degree + 1) {
                monomial[v] = digits % (degree + 1);
            }
            if (Arrays.stream(monomial).sum() <= degree) {
                sum.add(BigInteger.valueOf(code == 0 ? 1 : between(1, 99)), monomial);
            }
        }
        return sum.build();
    }

    public static Polynomial plus(int constant, Polynomial polynomial) {
        Polynomial.Builder sum = Polynomial.builder(polynomial.variables());
        for (int term = 0; term < polynomial.terms(); term++) {
            int[] monomial = new int[polynomial.variables()];
            for (int v = 0; v < monomial.length; v++) {
                monomial[v] = polynomial.exponent(term, v);
            }
            sum.add(polynomial.coefficient(term), monomial);
        }
        return sum.add(BigInteger.valueOf(constant), new int[polynomial.variables()])
                .build();
    }

    /** Returns the coefficients by monomial, in a form that can be compared and printed. */
    public static Map<List<Integer>, Long> terms(ModPolynomial polynomial) {
        Map<List<Integer>, Long> terms = new HashMap<>();
        for (int term = 0; term < polynomial.terms(); term++) {
            terms.put(
                    Arrays.stream(polynomial.support().monomial(term)).boxed().toList(), polynomial.coefficient(term));
        }
        return terms;
    }

    public static long valueAt(Fraction<Univariate> fraction, long t) {
        return FIELD.div(
                fraction.numerator().evaluate(t), fraction.denominator().evaluate(t));
    }

    /** Scales both sides so that the denominator's leading coefficient is 1. */
    public static Fraction<Univariate> monic(Fraction<Univariate> fraction) {
        Univariate denominator = fraction.denominator();
        long inverse = denominator.field().inverse(denominator.coefficient(denominator.degree()));
        return fraction.map(side -> side.scale(inverse));
    }

    /** Returns the sum of coefficients[i] t^powers[i], term by term. */
    public static long sparseValue(long[] coefficients, int[] powers, long t) {
        long sum = 0;
        for (int i = 0; i < powers.length; i++) {
            sum = FIELD.add(sum, FIELD.mul(coefficients[i], FIELD.pow(t, powers[i])));
        }
        return sum;
    }
}
