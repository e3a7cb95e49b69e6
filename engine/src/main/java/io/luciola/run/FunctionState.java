package io.luciola.run;

import io.luciola.field.PrimeField;
import io.luciola.lift.Lifting;
import io.luciola.poly.Factor;
import io.luciola.poly.RationalFunction;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far one output has come, between two primes.
 *
 * @param lifting what is known of it, or null if it has to be discovered
 * @param checks the primes in a row in which its guess has matched the black box
 * @param failures the primes that have failed it since it last gained digits
 */
public record FunctionState(@Nullable Lifting lifting, int checks, int failures, boolean finished) {
    public static final FunctionState UNKNOWN = new FunctionState(null, 0, 0, false);

    // A wrong guess agrees in a prime that divides its error, and inputs are made from the first two primes of a seed.
    private static final int FEWEST_CHECKS = 2;
    private static final int CONFIDENCE_BITS = 64;
    private static final int FAILURES_TO_FORGET = 3;

    /** Returns the function, if it is finished. */
    public Optional<RationalFunction> function() {
        return finished ? Objects.requireNonNull(lifting).function() : Optional.empty();
    }

    FunctionState discovered(Lifting first) {
        return new FunctionState(first, 0, failures, false);
    }

    FunctionState extended(Lifting further) {
        return new FunctionState(further, 0, 0, false);
    }

    /** Two functions of degree d agree at a random point of a field of size p about once in p / d times. */
    FunctionState matched(RationalFunction guess, PrimeField field) {
        long degree = 1;
        for (Factor factor : guess.factors()) {
            degree += 2L * Math.abs(factor.exponent()) * factor.base().totalDegree();
        }
        int bitsPerCheck = Math.max(1, field.bits() - 1 - (Long.SIZE - Long.numberOfLeadingZeros(degree)));
        int passed = checks + 1;
        return new FunctionState(
                lifting, passed, failures, passed >= FEWEST_CHECKS && passed * bitsPerCheck >= CONFIDENCE_BITS);
    }

    FunctionState refuted() {
        return new FunctionState(Objects.requireNonNull(lifting).doubt(), 0, failures, false);
    }

    /** The prime gave no image. That is mostly its own fault, but wrong terms can make every system singular. */
    FunctionState unlucky() {
        return failures + 1 < FAILURES_TO_FORGET
                ? new FunctionState(lifting, checks, failures + 1, false)
                : new FunctionState(null, 0, failures + 1, false);
    }

    /** The prime gave a wrong image. First the accepted coefficients get the blame, and then the terms. */
    FunctionState contradicted() {
        return new FunctionState(lifting == null || failures > 0 ? null : lifting.reopen(), 0, failures + 1, false);
    }
}
