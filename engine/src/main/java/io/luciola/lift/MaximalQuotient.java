package io.luciola.lift;

import io.luciola.field.Rational;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Monagan's rational reconstruction. A fraction n / d shows itself by a quotient of about modulus / (n d), however its
 * bits are split between n and d.
 */
public final class MaximalQuotient {
    private MaximalQuotient() {}

    /**
     * Returns the fraction at the largest quotient, if that is large enough.
     *
     * @param marginBits a residue that means nothing gets an answer about once in 2^marginBits times
     */
    public static Optional<Rational> reconstruct(BigInteger residue, BigInteger modulus, int marginBits) {
        long threshold = (long) modulus.bitLength() << marginBits;
        BigInteger largest = BigInteger.valueOf(threshold);
        if (residue.signum() == 0) {
            return modulus.compareTo(largest) > 0 ? Optional.of(Rational.ZERO) : Optional.empty();
        }
        BigInteger numerator = BigInteger.ZERO;
        BigInteger denominator = BigInteger.ZERO;
        RemainderSequence sequence = new RemainderSequence(residue, modulus);
        for (sequence.skip(threshold, 0); sequence.remainder().signum() != 0; sequence.skip(threshold, 0)) {
            BigInteger remainder = sequence.remainder();
            BigInteger cofactor = sequence.cofactor();
            BigInteger quotient = sequence.step();
            if (quotient.compareTo(largest) > 0) {
                largest = quotient;
                numerator = remainder;
                denominator = cofactor;
            }
        }
        return denominator.signum() == 0 ? Optional.empty() : RemainderSequence.fraction(numerator, denominator);
    }
}
