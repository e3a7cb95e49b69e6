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

    Arithmetic(Lexer lexer, CircuitBuilder builder, int maxDegree) {
        this.lexer = lexer;
        this.builder = builder;
        this.maxDegree = maxDegree;
    }

    Value number(String digits) {
        return new Value(builder.constant(Rational.of(Decimal.parse(digits))), 0);
    }

    Value negate(Value a) {
        return new Value(builder.negate(a.handle()), a.degree());
    }

    Value add(Value a, Value b) {
        return new Value(builder.add(a.handle(), b.handle()), Math.max(a.degree(), b.degree()));
    }

    Value subtract(Value a, Value b) {
        return new Value(builder.subtract(a.handle(), b.handle()), Math.max(a.degree(), b.degree()));
    }

    Value multiply(Value a, Value b) {
        return new Value(builder.multiply(a.handle(), b.handle()), Math.min(a.degree() + b.degree(), 1L << 31));
    }

    Value divide(Value a, Value b, Token place, String subject) {
        requireNonZero(b, place, subject);
        return new Value(builder.divide(a.handle(), b.handle()), Math.max(a.degree(), b.degree()));
    }

    Value power(Value base, Value exponent, Token place, String subject) {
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
