package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.export.AmplitudeList;
import io.luciola.export.Statements;
import io.luciola.export.Sums;
import io.luciola.job.Choices;
import io.luciola.linear.Amplitudes;
import io.luciola.linear.Task;
import io.luciola.problem.Source;
import io.luciola.problem.TaskSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code luciola insert}: amplitudes in terms of masters. */
@Command(
        name = "insert",
        sortOptions = false,
        customSynopsis = {
            "luciola insert AMPLITUDE --table FILE... [OPTIONS]",
            "       luciola insert AMPLITUDE --equations FILE... [OPTIONS]",
            ""
        },
        description = {
            "Put reduction tables into amplitudes, and simplify.",
            "Writes each amplitude as a sum of masters with coefficients in lowest terms."
                    + " An integral without a rule is kept, and listed.",
            ""
        })
final class InsertCommand implements Runnable {
    @Parameters(
            arity = "0..1",
            paramLabel = "AMPLITUDE",
            description = "Sums of integrals such as fam[1,0,-1] with rational coefficients, each ending in ';'.")
    @Nullable
    Path file;

    @Option(
            names = "--table",
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "Rules in any format, which may refer to each other. Of two for one integral, the first counts.")
    List<Path> tables = new ArrayList<>();

    @Option(
            names = "--equations",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Equations as for 'luciola solve', in place of tables. No table is reconstructed.")
    List<Path> equations = new ArrayList<>();

    @Mixin
    SystemOptions system = new SystemOptions();

    @Mixin
    JobOptions options = new JobOptions();

    @Override
    public void run() {
        if (tables.isEmpty() == equations.isEmpty()) {
            throw new InputException("give either --table or --equations; see 'luciola insert --help'");
        }
        if (system.masters != null && equations.isEmpty()) {
            throw new InputException("--masters needs --equations, since a table has its masters already");
        }
        List<Path> rules = tables.isEmpty() ? equations : tables;
        if (file == null && rules.size() < 2) {
            throw new InputException("AMPLITUDE is missing; see 'luciola insert --help'");
        }
        Path amplitude = file == null ? rules.remove(rules.size() - 1) : file; // the option took the last word
        Choices choices = options.choices();
        List<Statements> shape = new ArrayList<>(); // known once the file is read
        Amplitudes sums = Amplitudes.of(
                system.inputs(choices), amplitude, read -> shape.add(Statements.of(read.entries(), read.dialect())));
        Task task = tables.isEmpty() ? sums.withEquations(equations, system.masters) : sums.withTables(tables);
        Source source =
                new TaskSource(amplitude, task, reduction -> new AmplitudeList(shape.get(0), Sums.of(reduction)));
        Job.start(source, task.inputs().paths(), choices, options);
    }
}
