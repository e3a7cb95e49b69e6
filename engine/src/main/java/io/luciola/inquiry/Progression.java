package io.luciola.inquiry;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;

/** The residues start, start + step, and so on: as good as random ones for interpolation, and never twice the same. */
public record Progression(PrimeField field, long start, long step) {
    public static Progression random(PrimeField field, Dice dice) {
        return new Progression(field, dice.residue(field, 0), dice.residue(field, 1));
    }

    public long get(int index) {
        return field.add(start, field.mul(step, field.reduce(index)));
    }

    /** Returns the progression without its first members. */
    public Progression skip(int count) {
        return new Progression(field, get(count), step);
    }
}
