package io.luciola.field;

import io.luciola.api.PublicApi;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The integers modulo an odd prime below 2<sup>63</sup>. Residues are bare {@code long}s from 0 to {@code prime() - 1};
 * every method but {@code reduce} expects them in that range. Immutable, and safe to share between threads.
 */
@PublicApi
public final class PrimeField {
    private final long prime;
    private final BigInteger bigPrime;
    private final long primeInverse; // modulo 2^64, for Montgomery's reduction
    private final long radixSquared; // 2^128 modulo the prime

    private volatile @Nullable Fourier fourier;

    private PrimeField(long prime) {
        this.prime = prime;
        this.bigPrime = BigInteger.valueOf(prime);
        this.primeInverse = bigPrime.modInverse(BigInteger.ONE.shiftLeft(64)).longValue();
        this.radixSquared = BigInteger.ONE.shiftLeft(128).mod(bigPrime).longValue();
    }

    /** Returns the field of an odd prime, and throws {@link IllegalArgumentException} for any other number. */
    public static PrimeField of(long prime) {
        if (!isOddPrime(prime)) {
            throw new IllegalArgumentException(prime + " is not an odd prime");
        }
        return new PrimeField(prime);
    }

    /** Miller and Rabin's test, which these twelve bases make exact for 64 bits. */
    static boolean isOddPrime(long candidate) {
        if (candidate < 3 || candidate % 2 == 0) {
            return false;
        }
        long[] bases = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
        for (long base : bases) {
            if (candidate % base == 0) {
                return candidate == base;
            }
        }
        PrimeField ring = new PrimeField(candidate);
        int twos = Long.numberOfTrailingZeros(candidate - 1);
        for (long base : bases) {
            long power = ring.pow(base, (candidate - 1) >> twos);
            boolean passes = power == 1;
            for (int i = 0; i < twos && !passes; i++) {
                passes = power == candidate - 1;
                power = ring.mul(power, power);
            }
            if (!passes) {
                return false;
            }
        }
        return true;
    }

    public long prime() {
        return prime;
    }

    /** Returns the number of binary digits of the prime. */
    public int bits() {
        return Long.SIZE - Long.numberOfLeadingZeros(prime);
    }

    /** Returns the residue of any integer. */
    public long reduce(long value) {
        return Math.floorMod(value, prime);
    }

    /** Returns the residue of any integer. */
    public long reduce(BigInteger value) {
        return value.bitLength() < Long.SIZE
                ? reduce(value.longValue())
                : value.mod(bigPrime).longValue();
    }

    /** Returns the residue of a fraction, and throws {@link Pole} if the prime divides its denominator. */
    public long reduce(Rational value) {
        long numerator = reduce(value.numerator());
        return value.isInteger() ? numerator : div(numerator, reduce(value.denominator()));
    }

    public long add(long a, long b) {
        return raise(a - prime + b);
    }

    public long sub(long a, long b) {
        return raise(a - b);
    }

    public long neg(long a) {
        return raise(-a);
    }

    public long mul(long a, long b) {
        return mulPrepared(a, prepare(b));
    }

    /** Puts a factor into Montgomery's form, for {@link #mulPrepared}. Sums of prepared factors are prepared too. */
    public long prepare(long factor) {
        return mulPrepared(factor, radixSquared);
    }

    /** Multiplies by a prepared factor, at half the cost of {@link #mul}. If both are prepared, so is the product. */
    public long mulPrepared(long a, long prepared) {
        return raise(Math.multiplyHigh(a, prepared) - Math.multiplyHigh(a * prepared * primeInverse, prime));
    }

    /** Divides, and throws {@link Pole} if the divisor is zero. */
    public long div(long a, long b) {
        return mul(a, inverse(b));
    }

    /** Inverts, and throws {@link Pole} for zero. */
    public long inverse(long a) {
        if (a == 0) {
            throw new Pole();
        }
        long remainder = a;
        long previousRemainder = prime;
        long cofactor = 1;
        long previousCofactor = 0;
        while (remainder != 1) {
            long quotient = previousRemainder / remainder;
            long nextRemainder = previousRemainder - quotient * remainder;
            long nextCofactor = previousCofactor - quotient * cofactor;
            previousRemainder = remainder;
            previousCofactor = cofactor;
            remainder = nextRemainder;
            cofactor = nextCofactor;
        }
        return raise(cofactor);
    }

    /** Raises to any power, with 0<sup>0</sup> = 1, and throws {@link Pole} for a negative power of zero. */
    public long pow(long base, long exponent) {
        long square = prepare(exponent < 0 ? inverse(base) : base);
        long result = 1;
        for (long rest = exponent < 0 ? -exponent : exponent; rest != 0; rest >>>= 1) {
            if ((rest & 1) != 0) {
                result = mulPrepared(result, square);
            }
            square = mulPrepared(square, square);
        }
        return result;
    }

    /** Its tables are made on first use, and live as long as the field. */
    Fourier fourier() {
        Fourier transform = fourier;
        if (transform == null) {
            transform = new Fourier(this);
            fourier = transform;
        }
        return transform;
    }

    private long raise(long aboveMinusPrime) {
        return aboveMinusPrime + (aboveMinusPrime >> 63 & prime);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PrimeField field && prime == field.prime;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(prime);
    }

    @Override
    public String toString() {
        return "Z/" + prime;
    }
}
