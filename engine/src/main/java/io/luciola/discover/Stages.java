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
import io.luciola.survey.Homogeneity;
import io.luciola.survey.Profile;
import io.luciola.survey.Survey;
import io.luciola.survey.VariableOrder;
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
        if (stage.earlier().length == 0) {
            notes.accept(name + ": no probes, since the survey has seen this axis");
            return probed.map(f -> f.along(variable)).then(freed -> others.map(freed::join));
        }
        return probe(probed)
                .then(freed -> stage.isLast() ? Inquiry.of(freed) : freed.then(this::confirm))
                .then(freed -> others.map(freed::join));
    }

    private Optional<Homogeneity> homogeneity(Partial function) {
        return function.homogeneity().filter(found -> stage.isLast() && found.fixes(stage.variable()));
    }

    private boolean followsFromOthers(Partial function) {
        return homogeneity(function).isPresent();
    }

    private Inquiry<Cohort<Partial>> probe(Cohort<Partial> functions) {
        int variable = stage.variable();
        List<Partial> all = functions.states();
        Partial hardest = Collections.max(all, Comparator.comparingLong(f -> f.work(variable)));
        Route route = Route.choose(all, hardest, variable);
        notes.accept(name + ": " + route.describe(hardest));
        if (route == Route.ROWS) {
            return functions.then(this::sparsely);
        }
        Grid grid = stage.grid(Route.highestDegree(all));
        return route == Route.STEPS
                ? functions.then(f -> inSteps(f, grid))
                : onGrid(functions, grid, 2 * hardest.terms());
    }

    private Inquiry<Partial> inSteps(Partial function, Grid grid) {
        return function.isPolynomial()
                ? new ZippelStage(function, stage, grid)
                        .solve()
                        .then(done -> done.map(Inquiry::of).orElseGet(() -> sparsely(function)))
                : sparsely(function);
    }

    private Inquiry<Cohort<Partial>> onGrid(Cohort<Partial> functions, Grid grid, int mostLines) {

        return functions.then(f -> densely(f, grid, mostLines)).then(prepared -> {
            Cohort<Choice> onGrid = prepared.filter(choice -> choice.dense() != null);
            return onGrid.map(choice -> Objects.requireNonNull(choice.dense()))
                    .then(dense -> DenseStage.run(dense, grid, stage.variable()))
                    .then(dense -> prepared.filter(choice -> choice.dense() == null)
                            .then(choice -> sparsely(choice.function()))
                            .map(dense::join));
        });
    }

    private Inquiry<Partial> sparsely(Partial function) {
        return new SparseStage(function, stage)
                .solve(Side.BOTH)
                .map(solved -> function.with(Fraction.of(solved::result)));
    }

    private Inquiry<Choice> densely(Partial function, Grid grid, int mostLines) {
        List<Side> large = function.largeSides();
        Optional<LowerSet> lines = function.closure(large, mostLines);
        if (lines.isEmpty()) {
            return Inquiry.of(new Choice(function, null));
        }
        Side small = large.get(0).other();
        Inquiry<Map<Side, ModPolynomial>> first;
        if (large.contains(small)) {
            first = Inquiry.of(Map.of());
        } else if (function.profile().degree(small, stage.variable()) == 0) {
            first = Inquiry.of(Map.of(small, function.sides().get(small)));
        } else {
            first = new SparseStage(function, stage)
                    .solve(List.of(small))
                    .map(solved -> Map.of(small, solved.result(small)));
        }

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
