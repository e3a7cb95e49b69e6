package io.luciola.poly;

import io.luciola.api.PublicApi;

/** How a rational function is written. */
@PublicApi
public enum Form {
    /** Integer coefficients, with the known factors kept apart: {@code 3*x*(1+y)/(2*(2+x)^2)}. */
    FACTORED,
    /**
     * One sum over another, scaled so that the denominator's first term has the coefficient 1. For a function in lowest
     * terms and an order of its variables this is unique: {@code (3/8*x+3/8*x*y)/(1+x+1/4*x^2)}.
     */
    EXPANDED
}
