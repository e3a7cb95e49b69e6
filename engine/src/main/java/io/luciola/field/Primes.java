package io.luciola.field;

import io.luciola.api.LuciolaException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The distinct primes of a job, drawn from its seed, so that no input is unlucky more often than another. Each is one
 * more than a multiple of a large power of two, which gives its field a fast Fourier transform.
 */
public final class Primes {
    private static final int MOST_TWOS = 24;
    private static final int FREE_BITS = 20;
    private static final int MOST_DRAWS = 1_000_000;

    private final Dice dice;
    private final int bits;
    private final List<PrimeField> fields = new ArrayList<>();
    private final Set<Long> used = new HashSet<>();
    private long draws;

    public Primes(Dice dice, int bits) {
        this.dice = dice;
        this.bits = bits;
    }

    /** Returns the field that has the given number of others before it. */
    public PrimeField field(int counter) {
        while (fields.size() <= counter) {
            fields.add(PrimeField.of(draw()));
        }
        return fields.get(counter);
    }

    private long draw() {
        int twos = Math.max(1, Math.min(MOST_TWOS, bits - FREE_BITS));
        long lowest = 1L << (bits - 1 - twos);
        for (int i = 0; i < MOST_DRAWS; i++) {
            long candidate = ((lowest + dice.below(lowest, draws++)) << twos) + 1;
            if (PrimeField.isOddPrime(candidate) && used.add(candidate)) {
                return candidate;
            }
        }
        throw new LuciolaException(
                "all " + fields.size() + " suitable primes of " + bits + " bits are used up; raise --prime-bits");
    }
}
