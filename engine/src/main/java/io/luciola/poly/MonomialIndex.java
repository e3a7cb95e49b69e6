package io.luciola.poly;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Numbers monomials in the order in which they are first seen. A hash table without an object per entry. */
public final class MonomialIndex {
    private final int variables;
    private int[] exponents;
    private int[] slots = new int[16]; // a monomial's number plus one, or 0 where free
    private int size;

    public MonomialIndex(int variables) {
        this.variables = variables;
        this.exponents = new int[8 * variables];
    }

    public int size() {
        return size;
    }

    public int exponent(int number, int variable) {
        return exponents[number * variables + variable];
    }

    public int[] monomial(int number) {
        return Arrays.copyOfRange(exponents, number * variables, (number + 1) * variables);
    }

    /** Returns the number of a monomial, or -1 if it has none. */
    public int find(int[] monomial) {
        return slots[slotOf(monomial, 0)] - 1;
    }

    /** Returns the number of a monomial, giving it the next one if it is new. */
    public int add(int[] monomial) {
        int slot = slotOf(monomial, 0);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        System.arraycopy(monomial, 0, exponents, size * variables, variables);
        slots[slot] = ++size;
        if (2 * size == slots.length) {
            grow();
        }
        return size - 1;
    }

    /** Adds the monomials of a support, each exponent divided by its variable's stride, and returns their numbers. */
    public int[] addAll(Support support, int[] strides) {
        int[] numbers = new int[support.size()];
        int[] monomial = new int[variables];
        for (int term = 0; term < support.size(); term++) {
            for (int v = 0; v < variables; v++) {
                monomial[v] = support.exponent(term, v) / strides[v];
            }
            numbers[term] = add(monomial);
        }
        return numbers;
    }

    /** Returns the numbers that pass a test, in the order of a {@link Support}. */
    public int[] sorted(IntPredicate keep) {
        return sorted(exponents, variables, size, keep);
    }

    static int[] sorted(int[] exponents, int variables, int size, IntPredicate keep) {
        int[] numbers = new int[size];
        int count = 0;
        for (int number = 0; number < size; number++) {
            if (keep.test(number)) {
                numbers[count++] = number;
            }
        }
        numbers = Arrays.copyOf(numbers, count);
        // A radix sort, from the least significant key to the total degree.
        int[] keys = new int[size];
        int[] degrees = new int[size];
        for (int v = 0; v < variables; v++) {
            for (int number = 0; number < size; number++) {
                keys[number] = exponents[number * variables + v];
                degrees[number] += keys[number];
            }
            numbers = stablySorted(numbers, keys);
        }
        return stablySorted(numbers, degrees);
    }

    /** Returns the support of the monomials whose numbers {@link #sorted} gave. */
    public Support support(int[] sorted) {
        return support(exponents, variables, sorted);
    }

    static Support support(int[] exponents, int variables, int[] sorted) {
        int[] rows = new int[sorted.length * variables];
        for (int term = 0; term < sorted.length; term++) {
            System.arraycopy(exponents, sorted[term] * variables, rows, term * variables, variables);
        }
        return Support.ofSorted(variables, sorted.length, rows);
    }

    private static int[] stablySorted(int[] numbers, int[] keys) {
        int highest = 0;
        for (int number : numbers) {
            highest = Math.max(highest, keys[number]);
        }
        int[] starts = new int[highest + 2];
        for (int number : numbers) {
            starts[keys[number] + 1]++;
        }
        for (int key = 0; key < highest; key++) {
            starts[key + 1] += starts[key];
        }
        int[] sorted = new int[numbers.length];
        for (int number : numbers) {
            sorted[starts[keys[number]]++] = number;
        }
        return sorted;
    }

    private int slotOf(int[] rows, int start) {
        int hash = 0;
        for (int v = 0; v < variables; v++) {
            hash = (hash + rows[start + v]) * 0x9E3779B1;
            hash ^= hash >>> 15;
        }
        int slot = hash & (slots.length - 1);
        while (slots[slot] != 0 && !matches(slots[slot] - 1, rows, start)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean matches(int number, int[] rows, int start) {
        for (int v = 0; v < variables; v++) {
            if (exponent(number, v) != rows[start + v]) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        exponents = Arrays.copyOf(exponents, 2 * exponents.length);
        slots = new int[2 * slots.length];
        for (int number = 0; number < size; number++) {
            slots[slotOf(exponents, number * variables)] = number + 1;
        }
    }
}
