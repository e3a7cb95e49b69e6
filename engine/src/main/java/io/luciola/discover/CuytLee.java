package io.luciola.discover;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.inquiry.Cohort;
import io.luciola.inquiry.GeometricLines;
import io.luciola.inquiry.Inquiry;
import io.luciola.inquiry.Progression;
import io.luciola.inquiry.Unlucky;
import io.luciola.interpolate.Nodes;
import io.luciola.interpolate.PowerSums;
import io.luciola.interpolate.Row;
import io.luciola.interpolate.Zippel;
import io.luciola.poly.Fraction;
import io.luciola.poly.Image;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Side;
import io.luciola.poly.Univariate;
import io.luciola.survey.Profile;
import io.luciola.survey.ShiftScan;
import io.luciola.survey.VariableOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The paper's route, by Cuyt and Lee. On a line shift + t * y the coefficient of t^d on either side is a homogeneous
 * polynomial of degree d in y: a part. Zippel's algorithm interpolates the parts, in the waves that a
 * {@link ShiftRemoval} calls for.
 */
final class CuytLee {
    private final Profile profile;
    private final ZippelLines lines;
    private final ShiftRemoval removal;
    private List<Part> wave = List.of();

    private CuytLee(ShiftScan.Shifted shifted, ZippelLines lines, boolean topDown) {
        if (!shifted.hasConstantTerm()) {
            throw new Unlucky("no shift gives a constant term");
        }
        this.profile = shifted.profile();
        this.lines = lines;
        Side unit = shifted.line().denominator().coefficient(0) != 0 ? Side.DENOMINATOR : Side.NUMERATOR;
        long inverse = lines.field().inverse(shifted.line().get(unit).coefficient(0));
        Fraction<Univariate> atAnchors = shifted.line().map(side -> side.scale(inverse));
        removal = topDown
                ? new RemovalFromTop(profile.target(), lines, atAnchors, unit)
                : new RemovalAtEnd(profile.target(), lines, atAnchors);
    }

    static Inquiry<Cohort<Image>> interpolate(
            Cohort<Profile> functions,
            PrimeField field,
            List<String> names,
            Dice dice,
            int maxDegree,
            Consumer<String> notes) {
        int[] order = VariableOrder.of(functions.states(), names.size());
        long[] anchors = dice.fork("anchors").point(field, order.length);
        anchors[order[0]] = 1;
        return new ShiftScan(field, anchors, dice.fork("scan"), maxDegree)
                .scan(functions, order)
                .then(shift -> {
                    notes.accept(describe(names, order, shift.offsets()));
                    ZippelLines lines = new ZippelLines(field, order, anchors, shift.offsets(), dice.fork("lines"));
                    return interpolate(
                            shift.functions(), lines, profile -> !RemovalAtEnd.isAffordable(profile, lines.shift()));
                });
    }

    static Inquiry<Cohort<Image>> interpolate(
            Cohort<ShiftScan.Shifted> functions, ZippelLines lines, Predicate<Profile> topDown) {
        return functions
                .map(shifted -> new CuytLee(shifted, lines, topDown.test(shifted.profile())))
                .then(cohort -> Inquiry.repeat(
                                () -> !cohort.filter(f -> !f.removal.isDone()).isEmpty(), () -> wave(cohort, lines))
                        .then(done ->
                                cohort.map(f -> new Image(f.profile.target().known(), f.removal.result()))));
    }

    private static String describe(List<String> names, int[] order, long[] shift) {
        List<String> ordered = new ArrayList<>();
        List<String> shifted = new ArrayList<>();
        for (int v : order) {
            ordered.add(names.get(v));
            if (shift[v] != 0) {
                shifted.add(names.get(v));
            }
        }
        return "Cuyt-Lee and Zippel in the order " + String.join(", ", ordered) + ", shifting "
                + (shifted.isEmpty() ? "nothing" : String.join(", ", shifted));
    }

    private static Inquiry<?> wave(Cohort<CuytLee> cohort, ZippelLines lines) {
        return cohort.each(f -> Inquiry.done().accept(done -> f.beginWave()))
                .then(begun -> Inquiry.inTurn(lines.variables() - 1, i -> cohort.each(f -> f.stage(i + 1))))
                .then(staged -> cohort.each(f -> Inquiry.done().accept(done -> f.endWave())));
    }

    private void beginWave() {
        wave = new ArrayList<>();
        for (Side side : Side.BOTH) {
            removal.nextWave(side).forEach((degree, value) -> {
                wave.add(new Part(side, degree, new Zippel(lines.field(), lines.variables(), degree, value)));
            });
        }
    }

    private Inquiry<?> stage(int stage) {
        int variable = lines.variable(stage);
        Progression places = lines.places(stage);
        Nodes nodes = new Nodes(lines.field());
        nodes.add(places.start());
        wave.forEach(part -> part.zippel().beginStage(variable, profile.degree(part.side(), variable), nodes));
        return Inquiry.repeat(
                        () -> wave.stream().anyMatch(part -> !part.zippel().isStageOver()), () -> {
                            long place = places.get(nodes.size());
                            nodes.add(place);
                            return fill(
                                            lines.step(stage, place),
                                            part -> part.zippel().row(place))
                                    .accept(rows -> rows.forEach(
                                            (part, row) -> part.zippel().accept(row)));
                        })
                .then(done -> {
                    wave.forEach(part -> part.zippel().endStage());
                    return nodes.size() == 1 || stage == lines.variables() - 1 ? Inquiry.done() : confirm(stage);
                });
    }

    /** After one wrong value every term looks dense, and each further stage would multiply them. */
    private Inquiry<Inquiry.Done> confirm(int stage) {
        long[] direction = lines.spare(stage);
        Function<Part, Row> unknownValue = part -> part.degree() == 0
                ? part.zippel().row(0)
                : new Row(lines.field(), new long[] {1}, new PowerSums(lines.field()));
        return fill(lines.through(direction), unknownValue)
                .accept(rows -> rows.forEach((part, row) -> {
                    if (part.degree() > 0 && row.weights()[0] != part.zippel().evaluate(direction)) {
                        throw new Unlucky("the terms found miss a spare line");
                    }
                }));
    }

    private Inquiry<Map<Part, Row>> fill(GeometricLines family, Function<Part, Row> rowOf) {
        Map<Part, Row> rows = new LinkedHashMap<>();
        wave.forEach(part -> rows.put(part, rowOf.apply(part)));
        return removal.fill(family, rows).map(done -> rows);
    }

    private void endWave() {
        removal.accept(Fraction.of(side -> {
            ModPolynomial.Builder sum = new ModPolynomial.Builder(lines.field(), lines.variables());
            for (Part part : wave) {
                if (part.side() == side) {
                    part.zippel().addHomogenised(lines.variable(0), sum);
                }
            }
            return sum.build();
        }));
    }

    /** The terms of one degree on one side. */
    record Part(Side side, int degree, Zippel zippel) {}
}
