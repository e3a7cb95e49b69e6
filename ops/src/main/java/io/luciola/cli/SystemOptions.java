package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.job.Choices;
import io.luciola.linear.Inputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that read equations. */
final class SystemOptions {
    @Option(
            names = "--masters",
            paramLabel = "FILE",
            description =
                    "Preferred masters, one per line, the most wanted first. Default: the simplest in Laporta's order.")
    @Nullable
    Path masters;

    @Option(
            names = "--set",
            paramLabel = "s=1,m2=3/7",
            description = "Fix variables, to numbers or to expressions in the others.")
    List<String> settings = new ArrayList<>();

    Inputs inputs(Choices choices) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String option : settings) {
            for (String setting : option.split(",(?![^\\[]*])", -1)) {
                String[] sides = setting.split("=", -1);
                if (sides.length != 2 || sides[0].isBlank()) {
                    throw new InputException("--set: '" + setting + "' is no setting; write them as s=1,m2=3/7");
                }
                if (values.put(sides[0].replace(" ", ""), sides[1]) != null) {
                    throw new InputException("--set: " + sides[0].strip() + " is set twice");
                }
            }
        }
        return new Inputs(choices.variables(), values, choices.limits().maxDegree());
    }
}
