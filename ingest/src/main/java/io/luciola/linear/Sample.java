package io.luciola.linear;

import io.luciola.api.InputException;
import io.luciola.circuit.Circuit;
import io.luciola.field.Dice;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.field.Primes;

/** A point of a prime field, and the coefficients of a system there. */
record Sample(PrimeField field, long[] point, long[] coefficients) {
    private static final int PRIME_BITS = 62;
    private static final int ATTEMPTS = 20;

    /** Returns a random sample, in a prime of its own. */
    static Sample draw(Circuit coefficients, Dice dice) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            PrimeField field = new Primes(dice.fork(attempt), PRIME_BITS).field(0);
            try {
                return at(coefficients, field, dice.fork("point").fork(attempt).point(field, coefficients.variables()));
            } catch (Pole pole) {
                // Another point will do.
            }
        }
        throw new InputException("a coefficient divides by zero at every point");
    }

    static Sample at(Circuit coefficients, PrimeField field, long[] point) {
        return new Sample(
                field, point, coefficients.outputs() == 0 ? new long[0] : coefficients.evaluate(field, point));
    }
}
