package io.luciola.lift;

import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import java.math.BigInteger;

/** Joins residues modulo a product of primes with those modulo one more prime. */
public final class ChineseRemainder {
    private final BigInteger modulus;
    private final PrimeField field;
    private final long preparedInverse;

    /** Throws {@link Pole} if the prime divides the modulus. */
    public ChineseRemainder(BigInteger modulus, PrimeField field) {
        this.modulus = modulus;
        this.field = field;
        this.preparedInverse = field.prepare(field.inverse(field.reduce(modulus)));
    }

    public BigInteger product() {
        return modulus.multiply(BigInteger.valueOf(field.prime()));
    }

    /** Returns the residue modulo {@link #product} that agrees with both. */
    public BigInteger combine(BigInteger old, long fresh) {
        long digit = field.mulPrepared(field.sub(fresh, field.reduce(old)), preparedInverse);
        return modulus.equals(BigInteger.ONE)
                ? BigInteger.valueOf(digit)
                : old.add(modulus.multiply(BigInteger.valueOf(digit)));
    }
}
