package io.luciola.field;

/** Loops over arrays of residues. */
public final class Residues {
    /** Fewer places do not fill a vector loop, and fewer coefficients do not repay converting the places. */
    private static final int FEWEST_FOR_LANES = 32;

    private Residues() {}

    /** Returns every value prepared for {@link PrimeField#mulPrepared}. */
    public static long[] prepared(PrimeField field, long[] values) {
        long[] prepared = new long[values.length];
        for (int i = 0; i < values.length; i++) {
            prepared[i] = field.prepare(values[i]);
        }
        return prepared;
    }

    /** Returns every value times a factor. */
    public static long[] scaled(PrimeField field, long[] values, long factor) {
        long[] scaled = new long[values.length];
        addMultiple(field, scaled, 0, values, values.length, factor);
        return scaled;
    }

    /** Returns the products of corresponding values. */
    public static long[] products(PrimeField field, long[] left, long[] right) {
        long[] products = new long[left.length];
        for (int i = 0; i < left.length; i++) {
            products[i] = field.mul(left[i], right[i]);
        }
        return products;
    }

    /** Adds a multiple of the source's first {@code count} values to the target, from {@code offset} on. */
    public static void addMultiple(PrimeField field, long[] target, int offset, long[] source, int count, long factor) {
        long prepared = field.prepare(factor);
        for (int i = 0; i < count; i++) {
            target[offset + i] = field.add(target[offset + i], field.mulPrepared(source[i], prepared));
        }
    }

    /** Returns the sum of the first {@code count} products of values and prepared factors. */
    public static long dot(PrimeField field, long[] values, long[] prepared, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum = field.add(sum, field.mulPrepared(values[i], prepared[i]));
        }
        return sum;
    }

    /** Returns the value of the polynomial with the first {@code count} coefficients, lowest first. */
    public static long horner(PrimeField field, long[] coefficients, int count, long x) {
        long prepared = field.prepare(x);
        long value = 0;
        for (int i = count - 1; i >= 0; i--) {
            value = field.add(field.mulPrepared(value, prepared), coefficients[i]);
        }
        return value;
    }

    /** Returns the values of a polynomial at many places, whose Horner chains run side by side. */
    public static long[] horner(PrimeField field, long[] coefficients, long[] places) {
        long[] values = new long[places.length];
        if (Math.min(places.length, coefficients.length) >= FEWEST_FOR_LANES && VectorField.suits(field)) {
            VectorField lanes = new VectorField(field, places.length);
            double[] x = VectorField.row(places, 0, places.length);
            double[] sums = new double[places.length];
            for (int power = coefficients.length - 1; power >= 0; power--) {
                lanes.multiplyAddConstant(sums, sums, x, (double) coefficients[power]);
            }
            lanes.store(sums, values, 0);
            return values;
        }
        long[] prepared = prepared(field, places);
        for (int power = coefficients.length - 1; power >= 0; power--) {
            hornerStep(field, values, prepared, coefficients[power]);
        }
        return values;
    }

    private static void hornerStep(PrimeField field, long[] values, long[] preparedPlaces, long coefficient) {
        for (int i = 0; i < values.length; i++) {
            values[i] = field.add(field.mulPrepared(values[i], preparedPlaces[i]), coefficient);
        }
    }

    /** Multiplies the polynomial with the first {@code count} coefficients by x - root, in an array with room. */
    public static void addRoot(PrimeField field, long[] coefficients, int count, long root) {
        long prepared = field.prepare(root);
        long below = 0;
        for (int i = 0; i < count; i++) {
            long coefficient = coefficients[i];
            coefficients[i] = field.sub(below, field.mulPrepared(coefficient, prepared));
            below = coefficient;
        }
        coefficients[count] = below;
    }

    /** Returns the inverses for the price of one, and throws {@link Pole} if any value is zero. */
    public static long[] inverses(PrimeField field, long[] values) {
        // The stray powers of Montgomery's radix in the running product cancel on the way back.
        long[] inverses = new long[values.length];
        long product = 1;
        for (int i = 0; i < values.length; i++) {
            inverses[i] = product;
            product = field.mulPrepared(product, values[i]);
        }
        long inverse = field.inverse(product);
        for (int i = values.length - 1; i >= 0; i--) {
            inverses[i] = field.mulPrepared(inverses[i], inverse);
            inverse = field.mulPrepared(inverse, values[i]);
        }
        return inverses;
    }
}
