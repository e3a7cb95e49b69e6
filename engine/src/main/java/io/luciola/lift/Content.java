package io.luciola.lift;

import io.luciola.poly.Fraction;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Objects;

/**
 * Guesses the scale of a {@link Lifting} through the content: the fraction that stands in front once both polynomials
 * have integer coefficients. It is usually tiny, even where the leading coefficients are not.
 */
final class Content {
    private final Coefficients scale;
    private final BigInteger modulus;
    private final Fraction<BigInteger> leading;

    Content(Coefficients scale, Fraction<Coefficients> polynomials, BigInteger modulus) {
        this.scale = scale;
        this.modulus = modulus;
        this.leading = polynomials.map(side -> side.commonDenominator(modulus.bitLength()));
    }

    /** Returns the scale, accepted if the content is recognisable with a margin. */
    Coefficients safeScale() {
        if (!scale.isOpen(0)) {
            return scale;
        }
        Coefficients content = guesser().result();
        return content.isOpen(0) ? scale : toScale(content);
    }

    /** Returns the scale, accepted if there is any plausible guess. */
    Coefficients boldScale() {
        return scale.isOpen(0) ? guesser().completeBoldly().map(this::toScale).orElse(scale) : scale;
    }

    private Guesser guesser() {
        BigInteger residue = scale.numerator(0)
                .multiply(leading.denominator())
                .multiply(leading.numerator().modInverse(modulus))
                .mod(modulus);
        Coefficients content = new Coefficients(new BigInteger[] {residue}, new BigInteger[1], new BitSet());
        return new Guesser(content, modulus).acceptSafely(BigInteger.ONE);
    }

    private Coefficients toScale(Coefficients content) {
        BitSet tentative = new BitSet();
        tentative.set(0, content.isTentative(0));
        return new Coefficients(
                new BigInteger[] {content.numerator(0).multiply(leading.numerator())},
                new BigInteger[] {Objects.requireNonNull(content.denominator(0)).multiply(leading.denominator())},
                tentative);
    }
}
