package io.luciola.lift;

import io.luciola.field.Rational;
import java.math.BigInteger;
import java.util.Optional;

/** Wang's rational reconstruction. It needs no margin, and so it also answers for most residues that mean nothing. */
public final class Wang {
    private Wang() {}

    /** Returns the one fraction with this residue whose two sides are at most the root of half the modulus. */
    public static Optional<Rational> reconstruct(BigInteger residue, BigInteger modulus) {
        RemainderSequence sequence = new RemainderSequence(residue, modulus);
        while (isTooLarge(sequence.remainder(), modulus)) {
            sequence.step();
            sequence.skip(Long.MAX_VALUE, modulus.bitLength() / 2 + 1);
        }
        return isTooLarge(sequence.cofactor(), modulus)
                ? Optional.empty()
                : RemainderSequence.fraction(sequence.remainder(), sequence.cofactor());
    }

    private static boolean isTooLarge(BigInteger value, BigInteger modulus) {
        return value.multiply(value).shiftLeft(1).compareTo(modulus) > 0;
    }
}
