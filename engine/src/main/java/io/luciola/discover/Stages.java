package io.luciola.discover;

import io.luciola.field.Dice;
import io.luciola.inquiry.Cohort;
import io.luciola.inquiry.GeometricLines;
import io.luciola.inquiry.Inquiry;
import io.luciola.inquiry.Unlucky;
import io.luciola.interpolate.Grid;
import io.luciola.interpolate.LowerSet;
import io.luciola.poly.Fraction;
import io.luciola.poly.Image;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Side;
import io.luciola.poly.Support;
import io.luciola.poly.Univariate;
import io.luciola.survey.Homogeneity;
import io.luciola.survey.Profile;
import io.luciola.survey.Survey;
import io.luciola.survey.VariableOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Interpolates numerator and denominator together, one variable after the other. What the earlier stages have found
 * normalises every line, so no shift is needed, and each stage takes the cheapest of three ways.
 */
final class Stages {
    // Fewer terms can fill a lower set by chance, and cost little time either way.
    private static final int FEWEST_DENSE_TERMS = 48;
    private static final int MOST_SOLVED_TERMS = 64;

    private final Stage stage;
    private final String name;
    private final Consumer<String> notes;

    private Stages(Stage stage, String name, Consumer<String> notes) {
        this.stage = stage;
        this.name = name;
        this.notes = notes;
    }

    static Inquiry<Cohort<Partial>> interpolate(
            Cohort<Profile> functions, List<String> names, Dice dice, Consumer<String> notes) {
        Survey survey = functions.states().get(0).survey();
        int[] order = VariableOrder.forStages(functions.states(), names.size());
        Inquiry<Cohort<Partial>> chain = functions.map(Partial::atBase);
        for (int position = 0; position < order.length; position++) {
            Stages next = new Stages(new Stage(survey, order, position, dice), names.get(order[position]), notes);
            chain = chain.then(next::free);
        }
        return chain;
    }

    private Inquiry<Cohort<Partial>> free(Cohort<Partial> functions) {
        int variable = stage.variable();
        Predicate<Partial> needsProbes = f -> f.profile().degree(variable) > 0 && !followsFromOthers(f);
        Cohort<Partial> probed = functions.filter(needsProbes);
        Inquiry<Cohort<Partial>> others = functions.filter(needsProbes.negate()).map(f -> {
            Optional<Homogeneity> homogeneity = homogeneity(f);
            return homogeneity.isEmpty()
                    ? f
                    : f.with(Fraction.of(
                            side -> homogeneity.get().restore(f.sides().get(side), side, variable)));
        });
        if (probed.isEmpty()) {
            if (functions.states().stream().anyMatch(this::followsFromOthers)) {
                notes.accept(name + ": no probes, since the other variables and homogeneity fix its powers");
            }
            return others;
        }
        return probe(probed)
                .then(freed ->
                        stage.isLast() || stage.earlier().length == 0 ? Inquiry.of(freed) : freed.then(this::confirm))
                .then(freed -> others.map(freed::join));
    }

    private Optional<Homogeneity> homogeneity(Partial function) {
        return function.homogeneity().filter(found -> stage.isLast() && found.fixes(stage.variable()));
    }

    private boolean followsFromOthers(Partial function) {
        return homogeneity(function).isPresent();
    }

    /** The hardest function chooses the way, and the others go along if they can, to share its probes. */
    private Inquiry<Cohort<Partial>> probe(Cohort<Partial> functions) {
        int variable = stage.variable();
        Partial hardest = Collections.max(functions.states(), Comparator.comparingLong(f -> f.work(variable)));
        int terms = hardest.terms(Side.NUMERATOR) + hardest.terms(Side.DENOMINATOR);
        if (!isDense(hardest)) {
            notes.accept(name
                    + (stage.earlier().length == 0
                            ? ": no probes, since the survey has seen this axis"
                            : ": geometric lines with Ben-Or/Tiwari, since the " + terms
                                    + " terms so far are few or have gaps"));
            return functions.then(this::sparsely);
        }
        notes.accept(name + ": Newton on a grid, since the " + terms + " terms so far have no gaps");
        int degree = 0;
        for (Partial function : functions.states()) {
            for (int v = 0; v < function.profile().survey().variables(); v++) {
                degree = Math.max(degree, function.profile().degree(v));
            }
        }
        Grid grid = stage.grid(degree);
        return functions.then(f -> densely(f, grid, 2 * terms)).then(prepared -> {
            Cohort<Choice> onGrid = prepared.filter(choice -> choice.dense() != null);
            return onGrid.map(choice -> Objects.requireNonNull(choice.dense()))
                    .then(dense -> DenseStage.run(dense, grid, variable))
                    .then(dense -> prepared.filter(choice -> choice.dense() == null)
                            .then(choice -> sparsely(choice.function()))
                            .map(dense::join));
        });
    }

    private boolean isDense(Partial function) {
        List<Side> large = new ArrayList<>(Side.BOTH);
        large.removeAll(smallSides(function));
        boolean dense = function.sides().get(large.get(0)).terms() >= FEWEST_DENSE_TERMS && stage.earlier().length > 1;
        for (Side side : large) {
            Support support = function.sides().get(side).support();
            Univariate axis = function.profile().axis(stage.variable()).get(side);
            dense = dense
                    && axis.terms() == axis.degree() + 1
                    && LowerSet.closure(List.of(support), support.size()).isPresent();
        }
        return dense;
    }

    /** Returns the side, if any, that is so much smaller than the other that it is best solved first. */
    private static List<Side> smallSides(Partial function) {
        for (Side side : Side.BOTH) {
            int terms = function.terms(side);
            if (terms <= MOST_SOLVED_TERMS && (long) terms * MOST_SOLVED_TERMS / 4 <= function.terms(side.other())) {
                return List.of(side);
            }
        }
        return List.of();
    }

    private Inquiry<Partial> sparsely(Partial function) {
        return new SparseStage(function, stage)
                .solve(Side.BOTH)
                .map(solved -> function.with(Fraction.of(solved::result)));
    }

    private Inquiry<Choice> densely(Partial function, Grid grid, int mostLines) {
        List<Side> small = smallSides(function);
        List<Support> supports = new ArrayList<>();
        Side.BOTH.stream()
                .filter(side -> !small.contains(side))
                .forEach(side -> supports.add(function.sides().get(side).support()));
        Optional<LowerSet> lines = LowerSet.closure(supports, mostLines);
        if (lines.isEmpty()) {
            return Inquiry.of(new Choice(function, null));
        }
        Inquiry<Map<Side, ModPolynomial>> first = small.isEmpty()
                ? Inquiry.of(Map.of())
                : new SparseStage(function, stage)
                        .solve(small)
                        .map(solved -> Map.of(small.get(0), solved.result(small.get(0))));
        return first.map(solved -> new Choice(function, new DenseStage(function, stage, grid, lines.get(), solved)));
    }

    /** After one wrong value every term looks dense, and each further stage would multiply them. */
    private Inquiry<Partial> confirm(Partial function) {
        GeometricLines line = stage.spareLine();
        return function.profile().target().ask(line, 1).map(samples -> {
            long[] point = line.first(1).get(0).point(samples.parameters(0)[0]);
            if (new Image(List.of(), function.sides()).evaluate(point) != samples.values(0)[0]) {
                throw new Unlucky("the terms found miss a spare point");
            }
            return function;
        });
    }

    private record Choice(Partial function, @Nullable DenseStage dense) {}
}
