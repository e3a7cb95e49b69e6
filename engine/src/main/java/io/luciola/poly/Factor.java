package io.luciola.poly;

import io.luciola.api.PublicApi;

/** A power of a polynomial. A negative exponent puts it into the denominator. */
@PublicApi
public record Factor(Polynomial base, int exponent) {}
