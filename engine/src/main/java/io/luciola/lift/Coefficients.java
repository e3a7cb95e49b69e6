package io.luciola.lift;

import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Immutable rational numbers on their way up from residues. Each is open, and known only modulo the primes so far; or
 * it is accepted, as a fraction that need not be in lowest terms. An accepted one is tentative if it was guessed
 * without a margin, only to let a check decide.
 */
public final class Coefficients {
    private final BigInteger[] numerators;
    private final @Nullable BigInteger[] denominators;
    private final BitSet tentative;
    private final int openCount;

    /** Takes over the arrays. An open coefficient has its residue as the numerator, and null as the denominator. */
    public Coefficients(BigInteger[] numerators, @Nullable BigInteger[] denominators, BitSet tentative) {
        this.numerators = numerators;
        this.denominators = denominators;
        this.tentative = tentative;
        int open = 0;
        for (BigInteger denominator : denominators) {
            open += denominator == null ? 1 : 0;
        }
        this.openCount = open;
    }

    /** Returns coefficients of which nothing is known: zeros modulo 1. */
    static Coefficients unknown(int size) {
        BigInteger[] zeros = new BigInteger[size];
        Arrays.fill(zeros, BigInteger.ZERO);
        return new Coefficients(zeros, new BigInteger[size], new BitSet());
    }

    public int size() {
        return numerators.length;
    }

    /** Returns the numerator of an accepted coefficient, or the residue of an open one. */
    public BigInteger numerator(int index) {
        return numerators[index];
    }

    /** Returns the denominator of an accepted coefficient, or null for an open one. */
    public @Nullable BigInteger denominator(int index) {
        return denominators[index];
    }

    public boolean isOpen(int index) {
        return denominators[index] == null;
    }

    public boolean isTentative(int index) {
        return tentative.get(index);
    }

    public int openCount() {
        return openCount;
    }

    boolean hasTentative() {
        return !tentative.isEmpty();
    }

    /** Returns the least common denominator of the accepted ones, leaving out those that take it past a size. */
    BigInteger commonDenominator(int maxBits) {
        BigInteger common = BigInteger.ONE;
        BigInteger last = common;
        for (BigInteger denominator : denominators) {
            if (denominator != null && !denominator.equals(last)) {
                last = denominator;
                BigInteger multiple =
                        denominator.divide(denominator.gcd(common)).multiply(common);
                common = multiple.bitLength() <= maxBits ? multiple : common;
            }
        }
        return common;
    }

    /** Returns the coefficients, all of them accepted, times a common denominator. */
    BigInteger[] times(BigInteger common) {
        BigInteger[] integers = new BigInteger[size()];
        BigInteger last = common;
        BigInteger factor = BigInteger.ONE;
        for (int i = 0; i < integers.length; i++) {
            BigInteger denominator = Objects.requireNonNull(denominators[i]);
            factor = denominator.equals(last) ? factor : common.divide(denominator);
            last = denominator;
            integers[i] = factor.equals(BigInteger.ONE) ? numerators[i] : numerators[i].multiply(factor);
        }
        return integers;
    }

    /** Returns the accepted ones in a field, and zeros for the open ones. Throws {@link Pole} if it cannot. */
    long[] acceptedIn(PrimeField field) {
        long[] residues = new long[size()];
        BigInteger last = BigInteger.ONE;
        long inverse = 1;
        for (int i = 0; i < residues.length; i++) {
            BigInteger denominator = denominators[i];
            if (denominator != null) {
                inverse = denominator.equals(last) ? inverse : field.inverse(field.reduce(denominator));
                last = denominator;
                residues[i] = field.mul(field.reduce(numerators[i]), inverse);
            }
        }
        return residues;
    }

    /** Returns these coefficients with the last one accepted as 1. */
    Coefficients withLastOne() {
        if (!isOpen(size() - 1)) {
            return this;
        }
        @Nullable BigInteger[] accepted = denominators.clone();
        accepted[size() - 1] = BigInteger.ONE;
        return new Coefficients(numerators, accepted, tentative);
    }

    /** Adds the residues of one more prime to the open ones. */
    Coefficients extend(ChineseRemainder remainders, IntToLongFunction fresh) {
        BigInteger[] extended = numerators.clone();
        for (int i = 0; i < extended.length; i++) {
            if (isOpen(i)) {
                extended[i] = remainders.combine(numerators[i], fresh.applyAsLong(i));
            }
        }
        return new Coefficients(extended, denominators, tentative);
    }

    /** Takes back the acceptance of some. No residue is lost, since each was accepted for agreeing with them. */
    Coefficients reopen(IntPredicate chosen, BigInteger modulus) {
        if (openCount == size()) {
            return this;
        }
        BigInteger[] values = numerators.clone();
        @Nullable BigInteger[] remaining = denominators.clone();
        Map<BigInteger, BigInteger> inverses = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            BigInteger denominator = denominators[i];
            if (denominator != null && chosen.test(i)) {
                BigInteger inverse = inverses.computeIfAbsent(denominator, key -> key.modInverse(modulus));
                values[i] = values[i].multiply(inverse).mod(modulus);
                remaining[i] = null;
            }
        }
        return new Coefficients(values, remaining, new BitSet());
    }
}
