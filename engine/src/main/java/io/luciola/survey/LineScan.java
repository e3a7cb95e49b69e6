package io.luciola.survey;

import io.luciola.inquiry.GeometricLines;
import io.luciola.inquiry.Inquiry;
import io.luciola.inquiry.Samples;
import io.luciola.inquiry.Target;
import io.luciola.inquiry.Unlucky;
import io.luciola.interpolate.EuclideanInterpolation;
import io.luciola.interpolate.Newton;
import io.luciola.interpolate.Nodes;
import io.luciola.poly.Fraction;
import io.luciola.poly.Univariate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds many functions along one line. While one of them is unfinished, the next value is needed anyway, so only one
 * is followed from value to value. The others are tried together when that one ends, or the values have doubled.
 */
final class LineScan {
    private static final int FUNCTIONS_PER_PIECE = 32;

    private final GeometricLines line;
    private final int maxDegree;
    private final Nodes nodes;
    private final List<Track> tracks = new ArrayList<>();
    private List<Track> open;
    private Track leader;
    private LineFit leaderFit;
    private int nextSweep = 8;
    private @Nullable Unlucky failure;

    /** Starts from the values at the first parameter of the line. */
    LineScan(GeometricLines line, int[] outputs, long[] values, int maxDegree) {
        this.line = line;
        this.maxDegree = maxDegree;
        this.nodes = new Nodes(line.parameters().field());
        nodes.add(line.parameters().start());
        for (int i = 0; i < outputs.length; i++) {
            tracks.add(new Track(outputs[i], values[i]));
        }
        open = tracks;
        leader = tracks.get(tracks.size() / 2);
        leaderFit = new LineFit(Target.of(leader.output), line, maxDegree);
    }

    Inquiry<LineScan> run() {
        return Inquiry.repeat(() -> !open.isEmpty(), this::extend)
                .map(done -> this)
                .recover(unlucky -> {
                    failure = unlucky;
                    return this;
                });
    }

    /** Returns the function at a position among the outputs that it was given, or throws its bad luck. */
    Fraction<Univariate> result(int position) {
        Track track = tracks.get(position);
        if (track.found == null) {
            throw Objects.requireNonNull(failure);
        }
        return LineFit.checked(track.found, Arrays.copyOf(nodes.toArray(), track.size));
    }

    private Inquiry<?> extend() {
        if (leaderFit.catchUp(nodes, leader.values)) {
            leader.found = leaderFit.found();
            return sweep();
        }
        if (nodes.size() >= nextSweep) {
            return sweep();
        }
        int count = LineFit.nextCount(nodes.size());
        int[] outputs = new int[open.size()];
        Arrays.setAll(outputs, i -> open.get(i).output);
        return Target.askAll(outputs, line.skipSamples(nodes.size()), count).accept(samples -> {
            for (long parameter : samples.parameters(0)) {
                nodes.add(parameter);
            }
            for (int i = 0; i < outputs.length; i++) {
                open.get(i).append(samples, i, count);
            }
        });
    }

    @SuppressWarnings("ReferenceEquality")
    private Inquiry<?> sweep() {
        nextSweep = 2 * nodes.size();
        Univariate modulus = Univariate.withRoots(nodes.field(), nodes.toArray());
        return Inquiry.forEach(open.size(), FUNCTIONS_PER_PIECE, i -> {
                    if (open.get(i) != leader) {
                        open.get(i).tryToFit(modulus);
                    }
                })
                .accept(done -> {
                    open = open.stream().filter(track -> track.found == null).toList();
                    if (leader.found != null && !open.isEmpty()) {
                        leader = open.get(open.size() / 2);
                        leaderFit = new LineFit(Target.of(leader.output), line, maxDegree);
                    }
                });
    }

    private final class Track {
        final int output;
        long[] values = new long[8];
        int size;

        @Nullable
        Fraction<Univariate> found;

        Track(int output, long first) {
            this.output = output;
            values[size++] = first;
        }

        void append(Samples samples, int position, int count) {
            if (size + count > values.length) {
                values = Arrays.copyOf(values, 2 * (size + count));
            }
            samples.copy(position, values, size);
            size += count;
        }

        void tryToFit(Univariate modulus) {
            Newton newton = new Newton(nodes);
            for (int i = 0; i < size; i++) {
                newton.add(values[i]);
            }
            found = EuclideanInterpolation.fit(newton.polynomial(), modulus).orElse(null);
        }
    }
}
