package io.luciola.survey;

import io.luciola.inquiry.GeometricLines;
import io.luciola.inquiry.Inquiry;
import io.luciola.inquiry.Target;
import io.luciola.inquiry.Unlucky;
import io.luciola.interpolate.EuclideanInterpolation;
import io.luciola.interpolate.Newton;
import io.luciola.interpolate.Nodes;
import io.luciola.interpolate.Thiele;
import io.luciola.poly.Fraction;
import io.luciola.poly.Univariate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds a function of unknown degrees along one line. Thiele's fraction, which is cheap, tries after every value; the
 * Euclidean algorithm, which wins where the degrees are unbalanced, tries now and then.
 */
public final class LineFit {
    // Asking for a sixteenth more each time wastes 3% of the probes, and keeps the number of rounds logarithmic.
    private static final int ROUND_GROWTH = 16;
    private static final int EUCLID_GROWTH = 12;
    // So many values are more often a sign of no rational function, which should not take minutes to refuse.
    private static final int DEAR_EUCLID = 2_000;

    private final Target target;
    private final GeometricLines line;
    private final int maxDegree;
    private final Nodes nodes;
    private final Newton newton;
    private final Thiele thiele;
    private int nextEuclid = 3;
    private @Nullable Fraction<Univariate> found;

    public LineFit(Target target, GeometricLines line, int maxDegree) {
        this.target = target;
        this.line = line;
        this.maxDegree = maxDegree;
        this.nodes = new Nodes(line.parameters().field());
        this.newton = new Newton(nodes);
        this.thiele = new Thiele(nodes);
    }

    /** Returns the function of the line's parameter, in lowest terms. */
    public Inquiry<Fraction<Univariate>> fit() {
        return Inquiry.repeat(() -> found == null, this::extend).map(done -> checked(found(), nodes.toArray()));
    }

    /** Returns how many more values are worth asking for at once. */
    static int nextCount(int values) {
        return Math.max(1, values / ROUND_GROWTH);
    }

    /** Takes the values that it has not seen of those at some nodes, and tells whether it has found the function. */
    boolean catchUp(Nodes all, long[] values) {
        while (found == null && nodes.size() < all.size()) {
            add(all.get(nodes.size()), values[nodes.size()]);
        }
        tryEuclid();
        return found != null;
    }

    Fraction<Univariate> found() {
        return Objects.requireNonNull(found);
    }

    private Inquiry<?> extend() {
        int count = nextCount(nodes.size());
        return target.askAndExpectMore(line.skipSamples(nodes.size()), count).accept(samples -> {
            long[] parameters = samples.parameters(0);
            long[] values = samples.values(0);
            for (int i = 0; i < count && found == null; i++) {
                add(parameters[i], values[i]);
            }
            tryEuclid();
        });
    }

    private void tryEuclid() {
        boolean lastChance = nodes.size() >= 2L * maxDegree + 2;
        if (found == null && (nodes.size() >= nextEuclid || lastChance)) {
            int growth = nodes.size() < DEAR_EUCLID ? nodes.size() / EUCLID_GROWTH : nodes.size() / 2;
            nextEuclid = nodes.size() + 1 + growth;
            found = EuclideanInterpolation.fit(newton.polynomial(), nodes.toArray())
                    .orElse(null);
        }
        if (found == null && lastChance) {
            throw new DegreeLimitExceeded(target.output());
        }
    }

    private void add(long parameter, long value) {
        nodes.add(parameter);
        if (newton.add(value)) {
            found = new Fraction<>(newton.polynomial(), Univariate.of(nodes.field(), 1));
        } else if (thiele.add(value) == Thiele.Status.COMPLETE) {
            found = thiele.fraction();
        }
    }

    /** A fraction can miss a value only by having a root there on both sides. */
    static Fraction<Univariate> checked(Fraction<Univariate> fraction, long[] nodes) {
        for (long value : fraction.denominator().evaluate(nodes)) {
            if (value == 0) {
                throw new Unlucky("one value on a line does not fit the others");
            }
        }
        return fraction;
    }
}
