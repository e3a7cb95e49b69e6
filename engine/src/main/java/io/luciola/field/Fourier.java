package io.luciola.field;

import java.util.Arrays;

/** Multiplies polynomials by the number-theoretic transform, as far as the powers of two in p - 1 allow. */
public final class Fourier {
    /** Measured by InterpolationBenchmark. */
    private static final int SMALLEST_SIZE_IN_LANES = 256;

    private final PrimeField field;
    private final int twos;
    private final long root; // of order 2^twos
    private volatile Twiddles twiddles;

    Fourier(PrimeField field) {
        this.field = field;
        this.twos = Long.numberOfTrailingZeros(field.prime() - 1);
        long nonSquare = 2;
        while (field.pow(nonSquare, (field.prime() - 1) / 2) == 1) {
            nonSquare++;
        }
        this.root = field.pow(nonSquare, (field.prime() - 1) >> twos);
        this.twiddles = tablesOf(new long[] {field.prepare(1)}, new long[] {field.prepare(1)});
    }

    public static Fourier of(PrimeField field) {
        return field.fourier();
    }

    /** Returns the most coefficients that a product can have. */
    public int capacity() {
        return 1 << Math.min(twos, Integer.SIZE - 2);
    }

    /** Returns the coefficients of a product modulo x^size - 1, for a power of two that neither factor exceeds. */
    public long[] cyclicProduct(long[] left, long[] right, int size) {
        Twiddles tables = twiddles(size / 2);
        if (size >= SMALLEST_SIZE_IN_LANES && VectorField.suits(field)) {
            return new LaneTransform(field, size).product(left, right, tables.forwardRow(), tables.backwardRow());
        }
        long[] product = forward(Arrays.copyOf(left, size), tables.forward());
        long[] other = forward(Arrays.copyOf(right, size), tables.forward());
        long scale = field.prepare(field.prepare(field.inverse(size)));
        for (int i = 0; i < size; i++) {
            product[i] = field.mulPrepared(field.mulPrepared(product[i], other[i]), scale);
        }
        for (int half = 1; half < size; half *= 2) {
            backwardPass(product, half, tables.backward());
        }
        return product;
    }

    private long[] forward(long[] values, long[] factors) {
        for (int half = values.length / 2; half > 0; half /= 2) {
            forwardPass(values, half, factors);
        }
        return values;
    }

    private void forwardPass(long[] values, int half, long[] factors) {
        for (int butterfly = 0, shift = Integer.numberOfTrailingZeros(half);
                2 * butterfly < values.length;
                butterfly++) {
            int i = butterfly + (butterfly & -half);
            long twisted = field.mulPrepared(values[i + half], factors[butterfly >> shift]);
            values[i + half] = field.sub(values[i], twisted);
            values[i] = field.add(values[i], twisted);
        }
    }

    private void backwardPass(long[] values, int half, long[] factors) {
        for (int butterfly = 0, shift = Integer.numberOfTrailingZeros(half);
                2 * butterfly < values.length;
                butterfly++) {
            int i = butterfly + (butterfly & -half);
            long difference = field.sub(values[i], values[i + half]);
            values[i] = field.add(values[i], values[i + half]);
            values[i + half] = field.mulPrepared(difference, factors[butterfly >> shift]);
        }
    }

    /** In bit-reversed order the roots for a small transform are the first of those for a large one. */
    private Twiddles twiddles(int count) {
        Twiddles tables = twiddles;
        while (tables.forward().length < count) {
            long next = field.pow(root, (1L << twos) / (4L * tables.forward().length));
            tables = tablesOf(doubled(tables.forward(), next), doubled(tables.backward(), field.inverse(next)));
            twiddles = tables;
        }
        return tables;
    }

    private long[] doubled(long[] roots, long factor) {
        long[] doubled = Arrays.copyOf(roots, 2 * roots.length);
        Residues.addMultiple(field, doubled, roots.length, roots, roots.length, factor);
        return doubled;
    }

    private Twiddles tablesOf(long[] forward, long[] backward) {
        return new Twiddles(forward, backward, plainRow(forward), plainRow(backward));
    }

    private double[] plainRow(long[] prepared) {
        double[] row = new double[field.bits() <= VectorField.MAX_PRIME_BITS ? prepared.length : 0];
        Arrays.setAll(row, i -> (double) field.mulPrepared(1, prepared[i]));
        return row;
    }

    private record Twiddles(long[] forward, long[] backward, double[] forwardRow, double[] backwardRow) {}
}
