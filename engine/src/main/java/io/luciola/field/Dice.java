package io.luciola.field;

/**
 * Stateless random numbers: each is a function of the seed and of the labels that lead to it, so it does not matter
 * which thread draws it, or when.
 */
public record Dice(long seed) {
    /** Returns independent dice for one purpose. */
    public Dice fork(String label) {
        return fork(label.hashCode());
    }

    public Dice fork(long label) {
        return new Dice(bits(~label));
    }

    /** Returns 64 random bits, by the mixing function of SplitMix64. */
    public long bits(long index) {
        long z = seed + (index + 1) * 0x9E3779B97F4A7C15L;
        z = (z ^ z >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }

    /** Returns a number from 0 up to, but without, the bound. */
    public long below(long bound, long index) {
        return Long.remainderUnsigned(bits(index), bound);
    }

    /** Returns a residue other than zero. */
    public long residue(PrimeField field, long index) {
        return 1 + below(field.prime() - 1, index);
    }

    /** Returns a point with no zero among its coordinates. */
    public long[] point(PrimeField field, int variables) {
        long[] point = new long[variables];
        for (int v = 0; v < variables; v++) {
            point[v] = residue(field, v);
        }
        return point;
    }
}
