package io.luciola.linear;

import io.luciola.Reconstruction;
import io.luciola.api.PublicApi;
import io.luciola.circuit.CircuitBuilder;
import io.luciola.field.Rational;
import io.luciola.poly.RationalFunction;
import io.luciola.probe.BlackBox;
import io.luciola.probe.Portable;
import io.luciola.run.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Sums of integrals that have been reduced numerically: their masters are known, and the coefficients are still to be
 * reconstructed. Integrals are named as in {@code box[1,1,0,-1]}, and the part of a sum without one as {@code 1}.
 */
@PublicApi
public final class Reduction {
    /** A job needs an output, even if no sum has a term. */
    private static final String NOTHING = "nothing";

    private final List<String> variables;
    private final Map<String, List<String>> terms;
    private final List<String> masters;
    private final List<String> unreduced;
    private final List<String> unmentioned;
    private final Portable blackBox;

    Reduction(
            List<String> variables,
            Map<String, List<Integral>> terms,
            List<Integral> masters,
            List<Integral> unreduced,
            List<Integral> unmentioned,
            Portable blackBox) {
        Map<Integral, String> names = new HashMap<>();
        Map<String, List<String>> named = new LinkedHashMap<>();
        terms.forEach((sum, integrals) -> named.put(
                sum,
                integrals.stream()
                        .map(master -> names.computeIfAbsent(master, Integral::toString))
                        .toList()));
        CircuitBuilder builder = CircuitBuilder.verbatim();
        this.variables = variables;
        this.terms = Collections.unmodifiableMap(named);
        this.masters = names(masters);
        this.unreduced = names(unreduced);
        this.unmentioned = names(unmentioned);
        this.blackBox =
                blackBox.outputs() > 0 ? blackBox : builder.build(variables.size(), builder.constant(Rational.ZERO));
    }

    private Reduction(Reduction whole) {
        CircuitBuilder builder = CircuitBuilder.verbatim();
        this.variables = whole.variables;
        this.terms = Map.of();
        this.masters = whole.masters;
        this.unreduced = whole.unreduced;
        this.unmentioned = whole.unmentioned;
        this.blackBox = builder.build(variables.size(), builder.constant(Rational.ZERO));
    }

    private static List<String> names(List<Integral> integrals) {
        return integrals.stream()
                .filter(integral -> !integral.equals(Integral.ONE))
                .map(Integral::toString)
                .toList();
    }

    public List<String> variables() {
        return variables;
    }

    /** Returns the masters of each target that has a rule, or of each amplitude, from the hardest down. */
    public Map<String, List<String>> terms() {
        return terms;
    }

    /** Returns all masters, from the simplest on. */
    public List<String> masters() {
        return masters;
    }

    /** Returns the targets that the equations have but do not reduce, other than preferred masters. */
    public List<String> unreduced() {
        return unreduced;
    }

    /** Returns the targets or the integrals of amplitudes that no equation or rule has. They are kept as they are. */
    public List<String> unmentioned() {
        return unmentioned;
    }

    /** Returns a name for each coefficient, {@code TARGET:MASTER}, in the order of {@link #terms}. */
    public List<String> tags() {
        List<String> tags = new ArrayList<>();
        terms.forEach((sum, names) -> names.forEach(master -> tags.add(sum + ":" + master)));
        return tags.isEmpty() ? List.of(NOTHING) : tags;
    }

    /** Returns a reduction with the same masters, and no coefficient to reconstruct. */
    public Reduction withoutRules() {
        return new Reduction(this);
    }

    /** Returns the black box whose outputs are the coefficients. */
    public BlackBox blackBox() {
        return blackBox;
    }

    /** Returns the run that finds the coefficients, for the caller to give it a store, threads or a listener. */
    public Reconstruction reconstruction() {
        return Reconstruction.of(blackBox).variables(variables).tags(tags()).primeBits(blackBox.primeBits());
    }

    /** Arranges the result of {@link #reconstruction} by target or amplitude, and by master. None is zero. */
    public Map<String, Map<String, RationalFunction>> coefficients(Result result) {
        Iterator<RationalFunction> functions = result.functions().iterator();
        Map<String, Map<String, RationalFunction>> sums = new LinkedHashMap<>();
        terms.forEach((sum, names) -> {
            Map<String, RationalFunction> coefficients = new LinkedHashMap<>();
            names.forEach(master -> coefficients.put(master, functions.next()));
            sums.put(sum, coefficients);
        });
        return sums;
    }

    /** Reconstructs the coefficients with the default options. */
    public Map<String, Map<String, RationalFunction>> run() {
        return coefficients(reconstruction().run());
    }
}
