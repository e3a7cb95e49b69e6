package io.luciola.lift;

import io.luciola.field.PrimeField;
import io.luciola.field.Rational;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Polynomial;
import java.math.BigInteger;
import java.util.Optional;

/** Recognises a factor from one prime. Only small coefficients allow that, but those of real factors are small. */
public final class SmallCoefficients {
    private static final int MARGIN_BITS = 18;

    private SmallCoefficients() {}

    /** Returns the primitive integer polynomial of which the given one is a multiple, if there plainly is one. */
    public static Optional<Polynomial> recognise(ModPolynomial polynomial) {
        PrimeField field = polynomial.field();
        BigInteger prime = BigInteger.valueOf(field.prime());
        int margin = Math.min(MARGIN_BITS, field.bits() / 3);
        long scale = field.inverse(polynomial.coefficient(polynomial.terms() - 1));
        BigInteger[] integers = new BigInteger[polynomial.terms()];
        for (int term = integers.length - 1; term >= 0; term--) {
            BigInteger residue = BigInteger.valueOf(field.mul(polynomial.coefficient(term), scale));
            Optional<Rational> fraction = MaximalQuotient.reconstruct(residue, prime, margin);
            if (fraction.isEmpty()) {
                return Optional.empty();
            }
            integers[term] = fraction.get().numerator();
            if (!fraction.get().isInteger()) {
                BigInteger denominator = fraction.get().denominator();
                scale = field.mul(scale, field.reduce(denominator));
                for (int above = term + 1; above < integers.length; above++) {
                    integers[above] = integers[above].multiply(denominator);
                }
            }
        }
        return Optional.of(polynomial.support().with(integers));
    }
}
