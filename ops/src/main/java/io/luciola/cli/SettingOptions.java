package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.job.Choices;
import io.luciola.linear.Inputs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The option that fixes variables. */
final class SettingOptions {
    @Option(
            names = "--set",
            paramLabel = "s=1,m2=3/7",
            description = "Fix variables, to numbers or to expressions in the others.")
    List<String> settings = new ArrayList<>();

    Inputs.Options with(Choices choices) {
        return new Inputs.Options(
                choices.variables(), parse(settings), choices.limits().maxDegree());
    }

    /** Returns the values by their names. A comma within square brackets belongs to a name. */
    static Map<String, String> parse(List<String> lists) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String list : lists) {
            for (String setting : list.split(",(?![-\\d, ]*])", -1)) {
                String[] sides = setting.split("=", -1);
                if (sides.length != 2 || sides[0].isBlank()) {
                    throw new InputException("'" + setting + "' sets no variable; write settings as s=1,m2=3/7");
                }
                if (values.put(sides[0].replace(" ", ""), sides[1]) != null) {
                    throw new InputException(sides[0].strip() + " is set twice");
                }
            }
        }
        return values;
    }
}
