package io.luciola.linear;

import java.util.Arrays;

/** A priority queue of bare longs, the least first. */
final class Heap {
    private long[] keys = new long[64];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    long peek() {
        return keys[0];
    }

    void add(long key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int place = size++;
        for (; place > 0 && keys[(place - 1) / 2] > key; place = (place - 1) / 2) {
            keys[place] = keys[(place - 1) / 2];
        }
        keys[place] = key;
    }

    long remove() {
        long least = keys[0];
        long last = keys[--size];
        int place = 0;
        for (int child = 1; child < size; place = child, child = 2 * child + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= last) {
                break;
            }
            keys[place] = keys[child];
        }
        keys[place] = last;
        return least;
    }
}
