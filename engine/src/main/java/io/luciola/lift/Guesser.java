package io.luciola.lift;

import io.luciola.field.PrimeField;
import io.luciola.field.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Accepts the open coefficients that have become recognisable. It keeps a running common denominator: times that, most
 * coefficients are integers, which need half the bits of a fraction and no Euclidean algorithm.
 */
final class Guesser {
    // A false acceptance costs a prime and an audit. It happens to one set of coefficients in 2^SAFETY_BITS, and more
    // rarely still to the small sets, which are many and lose little by a wider margin.
    private static final int SAFETY_BITS = 12;
    private static final int LEAST_MARGIN_BITS = 20;
    private static final int BOLD_MARGIN_BITS = 2;
    private static final int SCOUTS_PER_END = 6;
    private static final int ATTEMPTS_PER_SUCCESS = 4;

    private static final int FEWEST_FOR_LATTICE = 100;
    // The reduction's time grows as the square of the bits, and should stay in proportion to the probes at stake.
    private static final long LATTICE_EFFORT_PER_TERM = 200;
    // The scouts and the denominator may by chance share a small factor that the other coefficients lack.
    private static final int MISSED_FACTOR = 4;

    private final BigInteger modulus;
    private final @Nullable PrimeField field;
    private final BigInteger[] numerators;
    private final @Nullable BigInteger[] denominators;
    private final int marginBits;
    private BigInteger common;
    private int attemptsLeft;

    Guesser(Coefficients coefficients, BigInteger modulus) {
        this(coefficients, modulus, null);
    }

    /** Takes the latest prime too: while that is the whole modulus, machine words will do. */
    Guesser(Coefficients coefficients, BigInteger modulus, @Nullable PrimeField latest) {
        this.modulus = modulus;
        this.field = latest != null && latest.bits() == modulus.bitLength() ? latest : null;
        numerators = new BigInteger[coefficients.size()];
        denominators = new BigInteger[coefficients.size()];
        for (int i = 0; i < numerators.length; i++) {
            numerators[i] = coefficients.numerator(i);
            denominators[i] = coefficients.denominator(i);
        }
        marginBits = Math.max(
                LEAST_MARGIN_BITS, SAFETY_BITS + Integer.SIZE - Integer.numberOfLeadingZeros(coefficients.openCount()));
        common = coefficients.commonDenominator(modulus.bitLength());
    }

    /** Accepts what is recognisable with a margin. The hint is a multiplier that may make integers of them. */
    Guesser acceptSafely(BigInteger hint) {
        int[] scouts = scouts();
        if (integersAmong(scouts, hint) > integersAmong(scouts, common)) {
            common = hint;
        }
        attemptsLeft = scouts.length;
        for (int scout : scouts) {
            attempt(scout);
        }
        tryLattice(scouts);
        BigInteger before;
        do {
            before = common;
            for (int i = numerators.length - 1; i >= 0; i--) {
                attempt(i);
            }
        } while (!common.equals(before));
        return this;
    }

    Coefficients result() {
        return new Coefficients(numerators, denominators, new BitSet());
    }

    /** Returns a tentative guess for all that is still open, if there is a plausible one. */
    Optional<Coefficients> completeBoldly() {
        return complete(i -> {
                    BigInteger integer = nearestZero(i, common);
                    return isSmall(integer, BOLD_MARGIN_BITS) ? Optional.of(Rational.of(integer)) : Optional.empty();
                })
                .or(() -> complete(i -> Wang.reconstruct(times(i, common), modulus)));
    }

    private Optional<Coefficients> complete(IntFunction<Optional<Rational>> timesCommon) {
        BigInteger[] allNumerators = numerators.clone();
        @Nullable BigInteger[] allDenominators = denominators.clone();
        BitSet tentative = new BitSet();
        for (int i = 0; i < numerators.length; i++) {
            if (denominators[i] == null) {
                Optional<Rational> guess = timesCommon.apply(i);
                if (guess.isEmpty()) {
                    return Optional.empty();
                }
                allNumerators[i] = guess.get().numerator();
                allDenominators[i] = guess.get().isInteger()
                        ? common
                        : guess.get().denominator().multiply(common);
                tentative.set(i);
            }
        }
        return Optional.of(new Coefficients(allNumerators, allDenominators, tentative));
    }

    /** Returns the open coefficients to try first. The smallest tend to stand at the ends. */
    private int[] scouts() {
        int[] open = new int[numerators.length];
        int count = 0;
        for (int i = numerators.length - 1; i >= 0; i--) {
            if (denominators[i] == null) {
                open[count++] = i;
            }
        }
        if (count <= 3 * SCOUTS_PER_END) {
            return Arrays.copyOf(open, count);
        }
        int[] scouts = new int[3 * SCOUTS_PER_END];
        for (int i = 0; i < SCOUTS_PER_END; i++) {
            scouts[i] = open[i];
            scouts[SCOUTS_PER_END + i] = open[count - 1 - i];
            scouts[2 * SCOUTS_PER_END + i] = open[(int) ((i + 1L) * count / (SCOUTS_PER_END + 1))];
        }
        return scouts;
    }

    /** Where no coefficient is small, none gives the denominator away alone. Some scouts find it, and others judge. */
    private void tryLattice(int[] scouts) {
        boolean stuck = numerators.length >= FEWEST_FOR_LATTICE
                && modulus.bitLength() > Long.SIZE
                && (long) modulus.bitLength() * modulus.bitLength() <= LATTICE_EFFORT_PER_TERM * numerators.length;
        for (int i = 0; i < numerators.length - 1 && stuck; i++) {
            stuck = denominators[i] == null;
        }
        if (stuck) {
            List<BigInteger> residues = new ArrayList<>();
            for (int i = 0; i < SCOUTS_PER_END; i++) {
                residues.add(numerators[scouts[i]]);
            }
            BigInteger multiplier = CommonDenominator.of(residues, modulus);
            for (int extra = 1; extra <= MISSED_FACTOR; extra++) {
                BigInteger candidate = multiplier.multiply(BigInteger.valueOf(extra));
                int[] judges = Arrays.copyOfRange(scouts, SCOUTS_PER_END, scouts.length);
                common = integersAmong(judges, candidate) > integersAmong(judges, common) ? candidate : common;
            }
        }
    }

    private int integersAmong(int[] indices, BigInteger multiplier) {
        int count = 0;
        for (int i : indices) {
            count += isSmall(nearestZero(i, multiplier), marginBits) ? 1 : 0;
        }
        return isUnit(multiplier) ? count : 0;
    }

    /** The Euclidean algorithm is tried only as long as it pays. */
    private void attempt(int i) {
        if (denominators[i] != null) {
            return;
        }
        BigInteger integer = nearestZero(i, common);
        if (isSmall(integer, marginBits)) {
            numerators[i] = integer;
            denominators[i] = common;
        } else if (attemptsLeft > 0) {
            attemptsLeft += acceptFraction(i) ? ATTEMPTS_PER_SUCCESS : -1;
        }
    }

    private boolean acceptFraction(int i) {
        Optional<Rational> scaled = MaximalQuotient.reconstruct(times(i, common), modulus, marginBits);
        // Where the denominators have nothing in common, their multiple only gets in the way.
        Optional<Rational> fraction = scaled.isPresent() || common.equals(BigInteger.ONE)
                ? scaled
                : MaximalQuotient.reconstruct(numerators[i], modulus, marginBits);
        if (fraction.isEmpty()) {
            return false;
        }
        BigInteger denominator = fraction.get().denominator().multiply(scaled.isPresent() ? common : BigInteger.ONE);
        numerators[i] = fraction.get().numerator();
        denominators[i] = denominator;
        if (scaled.isPresent() && denominator.bitLength() <= modulus.bitLength()) {
            common = denominator;
        }
        return true;
    }

    private boolean isUnit(BigInteger multiplier) {
        return multiplier.gcd(modulus).equals(BigInteger.ONE);
    }

    private boolean isSmall(BigInteger integer, int margin) {
        return integer.bitLength() + margin + 1 < modulus.bitLength();
    }

    private BigInteger times(int i, BigInteger multiplier) {
        return multiplier.equals(BigInteger.ONE)
                ? numerators[i]
                : numerators[i].multiply(multiplier).mod(modulus);
    }

    private BigInteger nearestZero(int i, BigInteger multiplier) {
        if (field != null) {
            long word = field.mul(numerators[i].longValue(), field.reduce(multiplier));
            return BigInteger.valueOf(word >> (field.bits() - 2) == 0 ? word : word - field.prime());
        }
        BigInteger residue = times(i, multiplier);
        return residue.bitLength() < modulus.bitLength() - 1 ? residue : residue.subtract(modulus);
    }
}
