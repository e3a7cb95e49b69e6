package io.luciola.ibp;

import io.luciola.field.PrimeField;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Computes Lee and Pomeransky's sum U + F of the graph polynomials, with the invariants at the scalars' point. */
final class Symanzik {
    /** A monomial is a product of primes, one for each propagator. Seven loops still fit a long. */
    static final int[] PRIMES = IntStream.range(2, 128)
            .filter(n -> IntStream.range(2, n).noneMatch(divisor -> n % divisor == 0))
            .toArray();

    private final Family family;
    private final PrimeField field;
    private final Map<Integer, Map<Long, Long>> minors = new HashMap<>();

    private Symanzik(Family family) {
        this.family = family;
        this.field = family.scalars.field();
    }

    /** Returns the coefficients by their monomials. None is zero. */
    static Map<Long, Long> of(Family family) {
        return new Symanzik(family).sum();
    }

    /** With the weighted sum of the propagators as kAk + 2kB + C, U is det A, and F is B adj(A) B - U C. */
    private Map<Long, Long> sum() {
        int all = (1 << family.loops) - 1;
        Map<Long, Long> sum = new HashMap<>(minor(all, all));
        addProduct(sum, field.neg(1), minor(all, all), linear(Propagator::constant));
        for (int e = 0; e < family.kinematics.size(); e++) {
            for (int f = 0; f < family.kinematics.size(); f++) {
                long product = family.scalars.residue(family.kinematics.gram[e][f]);
                addProduct(sum, field.neg(product), minor(all, all), entry(family.loops + e, family.loops + f));
                for (int a = 0; a < family.loops; a++) {
                    for (int b = 0; b < family.loops; b++) {
                        Map<Long, Long> square = new HashMap<>();
                        addProduct(square, product, entry(a, family.loops + e), entry(b, family.loops + f));
                        addProduct(sum, sign(a + b), square, minor(all ^ 1 << a, all ^ 1 << b));
                    }
                }
            }
        }
        return sum;
    }

    private Map<Long, Long> minor(int rows, int columns) {
        if (rows == 0) {
            return Map.of(1L, 1L);
        }
        Map<Long, Long> minor = minors.get(rows << Short.SIZE | columns);
        if (minor == null) {
            minor = new HashMap<>();
            int row = Integer.numberOfTrailingZeros(rows);
            for (int column = 0, seen = 0; column < family.loops; column++) {
                if ((columns >> column & 1) != 0) {
                    addProduct(minor, sign(seen++), entry(row, column), minor(rows ^ 1 << row, columns ^ 1 << column));
                }
            }
            minors.put(rows << Short.SIZE | columns, minor);
        }
        return minor;
    }

    private Map<Long, Long> entry(int row, int column) {
        return linear(propagator -> propagator.matrix()[row][column]);
    }

    private Map<Long, Long> linear(ToIntFunction<Propagator> coefficient) {
        Map<Long, Long> sum = new HashMap<>();
        for (int line = 0; line < family.size(); line++) {
            add(sum, PRIMES[line], family.scalars.residue(coefficient.applyAsInt(family.propagators.get(line))));
        }
        return sum;
    }

    private void addProduct(Map<Long, Long> sum, long factor, Map<Long, Long> left, Map<Long, Long> right) {
        left.forEach((monomial, a) ->
                right.forEach((other, b) -> add(sum, monomial * other, field.mul(factor, field.mul(a, b)))));
    }

    private void add(Map<Long, Long> sum, long monomial, long value) {
        long total = field.add(sum.getOrDefault(monomial, 0L), value);
        if (total == 0) {
            sum.remove(monomial);
        } else {
            sum.put(monomial, total);
        }
    }

    private long sign(int exponent) {
        return exponent % 2 == 0 ? 1 : field.neg(1);
    }
}
