package io.luciola.text;

import io.luciola.circuit.CircuitBuilder;
import io.luciola.field.Rational;
import java.math.BigInteger;

/** Records the operations of expressions, and refuses at their place those that give no rational function. */
final class Arithmetic {
    /** Cancelling a fraction takes quadratic time. */
    private static final int BITS_PER_FRACTION_BIT = 4;

    private final Lexer lexer;
    private final CircuitBuilder builder;
    private final int maxDegree;
    private final int zero;

    Arithmetic(Lexer lexer, CircuitBuilder builder, int maxDegree) {
        this.lexer = lexer;
        this.builder = builder;
        this.maxDegree = maxDegree;
        this.zero = builder.constant(Rational.ZERO);
    }

    Value number(String digits) {
        return new Value(builder.constant(Rational.of(Decimal.parse(digits))), 0);
    }

    Value negate(Value a) {
        if (a.hasIntegrals()) {
            a.integrals().replaceAll((name, coefficient) -> builder.negate(coefficient));
        }
        return new Value(builder.negate(a.handle()), a.degree(), a.integrals());
    }

    Value add(Value a, Value b, Token place) {
        requireSmallNumbers(a, b, false, place);
        Value longer = a.integrals().size() >= b.integrals().size() ? a : b;
        Value shorter = a.integrals().size() >= b.integrals().size() ? b : a;
        if (shorter.hasIntegrals()) {
            shorter.integrals()
                    .forEach((name, coefficient) -> longer.integrals().merge(name, coefficient, builder::add));
        }
        return new Value(builder.add(a.handle(), b.handle()), Math.max(a.degree(), b.degree()), longer.integrals());
    }

    Value subtract(Value a, Value b, Token place) {
        requireSmallNumbers(a, b, false, place);
        return b.hasIntegrals()
                ? add(a, negate(b), place)
                : new Value(builder.subtract(a.handle(), b.handle()), Math.max(a.degree(), b.degree()), a.integrals());
    }

    Value multiply(Value a, Value b, Token place) {
        requireSmallNumbers(a, b, false, place);
        long degree = Math.min(a.degree() + b.degree(), 1L << 31);
        if (a.hasIntegrals()) {
            requireNoIntegrals(b, place);
        }
        return b.hasIntegrals() ? scale(b, a.handle(), degree) : scale(a, b.handle(), degree);
    }

    Value divide(Value a, Value b, Token place, String subject) {
        requireNoIntegrals(b, place);
        requireNonZero(b, place, subject);
        requireSmallNumbers(a, b, true, place);
        return scale(a, builder.inverse(b.handle()), Math.max(a.degree(), b.degree()));
    }

    private Value scale(Value a, int factor, long degree) {
        if (!a.hasIntegrals()) {
            return new Value(builder.multiply(a.handle(), factor), degree);
        }
        a.integrals().replaceAll((name, coefficient) -> builder.multiply(coefficient, factor));
        return new Value(a.handle() == zero ? zero : builder.multiply(a.handle(), factor), degree, a.integrals());
    }

    private void requireNoIntegrals(Value value, Token place) {
        if (value.hasIntegrals()) {
            String name = value.integrals().keySet().iterator().next();
            throw lexer.error(
                    place,
                    "this is not linear in the integrals; if " + name + " is a variable, list the variables in --vars");
        }
    }

    Value power(Value base, Value exponent, Token place, String subject) {
        requireNoIntegrals(base, place);
        requireNoIntegrals(exponent, place);

        Rational power = builder.constantValue(exponent.handle());
        if (power == null || !power.isInteger()) {
            throw lexer.error(place, "this power is not a rational function over Q: its exponent must be an integer");
        }
        requireWithinLimits(base, power.numerator().abs(), place);
        int times = power.numerator().intValueExact();
        if (times < 0) {
            requireNonZero(base, place, subject);
        } else if (times == 0 && builder.vanishes(base.handle())) {
            throw lexer.error(place, "0^0 has no value");
        }
        return new Value(builder.power(base.handle(), times), base.degree() * Math.abs(times));
    }

    private void requireNonZero(Value divisor, Token place, String subject) {
        if (builder.vanishes(divisor.handle())) {
            throw lexer.error(place, "division by zero in " + subject);
        }
    }

    private void requireWithinLimits(Value base, BigInteger times, Token place) {
        Rational number = builder.constantValue(base.handle());
        long count = times.bitLength() < Integer.SIZE ? times.intValue() : 1L << 31;
        if (number != null) {
            requireBits(count * bits(number), !number.isInteger(), place);
        }
        if (count > Integer.MAX_VALUE || (number == null && count * base.degree() > maxDegree)) {
            throw lexer.error(
                    place, "this power exceeds the degree limit of " + maxDegree + "; raise it with --max-degree");
        }
    }

    /** The builder computes with numbers at once, and with those in front of products too. */
    private void requireSmallNumbers(Value a, Value b, boolean dividing, Token place) {
        Rational left = builder.numericalFactor(a.handle());
        Rational right = builder.numericalFactor(b.handle());
        requireBits(Math.max(bits(left), bits(right)), dividing || !left.isInteger() || !right.isInteger(), place);
    }

    private void requireBits(long bits, boolean inFraction, Token place) {
        long limit = (long) maxDegree * TextLimits.NUMBER_BITS_PER_DEGREE / (inFraction ? BITS_PER_FRACTION_BIT : 1);
        if (bits > limit) {
            throw lexer.error(
                    place,
                    (inFraction ? "this fraction " : "this number ") + TextLimits.exceeded("size", limit, "bits")
                            + "; raise it with --max-degree");
        }
    }

    private static int bits(Rational number) {
        return Math.max(number.numerator().bitLength(), number.denominator().bitLength());
    }
}
