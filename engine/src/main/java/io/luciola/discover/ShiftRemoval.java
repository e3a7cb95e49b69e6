package io.luciola.discover;

import io.luciola.inquiry.GeometricLines;
import io.luciola.inquiry.Inquiry;
import io.luciola.interpolate.Row;
import io.luciola.poly.Fraction;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Side;
import java.util.Map;

/** How {@link CuytLee} gets from the parts of the shifted function to those of the function itself. */
interface ShiftRemoval {
    boolean isDone();

    /** Returns the degrees to interpolate next, each with its part's value at the anchors, which is not zero. */
    Map<Integer, Long> nextWave(Side side);

    /** Gives the rows of the wave's parts the values that they want on some lines. */
    Inquiry<Inquiry.Done> fill(GeometricLines lines, Map<CuytLee.Part, Row> rows);

    /** Takes the sums of the wave's parts. */
    void accept(Fraction<ModPolynomial> parts);

    Fraction<ModPolynomial> result();
}
