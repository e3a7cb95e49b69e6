package io.luciola.poly;

import io.luciola.field.PrimeField;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;

/** Fields of every width, with and without room for a transform, and plain arithmetic in them. */
public final class Fields {
    private Fields() {}

    public static List<PrimeField> all() {
        return List.of(of(63, 1), of(63, 24), of(50, 8), of(50, 24), of(31, 2), of(31, 20));
    }

    /** Returns the largest field of some bits in which p - 1 has exactly so many factors of two. */
    public static PrimeField of(int bits, int twos) {
        long candidate = (-1L >>> (Long.SIZE - bits) >> twos << twos) + 1;
        while (!BigInteger.valueOf(candidate).isProbablePrime(40)) {
            candidate -= 2L << twos;
        }
        return PrimeField.of(candidate);
    }

    /** Returns distinct residues other than zero. */
    public static long[] residues(PrimeField field, Random random, int count) {
        return random.longs(1, field.prime()).distinct().limit(count).toArray();
    }

    /** Returns the product modulo x^size - 1, term by term. */
    public static long[] product(PrimeField field, long[] left, long[] right, int size) {
        long[] product = new long[size];
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j < right.length; j++) {
                product[(i + j) % size] = field.add(product[(i + j) % size], field.mul(left[i], right[j]));
            }
        }
        return product;
    }

    /** Returns the sums of weight * node^i for i from 1 to a count. */
    public static long[] powerSums(PrimeField field, long[] weights, long[] nodes, int count) {
        long[] sums = new long[count];
        for (int j = 0; j < nodes.length; j++) {
            long term = weights[j];
            for (int i = 0; i < count && term != 0; i++) {
                term = field.mul(term, nodes[j]);
                sums[i] = field.add(sums[i], term);
            }
        }
        return sums;
    }
}
