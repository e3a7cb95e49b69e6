package io.luciola.run;

import io.luciola.api.PublicApi;

/**
 * What is known of one function. A count that is not known yet is -1. Degrees are total degrees of the whole function,
 * and terms are those of the two polynomials that remain beside its known factors.
 *
 * @param openCoefficients how many coefficients still need digits
 */
@PublicApi
public record FunctionSummary(
        String tag,
        Stage stage,
        int numeratorDegree,
        int denominatorDegree,
        int numeratorTerms,
        int denominatorTerms,
        int openCoefficients) {

    /** How far a function has come. */
    @PublicApi
    public enum Stage {
        /** Nothing is known yet. */
        SURVEYING,
        /** The degrees are known, and the terms are being found. */
        INTERPOLATING,
        /** The terms are known, and the coefficients need more primes. */
        LIFTING,
        /** There is a guess, which fresh primes have to confirm. */
        CHECKING,
        FINISHED
    }
}
