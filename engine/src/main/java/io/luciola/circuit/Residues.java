package io.luciola.circuit;

import io.luciola.field.PrimeField;
import io.luciola.field.Rational;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;

/** The constants of a circuit in one field. Immutable. */
final class Residues {
    private final PrimeField field;
    private final long[] plain;
    private final long[] prepared;
    private final BitSet undefined = new BitSet();

    Residues(List<Rational> constants, PrimeField field) {
        this.field = field;
        plain = new long[constants.size()];
        prepared = new long[plain.length];
        for (int i = 0; i < plain.length; i++) {
            OptionalLong residue = reduce(constants.get(i), field);
            if (residue.isPresent()) {
                plain[i] = residue.getAsLong();
                prepared[i] = field.prepare(plain[i]);
            } else {
                undefined.set(i);
            }
        }
    }

    /** Returns the residue of a fraction, or nothing if the prime divides its denominator. */
    static OptionalLong reduce(Rational constant, PrimeField field) {
        long numerator = field.reduce(constant.numerator());
        long denominator = field.reduce(constant.denominator());
        return denominator == 0 ? OptionalLong.empty() : OptionalLong.of(field.div(numerator, denominator));
    }

    PrimeField field() {
        return field;
    }

    long plain(int constant) {
        return plain[constant];
    }

    /** Returns a constant in Montgomery's form. */
    long prepared(int constant) {
        return prepared[constant];
    }

    boolean definesAll(BitSet constants) {
        return !undefined.intersects(constants);
    }
}
