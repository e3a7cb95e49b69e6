package io.luciola.export;

import io.luciola.poly.RationalFunction;
import java.util.List;
import java.util.function.Consumer;

/** The functions of a job, how their user wants them, and who hears what else that user should know. */
public record Answer(
        List<RationalFunction> functions, List<String> variables, Style style, Consumer<String> warnings) {}
