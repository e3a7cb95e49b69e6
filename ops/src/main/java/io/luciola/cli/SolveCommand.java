package io.luciola.cli;

import io.luciola.export.RuleTable;
import io.luciola.export.Sums;
import io.luciola.job.Choices;
import io.luciola.linear.Task;
import io.luciola.problem.TaskSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code luciola solve}: a sparse linear system. */
@Command(
        name = "solve",
        sortOptions = false,
        customSynopsis = {"luciola solve EQUATIONS... [--targets FILE] [OPTIONS]", ""},
        description = {
            "Solve a linear system in Kira's equation format.",
            "Writes a rule for each target in terms of masters, as kira2math does, below a list of the masters.",
            ""
        },
        footer = {
            "",
            "Equations:",
            "  A term on each line, and a blank line after each equation, whose terms sum",
            "  to zero. A term is fam[1,0,-1]*(coefficient), or 123*(coefficient), where",
            "  a larger weight is eliminated first."
        })
final class SolveCommand implements Runnable {
    @Parameters(
            arity = "1..*",
            paramLabel = "EQUATIONS",
            description = "Files, plain or gzipped, or folders of them. '-' is standard input.")
    List<Path> equations = new ArrayList<>();

    @Option(
            names = "--targets",
            paramLabel = "FILE",
            description = "The integrals or weights to reduce, one per line. Default: all.")
    @Nullable
    Path targets;

    @Mixin
    SystemOptions system = new SystemOptions();

    @Mixin
    JobOptions options = new JobOptions();

    @Override
    public void run() {
        Choices choices = options.choices();
        Task task = Task.solving(system.inputs(choices), equations, targets, system.masters);
        Job.start(
                new TaskSource(equations.get(0), task, reduction -> new RuleTable(Sums.of(reduction))),
                task.inputs().paths(),
                choices,
                options);
    }
}
