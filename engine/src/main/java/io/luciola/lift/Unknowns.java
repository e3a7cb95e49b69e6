package io.luciola.lift;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.inquiry.Target;
import io.luciola.poly.Fraction;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Side;
import io.luciola.poly.Support;
import java.util.BitSet;

/** A function's two polynomials in a later prime: the coefficients that are known there, and which are not. */
final class Unknowns {
    private final Target target;
    private final PrimeField field;
    private final Fraction<Support> supports;
    private final Fraction<long[]> values;
    private final Fraction<BitSet> open;
    private final boolean onlyScaleOpen;

    Unknowns(int output, Lifting lifting, PrimeField field) {
        this.target = new Target(output, lifting.known());
        this.field = field;
        this.supports = lifting.supports();
        Fraction<long[]> accepted = lifting.coefficients().map(side -> side.acceptedIn(field));
        open = lifting.coefficients().map(Unknowns::openOf);
        onlyScaleOpen = open.numerator().isEmpty() && open.denominator().isEmpty();
        if (!lifting.scale().isOpen(0)) {
            long scale = lifting.scale().acceptedIn(field)[0];
            values = new Fraction<>(Residues.scaled(field, accepted.numerator(), scale), accepted.denominator());
            return;
        }
        values = accepted;
        if (!onlyScaleOpen) {
            // One side has to carry the unknown scale, and what is accepted of it is then of no use.
            Side carrier =
                    knownCount(Side.NUMERATOR) <= knownCount(Side.DENOMINATOR) ? Side.NUMERATOR : Side.DENOMINATOR;
            open.get(carrier).set(0, supports.get(carrier).size());
        }
    }

    private static BitSet openOf(Coefficients coefficients) {
        BitSet open = new BitSet();
        for (int i = 0; i < coefficients.size(); i++) {
            open.set(i, coefficients.isOpen(i));
        }
        return open;
    }

    private int knownCount(Side side) {
        return supports.get(side).size() - open.get(side).cardinality();
    }

    Target target() {
        return target;
    }

    Support support(Side side) {
        return supports.get(side);
    }

    boolean isOpen(Side side, int term) {
        return open.get(side).get(term);
    }

    boolean isOnlyScaleOpen() {
        return onlyScaleOpen;
    }

    int openCount() {
        return open.numerator().cardinality() + open.denominator().cardinality();
    }

    long value(Side side, int term) {
        return values.get(side)[term];
    }

    void solve(Side side, int term, long value) {
        values.get(side)[term] = value;
    }

    /** Multiplies the numerator, where only the scale was open. */
    void scale(long factor) {
        long[] numerator = values.numerator();
        System.arraycopy(Residues.scaled(field, numerator, factor), 0, numerator, 0, numerator.length);
    }

    Fraction<ModPolynomial> polynomials() {
        return Fraction.of(side -> new ModPolynomial(field, supports.get(side), values.get(side)));
    }
}
