package io.luciola.export;

/** The language of a result. */
public enum Format {
    MATHEMATICA,
    FORM
}
