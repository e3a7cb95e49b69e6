package io.luciola.discover;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.inquiry.GeometricLines;
import io.luciola.inquiry.Progression;
import java.util.Arrays;

/**
 * The lines shift + t * y on which {@link CuytLee} sees all functions. The first variable of the order has y = 1, and
 * each of the others has a stage of Zippel's algorithm.
 */
final class ZippelLines {
    private final PrimeField field;
    private final int[] order;
    private final long[] anchors;
    private final long[] shift;
    private final Dice dice;

    ZippelLines(PrimeField field, int[] order, long[] anchors, long[] shift, Dice dice) {
        this.field = field;
        this.order = order;
        this.anchors = anchors;
        this.shift = shift;
        this.dice = dice;
    }

    PrimeField field() {
        return field;
    }

    int variables() {
        return order.length;
    }

    long[] shift() {
        return shift;
    }

    /** Returns the variable of a stage, or for stage 0 the one that homogenising restores. */
    int variable(int stage) {
        return order[stage];
    }

    /** Returns the values that a stage's variable takes, from its anchor on. */
    Progression places(int stage) {
        return new Progression(field, anchors[order[stage]], dice.fork("places").residue(field, stage));
    }

    GeometricLines atAnchors() {
        return through(anchors);
    }

    GeometricLines step(int stage, long place) {
        long[] start = anchors.clone();
        long[] ratio = new long[order.length];
        Arrays.fill(ratio, 1);
        for (int earlier = 0; earlier < stage; earlier++) {
            start[order[earlier]] = 1;
            ratio[order[earlier]] = anchors[order[earlier]];
        }
        start[order[stage]] = place;
        return GeometricLines.straight(Progression.random(field, dice), shift, start, ratio);
    }

    /** Returns a direction that is random in the variables of the stages up to the given one. */
    long[] spare(int stage) {
        long[] direction = anchors.clone();
        for (int free = 1; free <= stage; free++) {
            direction[order[free]] = dice.fork("spare").fork(stage).residue(field, free);
        }
        return direction;
    }

    GeometricLines through(long[] direction) {
        return GeometricLines.single(Progression.random(field, dice), shift, direction);
    }
}
