package io.luciola.cli;

import io.luciola.export.Format;
import io.luciola.poly.Form;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a result is written. A stored job remembers them. */
final class StyleOptions {
    @Option(
            names = "--form",
            paramLabel = "FORM",
            description = "'factored' (default): integer coefficients, known factors kept apart. 'expanded': one sum"
                    + " over another, whose lowest term has the coefficient 1.")
    @Nullable
    Form form;

    @Option(names = "--format", paramLabel = "LANGUAGE", description = "'mathematica' (default) or 'form'.")
    @Nullable
    Format format;
}
