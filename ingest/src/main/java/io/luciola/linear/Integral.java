package io.luciola.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An unknown of a linear system: a family with indices, as in {@code box[1,1,0,-1]}, or one of Kira's weights. */
public final class Integral {
    /** Stands for the part of a sum that has no integral. */
    public static final Integral ONE = new Integral("1", new int[0]);

    public static final String WEIGHTS = "Tuserweight";

    private static final int DIGITS_PER_INDEX = 9;

    private final String family;
    private final int[] indices; // of a weight: its digits in groups, the highest first

    /** Takes over the array. */
    public Integral(String family, int[] indices) {
        this.family = family;
        this.indices = indices;
    }

    /** Reads a name as the lexer spells it, and throws {@link NumberFormatException} for an enormous index. */
    public static Integral parse(String name) {
        int bracket = name.lastIndexOf('[');
        if (bracket < 0) {
            return name.equals(ONE.family) ? ONE : ofWeight(name);
        }
        String family = name.substring(0, bracket);
        int count = 1;
        for (int at = name.indexOf(',', bracket); at >= 0; at = name.indexOf(',', at + 1)) {
            count++;
        }
        if (family.equals(WEIGHTS) && count == 1 && name.charAt(bracket + 1) != '-') {
            return ofWeight(name.substring(bracket + 1, name.length() - 1));
        }
        int[] indices = new int[count];
        for (int i = 0, from = bracket + 1; i < count; i++) {
            int to = i == count - 1 ? name.length() - 1 : name.indexOf(',', from);
            indices[i] = Integer.parseInt(name, from, to, 10);
            from = to + 1;
        }
        return new Integral(family.intern(), indices);
    }

    static Integral ofWeight(String digits) {
        int first = 0;
        while (first < digits.length() - 1 && digits.charAt(first) == '0') {
            first++;
        }
        int[] groups = new int[(digits.length() - first - 1) / DIGITS_PER_INDEX + 1];
        for (int i = groups.length - 1, end = digits.length(); i >= 0; i--, end -= DIGITS_PER_INDEX) {
            groups[i] = Integer.parseInt(digits, Math.max(first, end - DIGITS_PER_INDEX), end, 10);
        }
        return new Integral(WEIGHTS, groups);
    }

    public String family() {
        return family;
    }

    /** Returns the indices, and not as a copy. */
    public int[] indices() {
        return indices;
    }

    public boolean isWeight() {
        return family.equals(WEIGHTS);
    }

    /** Returns a bit for each positive index, the first being the lowest. Indices from the 63rd on have none. */
    public long sector() {
        long sector = 0;
        for (int i = 0; i < Math.min(indices.length, Long.SIZE - 2); i++) {
            sector |= indices[i] > 0 ? 1L << i : 0;
        }
        return sector;
    }

    public int lines() {
        int lines = 0;
        for (int index : indices) {
            lines += index > 0 ? 1 : 0;
        }
        return lines;
    }

    /** Returns by how much the positive indices exceed 1, together. */
    public long dots() {
        long dots = 0;
        for (int index : indices) {
            dots += index > 0 ? index - 1 : 0;
        }
        return dots;
    }

    /** Returns Kira's s, the sum of the negative indices without its sign. */
    public long numerators() {
        long numerators = 0;
        for (int index : indices) {
            numerators -= Math.min(0, index);
        }
        return numerators;
    }

    /** Returns the name that files of equations use, in which a weight is a bare number. */
    public String inEquations() {
        String name = toString();
        return isWeight() ? name.substring(WEIGHTS.length() + 1, name.length() - 1) : name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Integral that && Arrays.equals(indices, that.indices) && family.equals(that.family);
    }

    @Override
    public int hashCode() {
        int hash = family.hashCode();
        for (int index : indices) {
            hash = (hash + index) * 0x9E3779B1;
        }
        return hash;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(family);
        for (int i = 0; i < indices.length; i++) {
            String digits = Integer.toString(indices[i]);
            text.append(i == 0 ? "[" : isWeight() ? "0".repeat(DIGITS_PER_INDEX - digits.length()) : ",");
            text.append(digits);
        }
        return indices.length == 0 ? family : text.append(']').toString();
    }
}
