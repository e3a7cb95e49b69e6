package io.luciola.storage;

import io.luciola.lift.Coefficients;
import io.luciola.lift.Lifting;
import io.luciola.poly.Factor;
import io.luciola.poly.Fraction;
import io.luciola.poly.Polynomial;
import io.luciola.poly.Side;
import io.luciola.poly.Support;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The encoding of what is known of a function. Loops call a method per term, which a cold JVM compiles early. */
final class LiftingCodec {
    private static final int OPEN = 0;
    private static final int SAME_DENOMINATOR = 1;
    private static final int NEW_DENOMINATOR = 2;
    private static final int TENTATIVE = 4;

    private LiftingCodec() {}

    static void write(Lifting lifting, Encoder out) {
        out.count(lifting.variables())
                .integer(lifting.modulus())
                .count(lifting.known().size());
        for (Factor factor : lifting.known()) {
            write(factor, out);
        }
        for (Side side : Side.BOTH) {
            Support support = lifting.supports().get(side);
            out.count(support.size()).counts(support.exponents());
        }
        for (Side side : Side.BOTH) {
            write(lifting.coefficients().get(side), out);
        }
        write(lifting.scale(), out);
    }

    static Lifting read(Decoder in) {
        return Decoder.checked(() -> read(in, in.count()));
    }

    private static Lifting read(Decoder in, int variables) {
        Decoder.require(variables >= 0);
        BigInteger modulus = in.integer();
        List<Factor> known = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            known.add(readFactor(in, variables));
        }
        Fraction<Support> supports = new Fraction<>(readSupport(in, variables), readSupport(in, variables));
        Fraction<Coefficients> coefficients = new Fraction<>(
                readCoefficients(in, supports.numerator().size()),
                readCoefficients(in, supports.denominator().size()));
        return new Lifting(List.copyOf(known), supports, coefficients, readCoefficients(in, 1), modulus);
    }

    private static void write(Factor factor, Encoder out) {
        Polynomial base = factor.base();
        out.flag(factor.exponent() < 0).count(Math.abs(factor.exponent())).count(base.terms());
        for (int term = 0; term < base.terms(); term++) {
            for (int v = 0; v < base.variables(); v++) {
                out.count(base.exponent(term, v));
            }
        }
        for (int term = 0; term < base.terms(); term++) {
            out.integer(base.coefficient(term));
        }
    }

    private static Factor readFactor(Decoder in, int variables) {
        int exponent = (in.flag() ? -1 : 1) * in.count();
        Support support = readSupport(in, variables);
        BigInteger[] coefficients = new BigInteger[support.size()];
        Arrays.setAll(coefficients, term -> in.integer());
        return new Factor(support.with(coefficients), exponent);
    }

    private static Support readSupport(Decoder in, int variables) {
        int size = in.length(variables + 1L);
        int[] exponents = new int[size * variables];
        for (int i = 0; i < exponents.length; i++) {
            exponents[i] = in.count();
        }
        return Support.ofSorted(variables, size, exponents);
    }

    private static void write(Coefficients coefficients, Encoder out) {
        BigInteger last = BigInteger.ONE;
        for (int i = 0; i < coefficients.size(); i++) {
            last = write(coefficients, i, last, out);
        }
    }

    /** Returns the last denominator so far, which most coefficients share. */
    private static BigInteger write(Coefficients coefficients, int index, BigInteger last, Encoder out) {
        BigInteger denominator = coefficients.denominator(index);
        int tentative = coefficients.isTentative(index) ? TENTATIVE : 0;
        if (denominator == null || denominator.equals(last)) {
            out.count(tentative | (denominator == null ? OPEN : SAME_DENOMINATOR));
            out.integer(coefficients.numerator(index));
            return last;
        }
        out.count(tentative | NEW_DENOMINATOR)
                .integer(coefficients.numerator(index))
                .integer(denominator);
        return denominator;
    }

    private static Coefficients readCoefficients(Decoder in, int size) {
        BigInteger[] numerators = new BigInteger[size];
        @Nullable BigInteger[] denominators = new BigInteger[size];
        BitSet tentative = new BitSet();
        BigInteger last = BigInteger.ONE;
        for (int i = 0; i < size; i++) {
            int flags = in.count();
            int kind = flags & ~TENTATIVE;
            tentative.set(i, flags != kind);
            numerators[i] = in.integer();
            last = kind == NEW_DENOMINATOR ? in.integer() : last;
            denominators[i] = kind == OPEN ? null : last;
        }
        return new Coefficients(numerators, denominators, tentative);
    }
}
