package io.luciola.field;

/**
 * One cyclic product by Pease's form of the transform. Each of its passes pairs the two halves of the values lane by
 * lane and then interleaves them, so all the arithmetic runs in long vector loops.
 */
final class LaneTransform {
    private final PrimeField field;
    private final VectorField lanes;
    private final int half;
    private final double[] twiddles;
    private final double[] even;
    private final double[] odd;

    LaneTransform(PrimeField field, int size) {
        this.field = field;
        this.half = size / 2;
        this.lanes = new VectorField(field, half);
        this.twiddles = new double[half];
        this.even = new double[half];
        this.odd = new double[half];
    }

    /** Takes the roots of unity and their inverses in bit-reversed order. */
    long[] product(long[] left, long[] right, double[] roots, double[] inverseRoots) {
        Halves product = halves(left);
        Halves other = halves(right);
        for (int period = 1; period <= half; period *= 2) {
            repeat(roots, period);
            forwardPass(product);
            forwardPass(other);
        }
        lanes.multiplyAddConstant(product.low, product.low, other.low, 0);
        lanes.multiplyAddConstant(product.high, product.high, other.high, 0);
        for (int period = half; period >= 1; period /= 2) {
            repeat(inverseRoots, period);
            backwardPass(product);
        }
        long[] coefficients = new long[2 * half];
        double scale = (double) field.inverse(coefficients.length);
        lanes.scale(even, product.low, scale);
        lanes.scale(odd, product.high, scale);
        lanes.store(even, coefficients, 0);
        lanes.store(odd, coefficients, half);
        return coefficients;
    }

    private Halves halves(long[] values) {
        return new Halves(VectorField.row(values, 0, half), VectorField.row(values, half, half));
    }

    private void repeat(double[] roots, int period) {
        System.arraycopy(roots, 0, twiddles, 0, period);
        for (int filled = period; filled < half; filled *= 2) {
            System.arraycopy(twiddles, 0, twiddles, filled, filled);
        }
    }

    private void forwardPass(Halves values) {
        lanes.multiplyAdd(even, values.high, twiddles, values.low);
        lanes.multiplySubtract(odd, values.high, twiddles, values.low);
        interleave(values.low, 0);
        interleave(values.high, half / 2);
    }

    private void backwardPass(Halves values) {
        separate(values.low, 0);
        separate(values.high, half / 2);
        lanes.add(values.low, even, 1, odd);
        lanes.add(values.high, even, -1, odd);
        lanes.multiplyAddConstant(values.high, values.high, twiddles, 0);
    }

    private void interleave(double[] target, int from) {
        for (int i = 0; i < half / 2; i++) {
            target[2 * i] = even[from + i];
            target[2 * i + 1] = odd[from + i];
        }
    }

    private void separate(double[] source, int from) {
        for (int i = 0; i < half / 2; i++) {
            even[from + i] = source[2 * i];
            odd[from + i] = source[2 * i + 1];
        }
    }

    private record Halves(double[] low, double[] high) {}
}
