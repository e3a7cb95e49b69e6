package io.luciola.text;

import io.luciola.circuit.CircuitBuilder;
import io.luciola.field.Rational;
import java.math.BigInteger;

/** Records the operations of expressions, and refuses at their place those that give no rational function. */
final class Arithmetic {
    /** A power of a number may have this many bits, or as many as the degree limit if that is more. */
    private static final int MAX_POWER_BITS = 10_000_000;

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

    Value add(Value a, Value b) {
        Value longer = a.integrals().size() >= b.integrals().size() ? a : b;
        Value shorter = a.integrals().size() >= b.integrals().size() ? b : a;
        if (shorter.hasIntegrals()) {
            shorter.integrals()
                    .forEach((name, coefficient) -> longer.integrals().merge(name, coefficient, builder::add));
        }
        return new Value(builder.add(a.handle(), b.handle()), Math.max(a.degree(), b.degree()), longer.integrals());
    }

    Value subtract(Value a, Value b) {
        return b.hasIntegrals()
                ? add(a, negate(b))
                : new Value(builder.subtract(a.handle(), b.handle()), Math.max(a.degree(), b.degree()), a.integrals());
    }

    Value multiply(Value a, Value b, Token place) {
        long degree = Math.min(a.degree() + b.degree(), 1L << 31);
        if (a.hasIntegrals()) {
            requireNoIntegrals(b, place);
        }
        return b.hasIntegrals() ? scale(b, a.handle(), degree) : scale(a, b.handle(), degree);
    }

    Value divide(Value a, Value b, Token place, String subject) {
        requireNoIntegrals(b, place);
        requireNonZero(b, place, subject);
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
        long growth = number == null
                ? base.degree()
                : Math.max(number.numerator().bitLength(), number.denominator().bitLength());
        int limit = number == null ? maxDegree : Math.max(maxDegree, MAX_POWER_BITS);
        if (times.bitLength() >= Integer.SIZE || growth * times.intValue() > limit) {
            String cause = number == null
                    ? "this power exceeds the degree limit of " + limit
                    : "this power of a number exceeds the limit of " + limit + " bits";
            throw lexer.error(place, cause + "; raise it with --max-degree");
        }
    }
}
