package io.luciola.text;

/** The language of a text. Where a text shows signs of several, the last of them counts. */
public enum Dialect {
    /** Nothing but what all of them read, with Mathematica's lists and comments. */
    PLAIN,
    PYTHON,
    MAPLE,
    MATHEMATICA,
    FORM,
    JSON
}
