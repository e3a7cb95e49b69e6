package io.luciola.discover;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.inquiry.GeometricLines;
import io.luciola.inquiry.Progression;
import io.luciola.interpolate.Grid;
import io.luciola.survey.Survey;
import java.util.Arrays;

/** What all functions share while one variable is freed. */
final class Stage {
    private final Survey survey;
    private final int[] order;
    private final int position;
    private final Dice dice;
    private final long[] ratio;

    Stage(Survey survey, int[] order, int position, Dice dice) {
        this.survey = survey;
        this.order = order;
        this.position = position;
        this.dice = dice.fork(position);
        this.ratio = new long[order.length];
        Arrays.fill(ratio, 1);
        for (int v : earlier()) {
            ratio[v] = this.dice.fork("ratio").residue(field(), v);
        }
    }

    PrimeField field() {
        return survey.field();
    }

    int variable() {
        return order[position];
    }

    boolean isLast() {
        return position == order.length - 1;
    }

    /** Returns the variables that are free already. */
    int[] earlier() {
        return Arrays.copyOf(order, position);
    }

    /** Returns a ratio for geometric lines, which moves only the earlier variables. */
    long[] ratio() {
        return ratio;
    }

    /** Returns lines along the variable, on which the earlier ones are the powers of the ratio. */
    GeometricLines geometricLines(Progression parameters) {
        long[] start = survey.base();
        int[] weights = new int[order.length];
        for (int i = 0; i <= position; i++) {
            start[order[i]] = 1;
        }
        weights[variable()] = 1;
        return new GeometricLines(parameters, new long[order.length], start, ratio(), weights);
    }

    Progression parameters() {
        return Progression.random(field(), dice.fork("parameters"));
    }

    Grid grid(int degree) {
        return new Grid(field(), survey.base(), dice.fork("steps").point(field(), order.length), degree);
    }

    /** Returns a line on which this and the earlier variables are random. */
    GeometricLines spareLine() {
        long[] direction = new long[order.length];
        for (int i = 0; i <= position; i++) {
            direction[order[i]] = dice.fork("spare").residue(field(), i);
        }
        return GeometricLines.single(parameters(), survey.base(), direction);
    }
}
