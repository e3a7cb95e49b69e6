package io.luciola.ibp;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The integrals of a family whose positive indices are those of some lines, each a bit. */
public record Sector(Family family, long lines) {
    public int size() {
        return Long.bitCount(lines);
    }

    boolean has(int line) {
        return (lines >> line & 1) != 0;
    }

    /** Returns the positions of its lines. */
    int[] positions() {
        return IntStream.range(0, family.size()).filter(this::has).toArray();
    }

    Sector without(int line) {
        return new Sector(family, lines & ~(1L << line));
    }

    /** Shows it and every sector below it that has a line, by ascending number. */
    public void forEachSubsector(Consumer<Sector> visitor) {
        for (long subset = -lines & lines; subset != 0; subset = subset - lines & lines) {
            visitor.accept(new Sector(family, subset));
        }
    }

    /** Shows the indices of its integrals with just so many dots and numerators, always in the same array. */
    public void forEachIntegral(int dots, int numerators, Consumer<int[]> visitor) {
        spread(new int[family.size()], 0, dots, numerators, visitor);
    }

    private void spread(int[] indices, int position, int dots, int numerators, Consumer<int[]> visitor) {
        if (position == indices.length) {
            if (dots == 0 && numerators == 0) {
                visitor.accept(indices);
            }
            return;
        }
        boolean isLine = has(position);
        long later = (isLine ? lines : ~lines & (1L << indices.length) - 1) >> (position + 1);
        int left = isLine ? dots : numerators;
        for (int taken = later == 0 ? left : 0; taken <= left; taken++) {
            indices[position] = isLine ? 1 + taken : -taken;
            spread(
                    indices,
                    position + 1,
                    isLine ? dots - taken : dots,
                    isLine ? numerators : numerators - taken,
                    visitor);
        }
    }

    // A record's own methods are linked at their first use, which would slow the start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sector that && lines == that.lines && family.equals(that.family);
    }

    @Override
    public int hashCode() {
        return 31 * family.name().hashCode() + Long.hashCode(lines);
    }
}
