package io.luciola.lift;

import io.luciola.field.Rational;
import java.math.BigInteger;
import java.util.Optional;

/** The extended Euclidean algorithm on a modulus and a residue, where always remainder = cofactor * residue. */
final class RemainderSequence {
    private static final int WORD_BITS = 62;

    private BigInteger previous;
    private BigInteger previousCofactor = BigInteger.ZERO;
    private BigInteger remainder;
    private BigInteger cofactor = BigInteger.ONE;

    RemainderSequence(BigInteger residue, BigInteger modulus) {
        previous = modulus;
        remainder = residue;
    }

    BigInteger remainder() {
        return remainder;
    }

    BigInteger cofactor() {
        return cofactor;
    }

    /** Takes one step from a remainder other than zero, and returns its quotient. */
    BigInteger step() {
        BigInteger[] division = previous.divideAndRemainder(remainder);
        BigInteger nextCofactor = previousCofactor.subtract(division[0].multiply(cofactor));
        previous = remainder;
        previousCofactor = cofactor;
        remainder = division[1];
        cofactor = nextCofactor;
        return division[0];
    }

    /**
     * Takes steps on leading words alone, after Lehmer, as long as it can. It takes none whose quotient exceeds the
     * given one, and none from a remainder that has at most the given bits.
     */
    void skip(long largestQuotient, int floorBits) {
        boolean moved = true;
        while (moved) {
            moved = skipWord(largestQuotient, floorBits);
        }
    }

    private boolean skipWord(long largestQuotient, int floorBits) {
        int dropped = Math.max(0, previous.bitLength() - WORD_BITS);
        long x = previous.shiftRight(dropped).longValue();
        long y = remainder.shiftRight(dropped).longValue();
        long doubt = dropped == 0 ? 0 : 1;
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (true) {
            long least = y + doubt * Math.min(c, d);
            if (least <= 0 || Long.SIZE - Long.numberOfLeadingZeros(least) + dropped <= floorBits) {
                break;
            }
            long quotient = (x + doubt * a) / (y + doubt * c);
            if (quotient > largestQuotient || quotient != (x + doubt * b) / (y + doubt * d)) {
                break;
            }
            long nextC = a - quotient * c;
            long nextD = b - quotient * d;
            long nextY = x - quotient * y;
            a = c;
            b = d;
            x = y;
            c = nextC;
            d = nextD;
            y = nextY;
        }
        if (b == 0) {
            return false;
        }
        BigInteger nextPrevious = combine(a, previous, b, remainder);
        BigInteger nextPreviousCofactor = combine(a, previousCofactor, b, cofactor);
        remainder = combine(c, previous, d, remainder);
        cofactor = combine(c, previousCofactor, d, cofactor);
        previous = nextPrevious;
        previousCofactor = nextPreviousCofactor;
        return true;
    }

    private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
        return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
    }

    /** Returns the fraction of a step, unless its two sides have a common divisor, which the modulus then shares. */
    static Optional<Rational> fraction(BigInteger remainder, BigInteger cofactor) {
        Rational fraction = Rational.of(remainder, cofactor);
        return fraction.denominator().equals(cofactor.abs()) ? Optional.of(fraction) : Optional.empty();
    }
}
