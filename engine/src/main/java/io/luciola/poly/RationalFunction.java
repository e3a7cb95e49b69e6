package io.luciola.poly;

import io.luciola.api.PublicApi;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.field.Rational;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable rational function over Q: a fraction times powers of integer polynomials. The factors are those that
 * were known when it was made, and need not be irreducible. The results of a run are in lowest terms.
 */
@PublicApi
public final class RationalFunction {
    private final int variables;
    private final Rational scale;
    private final List<Factor> factors;

    private RationalFunction(int variables, Rational scale, List<Factor> factors) {
        this.variables = variables;
        this.scale = scale;
        this.factors = factors;
    }

    /**
     * Returns a product. Contents, signs and powers of single variables are taken out of the factors, and equal factors
     * are merged; no other common divisor is looked for.
     */
    public static RationalFunction of(int variables, Rational scale, List<Factor> factors) {
        Product product = new Product(variables, scale);
        factors.forEach(product::multiply);
        return new RationalFunction(variables, product.scale(), product.factors());
    }

    public int variables() {
        return variables;
    }

    /** Returns the fraction in front, which is 0 for the zero function. */
    public Rational scale() {
        return scale;
    }

    /** Returns the factors, simplest first. Each is primitive, not constant, and has a positive last term. */
    public List<Factor> factors() {
        return factors;
    }

    /** Returns the expanded numerator, with that of the scale. */
    public Polynomial numerator() {
        return expand(scale.numerator(), 1);
    }

    /** Returns the expanded denominator, with that of the scale. */
    public Polynomial denominator() {
        return expand(scale.denominator(), -1);
    }

    /** Returns the value modulo a prime, and throws {@link Pole} where there is none. */
    public long evaluate(PrimeField field, long[] point) {
        long value = field.reduce(scale);
        for (Factor factor : factors) {
            value = field.mul(value, field.pow(factor.base().evaluate(field, point), factor.exponent()));
        }
        return value;
    }

    private Polynomial expand(BigInteger constant, int sign) {
        Polynomial product = Polynomial.constant(variables, constant);
        // The largest factor goes first, so that every multiplication has one small side.
        for (int i = factors.size() - 1; i >= 0; i--) {
            for (int power = 0; power < sign * factors.get(i).exponent(); power++) {
                product = product.multiply(factors.get(i).base());
            }
        }
        return product;
    }

    /** Compares scales and factors, so the same function may differ from itself when factored further. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalFunction that
                && variables == that.variables
                && scale.equals(that.scale)
                && factors.equals(that.factors);
    }

    @Override
    public int hashCode() {
        return 31 * scale.hashCode() + factors.hashCode();
    }

    /** Writes the function in a form, with a {@code *} in every product, given one name per variable. */
    public String toString(List<String> names, Form form) {
        StringBuilder text = new StringBuilder();
        try {
            new InfixWriter(text, names, InfixWriter.Syntax.USUAL).write(this, form);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Writes the factored form, given one name per variable. */
    public String toString(List<String> names) {
        return toString(names, Form.FACTORED);
    }

    /** Writes the factored form in the variables {@code z1}, {@code z2} and so on. */
    @Override
    public String toString() {
        List<String> names = new ArrayList<>();
        for (int v = 1; v <= variables; v++) {
            names.add("z" + v);
        }
        return toString(names);
    }
}
