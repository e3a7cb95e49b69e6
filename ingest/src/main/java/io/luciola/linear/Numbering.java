package io.luciola.linear;

import java.util.Arrays;

/** Gives numbers from 0 on to the numbers that it is shown, in the order in which they first come. */
final class Numbering {
    private int[] numbers = new int[64]; // plus one
    private int[] originals = new int[64];
    private int size;

    int of(int original) {
        if (original >= numbers.length) {
            numbers = Arrays.copyOf(numbers, original + original / 2);
        }
        if (numbers[original] == 0) {
            if (size == originals.length) {
                originals = Arrays.copyOf(originals, 2 * size);
            }
            originals[size] = original;
            numbers[original] = ++size;
        }
        return numbers[original] - 1;
    }

    /** Returns the number that was given, or -1. */
    int find(int original) {
        return original < numbers.length ? numbers[original] - 1 : -1;
    }

    int size() {
        return size;
    }

    int[] originals() {
        return Arrays.copyOf(originals, size);
    }
}
