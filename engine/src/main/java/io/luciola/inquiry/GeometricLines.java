package io.luciola.inquiry;

import io.luciola.field.Residues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lines whose directions are start * ratio, start * ratio^2 and so on, coordinate by coordinate. From line to line a
 * monomial then runs through the powers of one number, which makes a Vandermonde system.
 */
public final class GeometricLines implements Lines {
    private final Progression parameters;
    private final long[] origin;
    private final long[] start;
    private final long[] ratio;
    private final int[] weights;

    /** Takes over the arrays; see {@link Line} for the origin and the weights. */
    public GeometricLines(Progression parameters, long[] origin, long[] start, long[] ratio, int[] weights) {
        this.parameters = parameters;
        this.origin = origin;
        this.start = start;
        this.ratio = ratio;
        this.weights = weights;
    }

    /** Returns straight lines. */
    public static GeometricLines straight(Progression parameters, long[] origin, long[] start, long[] ratio) {
        int[] weights = new int[origin.length];
        Arrays.fill(weights, 1);
        return new GeometricLines(parameters, origin, start, ratio, weights);
    }

    /** Returns the one straight line origin + t * direction. */
    public static GeometricLines single(Progression parameters, long[] origin, long[] direction) {
        long[] ratio = new long[origin.length];
        Arrays.fill(ratio, 1);
        return straight(parameters, origin, direction, ratio);
    }

    /** Returns the same lines without their first samples. */
    public GeometricLines skipSamples(int count) {
        return new GeometricLines(parameters.skip(count), origin, start, ratio, weights);
    }

    @Override
    public Progression parameters() {
        return parameters;
    }

    @Override
    public List<Line> first(int count) {
        List<Line> lines = new ArrayList<>(count);
        long[] direction = start;
        for (int i = 0; i < count; i++) {
            direction = Residues.products(parameters.field(), direction, ratio);
            lines.add(new Line(parameters.field(), origin, direction, weights));
        }
        return lines;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GeometricLines that
                && parameters.start() == that.parameters.start()
                && parameters.step() == that.parameters.step()
                && Arrays.equals(origin, that.origin)
                && Arrays.equals(start, that.start)
                && Arrays.equals(ratio, that.ratio)
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(new int[] {
            Long.hashCode(parameters.start()), Arrays.hashCode(origin), Arrays.hashCode(start), Arrays.hashCode(ratio)
        });
    }
}
