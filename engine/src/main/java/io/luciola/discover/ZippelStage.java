package io.luciola.discover;

import io.luciola.field.PrimeField;
import io.luciola.inquiry.Inquiry;
import io.luciola.inquiry.Progression;
import io.luciola.interpolate.Grid;
import io.luciola.interpolate.PowerSums;
import io.luciola.interpolate.Vandermonde;
import io.luciola.poly.Fraction;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Support;
import io.luciola.poly.TermList;
import io.luciola.survey.Profile;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Frees one more variable of a polynomial by Zippel's steps. Each puts the variable at its next place, and finds the
 * coefficients of the terms so far from a Vandermonde system; a term leaves when its Newton interpolation ends. The
 * points do not depend on the terms, so functions of different shapes share all of them.
 */
final class ZippelStage {
    private final Partial function;
    private final Stage stage;
    private final PrimeField field;
    private final Grid.Axis axis;
    private final Progression places;
    private final Support support;
    private final long[] nodes;
    private final long[][] differences;
    private final int[] lengths;
    private int[] open;
    private @Nullable Vandermonde system; // of the open terms
    private int step;
    private boolean metPole;

    ZippelStage(Partial function, Stage stage, Grid grid) {
        Profile profile = function.profile();
        ModPolynomial before = function.sides().numerator();
        this.function = function;
        this.stage = stage;
        this.field = stage.field();
        this.axis = grid.axis(stage.variable(), profile.stride(stage.variable()));
        this.places = grid.nodes(stage.variable());
        this.support = before.support();
        this.nodes = support.valuesAt(field, stage.ratio());
        differences = new long[support.size()][];
        lengths = new int[support.size()];
        int[] room = function.room(stage.variable());
        for (int term = 0; term < lengths.length; term++) {
            differences[term] = new long[room[term] + 1];

            differences[term][lengths[term]++] = before.coefficient(term);
        }
        open = stillOpen();
    }

    /** Returns nothing after a pole, since no other point can stand in for it. */
    Inquiry<Optional<Partial>> solve() {
        return Inquiry.repeat(() -> open.length > 0 && !metPole, this::nextStep)
                .map(done -> metPole ? Optional.empty() : Optional.of(result()));
    }

    private Inquiry<?> nextStep() {
        step++;
        int[] counts = new int[open.length];
        Arrays.fill(counts, 1);
        return function.profile()
                .target()
                .ask(stage.geometricLines(places.skip(step)), counts)
                .accept(samples -> {
                    metPole = !samples.areAllAt(places.get(step));
                    if (!metPole) {
                        accept(samples.all());
                    }
                });
    }

    private void accept(long[] values) {
        long[] foretold = new long[nodes.length];
        PowerSums closed = new PowerSums(field);
        for (int term = 0, next = 0; term < nodes.length; term++) {
            foretold[term] = axis.valueAt(step, differences[term], lengths[term]);
            if (next < open.length && open[next] == term) {
                next++;
            } else {
                closed.add(foretold[term], nodes[term]);
            }
        }
        closed.subtractFrom(values);
        if (system == null || system.size() != open.length) {
            long[] openNodes = new long[open.length];
            Arrays.setAll(openNodes, i -> nodes[open[i]]);
            system = new Vandermonde(field, openNodes);
        }
        long[] found = system.solve(values);
        for (int i = 0; i < open.length; i++) {
            int term = open[i];
            if (found[i] != foretold[term]) {
                differences[term][lengths[term]++] = field.sub(found[i], foretold[term]);
            }
        }
        open = stillOpen();
    }

    private int[] stillOpen() {
        int[] terms = new int[lengths.length];
        int count = 0;
        for (int term = 0; term < lengths.length; term++) {
            if (lengths[term] > step && lengths[term] < differences[term].length) {
                terms[count++] = term;
            }
        }
        return Arrays.copyOf(terms, count);
    }

    private Partial result() {
        int count = 0;
        for (int length : lengths) {
            count += length;
        }
        TermList terms = new TermList(field, support.variables(), count);
        for (int term = 0; term < lengths.length; term++) {
            axis.addTerms(differences[term], lengths[term], support.monomial(term), terms);
        }
        return function.with(new Fraction<>(terms.build(), function.sides().denominator()));
    }
}
