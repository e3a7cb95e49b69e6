package io.luciola.field;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.BitSet;

/**
 * Exact arithmetic modulo a prime p below 2<sup>50</sup> on rows of doubles, in loops that the JIT turns into vector
 * instructions. It does so only while they stay small, free of branches, and index every array alike.
 *
 * <p>A value is an integer strictly between -p and p, so zero has one form. For such a, b and c, the quotient
 * (ab + c) / p is below 2<sup>50</sup>, and its two rounding errors come to about 1/4 at most. Rounding it to an
 * integer q thus leaves |ab + c - qp| below 0.76 p. That remainder is found without error, from u, the double nearest
 * to -qp: both ab + u and qp + u are integers below 2<sup>52</sup>, which a fused multiply-add yields exactly.
 */
public final class VectorField {
    public static final int MAX_PRIME_BITS = 50;

    /** Adding this rounds a number below 2<sup>51</sup> to an integer. Unlike rint, it is fast before the JIT too. */
    private static final double ROUNDER = 0x1.8p52;

    private final PrimeField field;
    private final double prime;
    private final double reciprocal;
    private final int lanes;

    public VectorField(PrimeField field, int lanes) {
        this.field = field;
        this.prime = (double) field.prime();
        this.reciprocal = 1 / prime;
        this.lanes = lanes;
    }

    /** Tells whether {@link Math#fma} is one instruction. Where it is not, it is thousands of times slower. */
    public static boolean isSupported() {
        return Hardware.HAS_FMA;
    }

    /** Tells whether lanes are exact in a field, and fast on this machine. */
    public static boolean suits(PrimeField field) {
        return field.bits() <= MAX_PRIME_BITS && isSupported();
    }

    /** Returns a row of some length that begins with the given residues. */
    public static double[] row(long[] residues, int from, int length) {
        double[] row = new double[length];
        for (int i = 0; i < Math.min(length, residues.length - from); i++) {
            row[i] = (double) residues[from + i];
        }
        return row;
    }

    /** Writes the residues of a row into an array. */
    public void store(double[] row, long[] residues, int offset) {
        for (int i = 0; i < lanes; i++) {
            residues[offset + i] = residue(row[i]);
        }
    }

    /** Returns the residue from 0 to p - 1. */
    public long residue(double value) {
        long signed = (long) value;
        return signed + (signed >> 63 & field.prime());
    }

    /** Sets t = a + sign b, for a sign of 1 or -1. */
    public void add(double[] t, double[] a, double sign, double[] b) {
        double p = prime;
        double r = reciprocal;
        for (int i = 0; i < lanes; i++) {
            t[i] = reduce(Math.fma(sign, b[i], a[i]), p, r);
        }
    }

    public void addConstant(double[] t, double[] a, double k) {
        double p = prime;
        double r = reciprocal;
        for (int i = 0; i < lanes; i++) {
            t[i] = reduce(a[i] + k, p, r);
        }
    }

    public void multiplyAdd(double[] t, double[] a, double[] b, double[] c) {
        double p = prime;
        double r = reciprocal;
        for (int i = 0; i < lanes; i++) {
            t[i] = fused(a[i], b[i], c[i], p, r);
        }
    }

    /** Sets t = c - a b. */
    public void multiplySubtract(double[] t, double[] a, double[] b, double[] c) {
        double p = prime;
        double r = reciprocal;
        for (int i = 0; i < lanes; i++) {
            t[i] = fused(-a[i], b[i], c[i], p, r);
        }
    }

    public void multiplyAddConstant(double[] t, double[] a, double[] b, double k) {
        double p = prime;
        double r = reciprocal;
        for (int i = 0; i < lanes; i++) {
            t[i] = fused(a[i], b[i], k, p, r);
        }
    }

    public void scale(double[] t, double[] a, double k) {
        double p = prime;
        double r = reciprocal;
        for (int i = 0; i < lanes; i++) {
            t[i] = fused(a[i], k, 0, p, r);
        }
    }

    /** Sets t = k a + b. */
    public void scaleAdd(double[] t, double[] a, double k, double[] b) {
        double p = prime;
        double r = reciprocal;
        for (int i = 0; i < lanes; i++) {
            t[i] = fused(a[i], k, b[i], p, r);
        }
    }

    /** Sets t = 1 / a by Montgomery's trick across the lanes, and marks as poles those that hold zero. */
    public void invert(double[] t, double[] a, double[] prefixes, BitSet poles) {
        double product = 1;
        for (int i = 0; i < lanes; i++) {
            prefixes[i] = product;
            if (a[i] == 0) {
                poles.set(i);
            } else {
                product = fused(product, a[i], 0, prime, reciprocal);
            }
        }
        double inverse = (double) field.inverse(residue(product));
        for (int i = lanes - 1; i >= 0; i--) {
            double divisor = a[i];
            t[i] = fused(inverse, prefixes[i], 0, prime, reciprocal);
            if (divisor != 0) {
                inverse = fused(inverse, divisor, 0, prime, reciprocal);
            }
        }
    }

    private static double fused(double a, double b, double c, double prime, double reciprocal) {
        double quotient = Math.fma(Math.fma(a, b, c), reciprocal, ROUNDER) - ROUNDER;
        double u = quotient * -prime;
        return Math.fma(a, b, u) + (c - Math.fma(quotient, prime, u));
    }

    private static double reduce(double sum, double prime, double reciprocal) {
        return Math.fma(Math.fma(sum, reciprocal, ROUNDER) - ROUNDER, -prime, sum);
    }

    private static final class Hardware {
        static final boolean HAS_FMA = hasFma();

        private static boolean hasFma() {
            try {
                HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
                return vm != null
                        && Boolean.parseBoolean(vm.getVMOption("UseFMA").getValue());
            } catch (IllegalArgumentException | LinkageError notHotSpot) {
                return false;
            }
        }
    }
}
