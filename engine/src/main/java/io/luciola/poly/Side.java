package io.luciola.poly;

import java.util.List;

/** Above or below the fraction bar. */
public enum Side {
    NUMERATOR,
    DENOMINATOR;

    /** Both sides, without the copy that {@code values()} makes. */
    public static final List<Side> BOTH = List.of(values());

    public Side other() {
        return this == NUMERATOR ? DENOMINATOR : NUMERATOR;
    }

    /** Returns the sign of the exponent that a factor on this side has. */
    public int sign() {
        return this == NUMERATOR ? 1 : -1;
    }
}
