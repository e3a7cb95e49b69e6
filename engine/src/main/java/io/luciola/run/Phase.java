package io.luciola.run;

import io.luciola.api.PublicApi;

/** What the probes of the moment are for. */
@PublicApi
public enum Phase {
    /** Comparing guesses with the black box in a fresh prime. */
    CHECK,
    /** Finding degrees and factors on lines. */
    SURVEY,
    /** Finding the terms. */
    INTERPOLATE,
    /** Finding more digits of the coefficients. */
    LIFT
}
