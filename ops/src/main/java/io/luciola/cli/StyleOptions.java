package io.luciola.cli;

import io.luciola.poly.Form;
import io.luciola.text.Dialect;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a result is written. A stored job remembers them. */
final class StyleOptions {
    static final String FORMATS = "mathematica, form, maple, python or json. Default: the language of the input.";

    @Option(
            names = "--form",
            paramLabel = "FORM",
            description = "'factored' (default): integer coefficients, known factors kept apart. 'expanded': one sum"
                    + " over another, whose lowest term has the coefficient 1.")
    @Nullable
    Form form;

    @Option(names = "--format", paramLabel = "LANGUAGE", description = FORMATS)
    @Nullable
    Dialect format;
}
