package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import io.luciola.export.Destination;
import io.luciola.export.Selection;
import io.luciola.linear.Amplitudes;
import io.luciola.linear.Inputs;
import io.luciola.linear.Task;
import io.luciola.problem.Comparison;
import io.luciola.problem.FileSource;
import io.luciola.problem.Source;
import io.luciola.run.Limits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code luciola check}: a result against its input, at points that no run has seen. */
@Command(
        name = "check",
        sortOptions = false,
        customSynopsis = {
            "luciola check INPUT RESULT [OPTIONS]",
            "       luciola check --exec COMMAND --vars x,y RESULT",
            "       luciola check AMPLITUDE RESULT --table FILE... | --equations FILE...",
            ""
        },
        description = {
            "Confirm a result at fresh random points.",
            "INPUT is a file of expressions, or equations whose table is the RESULT. The exit status is 0 if"
                    + " all agrees, and 1 if not.",
            ""
        })
final class CheckCommand implements Runnable {
    @Parameters(
            arity = "1..2",
            paramLabel = "[INPUT] RESULT",
            hideParamSyntax = true,
            description = "A folder, or a file named *.kira or *.kira.gz, counts as equations.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--table",
            arity = "1..*",
            paramLabel = "FILE",
            description = "The tables that were put into an amplitude.")
    List<Path> tables = new ArrayList<>();

    @Option(
            names = "--equations",
            arity = "1..*",
            paramLabel = "FILE",
            description = "The equations of an amplitude, or of a table.")
    List<Path> equations = new ArrayList<>();

    @Option(names = "--vars", paramLabel = "x,y", description = "The variables, as the job had them.")
    @Nullable
    String variables;

    @Option(names = "--points", paramLabel = "N", description = "How many, each in another prime. Default: 3.")
    int points = 3;

    @Option(names = "--max-degree", paramLabel = "N", description = "The highest power to read. Default: 5000.")
    int maxDegree = Limits.DEFAULT.maxDegree();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Gets the verdict if all agrees. Default: standard output.")
    Path output = Path.of("-");

    @Mixin
    SystemOptions system = new SystemOptions();

    @Mixin
    BlackBoxOptions blackBox = new BlackBoxOptions();

    @Override
    public void run() {
        RunOptions.requirePositive("--points", points);
        RunOptions.requirePositive("--max-degree", maxDegree);
        List<String> names = variables == null ? List.of() : VariableList.parse(variables);
        Path result = files.get(files.size() - 1);
        if (files.size() == 2 && isEquations(files.get(0)) && equations.isEmpty()) {
            equations.add(files.remove(0));
        }
        boolean linear = !tables.isEmpty() || !equations.isEmpty();
        int inputs = files.size() - 1 + blackBox.count() + (files.size() == 1 && !equations.isEmpty() ? 1 : 0);
        if (inputs != 1 || (!tables.isEmpty() && !equations.isEmpty()) || (linear && blackBox.count() > 0)) {
            throw new InputException("give one input and its result; see 'luciola check --help'");
        }
        if (!linear && (system.masters != null || !system.settings.settings.isEmpty())) {
            throw new InputException("--set and --masters need equations or tables");
        }
        String verdict = linear ? checkSums(names, result) : checkFunctions(names, result);
        Destination.create(output, out -> out.append(verdict).append('\n'));
    }

    private String checkFunctions(List<String> names, Path result) {
        Source input = files.size() == 2 ? new FileSource(files.get(0), names, maxDegree) : blackBox.source(names);
        Comparison comparison = new Comparison(input.problem(), result, maxDegree);
        List<String> wrong = comparison.differences(points);
        return verdict(wrong, comparison.size(), "functions");
    }

    private String checkSums(List<String> names, Path result) {
        Inputs inputs =
                new Inputs(new Inputs.Options(names, SettingOptions.parse(system.settings.settings), maxDegree));
        Amplitudes differences = files.size() == 2
                ? Amplitudes.differences(inputs, files.get(0), result)
                : Amplitudes.ofRules(inputs, result);
        Task task = tables.isEmpty()
                ? differences.withEquations(equations, system.masters)
                : differences.withTables(tables);
        Map<String, List<String>> rest = task.work().apply(activity -> {}).terms();
        List<String> wrong = rest.keySet().stream()
                .filter(sum -> !rest.getOrDefault(sum, List.of()).isEmpty())
                .toList();
        return verdict(wrong, rest.size(), files.size() == 2 ? "amplitudes" : "rules");
    }

    private static String verdict(List<String> wrong, int count, String what) {
        if (!wrong.isEmpty()) {
            throw new LuciolaException(wrong.size() + " of " + count + " " + what + " differ: "
                    + String.join(", ", wrong.subList(0, Math.min(wrong.size(), Selection.NAMED_IN_A_MESSAGE)))
                    + (wrong.size() > Selection.NAMED_IN_A_MESSAGE ? ", ..." : ""));
        }
        return "all " + what + " agree: " + count + " of " + count;
    }

    private static boolean isEquations(Path input) {
        return Files.isDirectory(input)
                || input.toString().endsWith(".kira")
                || input.toString().endsWith(".kira.gz");
    }
}
