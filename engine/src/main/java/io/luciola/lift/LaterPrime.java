package io.luciola.lift;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.inquiry.Cohort;
import io.luciola.inquiry.GeometricLines;
import io.luciola.inquiry.Inquiry;
import io.luciola.inquiry.Lines;
import io.luciola.inquiry.Progression;
import io.luciola.interpolate.PowerSums;
import io.luciola.interpolate.Row;
import io.luciola.interpolate.RowSweep;
import io.luciola.poly.Image;
import io.luciola.poly.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Finds the open coefficients of functions in one more prime, with one probe for each. */
public final class LaterPrime {
    private final PrimeField field;
    private final long[] ratio;
    private final Dice dice;

    public LaterPrime(PrimeField field, int variables, Dice dice) {
        this.field = field;
        this.ratio = dice.fork("ratio").point(field, variables);
        this.dice = dice;
    }

    /** Returns the images of outputs, on the supports that their liftings have. */
    public Inquiry<Cohort<Image>> solve(Cohort<Integer> outputs, IntFunction<Lifting> liftings) {
        return outputs.map(output -> new Unknowns(output, liftings.apply(output), field))
                .then(functions -> {
                    // All that can will share the lines of the hardest function.
                    Optional<Grading> shared = functions.states().stream()
                            .max(Comparator.comparingInt(Unknowns::openCount))
                            .map(hardest -> Grading.bestFor(hardest, dice));
                    return functions.then(function -> solve(function, shared.orElseThrow())
                            .map(done -> new Image(function.target().known(), function.polynomials())));
                });
    }

    private Inquiry<Inquiry.Done> solve(Unknowns function, Grading shared) {
        if (function.isOnlyScaleOpen()) {
            return solveScale(function, lines(shared));
        }
        Grading grading = shared.suits(function) ? shared : Grading.bestFor(function, dice);
        RowSweep sweep = new RowSweep(field);
        List<Runnable> readings = new ArrayList<>();
        for (Side side : Side.BOTH) {
            long[] nodes = function.support(side).valuesAt(field, ratio);
            grading.rows(function.support(side)).forEach((power, terms) -> {
                PowerSums known = new PowerSums(field);
                int[] open = new int[terms.length];
                int count = 0;
                for (int term : terms) {
                    if (function.isOpen(side, term)) {
                        open[count++] = term;
                    } else {
                        known.add(function.value(side, term), nodes[term]);
                    }
                }
                long[] openNodes = new long[count];
                Arrays.setAll(openNodes, i -> nodes[open[i]]);
                Row row = new Row(field, openNodes, known);
                sweep.put(side, power, row);
                readings.add(() -> {
                    for (int i = 0; i < openNodes.length; i++) {
                        function.solve(side, open[i], row.weights()[i]);
                    }
                });
            });
        }
        return sweep.solve(function.target(), lines(grading)).accept(done -> readings.forEach(Runnable::run));
    }

    private Inquiry<Inquiry.Done> solveScale(Unknowns function, Lines lines) {
        return function.target().ask(lines, 1).accept(samples -> {
            long[] point = lines.first(1).get(0).point(samples.parameters(0)[0]);
            long unscaled = new Image(List.of(), function.polynomials()).evaluate(point);
            function.scale(field.div(samples.values(0)[0], unscaled));
        });
    }

    private Lines lines(Grading grading) {
        long[] ones = new long[ratio.length];
        Arrays.fill(ones, 1);
        return new GeometricLines(
                Progression.random(field, dice), new long[ratio.length], ones, ratio, grading.weights());
    }
}
