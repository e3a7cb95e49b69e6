package io.luciola.discover;

import io.luciola.poly.ModPolynomial;

/** A numerator or denominator during a {@link DenseStage}. A place on a line is counted in grid steps from the base. */
interface GridSide {
    /** Returns the number of its unknown coefficients on a line, once the lines below are done. */
    int unknowns(int line);

    /** Returns its values at the places 0 to {@code count} of a line, with the unknown coefficients as zeros. */
    long[] known(int line, int count);

    /** Returns such a value at any place. That is slow, and needed only where a sample stands in for a pole. */
    long knownAt(int line, long place);

    /** Uses up what the unknown coefficients add at the places of {@link #known}, which is 0 at the first. */
    void accept(int line, long[] added);

    ModPolynomial result();
}
