package io.luciola.circuit;

import io.luciola.field.PrimeField;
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
final class VectorField {
    /** Adding this rounds a number below 2<sup>51</sup> to an integer. Unlike rint, it is fast before the JIT too. */
    private static final double ROUNDER = 0x1.8p52;

    private final PrimeField field;
    private final double prime;
    private final double reciprocal;
    private final int lanes;

    VectorField(PrimeField field, int lanes) {
        this.field = field;
        this.prime = (double) field.prime();
        this.reciprocal = 1 / prime;
        this.lanes = lanes;
    }

    /** Returns the residue from 0 to p - 1. */
    long residue(double value) {
        long signed = (long) value;
        return signed + (signed >> 63 & field.prime());
    }

    /** Sets t = a + sign b, for a sign of 1 or -1. */
    void add(double[] t, double[] a, double sign, double[] b) {
        double p = prime;
        double r = reciprocal;
        for (int i = 0; i < lanes; i++) {
            t[i] = reduce(Math.fma(sign, b[i], a[i]), p, r);
        }
    }

    void addConstant(double[] t, double[] a, double k) {
        double p = prime;
        double r = reciprocal;
        for (int i = 0; i < lanes; i++) {
            t[i] = reduce(a[i] + k, p, r);
        }
    }

    void multiplyAdd(double[] t, double[] a, double[] b, double[] c) {
        double p = prime;
        double r = reciprocal;
        for (int i = 0; i < lanes; i++) {
            t[i] = fused(a[i], b[i], c[i], p, r);
        }
    }

    /** Sets t = c - a b. */
    void multiplySubtract(double[] t, double[] a, double[] b, double[] c) {
        double p = prime;
        double r = reciprocal;
        for (int i = 0; i < lanes; i++) {
            t[i] = fused(-a[i], b[i], c[i], p, r);
        }
    }

    void multiplyAddConstant(double[] t, double[] a, double[] b, double k) {
        double p = prime;
        double r = reciprocal;
        for (int i = 0; i < lanes; i++) {
            t[i] = fused(a[i], b[i], k, p, r);
        }
    }

    void scale(double[] t, double[] a, double k) {
        double p = prime;
        double r = reciprocal;
        for (int i = 0; i < lanes; i++) {
            t[i] = fused(a[i], k, 0, p, r);
        }
    }

    /** Sets t = k a + b. */
    void scaleAdd(double[] t, double[] a, double k, double[] b) {
        double p = prime;
        double r = reciprocal;
        for (int i = 0; i < lanes; i++) {
            t[i] = fused(a[i], k, b[i], p, r);
        }
    }

    /** Sets t = 1 / a by Montgomery's trick across the lanes, and marks as poles those that hold zero. */
    void invert(double[] t, double[] a, double[] prefixes, BitSet poles) {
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
}
