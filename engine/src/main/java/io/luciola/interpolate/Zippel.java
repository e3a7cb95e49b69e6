package io.luciola.interpolate;

import io.luciola.field.PrimeField;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Univariate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Zippel's interpolation of a sparse polynomial. Each stage frees one more variable from its anchor, and assumes that a
 * term which vanishes at the anchors vanishes everywhere. A step of a stage fixes that variable, and finds the
 * coefficients of the terms so far as one {@link Row}, on lines whose ratio is the anchors of the earlier variables.
 *
 * <p>A term leaves the rows of a stage when its Newton interpolation terminates (temporary pruning), or when it reaches
 * a degree bound (permanent pruning).
 */
public final class Zippel {
    private final PrimeField field;
    private final int totalDegreeBound;
    private List<Term> terms = new ArrayList<>();
    private List<Term> open = List.of();
    private int stageVariable;
    private long stageAnchor;

    /** Starts from the value at the anchors. */
    public Zippel(PrimeField field, int variables, int totalDegreeBound, long value) {
        this.field = field;
        this.totalDegreeBound = totalDegreeBound;
        if (value != 0) {
            terms.add(new Term(new int[variables], 0, 1, value));
        }
    }

    /** Frees a variable. The first of the nodes is its anchor, and the caller adds one for each step. */
    public void beginStage(int variable, int degreeBound, Nodes nodes) {
        stageVariable = variable;
        stageAnchor = nodes.get(0);
        open = new ArrayList<>();
        for (Term term : terms) {
            term.lastStep = Math.min(degreeBound, totalDegreeBound - term.degree);
            if (term.lastStep > 0) {
                term.newton = new Newton(nodes);
                term.newton.add(term.coefficient);
                open.add(term);
            }
        }
    }

    public boolean isStageOver() {
        return open.isEmpty();
    }

    /** Returns the row of the step in which the stage's variable has the given value. */
    public Row row(long place) {
        PowerSums known = new PowerSums(field);
        for (Term term : terms) {
            if (term.newton == null) {
                known.add(term.pruned == null ? term.coefficient : term.pruned.evaluate(place), term.node);
            }
        }
        long[] nodes = new long[open.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = open.get(i).node;
        }
        return new Row(field, nodes, known);
    }

    /** Takes the row of a step, once that wants no more values. */
    public void accept(Row row) {
        long[] weights = row.weights();
        List<Term> stillOpen = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            Term term = open.get(i);
            Newton newton = Objects.requireNonNull(term.newton);
            if (newton.add(weights[i]) || newton.size() > term.lastStep) {
                term.pruned = newton.polynomial();
                term.newton = null;
            } else {
                stillOpen.add(term);
            }
        }
        open = stillOpen;
    }

    /** Splits every term by the powers of the stage's variable. */
    public void endStage() {
        List<Term> split = new ArrayList<>();
        for (Term term : terms) {
            if (term.pruned == null) {
                split.add(term);
                continue;
            }
            long node = term.node;
            for (int power = 0; power <= term.pruned.degree(); power++) {
                if (term.pruned.coefficient(power) != 0) {
                    int[] monomial = term.monomial.clone();
                    monomial[stageVariable] = power;
                    split.add(new Term(monomial, term.degree + power, node, term.pruned.coefficient(power)));
                }
                node = field.mul(node, stageAnchor);
            }
        }
        terms = split;
    }

    /** Returns the value between stages, at a point whose coordinates count for the variables that are free. */
    public long evaluate(long[] point) {
        long sum = 0;
        for (Term term : terms) {
            long product = term.coefficient;
            for (int v = 0; v < point.length; v++) {
                product = term.monomial[v] == 0 ? product : field.mul(product, field.pow(point[v], term.monomial[v]));
            }
            sum = field.add(sum, product);
        }
        return sum;
    }

    /** Adds the terms to a sum, each raised to the total degree bound by a power of a variable that had no stage. */
    public void addHomogenised(int variable, ModPolynomial.Builder sum) {
        for (Term term : terms) {
            int[] monomial = term.monomial.clone();
            monomial[variable] = totalDegreeBound - term.degree;
            sum.add(term.coefficient, monomial);
        }
    }

    private static final class Term {
        final int[] monomial;
        final int degree;
        final long node; // the monomial at the anchors
        final long coefficient; // with the variables that are not free yet at their anchors
        int lastStep;

        @Nullable
        Newton newton;

        @Nullable
        Univariate pruned;

        Term(int[] monomial, int degree, long node, long coefficient) {
            this.monomial = monomial;
            this.degree = degree;
            this.node = node;
            this.coefficient = coefficient;
        }
    }
}
